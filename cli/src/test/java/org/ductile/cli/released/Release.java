package org.ductile.cli.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.params.provider.Arguments;

/** What each release wrote. If a test of this package fails, mend the program, never these files. */
enum Release {
    COMMIT_4ECE919(""),
    COMMIT_77D8A62("77d8a62");

    static final Path FILES = Path.of("src/test/resources/org/ductile/cli/released");

    /** Two results, each within 1e-4 of the truth; and what is derived from them, such as an energy. */
    private static final double TOLERANCE = 5e-4;

    /** Capacities, and the fragility fitted to them, are searched for to 0.1%. */
    private static final double SEARCH_TOLERANCE = 2e-3;

    private static final Pattern SEARCHED = Pattern.compile("capacity_psa_g|median_\\w+_g|dispersion.*");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");
    private static final Pattern INPUT = Pattern.compile("records.*|pairs|(walls|tables)/.*|bare\\.txt");

    /** These say how a result was reached, which is free to change. */
    private static final Set<String> OF_THE_METHOD = Set.of("step_s", "error_estimate", "residual_error_estimate");

    private final String folder;

    Release(String folder) {
        this.folder = folder;
    }

    Path file(String name) {
        return FILES.resolve(folder).resolve(name);
    }

    String text(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each command follows a dollar sign, and what it gave follows the command. */
    Stream<Arguments> transcript(String name) {
        return Arrays.stream(text(name).split("(?m)^\\$ "))
                .skip(1)
                .map(entry -> Arguments.of((Object[]) entry.split("\n", 2)));
    }

    /** Runs a command as it was typed in the folder of these files. */
    static CommandRun ductile(String line, Object... more) {
        Stream<Object> words =
                Arrays.stream(line.split(" ")).map(word -> INPUT.matcher(word).matches() ? FILES.resolve(word) : word);
        return CommandRun.ductile("", Stream.concat(words, Arrays.stream(more)).toArray());
    }

    /** The same rows, in the same order, with the same value in every released column. */
    static void assertAgrees(String csv, String releasedCsv) throws IOException {
        List<CSVRecord> rows = rows(csv);
        List<CSVRecord> released = rows(releasedCsv);
        assertThat(rows).hasSameSizeAs(released).isNotEmpty().allMatch(CSVRecord::isConsistent);
        for (int i = 0; i < rows.size(); i++) {
            for (String column : released.get(i).toMap().keySet()) {
                assertAgrees(rows.get(i).get(column), released.get(i), column);
            }
        }
    }

    static List<CSVRecord> rows(String csv) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
            return parser.getRecords();
        }
    }

    /** A wall's table has its error estimates within the text of its sources. */
    private static String withoutEstimate(String text) {
        return text.replaceAll("error estimate " + NUMBER, "error estimate");
    }

    /**
     * As the residual, these releases gave the point of no spring force, x0. The springs here unload at slope 1, so the
     * force x - x0 balances that of P-delta at x0 / (1 - p_delta).
     */
    private static double corrected(CSVRecord released, String column) {
        boolean isResidual = column.equals("residual_disp_m")
                || (column.equals("median") && released.get("quantity").equals("residual_disp_m"));
        boolean hasPDelta = isResidual
                && released.isMapped("p_delta")
                && !released.get("p_delta").isEmpty();
        return Double.parseDouble(released.get(column))
                / (hasPDelta ? 1 - Double.parseDouble(released.get("p_delta")) : 1);
    }

    static void assertAgrees(String cell, CSVRecord released, String column) {
        String expected = released.get(column);
        if (column.equals("component")
                && expected.isEmpty()
                && released.get("record").equals("north.csv")) {
            // A component is now taken from the file's name, so that a vertical is not analysed as a horizontal.
            expected = "NORTH";
        }
        String where = column + " in row " + released.getRecordNumber();
        if (!NUMBER.matcher(expected).matches()) {
            assertThat(withoutEstimate(cell)).as(where).isEqualTo(withoutEstimate(expected));
            return;
        }
        assertThat(cell).as(where).matches(NUMBER);
        // A stored cell is as released. One computed now has the corrected residual.
        if (!OF_THE_METHOD.contains(column) && !cell.equals(expected)) {
            // A residual is a small difference, whose error goes with the peak.
            String scale = column.equals("residual_disp_m") ? released.get("peak_disp_m") : expected;
            double tolerance = SEARCHED.matcher(column).matches() ? SEARCH_TOLERANCE : TOLERANCE;
            assertThat(Double.parseDouble(cell))
                    .as(where)
                    .isCloseTo(
                            corrected(released, column),
                            within(tolerance * Math.abs(Double.parseDouble(scale)) + 1e-12));
        }
    }
}
