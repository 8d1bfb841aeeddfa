package org.ductile.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureOptionsTest {
    private static final String CONSTANT_R = "spectrum --period 0.2,0.5,1 --reduction 2,4,6";

    @TempDir
    private Path folder;

    private Path pulse() throws IOException {
        return Files.writeString(
                folder.resolve("pulse.csv"), "time (s),acceleration (g)\n0,0\n0.1,1\n0.3,-1\n0.4,0\n3,0\n");
    }

    private static List<String> figures(Path out) throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(".*\\.(png|svg|pdf)"))
                    .toList();
        }
    }

    @Test
    void oneCommandGivesOneFigureForAColumnOfAJournal() throws IOException {
        Path out = folder.resolve("out");
        String options = " --plot displacement-ratio --statistic mean --figure-width 85mm --figure-format pdf";
        ductile(CONSTANT_R + options + " --out", out, pulse(), "elcentro").assertDone();

        assertThat(figures(out)).containsExactly("displacement-ratio.pdf");
        try (PDDocument pdf =
                Loader.loadPDF(out.resolve("displacement-ratio.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(85, within(1e-3));
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", ""))
                    .contains("Meandisplacementratio", "R=6");
        }
        assertThat(out.resolve("report.html"))
                .content()
                .contains("href=\"displacement-ratio.pdf\"", "href=\"statistics.csv\"", "--statistic mean");
        assertThat(out.resolve("run.json")).content().doesNotContain("--plot", "--statistic", "--figure");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum --plot psa                                | no figure named 'psa'. Choose from pseudo-acceleration
            spectrum --plot ductility                          | of one record has no figure named 'ductility'
            spectrum --plot displacement-spread                | spectrum of one record has no figure
            sweep --period 1,2 --plot tripartite               | of one record has no figure named 'tripartite'
            sweep --period 1,2 --reduction 2 --plot ductility-map | of one record has no figure named 'ductility-map'
            sweep --period 1,2 --reduction 2 --plot reduction  | of one record has no figure named 'reduction'
            spectrum --plot scaled-suite                       | no figure named 'scaled-suite'
            ida elcentro --period 1 --yield-ratio 0.2 --limit 2 --plot capacity-spectrum | no figure named
            spectrum --plot none,displacement                  | none goes alone
            run --period 1 --plot fragility                    | Choose from loop,
            spectrum --figure-width 85                         | as in 85mm
            spectrum --figure-width 2cm                        | from 40mm to 500mm
            spectrum --figure-format eps                       | PDF
            spectrum --statistic mode                          | GEOMEAN
            spectrum --overlay absent.csv                      | absent.csv: there is no such file
            """)
    void whatCannotBeDrawnIsRefusedBeforeAFolderIsMade(String command, String message) {
        CommandRun run = ductile(command + " --out", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,Sa/1,2                       | Its columns are 'T,Sa'
            Period_s;PSA_g/1;2/#REF!;3     | line 3: Period_s is '#REF!'
            period_s,ductility/1,2         | no curve for these figures
            period_s,psa_g                 | has no rows
            period_s,psa_g/1,2/2,0.3g      | line 3: psa_g is '0.3g'
            period_s,psa_g/1,2,5           | line 2: '1,2,5' has 3 cells
            period_s,psa_g,psa_g/1,2,3     | 2 columns named psa_g
            """)
    void aBadOverlayIsRefusedBeforeAFolderIsMade(String lines, String message) throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.csv"), lines.replace('/', '\n') + "\n");
        CommandRun run = ductile("spectrum --overlay", mine, "--out", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theOptionsNeedAFolder() {
        assertThat(ductile("spectrum --greyscale").err()).contains("--greyscale needs --out");
    }

    @Test
    void aStudyGoesOnWithOtherFigureOptionsAndAShardPassesItsOwnToMerge() throws IOException {
        Path out = folder.resolve("out");
        CommandRun first = ductile(CONSTANT_R + " --shard 1/2 --plot ductility --greyscale --out", out)
                .assertDone();
        ductile(CONSTANT_R + " --shard 2/2 --figure-width 9cm --out", out).assertDone();
        ductile("merge --plot none", out).assertDone();

        assertThat(first.err()).contains("ductile merge " + out + " --plot ductility --greyscale");
        assertThat(figures(out)).isEmpty();
        ductile(CONSTANT_R + " --resume --plot yield-displacement --figure-format svg --out", out)
                .assertDone();
        assertThat(figures(out)).containsExactly("yield-displacement.svg");
    }

    @ParameterizedTest
    @CsvSource({
        "--reduction, displacement-ratio displacement-ratio-spread ductility ductility-map",
        "--ductility, reduction reduction-spread displacement-ratio yield-ratio"
    })
    void aReportOpensWithWhatTheStudyIsAbout(String strength, String order) throws IOException {
        Path out = folder.resolve("out");
        ductile("spectrum --period 0.2,1 --figure-format svg " + strength + " 2,4 --out", out, pulse(), "elcentro")
                .assertDone();
        String report = Files.readString(out.resolve("report.html"));

        assertThat(found("<figure id=\"(.*?)\"", report)).startsWith(order.split(" "));
        assertThat(found("href=\"#(.*?)\"", report)).isEqualTo(found(" id=\"(.*?)\"", report));
        assertThat(found("href=\"([^#].*?)\"", report)).isNotEmpty().allMatch(name -> Files.exists(out.resolve(name)));
    }

    @Test
    void aCodeSpectrumAndARelationAreDrawnAgainFromTheFolder() {
        ductile(CONSTANT_R + " --target ec8:type=1,ground=B,ag=0.3 --target n2:tc=0.6 --plot none --out", folder)
                .assertDone();
        ductile("plot --figure-format svg --plot pseudo-acceleration,displacement-ratio,ductility", folder)
                .assertDone();

        assertThat(folder.resolve("pseudo-acceleration.svg")).content().contains("Eurocode 8", "(elastic)");
        assertThat(folder.resolve("displacement-ratio.svg")).content().contains(">thin lines: ");
        assertThat(folder.resolve("ductility.svg")).content().doesNotContain("thin lines", "Eurocode");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
