package org.ductile.solver.strength;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds where a ragged curve crosses zero, in order of rising strength reduction R.
 *
 * <p>The curve is the excess: the logarithm of response / target. Each octave of R is halved again and again, and a
 * piece is passed over once its ends are too far from zero for the curve to get there and back. How far the curve might
 * go depends on how rough it has been seen to be, so the scan starts over whenever it has learnt that it is rougher.
 * Every R tried before the last refinement is a binary fraction of an octave, so that repeated scans, and scans for
 * other targets, try mostly the same ones.
 */
final class CrossingScan {
    /** The scan covers R from about a millionth to a million, unless it is given another end. */
    private static final int OCTAVES = 20;

    /** In octaves: 4.4%. No wider piece is passed over. */
    private static final double WIDEST = 1.0 / 16;

    /** In octaves: 0.07%. A piece this narrow is looked into only if it is itself steep. */
    private static final double NARROW = 1.0 / 1024;

    /** In octaves: 0.008%. No piece this narrow is looked into. */
    private static final double NARROWEST = NARROW / 8;

    /** The slope on logarithmic axes that the curve is always assumed able to reach; equal displacement is 1. */
    private static final double LEAST_SLOPE_BOUND = 10;

    /** Where the curve is seen to be steep, it is assumed able to be this much steeper. */
    private static final double SLOPE_MARGIN = 5;

    /** A curve seen to be rough anywhere is assumed able to be this much rougher everywhere. */
    private static final double ROUGHNESS_MARGIN = 20;

    /** A scan for every crossing ends when the curve has stayed above zero for this many octaves. */
    private static final int QUIET_OCTAVES = 2;

    private static final double LOG_TWO = StrictMath.log(2);
    private static final int MAX_EVALUATIONS = 1000;

    private final DoubleUnaryOperator excess;
    private final double largestReduction;
    private final int wanted;

    /** In octaves. */
    private record Piece(double from, double width) {}

    private final List<Piece> crossings = new ArrayList<>();

    /** The furthest that a piece's middle has been from its chord, over the root of its width. */
    private double roughness;

    private CrossingScan(DoubleUnaryOperator excess, double largestReduction, int wanted) {
        this.excess = excess;
        this.largestReduction = Double.isFinite(largestReduction) ? largestReduction : 1 << OCTAVES;
        this.wanted = wanted;
    }

    /**
     * The R of each crossing, taken on the side where the excess is not negative.
     *
     * @param excess a function of R, infinite for a collapse; it is asked for one R often, and should remember
     * @param accuracy relative, on R
     * @param wanted how many crossings to stop at
     */
    static List<Double> find(DoubleUnaryOperator excess, double largestReduction, double accuracy, int wanted) {
        CrossingScan scan = new CrossingScan(excess, largestReduction, wanted);
        double roughnessAssumed;
        do {
            roughnessAssumed = scan.roughness;
            scan.scanOctaves();
        } while (scan.roughness > roughnessAssumed);
        return scan.crossings.stream()
                .map(piece -> scan.refine(piece, accuracy))
                .toList();
    }

    private void scanOctaves() {
        crossings.clear();
        int octave = 0;
        while (octave > -OCTAVES && excessAt(octave) >= 0) {
            octave--;
        }
        for (; reductionAt(octave) < largestReduction && !hasLeftZeroBehind(octave); octave++) {
            for (double from = octave; from < octave + 1 && !isFinishedAt(from); from += WIDEST) {
                lookInto(from, WIDEST, steepestSlope(from - WIDEST, WIDEST, 3));
            }
        }
    }

    private boolean hasLeftZeroBehind(int octave) {
        return crossings.size() == wanted
                || (crossings.size() % 2 == 1
                        && octave >= crossings.get(crossings.size() - 1).from() + QUIET_OCTAVES);
    }

    private boolean isFinishedAt(double octave) {
        return crossings.size() == wanted || reductionAt(octave) == largestReduction;
    }

    private void lookInto(double from, double width, double slopeNearby) {
        if (isFinishedAt(from)) {
            return;
        }
        double span = width * LOG_TWO;
        if (width == NARROW) {
            followSteep(from, width);
        } else if (mayReachZero(from, width, longestTravel(span, slopeNearby))) {
            double sag = Math.abs(excessAt(from + width / 2) - (excessAt(from) + excessAt(from + width)) / 2);
            if (Double.isFinite(sag) && reductionAt(from + width) < largestReduction) {
                roughness = Math.max(roughness, sag / Math.sqrt(span));
            }
            double slope = steepestSlope(from, width / 2, 2);
            lookInto(from, width / 2, slope);
            lookInto(from + width / 2, width / 2, slope);
        }
    }

    /** The tip of a tooth lies right beside its jump, and can be the only part of it that reaches zero. */
    private void followSteep(double from, double width) {
        if (isFinishedAt(from)) {
            return;
        }
        double slope = steepestSlope(from, width, 1);
        if (width > NARROWEST
                && slope > LEAST_SLOPE_BOUND
                && mayReachZero(from, width, SLOPE_MARGIN * slope * width * LOG_TWO)) {
            followSteep(from, width / 2);
            followSteep(from + width / 2, width / 2);
        } else if (crosses(from, width)) {
            crossings.add(new Piece(from, width));
        }
    }

    private boolean crosses(double from, double width) {
        return (excessAt(from) >= 0) != (excessAt(from + width) >= 0);
    }

    private boolean mayReachZero(double from, double width, double travel) {
        return crosses(from, width) || Math.abs(finite(excessAt(from)) + finite(excessAt(from + width))) <= travel;
    }

    /** On logarithmic axes, among the chords of some pieces in a row. */
    private double steepestSlope(double from, double width, int pieces) {
        double rise = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double start = from + piece * width;
            rise = Math.max(rise, Math.abs(finite(excessAt(start + width)) - finite(excessAt(start))));
        }
        return rise / (width * LOG_TWO);
    }

    /** How far the curve might go, up and down together, over a span of ln R. */
    private double longestTravel(double span, double slopeNearby) {
        double slopeBound = Math.max(LEAST_SLOPE_BOUND, SLOPE_MARGIN * slopeNearby);
        return Math.max(slopeBound * span, ROUGHNESS_MARGIN * roughness * Math.sqrt(span));
    }

    /** Of Commons Math's solvers, those that can be asked for one side of a root may never finish at a jump. */
    private double refine(Piece piece, double accuracy) {
        List<Double> reaching = new ArrayList<>();
        UnivariateFunction watched = reduction -> {
            double value = finite(excess.applyAsDouble(reduction));
            if (value >= 0) {
                reaching.add(reduction);
            }
            return value;
        };
        double first = reductionAt(piece.from());
        double last = reductionAt(piece.from() + piece.width());
        if (last - first <= accuracy * first) {
            return excess.applyAsDouble(first) >= 0 ? first : last;
        }
        // Brent's last bracket is up to four times its relative accuracy wide.
        double root = new BrentSolver(accuracy / 4, 0, 0).solve(MAX_EVALUATIONS, watched, first, last);
        return Collections.min(reaching, Comparator.comparingDouble(reduction -> Math.abs(reduction - root)));
    }

    /** For arithmetic, a collapse counts as twice the target. */
    private static double finite(double excess) {
        return excess == Double.POSITIVE_INFINITY ? LOG_TWO : excess;
    }

    private double excessAt(double octave) {
        return excess.applyAsDouble(reductionAt(octave));
    }

    private double reductionAt(double octave) {
        return Math.min(StrictMath.pow(2, octave), largestReduction);
    }
}
