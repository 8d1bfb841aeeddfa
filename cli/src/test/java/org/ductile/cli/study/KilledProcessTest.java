package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.study.Processes.errors;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.io.FolderSetUp;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.report.summary.StudySummary;
import org.ductile.cli.study.store.PartWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, stopped in every way that users meet. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class KilledProcessTest {
    private static final String STUDY = "sweep --model clough --period log:0.1:3:100 --yield-ratio 0.01:0.2:0.01";
    private static final int CASES = 2_000;

    @TempDir
    static Path uninterrupted;

    @TempDir
    Path out;

    @RegisterExtension
    final Processes processes = new Processes();

    @BeforeAll
    static void runWithoutInterruption() {
        ductile(STUDY + " --out", uninterrupted).assertDone();
    }

    @Test
    void killedAtSeveralMomentsItEndsWithTheSameBytes() throws Exception {
        kill(resume().runTo(FolderSetUp.class, "fill"));
        assertThat(out.resolve("run.json")).exists();
        assertThat(out.resolve("study.json")).doesNotExist();

        Breakpoints working = resume();
        long first = workUntilSaved(working);
        ductile(STUDY + " --resume --out", out).assertRefused("another process");
        ductile(STUDY + " --force --out", out).assertRefused("another process");
        kill(working);
        assertThat(first).isBetween(1L, CASES - 1L);
        assertThat(out.resolve("results.csv")).doesNotExist();
        ductile("merge", out).assertRefused("unfinished", "--resume");
        ductile(STUDY + " --out", out).assertRefused("--resume");

        // Java takes SIGTERM, which Slurm sends, as it takes Ctrl-C.
        Breakpoints asked = resume();
        assertThat(workUntilSaved(asked)).isBetween(first + 1, CASES - 1L);
        asked.process().toHandle().destroy();
        assertThat(errors(asked.process())).contains("resuming after", "stopped", "--resume");
        asked.process().waitFor();

        kill(resume().runTo(StudySummary.class, "write"));
        assertThat(out.resolve("results.csv")).exists();
        assertThat(RunFile.read(out).complete()).isFalse();

        ductile(STUDY + " --resume --out", out).assertDone();
        Folders.assertSameResults(out, uninterrupted);
    }

    @Test
    void aWriteErrorIsExitOneAndCanBeResumed() throws Exception {
        // A limit on the size of a file fails a write halfway, as a full disk does.
        Process limited = start("ulimit -f 200", "--out", out.toString());
        assertThat(errors(limited)).contains("cannot write", "too large", "--resume");
        assertThat(limited.waitFor()).isEqualTo(1);
        assertThat(out.resolve("results.csv")).doesNotExist();
        ductile(STUDY + " --resume --out", out).assertDone();
        Folders.assertSameResults(out, uninterrupted);
    }

    @Test
    void aClosedPipeEndsTheWorkQuietly() throws Exception {
        Process piped = start(":", "--csv", "--quiet", "--damping", "0:0.9:0.0001");
        assertThat(piped.getInputStream().readNBytes(1000)).asString().startsWith("record,");
        piped.getInputStream().close();
        assertThat(errors(piped)).isEmpty();
        assertThat(piped.waitFor()).isZero();
    }

    @Test
    void shardsThatStartTogetherShareTheFolder() throws Exception {
        List<Process> started = new ArrayList<>();
        for (String shard : List.of("1/3", "2/3", "3/3")) {
            started.add(start(":", "--force", "--shard", shard, "--out", out.toString()));
        }
        for (Process shard : started) {
            assertThat(errors(shard)).contains("is done");
        }
        ductile("merge", out).assertDone();
        Folders.assertSameResults(out, uninterrupted);
    }

    /** Leaves the process held, with one batch of rows beyond a new checkpoint. */
    private long workUntilSaved(Breakpoints run) throws Exception {
        run.runTo(PartWriter.class, "append");
        // A checkpoint falls due after a second. A longer nap does no harm.
        Thread.sleep(1001);
        run.runTo(PartWriter.class, "save").runTo(PartWriter.class, "append").runTo(PartWriter.class, "append");
        return savedCases();
    }

    private long savedCases() throws IOException {
        Path checkpoint = out.resolve("parts/1-of-1/progress.json");
        return Files.exists(checkpoint)
                ? JsonParser.parseString(Files.readString(checkpoint))
                        .getAsJsonObject()
                        .get("cases")
                        .getAsLong()
                : 0;
    }

    private Breakpoints resume() throws Exception {
        return new Breakpoints(
                option -> processes.start(":", List.of(option), STUDY, "--resume", "--out", out.toString()));
    }

    private Process start(String shellSetUp, String... more) throws IOException {
        return processes.start(shellSetUp, List.of(), STUDY, more);
    }

    private static void kill(Breakpoints run) throws InterruptedException {
        run.process().destroyForcibly().waitFor();
    }
}
