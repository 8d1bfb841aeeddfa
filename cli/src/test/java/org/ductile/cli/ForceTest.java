package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --force} must not lose. */
class ForceTest {
    private static final String STUDY = "spectrum --period 0.5,1 --plot none";

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({"--target, --force", "--overlay, --force", "--target, --quiet"})
    void anEarlierRunsFileThatThisOneReadsIsKept(String option, String flag) throws IOException {
        ductile(STUDY + " --out", out).assertDone();
        Path results = out.resolve("results.csv");
        byte[] before = Files.readAllBytes(results);

        CommandRun run = ductile("spectrum --period 0.7", flag, option + "=" + results, "--out", out);

        run.assertRefused("this run reads", "results.csv");
        assertThat(run.err()).doesNotContain("--force");
        assertThat(results).hasBinaryContent(before);
    }

    @Test
    void soIsAUsersFileUnderANameThatTheRunNeeds() throws IOException {
        String hazard = "psa_g,annual_rate\n0.1,0.01\n1,0.0001\n";
        Path file = Files.writeString(out.resolve("curves.csv"), hazard);

        ductile("ida elcentro --period 1 --yield-ratio 0.2 --limit 2 --force --hazard", file, "--out", out)
                .assertRefused("this run reads");
        assertThat(file).hasContent(hazard);
    }

    @Test
    void soIsAFileOfArguments() throws IOException {
        Path file = Files.writeString(out.resolve("results.csv"), STUDY);

        ductile("", "@" + file, "--force", "--out", out).assertRefused("this run reads");
        assertThat(file).hasContent(STUDY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sweep --dt 200 --period 0.00001",
                "sweep --dt 200 --period 0.00001 --resume",
                "sweep --dt 200 --period 0.00001 --shard 1/2",
                "ida --dt 200 --period 0.00001 --yield-ratio 0.1 --limit 2",
                "run --dt 200 --period 0.00001"
            })
    void aFinishedStudyOutlivesACommandThatIsRefused(String command) throws IOException {
        ductile(STUDY + " --out", out).assertDone();
        byte[] results = Files.readAllBytes(out.resolve("results.csv"));
        byte[] run = Files.readAllBytes(out.resolve("run.json"));

        ductile(command + " ../examples/pulse.csv --force --out", out).assertRefused("pulse.csv");

        assertThat(out.resolve("results.csv")).hasBinaryContent(results);
        assertThat(out.resolve("run.json")).hasBinaryContent(run);
    }

    @Test
    void anInputBesideTheResultsIsNoObstacle() throws IOException {
        Path target = Files.writeString(out.resolve("target.csv"), "period_s,psa_g\n0.1,1\n2,0.1\n");

        ductile(STUDY + " --force --target", target, "--out", out).assertDone();
        assertThat(target).exists();
    }

    @ParameterizedTest
    @CsvSource({"merge, statistics.csv", "merge, report.html", "plot, pseudo-acceleration.svg"})
    void soIsTheOverlayOfACommandThatWritesWhereItReads(String command, String name) throws IOException {
        ductile(STUDY + " --out", out).assertDone();
        String curve = "period_s,psa_g\n0.5,1\n1,0.5\n";
        Path file = Files.writeString(out.resolve(name), curve);

        ductile(command + " --force", out, "--overlay", file).assertRefused("this run reads", name);
        assertThat(file).hasContent(curve);
    }
}
