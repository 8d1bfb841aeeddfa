package org.ductile.solver.fit;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.hysteresis.StandardModel.ELASTOPLASTIC;

import java.util.List;
import org.junit.jupiter.api.Test;

class LoopsTest {
    @Test
    void smallStepsBackAndHalfRowsAreDroppedAndRepeatsKept() {
        double[] x = {0, 50, 49, 50, 50, NaN, 100, 99.5, 98.9, 99.5, 7};
        double[] f = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, NaN};

        assertThat(Loops.of(x, f).forces()).containsExactly(0, 1, 3, 4, 6, 8);
    }

    @Test
    void theErrorIsWeightedByTheDistanceTravelled() {
        Loops test = Loops.of(new double[] {0, 1, 4}, new double[] {0, 10, 10});

        // (1 (0 + 4) / 2 + 3 (4 + 16) / 2) / 4 = 8
        assertThat(test.error(new double[] {0, 12, 6})).isCloseTo(Math.sqrt(8) / 10, within(1e-15));
    }

    @Test
    void cyclesOfAnElastoplasticSpringHaveTheirClosedForms() {
        Loops test = Rig.push(ELASTOPLASTIC, 0, 3, -3, 3, 2.8, 3, -3, 0).loops();
        List<Loops.Loop> cycles = test.cycles();

        assertThat(test.secantStiffness()).isCloseTo(50e6, within(1e-3));
        assertThat(cycles).as("a small unloading is no cycle").hasSize(2);
        assertThat(cycles.get(1).secantStiffness()).isCloseTo(50e6 / 3, within(1e-3));
        assertThat(cycles.get(1).energy()).isCloseTo(4 * (3 - 1) * 800, within(1e-6));
    }

    @Test
    void aSinglePushIsMonotonicEvenIfItIsUnloaded() {
        assertThat(Rig.push(ELASTOPLASTIC, 0, -5).loops().isMonotonic()).isTrue();
        assertThat(Rig.push(ELASTOPLASTIC, 0, 5, 4).loops().isMonotonic()).isTrue();
        assertThat(Rig.push(ELASTOPLASTIC, 0, 5, 4, 6).loops().isMonotonic()).isFalse();
        assertThat(Rig.push(ELASTOPLASTIC, 0, 5, 0).loops().isMonotonic()).isFalse();
    }

    @Test
    void tooFewSamplesAndInfiniteOnesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Loops.of(new double[] {0, 1, NaN}, new double[3]))
                .withMessageContaining("at least 3 samples");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Loops.of(new double[] {0, 1, 2}, new double[] {0, 1, 1 / 0.0}))
                .withMessageContaining("infinite");
    }
}
