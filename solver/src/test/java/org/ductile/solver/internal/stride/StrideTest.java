package org.ductile.solver.internal.stride;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrideTest {
    /**
     * The least factor that serves an end is how far its acceleration alone bends the motion from the chord, beside the
     * other end. Strides of unit duration are tried up to the limits of their phase, and of that of their steps.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 16, 256})
    void reachCoversWhatNewmarksStepsCanDo(int steps) {
        double phase = Math.min(1, 0.25 * steps);
        for (int i = -10; i <= 10; i++) {
            for (int j = 0; j <= 10; j++) {
                double k = phase * phase * i / 10;
                double c = 2 * phase * j / 10;
                double[] byRate = march(steps, k, c, 0, 1);
                double[] byLoad = march(steps, k, c, 1, 0);
                // This much of the first, added to the second, ends with no acceleration.
                double share = -byLoad[2] / byRate[2];
                double ofEnd = byRate[0] / byRate[2];
                double ofStart = byLoad[1] - byLoad[0] + share * (byRate[1] - byRate[0]);
                double needed = Math.max(ofEnd, ofStart);
                assertThat(Stride.reach(1, k, c)).isGreaterThan(needed);
                if (k >= 0 && c == 0) {
                    assertThat(Stride.reach(1, k, c)).isLessThan(1.2 * needed);
                }
            }
        }
    }

    /** The displacement, velocity and acceleration after unit time from rest. */
    private static double[] march(int steps, double k, double c, double load, double loadRate) {
        double step = 1.0 / steps;
        double x = 0;
        double v = 0;
        double a = load;
        for (int i = 0; i < steps; i++) {
            double jerk = Newmark.jerk(step, k, c, v, a, loadRate);
            x += Newmark.displacementGain(step, v, a, jerk);
            v += Newmark.velocityGain(step, a, jerk);
            a += step * jerk;
        }
        return new double[] {x, v, a};
    }
}
