package org.ductile.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AccelerogramTest {
    private static final Accelerogram EVEN = Accelerogram.evenlySpaced("even", 0.1, new double[] {0, 2, -4, 4, 1});
    private static final Accelerogram JUMP =
            Accelerogram.of("jump", new double[] {0, 1, 1, 3}, new double[] {0, 2, -2, 2});

    @Test
    void aCutAtSamplesKeepsTheStep() {
        Accelerogram cut = EVEN.until(0.1 + 0.2).from(0.1);
        assertThat(cut.step()).hasValue(0.1);
        assertThat(cut.times()).containsExactly(0, 0.1, 0.2);
        assertThat(cut.accelerations()).containsExactly(2, -4, 4);
    }

    @Test
    void aCutBetweenSamplesInterpolates() {
        Accelerogram cut = EVEN.until(0.225).from(0.05);
        assertThat(cut.times()).containsExactly(new double[] {0, 0.05, 0.15, 0.175}, within(1e-15));
        assertThat(cut.accelerations()).containsExactly(new double[] {1, 2, -4, -2}, within(1e-14));
    }

    @Test
    void aCutAtAJumpKeepsItsOwnSide() {
        assertThat(JUMP.until(1).accelerations()).containsExactly(0, 2);
        assertThat(JUMP.from(1).accelerations()).containsExactly(-2, 2);
    }

    @Test
    void aTailIsQuiet() {
        assertThat(EVEN.withTail(0.15).accelerations()).containsExactly(0, 2, -4, 4, 1, 0, 0);
        assertThat(JUMP.withTail(2).times()).containsExactly(0, 1, 1, 3, 3, 5);
        assertThat(JUMP.withTail(2).accelerations()).endsWith(2, 0, 0);
    }

    @Test
    void scalesAndResamples() {
        assertThat(EVEN.scaledToPeak(1).accelerations()).containsExactly(0, 0.5, -1, 1, 0.25);
        assertThat(EVEN.scaled(-2).peakTime()).isEqualTo(0.2);
        assertThat(JUMP.resampled(0.5).accelerations()).containsExactly(0, 1, -2, -1, 0, 1, 2);
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        double[] values = {1, 2};
        Accelerogram record = Accelerogram.evenlySpaced("own", 1, values);
        values[0] = 9;
        record.accelerations()[1] = 9;
        assertThat(record.accelerations()).containsExactly(1, 2);
    }

    @Test
    void refusesWhatIsNotARecord() {
        assertRefused(() -> Accelerogram.evenlySpaced("", 0, new double[2]), "time step");
        assertRefused(() -> EVEN.withAccelerations(new double[] {0, 0, Double.NaN, 0, 0}), "sample 3");
        assertRefused(() -> Accelerogram.of("", new double[] {1, 0}, new double[2]), "backwards");
        assertRefused(() -> EVEN.from(0.4), "nothing is left");
        assertRefused(() -> EVEN.withTail(1e12), "at most 20000000 samples");
        assertRefused(() -> EVEN.scaled(0).scaledToPeak(1), "zero throughout");
    }

    private static void assertRefused(Runnable action, String message) {
        assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(message);
    }
}
