package org.ductile.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    private Path path;

    private String save(Report report) throws IOException {
        RunManifest run = new RunManifest("1", "run", List.of(), Map.of(), List.of());
        try (OutputFolder folder = OutputFolder.create(path, run, false)) {
            report.save(
                    folder,
                    new FigureOptions(),
                    new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
        }
        return Files.readString(path.resolve("report.html"));
    }

    @Test
    void textIsEscapedWhereverItStandsAndFiguresAreInside() throws IOException {
        String text = "<b x=\"1\">&\u0007";
        String html = save(new Report(text)
                .heading(text)
                .subheading(text)
                .paragraph(text)
                .notice(text)
                .bullets(List.of(text))
                .table(text, List.of(text), List.of(List.of(text)))
                .figure(Figure.of("plot", text, Panel.of("", Axis.linear("x"), Axis.linear("y"))))
                .command(text));

        assertThat(html).doesNotContain("<b ", "\u0007", "http:", "https:").contains("src=\"data:image/");
        assertThat(html.split("&lt;b x=&quot;1&quot;&gt;&amp;\uFFFD", -1)).hasSize(12 + 1);
        assertThat(path.toFile().list()).contains("plot.png", "plot.svg");
    }

    @Test
    void markedCellsStandOutAndOnlyWordsAreSetLeft() throws IOException {
        List<Cell> row = List.of(Cell.plain("clough"), new Cell("-1.5e-3", true));

        assertThat(save(new Report("").markedTable("", List.of("model", "value"), List.of(row))))
                .contains("<tr><td class=\"words\">clough</td><td><mark>-1.5e-3</mark></td></tr>");
    }
}
