package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.data.Percentage;
import org.ductile.cli.CommandRun;
import org.ductile.cli.table.Columns;
import org.ductile.records.suite.RecordSuite;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.ResultQuantity;
import org.ductile.solver.statistics.ResultsByCase;
import org.ductile.solver.statistics.SuiteStatistics;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.solver.sweep.Component;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that gathers a sweep by case gets the numbers of statistics.csv. */
class LibraryAgreementTest {
    private static final String STUDY = "spectrum --period 0.4,1,2 --reduction 2,6 --p-delta 0.1 --statistics --csv";

    @TempDir
    private Path folder;

    private Sweep.Builder sweep() throws IOException {
        for (int i = 1; i <= 4; i++) {
            StringBuilder text = new StringBuilder("time_s,accel_g\n");
            for (int k = 0; k <= 100; k++) {
                text.append(k / 50.0)
                        .append(',')
                        .append(0.1 * Math.sin(k * 0.07 * i))
                        .append('\n');
            }
            Files.writeString(folder.resolve("sine" + i + ".csv"), text);
        }
        return Sweep.over(Suite.of(RecordSuite.read(folder)))
                .periods(0.4, 1, 2)
                .reductions(2, 6)
                .pDeltas(0.1)
                .withMotionPeaks();
    }

    @Test
    void forRecords() throws IOException {
        assertAgree(ResultsByCase.of(sweep().build()), ductile(STUDY, folder).rows());
    }

    @Test
    void forPairs() throws IOException {
        assertAgree(
                ResultsByCase.ofPairs(sweep().buildForPairs(Component.GEOMEAN, Component.ROTD100)),
                ductile(STUDY + " --pairs --component geomean,rotd100", folder).rows());
    }

    private static void assertAgree(ResultsByCase<SweepCase> library, List<CSVRecord> command) {
        assertThat(command)
                .anyMatch(row ->
                        !row.get("collapsed").equals("0") && !row.get("ok").equals("0"));
        for (CSVRecord row : command) {
            ResultQuantity quantity =
                    Columns.named(row.get("quantity")).orElseThrow().quantity();
            CaseResults<SweepCase> each = library.stream()
                    .filter(results -> results.asked().period() == CommandRun.number(row, "period_s"))
                    .filter(results -> results.asked().strength().orElseThrow() == CommandRun.number(row, "reduction"))
                    .filter(results -> results.asked().component().stream()
                            .allMatch(one -> one.id().equals(row.get("component"))))
                    .findAny()
                    .orElseThrow();
            SuiteStatistics statistics = each.statistics(quantity);
            assertSame(statistics.mean(), row.get("mean"));
            assertSame(statistics.median(), row.get("median"));
            assertSame(statistics.percentile(84), row.get("p84"));
            assertThat(each.count(StrengthStatus.COLLAPSED)).hasToString(row.get("collapsed"));
            assertThat(statistics.count() - statistics.collapsed()).hasToString(row.get("with_value"));
        }
    }

    private static void assertSame(OptionalDouble library, String cell) {
        if (cell.isEmpty()) {
            assertThat(library).isEmpty();
        } else {
            assertThat(library).hasValueCloseTo(Double.parseDouble(cell), Percentage.withPercentage(1e-8));
        }
    }
}
