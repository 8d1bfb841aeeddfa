package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records and options that go beyond what a number, or the memory, can hold. */
@Timeout(300)
class ExtremeInputTest {
    @RegisterExtension
    final Processes processes = new Processes();

    @TempDir
    Path suite;

    @Test
    void aRecordThatWouldOverflowIsBadFromTheStart() throws IOException {
        Folders.suddenLoad(suite.resolve("good.csv"), 0.1);
        Folders.suddenLoad(suite.resolve("huge.csv"), 1e306);
        ductile("spectrum --period 0.01 --csv", suite).assertRefused("huge.csv", "overflow", "--skip-bad");
        assertThat(ductile("spectrum --period 0.01 --csv --skip-bad", suite).rows())
                .map(row -> row.get("record"))
                .containsExactly("good.csv");
    }

    @Test
    void aRecordOfTooManyCyclesIsBadFromTheStart() throws IOException {
        Folders.suddenLoad(suite.resolve("good.csv"), 0.1);
        Files.writeString(suite.resolve("long.csv"), "time (s),acceleration (g)\n0,0.1\n1e6,0.2\n2e6,0\n");
        ductile("sweep --period 0,1,0.01", suite).assertRefused("long.csv", "1e8 cycles", "add --skip-bad");
        for (String study : List.of("sweep", "ida --yield-ratio 0.2 --limit 1")) {
            assertThat(ductile(study + " --period 0.01 --csv --skip-bad", suite).rows())
                    .map(row -> row.get("record"))
                    .containsExactly("good.csv");
        }
    }

    @ParameterizedTest
    @CsvSource({"20000000, true", "20000001, false"})
    @DisabledOnOs(OS.WINDOWS)
    void moreMemoryIsAdvisedOnlyIfItWouldHelp(int samples, boolean helps) throws Exception {
        Path record = Files.writeString(suite.resolve("long.txt"), "dt = 0.01 s, units: g\n" + "1\n".repeat(samples));
        Process run = processes.start(":", List.of("-Xmx80m"), "sweep --period 1", record.toString());
        String errors = Processes.errors(run);
        assertThat(errors).contains("long.txt", "20000000 samples", "shorten it");
        assertThat(errors.contains("-Xmx")).as(errors).isEqualTo(helps);
        assertThat(run.waitFor()).isEqualTo(2);
    }

    /** The longer tail does not fit in memory, and the shorter leaves too little for the analysis. */
    @ParameterizedTest
    @ValueSource(strings = {"4e7", "4e6"})
    @DisabledOnOs(OS.WINDOWS)
    void anOptionThatUsesUpTheMemoryIsNamed(String tail) throws Exception {
        Path record = Folders.suddenLoad(suite.resolve("a.csv"), 0.1);
        Process run = processes.start(":", List.of("-Xmx48m"), "run --period 10 --tail " + tail, record.toString());
        assertThat(Processes.errors(run)).contains("memory", "-Xmx").contains("--tail");
        assertThat(run.waitFor()).isEqualTo(2);
    }
}
