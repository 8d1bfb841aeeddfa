package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CautionsTest {
    @TempDir
    private Path folder;

    @Test
    void aPeakAfterTheEndIsCountedInAWarningThatShardsKeep() throws IOException {
        Path pulse = Files.writeString(folder.resolve("pulse.csv"), "time_s,accel_g\n0,0\n0.5,0.2\n1,0\n");
        Path out = folder.resolve("out");

        assertThat(ductile("run --period 8 --quiet", pulse).assertDone().err()).contains("1 of 1", "--tail");
        assertThat(ductile("spectrum --period 0.1,4,8 --quiet", pulse).err()).contains("in 2 of 3 rows", "--tail");
        assertThat(ductile("spectrum --period 0.1,4,8 --quiet --tail 8", pulse).err())
                .isEmpty();
        assertThat(ductile("ida --period 8 --yield-ratio 0.01 --limit 2", pulse).err())
                .contains("--tail");
        for (int shard = 1; shard <= 2; shard++) {
            ductile("sweep --period 0.1,4,8 --shard " + shard + "/2 --out", out, pulse)
                    .assertDone();
        }
        assertThat(ductile("merge --plot none", out).assertDone().err()).contains("in 2 of 3 rows", "--tail");
        assertThat(out.resolve("report.html")).content().containsSubsequence("In 2 of 3 rows", "status ok");
        assertThat(ductile("table", out).assertDone().err()).contains("in 2 of 3 rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "sweep"})
    void aSpringThatIsNotPhysicalKeepsItsNumbersUnderAWarning(String command) {
        CommandRun run = ductile(command + " --model imk-peak-oriented --period 0.5 --yield-ratio 0.05 --hardening 0.03"
                + " --cap-ductility 8 --residual-strength 0.2 --energy-capacity 50 --csv --quiet");

        assertThat(run.rows().get(0).get("status")).isEqualTo("ok");
        assertThat(run.err()).contains("warning", "not physical");
    }
}
