package org.ductile.solver.strength;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;

/**
 * Finds where a ragged curve crosses zero, in order of rising strength reduction R.
 *
 * <p>The curve is the excess: the logarithm of response / target. Each octave of R is halved again and again, and a
 * piece is passed over once its ends are too far from zero for the curve to get there and back. Every R tried before
 * the last refinement is a binary fraction of an octave, so scans for different targets try mostly the same ones.
 */
final class CrossingScan {
    /** The scan covers R from about a millionth to a million. */
    private static final int OCTAVES = 20;

    /** In octaves: 9%. No wider piece is passed over. */
    private static final double WIDEST = 1.0 / 8;

    /** In octaves: 0.07%. No narrower piece is looked into. */
    private static final double NARROWEST = 1.0 / 1024;

    /** The slope on logarithmic axes that the curve is always assumed able to reach; equal displacement is 1. */
    private static final double LEAST_SLOPE_BOUND = 6;

    /** Where the curve is seen to be steep, it is assumed able to be this much steeper. */
    private static final double SLOPE_MARGIN = 3;

    /** A scan for every crossing ends when the curve has stayed above zero over this factor in R. */
    private static final double QUIET_FACTOR = 4;

    private static final double LOG_TWO = StrictMath.log(2);
    private static final int MAX_EVALUATIONS = 1000;

    private final DoubleUnaryOperator excess;
    private final double largestReduction;
    private final double accuracy;
    private final int wanted;
    private final List<Double> crossings = new ArrayList<>();

    private CrossingScan(DoubleUnaryOperator excess, double largestReduction, double accuracy, int wanted) {
        this.excess = excess;
        this.largestReduction = largestReduction;
        this.accuracy = accuracy;
        this.wanted = wanted;
    }

    /**
     * The R of each crossing, taken on the side where the excess is not negative.
     *
     * @param excess a function of R, which is asked for the same value often and should remember its answers
     * @param accuracy relative, on R
     * @param wanted how many crossings to stop at
     */
    static List<Double> find(DoubleUnaryOperator excess, double largestReduction, double accuracy, int wanted) {
        CrossingScan scan = new CrossingScan(excess, largestReduction, accuracy, wanted);
        int octave = 0;
        while (octave > -OCTAVES && scan.excessAt(octave) >= 0) {
            octave--;
        }
        for (; octave < OCTAVES && !scan.hasLeftZeroBehind(octave); octave++) {
            scan.lookInto(octave, octave + 1, 0);
        }
        return scan.crossings;
    }

    private boolean hasLeftZeroBehind(int octave) {
        return crossings.size() % 2 == 1 && reductionAt(octave) >= QUIET_FACTOR * crossings.get(crossings.size() - 1);
    }

    private void lookInto(double from, double to, double slopeNearby) {
        if (crossings.size() == wanted || reductionAt(from) == largestReduction) {
            return;
        }
        double width = to - from;
        if (width > WIDEST) {
            // Without a look at the far end, which may lie well beyond the first crossing.
            lookInto(from, from + width / 2, 0);
            lookInto(from + width / 2, to, 0);
            return;
        }
        double atFrom = excessAt(from);
        double atTo = excessAt(to);
        boolean crosses = (atFrom >= 0) != (atTo >= 0);
        double slopeBound = Math.max(LEAST_SLOPE_BOUND, SLOPE_MARGIN * slopeNearby);
        if (width <= NARROWEST) {
            if (crosses) {
                crossings.add(refine(reductionAt(from), reductionAt(to)));
            }
        } else if (crosses || Math.abs(atFrom + atTo) <= slopeBound * width * LOG_TWO) {
            double middle = from + width / 2;
            double atMiddle = excessAt(middle);
            double slope = Math.max(Math.abs(atMiddle - atFrom), Math.abs(atTo - atMiddle)) / (width / 2 * LOG_TWO);
            lookInto(from, middle, slope);
            lookInto(middle, to, slope);
        }
    }

    private double refine(double lower, double upper) {
        return new BracketingNthOrderBrentSolver(accuracy, 0, accuracy, 2)
                .solve(MAX_EVALUATIONS, excess::applyAsDouble, lower, upper, AllowedSolution.ABOVE_SIDE);
    }

    private double excessAt(double octave) {
        return excess.applyAsDouble(reductionAt(octave));
    }

    private double reductionAt(double octave) {
        return Math.min(StrictMath.pow(2, octave), largestReduction);
    }
}
