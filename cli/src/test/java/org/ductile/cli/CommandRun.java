package org.ductile.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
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
}
