package org.ductile.records.processing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.records.measures.Integrals;
import org.junit.jupiter.api.Test;

class BaselineTest {
    /** |x| on [-1, 1], with a needless sample that must not tilt the fit. */
    private static final Accelerogram VEE =
            Accelerogram.of("vee", new double[] {0, 1, 1.5, 2}, new double[] {1, 0, 0.5, 1});

    @Test
    void theMeanIsTakenOverTime() {
        assertThat(new Baseline(0).apply(VEE).accelerations())
                .containsExactly(new double[] {0.5, -0.5, 0, 0.5}, within(1e-14));
    }

    /** The best parabola through |x| is (3 + 15x²) / 16. */
    @Test
    void aParabolaIsTheLeastSquaresOne() {
        assertThat(new Baseline(2).apply(VEE).accelerations())
                .containsExactly(new double[] {-2 / 16.0, -3 / 16.0, 1.25 / 16, -2 / 16.0}, within(1e-14));
    }

    /** What is left is orthogonal to 1 and to t, and those two integrals are the final velocity and displacement. */
    @Test
    void removingALineBringsTheGroundBackToRest() {
        Accelerogram corrected = new Baseline(1).apply(Records.elCentro());
        Integrals integrals = Integrals.of(corrected);
        assertThat(integrals.velocity(corrected.size() - 1)).isCloseTo(0, within(1e-12));
        assertThat(integrals.displacement(corrected.size() - 1)).isCloseTo(0, within(1e-12));
    }
}
