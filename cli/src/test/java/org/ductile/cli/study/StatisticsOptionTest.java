package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under a sudden load p, an undamped oscillator's ductility is 1 / (2 (1 - p / Fy)). */
class StatisticsOptionTest {
    private static final String STUDY = "sweep --period 1 --damping 0 --yield-ratio 0.125";

    @TempDir
    Path suite;

    @BeforeEach
    void writeTheRecords() throws IOException {
        Folders.suddenLoad(suite.resolve("a.csv"), 0.09375);
        Folders.suddenLoad(suite.resolve("b, strong.csv"), 0.1);
        Folders.suddenLoad(suite.resolve("c.csv"), 0.075);
    }

    @Test
    void namesTheRecordsOfTheLeastAndGreatestValue() {
        CSVRecord row = ductility(ductile(STUDY + " --statistics --csv", suite));
        assertThat(number(row, "min")).isCloseTo(1.25, withinPercentage(0.02));
        assertThat(number(row, "median")).isCloseTo(2, withinPercentage(0.02));
        assertThat(number(row, "max")).isCloseTo(2.5, withinPercentage(0.02));
        assertThat(row.toMap()).containsEntry("min_record", "c.csv").containsEntry("max_record", "b, strong.csv");
    }

    @Test
    void aRecordThatCollapsesIsTheWorstAndHasNoValue() throws IOException {
        Folders.suddenLoad(suite.resolve("d.csv"), 0.2);
        CSVRecord row = ductility(ductile(STUDY + " --p-delta 0.01 --statistics --csv", suite));
        assertThat(row.toMap())
                .containsEntry("max", "")
                .containsEntry("max_record", "d.csv")
                .containsEntry("min_record", "c.csv");
    }

    @Test
    void aTableForPeopleIsInTheirUnit() {
        // The peak is 2.5 yield displacements of 0.125 g / (2 pi)^2, or 77.627 mm.
        assertThat(ductile(STUDY + " --statistics --length-unit mm", suite)
                        .assertDone()
                        .out()
                        .lines())
                .anyMatch(line -> line.matches("peak_disp_mm .* 77\\.6\\d* .*b, strong.csv.*"))
                .anyMatch(line -> line.matches("ductility .* 2\\.50* .*"));
    }

    @Test
    void itPrintsTheFolderFileAndIsNoPartOfTheStudy(@TempDir Path out) {
        ductile(STUDY + " --shard 1/2 --statistics --out", out, suite).assertRefused("--statistics", "merge");
        ductile(STUDY + " --shard 1/2 --out", out, suite).assertDone();
        ductile(STUDY + " --shard 2/2 --out", out, suite).assertDone();
        CommandRun merge = ductile("merge --statistics --csv --plot none", out).assertDone();
        assertThat(merge.err()).contains("statistics.csv");
        assertThat(out.resolve("statistics.csv")).hasContent(merge.out());
        assertThat(ductile(STUDY + " --statistics --csv", suite).out()).isEqualTo(merge.out());
        assertThat(ductile(STUDY + " --statistics --csv --resume --plot none --out", out, suite)
                        .out())
                .isEqualTo(merge.out());
    }

    @Test
    void forIdaTheCasesAreTheLevels() {
        assertThat(ductile("ida --period 1 --yield-ratio 0.1 --levels 0.05,0.15 --limit 2 --statistics --csv", suite)
                        .rows())
                .filteredOn(row -> row.get("quantity").equals("ductility"))
                .map(row -> row.get("level_psa_g"))
                .containsExactly("0.05", "0.15");
    }

    @Test
    void oneRecordIsRefused() {
        ductile(STUDY + " --statistics").assertRefused("--statistics", "two or more records");
    }

    private static CSVRecord ductility(CommandRun run) {
        return run.rows().stream()
                .filter(row -> row.get("quantity").equals("ductility"))
                .findFirst()
                .orElseThrow();
    }
}
