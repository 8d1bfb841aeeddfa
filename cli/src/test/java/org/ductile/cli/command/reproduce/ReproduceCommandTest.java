package org.ductile.cli.command.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.cli.io.RunFile;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
    private static final List<String> SIDES = List.of("_pos", "_neg");

    @TempDir
    static Path out;

    private static List<CSVRecord> table;
    private static Map<String, CSVRecord> bruteForce;

    @BeforeAll
    static void reproduce() throws IOException {
        table = ductile("reproduce --csv --out", out).rows();
        try (InputStream in = ReproduceCommandTest.class.getResourceAsStream("converged.csv")) {
            bruteForce = ReferenceData.parse(new String(in.readAllBytes(), UTF_8).replaceAll("#.*\n", "")).stream()
                    .collect(Collectors.toMap(row -> key(row.get("model"), row), row -> row));
        }
    }

    @Test
    void matchesAll166ConvergedValues() {
        assertThat(table).map(row -> key(row.get("model"), row)).hasSize(83).hasSameElementsAs(bruteForce.keySet());
        table.forEach(row -> assertDuctilities(row, 0.03));
    }

    @NeedsData
    @Test
    void carriesThePrintedValuesOfTheReference() {
        assertThat(table)
                .map(ReproduceCommandTest::printed)
                .containsExactlyElementsOf(ReferenceData.rows("reference/thesis-table-4.1.csv").stream()
                        .map(ReproduceCommandTest::printed)
                        .toList());
    }

    @Test
    void theShortestStepsReachTheConvergedValues() throws IOException {
        List<CSVRecord> steps = saved("table-4.2.csv");
        assertThat(steps).hasSize(4 * 8);
        assertThat(steps)
                .filteredOn(row -> row.get("step_limit_s").isEmpty() || number(row, "step_limit_s") == 1.0 / 8192)
                .hasSize(4 * 2)
                .allSatisfy(row -> assertDuctilities(row, 0.03));
    }

    @Test
    void theRatiosFollowFromTheConvergedValues() throws IOException {
        assertThat(saved("table-4.3.csv")).hasSize(36).allSatisfy(row -> {
            assertThat(number(row, "ductility_ratio"))
                    .isCloseTo(largest("clough", row) / largest("elastoplastic", row), withinPercentage(0.06));
            if (!row.get("printed_displacement_ratio").isEmpty()) {
                assertThat(number(row, "displacement_ratio"))
                        .isCloseTo(number(row, "printed_displacement_ratio"), withinPercentage(3));
            }
        });
    }

    @Test
    void saysPlainlyWhereTheThesisDiffers() {
        String text = ductile("reproduce").assertDone().out();
        assertThat(text).containsPattern("112 +\\(132\\)\\*").containsPattern("43\\.8 +\\(44\\) ");
        assertThat(out.resolve("report.html")).content().contains("161 legible", "138 agree", "23 differ by up to 21%");
        assertThat(RunFile.read(out).files()).contains("figure-4.2.png", "figure-4.3.png", "figure-4.4.svg");
    }

    @Test
    void anotherMotionIsNotComparedWithTheThesis() {
        CommandRun mirrored = ductile("reproduce --scale -1 --until 12 --csv");
        assertThat(mirrored.err()).contains("not the thesis's ground motion");
        assertThat(mirrored.rows()).hasSize(83).allSatisfy(row -> {
            assertThat(row.get("printed_pos") + row.get("printed_neg")).isEmpty();
            assertThat(number(row, "ductility_pos"))
                    .isCloseTo(
                            number(bruteForce.get(key(row.get("model"), row)), "converged_neg"),
                            withinPercentage(0.03));
        });
    }

    private static void assertDuctilities(CSVRecord row, double percent) {
        CSVRecord expected = bruteForce.get(key(row.get("model"), row));
        for (String side : SIDES) {
            assertThat(number(row, "ductility" + side))
                    .as("%s%s", key(row.get("model"), row), side)
                    .isCloseTo(number(expected, "converged" + side), withinPercentage(percent));
        }
    }

    private static double largest(String model, CSVRecord row) {
        CSVRecord expected = bruteForce.get(key(model, row));
        return Math.max(number(expected, "converged_pos"), number(expected, "converged_neg"));
    }

    private static List<CSVRecord> saved(String name) throws IOException {
        return ReferenceData.parse(Files.readString(out.resolve(name)));
    }

    private static String printed(CSVRecord row) {
        return key(row.get("model"), row) + " " + row.get("printed_pos") + " " + row.get("printed_neg");
    }

    private static String key(String model, CSVRecord row) {
        return model
                + Stream.of("period_s", "damping", "yield_ratio").map(row::get).toList();
    }
}
