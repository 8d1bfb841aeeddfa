package org.ductile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.report.FigureOptions;
import org.ductile.testing.ReferenceData;

/** One command line, run in this process. */
public record CommandRun(int status, String out, String err) {
    /** Runs the words of {@code line}, followed by arguments that may hold spaces, such as paths. */
    public static CommandRun ductile(String line, Object... more) {
        return ductile(Map.of(), line, more);
    }

    public static CommandRun ductile(Map<String, String> environment, String line, Object... more) {
        List<String> arguments = new ArrayList<>(line.isEmpty() ? List.of() : Arrays.asList(line.split(" +")));
        Arrays.stream(more).map(Object::toString).forEach(arguments::add);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments, environment, out, err);
        if (status == 0 && arguments.contains("--out")) {
            assertFilesWereForeseen(Path.of(arguments.get(arguments.indexOf("--out") + 1)));
        }
        return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    public CommandRun assertDone() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Asserts exit status 2, no results, no stack trace, and a message with these parts. */
    public void assertRefused(String... parts) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
    }

    /** The CSV that a successful run printed. */
    public List<CSVRecord> rows() {
        return ReferenceData.parse(assertDone().out);
    }

    /** Every test that writes a folder also holds the list of names to what is really written. */
    private static void assertFilesWereForeseen(Path folder) {
        RunFile run = RunFile.read(folder);
        // What plot will draw is known from its folders, and it checks that itself.
        assertThat(run.complete() && !run.command().equals("plot") ? run.files() : List.<String>of())
                .filteredOn(name -> !name.contains("-vs-"))
                .map(name -> name.replaceFirst("\\.pdf$", ".png"))
                .allMatch(
                        OutputNames.of(run.command(), new FigureOptions()).or(OutputNames.OF_SCALING::contains),
                        "named in OutputNames or FigureCatalogue");
    }
}
