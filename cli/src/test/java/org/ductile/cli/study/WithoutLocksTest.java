package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.study.Processes.errors;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.io.FolderSetUp;
import org.ductile.cli.study.store.Merge;
import org.ductile.cli.study.store.PartWriter;
import org.ductile.cli.study.store.StoredStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shards on a cluster, whose locks fail or hold only within a node. */
@Timeout(300)
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class WithoutLocksTest {
    private static final String STUDY = "sweep --period 0.5:2:0.1 --until 3";
    private static final String OTHER = STUDY + " --damping 2%";

    @RegisterExtension
    final Processes processes = new Processes();

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({"ENOSYS, --resume", "0, --force"})
    void shardsThatStartTogetherAllSucceed(String lockError, String option, @TempDir Path build) throws Exception {
        String preload = "export LD_PRELOAD='" + compileLocks(lockError, build) + "'";
        if (option.equals("--force")) {
            ductile(OTHER + " --shard 2/3 --out", out).assertDone();
        }
        // Held throughout, so that a shard with real locks would be turned away.
        try (FileChannel lock =
                FileChannel.open(out.resolve(".ductile-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            List<Process> shards = new ArrayList<>();
            for (String shard : List.of("1/3", "2/3", "3/3")) {
                shards.add(
                        processes.start(preload, List.of(), STUDY, option, "--shard", shard, "--out", out.toString()));
            }
            for (Process shard : shards) {
                assertThat(errors(shard)).contains("is done").doesNotContain("ductile:");
            }
        }
        assertMergesWhole();
    }

    @Test
    void aSlowShardThatClearsTheFolderSparesTheWorkOfAFastOne() throws Exception {
        ductile(OTHER + " --shard 1/3 --out", out).assertDone();
        ductile(OTHER + " --shard 3/3 --out", out).assertDone();
        Breakpoints slow = onAnotherNode(STUDY + " --force --shard 2/3", FolderSetUp.class, "replace");
        ductile(STUDY + " --force --shard 1/3 --out", out).assertDone();
        assertThat(errors(slow.letGo())).contains("is done");

        ductile("merge", out).assertRefused(": shard 3/3 is missing.");
        ductile(STUDY + " --shard 3/3 --out", out).assertDone();
        assertMergesWhole();
    }

    @Test
    void ofTwoStudiesThatFindTheFolderEmptyOneIsRefused() throws Exception {
        Breakpoints slow = onAnotherNode(OTHER + " --shard 2/2", FolderSetUp.class, "take");
        ductile(STUDY + " --shard 1/2 --out", out).assertDone();
        assertThat(errors(slow.letGo())).contains("holds another study", "--damping");

        ductile(STUDY + " --shard 2/2 --out", out).assertDone();
        assertMergesWhole();
    }

    @Test
    void aShardThatRunsTwiceAtOnceIsWhole() throws Exception {
        ductile(STUDY + " --shard 1/2 --out", out).assertDone();
        Breakpoints first = onAnotherNode(STUDY + " --shard 2/2", PartWriter.class, "append")
                .runTo(PartWriter.class, "append");
        ductile(STUDY + " --shard 2/2 --resume --out", out).assertDone();
        assertThat(errors(first.letGo())).contains("is done");
        assertMergesWhole();
    }

    /** Holds the process at a method. Its locks are then on deleted files, where they exclude no one. */
    private Breakpoints onAnotherNode(String line, Class<?> type, String method) throws Exception {
        Breakpoints held = new Breakpoints(
                        option -> processes.start(":", List.of(option), line, "--out", out.toString()))
                .runTo(type, method);
        Files.deleteIfExists(out.resolve(".ductile-lock"));
        Files.deleteIfExists(out.resolve(".ductile-queue"));
        return held;
    }

    private void assertMergesWhole() {
        new Merge(StoredStudy.read(out), false).run();
        assertThat(out.resolve("results.csv"))
                .hasContent(ductile(STUDY + " --csv").out());
        assertThat(out.resolve("parts")).doesNotExist();
    }

    private Path compileLocks(String lockError, Path build) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/cc")), "this test needs a C compiler");
        Path library = build.resolve("locks.so");
        Process cc = new ProcessBuilder(
                        "/usr/bin/cc",
                        "-Wall",
                        "-Wextra",
                        "-Werror",
                        "-shared",
                        "-fPIC",
                        "-DLOCK_ERROR=" + lockError,
                        "-o",
                        library.toString(),
                        "src/test/resources/org/ductile/cli/study/locks.c")
                .start();
        assertThat(errors(cc)).isEmpty();
        assertThat(cc.waitFor()).isZero();
        return library;
    }
}
