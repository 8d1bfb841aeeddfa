package org.ductile.cli.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.study.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A release did the first of two shards, on sudden loads, whose pseudo-acceleration is twice the load. */
class CorrectedRecordsTest {
    private static final Path FILES = Release.COMMIT_77D8A62.file("corrected");
    private static final String SPECTRUM = "spectrum --damping 0 --period 1 ";

    @TempDir
    Path out;

    private String finish(String study, String options) throws IOException {
        Folders.copy(FILES.resolve("studies/" + study), out);
        return ductile(SPECTRUM + "--shard 2/2" + options, FILES.resolve(study), "--out", out)
                .assertDone()
                .err();
    }

    private List<CSVRecord> merged() {
        return ductile("merge --plot none --csv", out).rows();
    }

    @Test
    void aVerticalAndASpectrumStayInWithAWarning() throws IOException {
        assertThat(finish("mixed", ""))
                .contains("warning: b_UD.csv: vertical, but kept", "warning: site.csv: no ground motion");
        List<CSVRecord> rows = merged();
        assertThat(rows).extracting(row -> row.get("record")).containsExactly("a.csv", "b_UD.csv", "site.csv");
        assertThat(number(rows.get(1), "psa_g")).isCloseTo(0.4, within(1e-3));
    }

    @Test
    void pairsStayInTheirOrderWithAWarningOfTheWrongOnes() throws IOException {
        assertThat(finish("stations", " --pairs --resume"))
                .contains("warning: A_UD.txt and B_EW.txt would not be paired now")
                .doesNotContain("A_NS.txt");
        assertThat(merged())
                .extracting(row -> row.get("record"))
                .containsExactly("A_EW.txt+A_NS.txt", "A_UD.txt+B_EW.txt", "B_NS.txt+B_UD.txt");
    }

    @Test
    void correctedRowsBesideOldOnesAreWarnedOf() throws IOException {
        assertThat(finish("late", " --pairs --component rotd100"))
                .containsPattern("warning: A_EW.txt and A_NS.txt start 0.5 s apart.*its rows of this pair are wrong");
        merged();
        assertThat(out.resolve("report.html")).content().contains("to start together");
    }

    @Test
    void anotherStudyForcedInItsPlaceTakesTheRecordsOfToday() throws IOException {
        Folders.copy(FILES.resolve("studies/mixed"), out);
        assertThat(ductile(
                                SPECTRUM + "--tail 1 --resume --force --plot none --csv",
                                FILES.resolve("mixed"),
                                "--out",
                                out)
                        .rows())
                .extracting(row -> row.get("record"))
                .containsExactly("a.csv");
    }
}
