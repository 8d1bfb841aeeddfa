package org.ductile.solver.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CrossingScanTest {
    private static final double ANY_REDUCTION = Double.POSITIVE_INFINITY;

    @Test
    void findsEveryCrossingInOrder() {
        assertCrossings(all(r -> (r - 2.1) * (r - 2.2) * (r - 3.3) / (r * r)), 2.1, 2.2, 3.3);
    }

    @Test
    void findsANarrowPeakThatBarelyReachesZero() {
        // Slopes of 8 on logarithmic axes, and 0.1% wide where it is above zero.
        DoubleUnaryOperator peak = r -> 0.004 - 8 * Math.abs(Math.log(r / 2.3));

        List<Double> crossings = all(r -> Math.max(Math.log(r / 5), peak.applyAsDouble(r)));

        assertCrossings(crossings, 2.3 * Math.exp(-0.0005), 2.3 * Math.exp(0.0005), 5);
    }

    @Test
    void goesBackForASpikeOnceTheCurveHasShownItselfRough() {
        DoubleUnaryOperator spike = r -> r > 3.5 && r < 3.505 ? 1 : 0;
        DoubleUnaryOperator jumpAtTarget = r -> r > 3.9 ? 0.3 : 0;

        List<Double> crossings = CrossingScan.find(
                r -> Math.log(r / 5) + spike.applyAsDouble(r) + jumpAtTarget.applyAsDouble(r), ANY_REDUCTION, 1e-9, 1);

        assertCrossings(crossings, 3.5);
    }

    @Test
    void stopsOnTheCollapsedSideOfACollapse() {
        List<Double> crossings = all(r -> r >= 3 ? Double.POSITIVE_INFINITY : -1);

        assertCrossings(crossings, 3);
        assertThat(crossings.get(0)).isGreaterThanOrEqualTo(3);
    }

    @Test
    void looksAboveTheElasticStrengthWhenThatAlreadyReachesTheTarget() {
        assertCrossings(all(r -> Math.log(r / 0.3)), 0.3);
    }

    @Test
    void triesTheLargestReductionAndNothingBeyond() {
        assertCrossings(CrossingScan.find(r -> r == 2.7 ? 0 : -1, 2.7, 1e-9, 1), 2.7);
        assertCrossings(CrossingScan.find(r -> Math.log(r / 2.7001), 2.7, 1e-9, 1));
        assertCrossings(all(r -> -1));
    }

    private static List<Double> all(DoubleUnaryOperator excess) {
        return CrossingScan.find(excess, ANY_REDUCTION, 1e-9, Integer.MAX_VALUE);
    }

    private static void assertCrossings(List<Double> found, double... expected) {
        assertThat(found).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(found.get(i)).isCloseTo(expected[i], withinPercentage(1e-4));
        }
    }
}
