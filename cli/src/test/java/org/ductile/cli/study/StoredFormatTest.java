package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders that release 1.0.0 wrote. If a test here fails, mend the program, never the fixture. */
class StoredFormatTest {
    private static final String STUDY = "sweep --period 0.25:1:0.25 --damping 0 --yield-ratio 0.125 --resume";

    @TempDir
    Path dir;

    private Path half;

    @BeforeEach
    void copyTheFixtures() throws IOException, URISyntaxException {
        Folders.copy(Path.of(getClass().getResource("format-1").toURI()), dir);
        half = dir.resolve("half-finished");
    }

    @Test
    void aFinishedFolderIsKeptAndDrawnAgain() throws IOException {
        Path finished = dir.resolve("finished");
        byte[] results = Files.readAllBytes(finished.resolve("results.csv"));
        ductile("merge", finished).assertDone();
        assertThat(finished.resolve("report.html")).exists();
        assertThat(ductile(STUDY, dir.resolve("records"), "--out", finished)
                        .assertDone()
                        .err())
                .contains("done already");
        assertThat(finished.resolve("results.csv")).hasBinaryContent(results);
        ductile(STUDY.replace(" --resume", ""), dir.resolve("records"), "--out", finished)
                .assertRefused("--force");
    }

    @Test
    void aHalfFinishedFolderIsResumedAndMerged() throws IOException {
        ductile("merge", half).assertRefused("shard 2/2 is unfinished (2 of 4 cases)");
        assertThat(resume().assertDone().err()).contains("resuming after 2 of 4");
        List<CSVRecord> rows = ductile("merge --csv", half).rows();
        assertThat(rows).hasSize(8);
        for (int i = 0; i < rows.size(); i++) {
            // Sudden loads p of 0.1 g and 0.075 g: the ductility is 1 / (2 (1 - p / Fy)).
            assertThat(number(rows.get(i), "period_s")).isEqualTo(0.25 * (i % 4 + 1));
            assertThat(number(rows.get(i), "ductility")).isCloseTo(i < 4 ? 2.5 : 1.25, withinPercentage(0.02));
        }
    }

    @Test
    void aReleaseWithMoreOptionsGoesOnAndSaysThatItIsAnother() throws IOException {
        edit("run.json", "\"1.0.0\"", "\"0.9.0\"");
        edit("run.json", "\"--p-delta\": \"0\",", "");
        assertThat(resume().assertDone().err()).contains("warning: Ductile 0.9.0 started this study");
    }

    @Test
    void aReleaseWithMoreColumnsKeepsToThoseOfTheFolder() throws IOException {
        edit("study.json", "\"flag_height\",", "");
        Files.delete(half.resolve("parts/2-of-2/progress.json"));
        List<CSVRecord> rows = resume("--csv").rows();
        assertThat(rows).hasSize(4).allMatch(row -> row.isConsistent() && !row.isMapped("flag_height"));
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        edit("run.json", "\"format_version\": 1", "\"format_version\": 2");
        resume().assertRefused("format version 2");
        ductile("merge", half).assertRefused("format version 2");
    }

    private CommandRun resume(String... more) {
        return ductile(STUDY + " --shard 2/2 " + String.join(" ", more), dir.resolve("records"), "--out", half);
    }

    private void edit(String name, String before, String after) throws IOException {
        String text = Files.readString(half.resolve(name));
        assertThat(text).contains(before);
        Files.writeString(half.resolve(name), text.replace(before, after));
    }
}
