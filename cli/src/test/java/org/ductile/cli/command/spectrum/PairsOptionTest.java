package org.ductile.cli.command.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairsOptionTest {
    private static final String ONE_PERIOD = "spectrum --pairs --period 0.3 --csv";

    @TempDir
    private Path folder;

    /**
     * Writes made-up files, named for their places. A word is a PEER file's station and direction, as in a90; ? for a
     * bare table, or a number of columns for one with several; and x for a damaged file.
     */
    private Path suite(String words) throws IOException {
        Path suite = Files.createDirectory(folder.resolve("suite"));
        int place = 0;
        for (String word : words.split(" ")) {
            Random random = new Random(++place);
            int columns = word.matches("\\d") ? Integer.parseInt(word) : 1;
            boolean peer = word.matches("[a-w]\\d+");
            StringBuilder text = new StringBuilder(
                    peer
                            ? "PEER NGA STRONG MOTION DATABASE RECORD\nMade up, 1/1/2000, Station " + word.charAt(0)
                                    + ", " + word.substring(1)
                                    + "\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 200, DT= .0100 SEC\n"
                            : "time_s,"
                                    + String.join(
                                            ",",
                                            List.of("accel_1_g", "accel_2_g", "accel_3_g")
                                                    .subList(0, columns))
                                    + "\n");
            for (int i = 0; i < 200; i++) {
                text.append(peer ? "" : Double.toString(i / 100.0));
                for (int column = 0; column < columns; column++) {
                    text.append(String.format(Locale.ROOT, peer ? " %.5f" : ",%.5f", 0.2 * random.nextGaussian()));
                }
                text.append('\n');
            }
            Files.writeString(suite.resolve(place + (peer ? ".at2" : ".csv")), word.equals("x") ? "no numbers" : text);
        }
        return suite;
    }

    private static List<String> pairs(CommandRun run) {
        return run.rows().stream()
                .map(row -> row.get("record").replaceAll("\\.(at2|csv)", ""))
                .toList();
    }

    @NeedsData
    @Test
    void givesARowForEachComponentWithTheCheckValues() {
        Path one = ReferenceData.path("records/far-field/RSN953_NORTHR_MUL009.AT2");
        Path two = ReferenceData.path("records/far-field/RSN953_NORTHR_MUL279.AT2");
        String line = "spectrum --pairs --period 1 --csv --component rotd100,geomean,rotd00,rotd50";
        List<CSVRecord> elastic = ductile(line, one, two).rows();
        List<CSVRecord> yielding =
                ductile(line + " --yield-ratio 0.2", one, two).rows();

        assertThat(elastic.get(0).get("record")).isEqualTo(one.getFileName() + "+" + two.getFileName());
        assertThat(elastic)
                .extracting(row -> row.get("component") + " " + row.get("angle_deg"))
                .containsExactly("rotd100 36", "geomean ", "rotd00 136", "rotd50 ");
        assertThat(elastic.stream().mapToDouble(row -> number(row, "psa_g")).toArray())
                .containsExactly(new double[] {1.24938, 0.98153, 0.50778, 0.98238}, within(2e-5));
        assertThat(yielding.stream()
                        .mapToDouble(row -> number(row, "ductility"))
                        .toArray())
                .containsExactly(new double[] {4.7021, 4.1034, 1.7909, 3.6989}, within(1e-4));
        assertThat(yielding).allSatisfy(row -> {
            assertThat(row.get("ductility_pos") + row.get("ductility_neg")).isEmpty();
            assertThat(number(row, "residual_disp_m")).isNotNegative();
        });
    }

    @NeedsData
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pair-start-times | --component rotd00,rotd100 --period 0.2           | 0.2071 | 1.0722
            pair-not-square  | --component rotd50,rotd100 --period 0.5 --units g | 0.4642 | 0.5354
            """)
    void halvesAreSetOnOneClockAndAtRightAngles(String files, String options, double first, double second) {
        List<CSVRecord> rows = ductile("spectrum --pairs --csv " + options, ReferenceData.path("mishaps/" + files))
                .rows();

        assertThat(rows.stream().mapToDouble(row -> number(row, "psa_g")).toArray())
                .containsExactly(new double[] {first, second}, within(1e-4));
    }

    @Test
    void listsThePairsThatNoHeaderConfirms() throws IOException {
        CommandRun run = ductile(ONE_PERIOD, suite("a0 a90 2 ? ? b10 b110"));

        assertThat(pairs(run)).containsExactly("1+2", "3#1+3#2", "4+5", "6+7");
        assertThat(run.err())
                .contains("check them:\n  4.csv+5.csv\n", "10 and 110 degrees")
                .doesNotContain("1.at2+2.at2");
    }

    @ParameterizedTest
    @CsvSource({
        "a0 a90 b0, 3.at2 is left over",
        "? 2 ?, 1.csv is left over",
        "a0 b90 b0 a90, different stations",
        "a0 a180, 0 and 180 degrees",
        "3, Choose two with --channel",
        "a0 x, cannot be used"
    })
    void refusesWhatIsNoPair(String files, String message) throws IOException {
        ductile(ONE_PERIOD, suite(files)).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource({
        "? x ? ?, 3+4",
        "x ? ? ?, 3+4",
        "x x ? ?, 3+4",
        "x ? ? x ? ?, 5+6",
        "x a90 b0 b90, 3+4",
        "a0 a90 x b0 b90, 1+2 4+5",
        "a0 x a90 b0 x, 1+3",
        "x x a90 b0 b90, 4+5",
        "x 2, 2#1+2#2"
    })
    void aSkippedFileTakesItsPartnerAndShiftsNoOtherPair(String files, String expected) throws IOException {
        assertThat(pairs(ductile(ONE_PERIOD + " --skip-bad", suite(files)))).containsExactly(expected.split(" "));
    }

    @Test
    void bothHalvesGetTheFactorThatBringsTheirGeometricMeanToThePeak() throws IOException {
        Path suite = suite("? ?");
        List<CSVRecord> before = ductile("record --csv", suite).rows();
        List<CSVRecord> after =
                ductile("record --csv --pairs --scale-pga 0.3", suite).rows();
        double factor = 0.3 / Math.sqrt(number(before.get(0), "pga_g") * number(before.get(1), "pga_g"));

        for (int half = 0; half < 2; half++) {
            assertThat(number(after.get(half), "pga_g"))
                    .isCloseTo(factor * number(before.get(half), "pga_g"), within(1e-9));
            assertThat(after.get(half).get("pair")).isEqualTo("1");
        }
    }

    @Test
    void aSpringWithUnequalSidesIsTurnedAWholeCircle() throws IOException {
        Path suite = suite("? ?");
        String line = "sweep --pairs --component rotd100 --period 0.3 --yield-ratio 0.05 --model imk-bilinear"
                + " --negative-strength 0.5 --csv --scale ";
        CSVRecord plain = ductile(line + "1", suite).rows().get(0);
        CSVRecord mirrored = ductile(line + "-1", suite).rows().get(0);

        assertThat(number(mirrored, "ductility")).isCloseTo(number(plain, "ductility"), within(1e-6));
        assertThat(Math.abs(number(mirrored, "angle_deg") - number(plain, "angle_deg")))
                .isEqualTo(180);
    }

    @Test
    void statisticsKeepTheComponentsApart() throws IOException {
        String line = ONE_PERIOD + " --component rotd50,rotd100";
        Path suite = suite("2 2");
        List<CSVRecord> rows = ductile(line, suite).rows();
        List<CSVRecord> statistics = ductile(line + " --statistics", suite).rows().stream()
                .filter(row -> row.get("quantity").equals("psa_g"))
                .toList();

        assertThat(statistics).extracting(row -> row.get("component")).containsExactly("rotd50", "rotd100");
        assertThat(number(statistics.get(1), "mean"))
                .isCloseTo((number(rows.get(1), "psa_g") + number(rows.get(3), "psa_g")) / 2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "spectrum --component rotd50, needs --pairs",
        "spectrum --pairs --component rotd75, 'rotd00,rotd50,rotd100,geomean'",
        "spectrum --pairs --ductility 2 --all-strengths, highest strengths",
        "run --pairs --period 1, takes one record",
        "ida elcentro --pairs --period 1 --yield-ratio 0.2 --levels 1 --limit 2, only share a scale factor",
        "record --pairs --component rotd100, only chooses"
    })
    void refusesOptionsThatWouldDoNothing(String line, String message) {
        ductile(line).assertRefused(message);
    }
}
