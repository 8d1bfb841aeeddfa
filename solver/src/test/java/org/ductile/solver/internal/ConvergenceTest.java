package org.ductile.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    @Test
    void peaksThatNeverSettleAreUnconverged() {
        Answer answer = afterPasses(halvings -> outcome(1 + 0.01 * (halvings % 2), 0));
        assertThat(answer.converged()).isFalse();
        assertThat(answer.errorEstimate()).isCloseTo(0.01, withinPercentage(2));
    }

    @Test
    void peaksThatAgreeOnceByLuckAreNotTrusted() {
        Answer answer = afterPasses(halvings -> outcome(1 + 0.01 * ((halvings + 1) / 2), halvings));
        assertThat(answer.converged()).isFalse();
    }

    @Test
    void steadyPeaksConvergeThoughTheResidualWandersAndItsEstimateSaysSo() {
        Answer answer = afterPasses(halvings -> outcome(2, 0.1 * halvings));
        assertThat(answer.converged()).isTrue();
        assertThat(answer.residualErrorEstimate()).isCloseTo(0.05, withinPercentage(1e-9));
    }

    @Test
    void peaksAndResidualsThatAgreeAreNotTrustedIfThePassesGoApart() {
        Answer answer = afterPasses(halvings -> outcome(halvings < 2 ? 1 : 1.5, halvings == 0 ? 0.1 : 0, 0));
        assertThat(answer.outcome().peak()).isEqualTo(1.5);
    }

    @Test
    void aResponseThatHasDisagreedMustAgreeTwiceRunning() {
        double[] peaks = {1, 1.1, 1.1, 1.2, 1.2, 1.2, 9};
        Answer answer = afterPasses(halvings -> outcome(peaks[halvings], 0));
        assertThat(answer.outcome().peak()).isEqualTo(1.2);
        assertThat(answer.converged()).isTrue();
    }

    @Test
    void aSlidingMassWhosePeaksWanderWithinTheToleranceIsUnconverged() {
        IntFunction<Outcome> chaos = halvings -> outcome(1 + 1e-5 * (halvings % 2), 0.1 * halvings);
        assertThat(afterPasses(5, chaos).converged()).isFalse();
        assertThat(afterPasses(5, halvings -> outcome(1, 0.1 * halvings)).converged())
                .isTrue();
    }

    private static Outcome outcome(double peak, double residual) {
        return outcome(peak, 0, residual);
    }

    private static Outcome outcome(double peak, double corner, double residual) {
        Trail trail = new Trail(100);
        trail.mark(50, corner);
        return new Outcome(
                0.001,
                peak,
                peak,
                Double.NaN,
                trail,
                residual,
                residual,
                1,
                Double.NaN,
                null,
                Double.NaN,
                Double.NaN,
                FreeVibration.NONE);
    }

    private static Answer afterPasses(IntFunction<Outcome> passes) {
        return afterPasses(0, passes);
    }

    private static Answer afterPasses(int firstHalvings, IntFunction<Outcome> passes) {
        Convergence convergence = new Convergence(1e-4, firstHalvings, passes.apply(firstHalvings));
        while (convergence.needsHalving()) {
            convergence.add(passes.apply(convergence.halvings() + 1));
        }
        return convergence.answer();
    }
}
