package org.ductile.cli.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.ductile.cli.console.Console;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aLongStudyTellsItsSizeAtOnceAndItsTimeWithinSeconds() {
        assertThat(afterFiveSeconds(1_800_000))
                .isEqualToIgnoringNewLines(
                        "1,800,000 cases to run3,000 of 1,800,000 cases done; expected time left: about 30 min");
    }

    @Test
    void aShortOneSaysNothing() {
        assertThat(afterFiveSeconds(4000)).isEmpty();
    }

    @Test
    void aForecastOverridesTheRateSoFarOnlyIfTheWaitIsLong() {
        Progress.Forecast aQuarterOfAMillisecond = (left, timed, batch) -> OptionalDouble.of(0.25e-3);
        assertThat(afterFiveSeconds(4_803_000, aQuarterOfAMillisecond)).contains("about 20 min");
        assertThat(afterFiveSeconds(43_000, aQuarterOfAMillisecond)).contains("about 40 s");
    }

    private static String afterFiveSeconds(long total) {
        return afterFiveSeconds(total, (left, timed, batch) -> OptionalDouble.empty());
    }

    /** At a thousand cases a second. */
    private static String afterFiveSeconds(long total, Progress.Forecast forecast) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong clock = new AtomicLong();
        Console console = new Console(OutputStream.nullOutputStream(), err);
        try (Progress progress = new Progress(console, false, 0, total, clock::get, forecast)) {
            for (long done = 0; done < Math.min(total, 5000); done += 100) {
                clock.addAndGet(100_000_000);
                progress.advance(100);
            }
        }
        return err.toString(UTF_8);
    }
}
