package org.ductile.cli.report.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatisticsFileTest {
    @TempDir
    private Path folder;

    private List<CSVRecord> statistics(CharSequence results, String quantity) throws IOException {
        return new StudyFolder(folder).statistics(results, quantity);
    }

    @Test
    void fiveRecordsGiveTheValuesWorkedInTheManual() throws IOException {
        CSVRecord row = statistics("""
                record,model,period_s,yield_ratio,residual_disp_m,status
                a,clough,1,0.2,8,ok
                b,clough,1,0.2,-1,ok
                c,clough,1,0.2,-16,unconverged
                d,clough,1,0.2,2,ok
                e,clough,1,0.2,4,ok
                """, "residual_disp_m").get(0);

        assertThat(number(row, "mean")).isEqualTo(6.2);
        assertThat(number(row, "median")).isEqualTo(4);
        assertThat(number(row, "geometric_mean")).isEqualTo(4);
        assertThat(number(row, "p16")).isEqualTo(1.64);
        assertThat(number(row, "p84")).isEqualTo(10.88);
        assertThat(number(row, "log_std")).isCloseTo(Math.log(2) * Math.sqrt(2.5), within(1e-10));
        assertThat(row.toMap()).containsEntry("ok", "4").containsEntry("unconverged", "1");
        assertThat(row.get("note")).contains("1 unconverged");
    }

    @Test
    void aCollapseRanksHighestWhateverItsRowSaysButKeepsItsStrength() throws IOException {
        String results = """
                record,model,period_s,yield_ratio,reduction,ductility,status
                a,clough,1,0.1,4,8,ok
                b,clough,1,0.2,4,1,ok
                c,clough,1,0.3,4,0.5,collapsed
                d,clough,1,0.4,4,2,ok
                e,clough,1,0.5,4,4,ok
                """;
        CSVRecord ductility = statistics(results, "ductility").get(0);

        assertThat(ductility.toMap())
                .containsEntry("reduction", "4")
                .containsEntry("median", "4")
                .containsEntry("p16", "1.64")
                .containsEntry("p84", "")
                .containsEntry("mean", "3.75")
                .containsEntry("records", "5")
                .containsEntry("with_value", "4")
                .containsEntry("collapsed", "1");
        assertThat(ductility.get("note")).contains("1 collapsed");
        assertThat(statistics(results, "yield_ratio").get(0).toMap())
                .containsEntry("mean", "0.3")
                .containsEntry("with_value", "5");
    }

    @Test
    void aCollapseThatDidNotConvergeIsACollapseAllTheSame() throws IOException {
        CSVRecord row = statistics("""
                record,model,period_s,yield_ratio,ductility,status,collapse_time_s
                a,clough,1,0.1,8,ok,
                b,clough,1,0.1,3,unconverged,4.5
                c,clough,1,0.1,6,ok,
                """, "ductility").get(0);

        assertThat(row.toMap())
                .containsEntry("median", "8")
                .containsEntry("max_record", "b")
                .containsEntry("collapsed", "1")
                .containsEntry("unconverged", "1");
    }

    @Test
    void onlyTheHighestStrengthCountsAndAnUnreachableTargetIsStated() throws IOException {
        List<CSVRecord> rows = statistics("""
                record,model,period_s,yield_ratio,target_ductility,reduction,crossing,status
                a,clough,1,0.4,2,2,1,ok
                a,clough,1,0.1,2,8,2,ok
                b,clough,1,,2,,,unreachable
                c,clough,1,0.2,2,3,1,jumped
                """, "yield_ratio");

        assertThat(rows).hasSize(1);
        assertThat(rows.get(0).toMap())
                .containsEntry("target_ductility", "2")
                .containsEntry("median", "0.3")
                .containsEntry("unreachable", "1")
                .containsEntry("jumped", "1")
                .containsEntry("note", "1 without a value: left out.");
    }

    @Test
    void casesStayWithTheirValuesAcrossBlocks() throws IOException {
        int periods = 4_501; // Enough to go through the working file.
        StringBuilder results = new StringBuilder("record,model,period_s,peak_disp_m,status\n");
        for (int record = 1; record <= 3; record++) {
            for (int period = 1; period <= periods; period++) {
                results.append("r" + record + ",elastic," + period + "," + record * period + ",ok\n");
            }
        }

        assertThat(statistics(results, "peak_disp_m"))
                .hasSize(periods)
                .allMatch(row -> number(row, "mean") == 2 * number(row, "period_s"));
    }

    @Test
    void recordsWithDifferentCasesAreRefused() {
        assertThatThrownBy(() -> statistics("""
                        record,model,period_s,peak_disp_m,status
                        a,elastic,1,0.1,ok
                        a,elastic,2,0.2,ok
                        b,elastic,2,0.2,ok
                        b,elastic,1,0.1,ok
                        """, "peak_disp_m"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("record b");
    }
}
