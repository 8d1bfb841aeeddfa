package org.ductile.solver.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.solver.strength.CrossingScan.Caution.RAGGED;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

        List<Double> crossings = find(
                r -> Math.log(r / 5) + spike.applyAsDouble(r) + jumpAtTarget.applyAsDouble(r), ANY_REDUCTION, 1e-9, 1);

        assertCrossings(crossings, 3.5);
    }

    @Test
    void findsTheTipOfATooth() {
        // A slope of 5 up to a drop, above zero for the last 0.02%.
        for (double drop = 2; drop < 3; drop += 0.137) {
            double edge = drop;
            List<Double> crossings = all(r -> r < edge ? 5 * Math.log(r / edge) + 0.001 : Math.log(r / 4));

            assertCrossings(crossings, edge * Math.exp(-0.0002), edge, 4);
        }
    }

    @Test
    void stopsOnTheCollapsedSideOfACollapse() {
        List<Double> crossings = all(r -> r >= 3 ? Double.POSITIVE_INFINITY : -1);

        assertCrossings(crossings, 3);
        assertThat(crossings.get(0)).isGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-3, 1e-5, 1e-9, 1e-14})
    void refinesAJumpHoweverLopsided(double gap) {
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            double edge = 1 + 9 * random.nextDouble();
            List<Double> up = all(r -> r >= edge ? Double.POSITIVE_INFINITY : Math.log(r / edge) - gap);
            List<Double> down = all(r -> r >= edge ? Math.log(r / edge) + gap : -1);

            assertCrossings(up, edge);
            assertCrossings(down, edge);
            assertThat(Math.min(up.get(0), down.get(0))).isGreaterThanOrEqualTo(edge);
        }
    }

    @Test
    void goesAsFarAsItIsTold() {
        assertCrossings(find(r -> Math.log(r / 3e7), 1e8, 1e-9, 1), 3e7);
        assertCrossings(find(r -> r > 2 ? 1 : -1, Math.nextUp(2.0), 1e-9, 1), 2);
    }

    @Test
    void looksAboveTheElasticStrengthWhenThatAlreadyReachesTheTarget() {
        assertCrossings(all(r -> Math.log(r / 0.3)), 0.3);
    }

    @Test
    void triesTheLargestReductionAndNothingBeyond() {
        assertCrossings(find(r -> r == 2.7 ? 0 : -1, 2.7, 1e-9, 1), 2.7);
        assertCrossings(find(r -> Math.log(r / 2.7001), 2.7, 1e-9, 1));
        assertCrossings(all(r -> -1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.97, 0.999, 1.0001, 1.002, 1.05})
    void findsTheTrueCrossingsWhereTheLooksAreShifted(double shift) {
        DoubleUnaryOperator smooth = r -> (r - 2.1) * (r - 2.5) * (r - 3.3) / (r * r);
        DoubleUnaryOperator collapse = r -> r >= 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;

        assertCrossings(
                CrossingScan.find(r -> smooth.applyAsDouble(r * shift), smooth, RAGGED, 9, 1e-9, 9), 2.1, 2.5, 3.3);
        assertCrossings(CrossingScan.find(r -> collapse.applyAsDouble(r * shift), collapse, RAGGED, 9, 1e-9, 1), 3);
    }

    @Test
    void findsACrossingAtTheEndThatTheLooksPutBeyondIt() {
        DoubleUnaryOperator collapse = r -> r >= 3 ? Double.POSITIVE_INFINITY : -1;

        assertCrossings(CrossingScan.find(r -> collapse.applyAsDouble(0.99 * r), collapse, RAGGED, 3.01, 1e-9, 1), 3);
    }

    private static List<Double> find(DoubleUnaryOperator excess, double largestReduction, double accuracy, int wanted) {
        return CrossingScan.find(excess, excess, RAGGED, largestReduction, accuracy, wanted);
    }

    private static List<Double> all(DoubleUnaryOperator excess) {
        return find(excess, ANY_REDUCTION, 1e-9, Integer.MAX_VALUE);
    }

    private static void assertCrossings(List<Double> found, double... expected) {
        assertThat(found).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(found.get(i)).isCloseTo(expected[i], withinPercentage(1e-4));
        }
    }
}
