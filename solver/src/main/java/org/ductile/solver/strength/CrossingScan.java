package org.ductile.solver.strength;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.OpenIntToDoubleHashMap;

/**
 * Finds where a ragged curve crosses zero, in order of rising strength reduction R.
 *
 * <p>The curve is the excess: the logarithm of response / target. Each octave of R is halved again and again, and a
 * piece is passed over once its ends are too far from zero for the curve to get there and back. How far the curve might
 * go depends on how rough it has been seen to be, so the scan starts over whenever it has learnt that it is rougher.
 * Every R tried before the last refinement is a binary fraction of an octave, so that repeated scans, and scans for
 * other targets, try mostly the same ones.
 *
 * <p>Quick looks at the curve rule out most pieces. Whether a narrow piece does cross is left to the true curve.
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

    /** On logarithmic axes, where equal displacement is 1. A narrow piece that is steeper may hold a jump. */
    private static final double STEEP = 10;

    /**
     * What the curve is assumed able to do between the places where it has been seen.
     *
     * @param slope it can always be this steep
     * @param slopeMargin where it is seen to be steep, it can be this much steeper
     * @param roughnessMargin if it is seen to be rough anywhere, it can be this much rougher everywhere
     */
    record Caution(double slope, double slopeMargin, double roughnessMargin) {
        /** For a curve that may have jumps and spikes. */
        static final Caution RAGGED = new Caution(STEEP, 5, 20);

        /** For a curve that is known to have only kinks. */
        static final Caution CONTINUOUS = new Caution(4, 3, 0);
    }

    /** A piece is straight if the slopes of its halves differ from its own by less than this. */
    private static final double STRAIGHT = 0.2;

    /** The parts of a piece that was straight, in a piece that was too, are taken to be at most twice as steep. */
    private static final int STRAIGHT_HALVINGS = 2;

    /** How far a look is assumed able to be off, where the curve is smooth. */
    private static final double LOOK_ERROR = 3e-4;

    /** A scan for every crossing ends when the curve has stayed above zero for this many octaves. */
    private static final int QUIET_OCTAVES = 2;

    private static final double LOG_TWO = StrictMath.log(2);
    private static final int MAX_EVALUATIONS = 1000;

    private final DoubleUnaryOperator excess;
    private final Caution caution;
    private final Curve looked;
    private final Curve analysed;
    private final double largestReduction;
    /** In octaves: a little short of the largest reduction. */
    private final double nearEnd;

    private final int wanted;

    /** In octaves. */
    private record Piece(double from, double width) {}

    private final List<Piece> crossings = new ArrayList<>();

    /** In octaves: the start of the scan or the end of the last crossing, where the true curve's side is known. */
    private double judgedFrom;

    /** The furthest that a piece's middle has been from its chord, over the root of its width, times the margin. */
    private double roughness;

    private CrossingScan(
            DoubleUnaryOperator look,
            DoubleUnaryOperator excess,
            Caution caution,
            double largestReduction,
            int wanted) {
        this.caution = caution;
        this.excess = excess;
        looked = new Curve(look);
        analysed = new Curve(excess);
        this.largestReduction = Double.isFinite(largestReduction) ? largestReduction : 1 << OCTAVES;
        nearEnd = StrictMath.log(this.largestReduction) / LOG_TWO - NARROWEST;
        this.wanted = wanted;
    }

    /**
     * The R of each crossing, taken on the side where the excess is not negative.
     *
     * @param look a cheap approximation of the excess
     * @param excess a function of R, infinite for a collapse; it may be asked for one R again, and should remember
     * @param accuracy relative, on R
     * @param wanted how many crossings to stop at
     */
    static List<Double> find(
            DoubleUnaryOperator look,
            DoubleUnaryOperator excess,
            Caution caution,
            double largestReduction,
            double accuracy,
            int wanted) {
        CrossingScan scan = new CrossingScan(look, excess, caution, largestReduction, wanted);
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
        while (octave > -OCTAVES && looked.at(octave) > -LOOK_ERROR && analysed.reaches(octave)) {
            octave--;
        }
        judgedFrom = octave;
        for (; reductionAt(octave) < largestReduction && !hasLeftZeroBehind(octave); octave++) {
            for (double from = octave; from < octave + 1 && !isFinishedAt(from); from += WIDEST) {
                lookInto(from, WIDEST, looked.steepestSlope(from - WIDEST, WIDEST, 3), 0);
            }
        }
        if (crossings.size() < wanted && reductionAt(octave) == largestReduction) {
            // The true curve may cross just short of the end, where the looks cross just beyond it.
            catchUp(Math.ceil(nearEnd / NARROW + 0.25) * NARROW);
        }
    }

    private boolean hasLeftZeroBehind(int octave) {
        return crossings.size() == wanted
                || (crossings.size() % 2 == 1
                        && octave >= crossings.get(crossings.size() - 1).from() + QUIET_OCTAVES);
    }

    private boolean isFinishedAt(double octave) {
        return crossings.size() == wanted || (octave > nearEnd && reductionAt(octave) == largestReduction);
    }

    private void lookInto(double from, double width, double slopeNearby, int straightHalvings) {
        if (isFinishedAt(from)) {
            return;
        }
        double span = width * LOG_TWO;
        if (width == NARROW) {
            double slope = looked.steepestSlope(from, width, 1);
            double travel = slope > STEEP ? caution.slopeMargin() * slope * span : slope * span + 2 * LOOK_ERROR;
            if (looksNearZero(from, width, travel)) {
                catchUp(from);
                followSteep(from, width);
            }
        } else if (looksNearZero(from, width, longestTravel(span, slopeNearby, straightHalvings))) {
            double sag = Math.abs(looked.at(from + width / 2) - (looked.at(from) + looked.at(from + width)) / 2);
            if (Double.isFinite(sag) && !isFinishedAt(from + width)) {
                roughness = Math.max(roughness, caution.roughnessMargin() * sag / Math.sqrt(span));
            }
            double slope = looked.steepestSlope(from, width / 2, 2);
            int straight = 2 * sag < STRAIGHT * span ? straightHalvings + 1 : 0;
            lookInto(from, width / 2, slope, straight);
            lookInto(from + width / 2, width / 2, slope, straight);
        }
    }

    /** How far the curve might go, up and down together, over a span of ln R. */
    private double longestTravel(double span, double slopeNearby, int straightHalvings) {
        double smoothly = straightHalvings >= STRAIGHT_HALVINGS
                ? (2 * slopeNearby + STRAIGHT) * span + 2 * LOOK_ERROR
                : Math.max(caution.slope(), caution.slopeMargin() * slopeNearby) * span;
        return Math.max(smoothly, roughness * Math.sqrt(span));
    }

    /** Whether a piece may reach zero, or seems to lie on the other side of it than the true curve last did. */
    private boolean looksNearZero(double from, double width, double travel) {
        return looked.reaches(from) != isAbove() || looked.mayReachZero(from, width, travel);
    }

    private boolean isAbove() {
        return crossings.size() % 2 == 1;
    }

    /** Goes back for a crossing, if the true curve has made one unseen by the looks. */
    private void catchUp(double from) {
        if (analysed.reaches(from) != isAbove() && from > judgedFrom) {
            double after = from;
            double before = from - NARROW;
            for (double back = 2 * NARROW; before > judgedFrom && analysed.reaches(before) != isAbove(); back *= 2) {
                after = before;
                before = Math.max(judgedFrom, before - back);
            }
            add(before, after - before);
        }
    }

    /** The tip of a tooth lies right beside its jump, and can be the only part of it that reaches zero. */
    private void followSteep(double from, double width) {
        if (isFinishedAt(from)) {
            return;
        }
        double slope = analysed.steepestSlope(from, width, 1);
        if (width > NARROWEST
                && slope > STEEP
                && analysed.mayReachZero(from, width, caution.slopeMargin() * slope * width * LOG_TWO)) {
            followSteep(from, width / 2);
            followSteep(from + width / 2, width / 2);
        } else {
            add(from, width);
        }
    }

    /** Notes a piece if it crosses, and does so from the side that the curve was on. */
    private void add(double from, double width) {
        if (analysed.reaches(from) == isAbove() && analysed.reaches(from + width) != isAbove()) {
            crossings.add(new Piece(from, width));
            judgedFrom = from + width;
        }
    }

    /** Of Commons Math's solvers, those that can be asked for one side of a root may never finish at a jump. */
    private double refine(Piece piece, double accuracy) {
        double first = reductionAt(piece.from());
        double last = reductionAt(piece.from() + piece.width());
        if (last - first <= accuracy * first) {
            return excess.applyAsDouble(first) >= 0 ? first : last;
        }
        // An excess this small is near enough, and spares the analyses that would close the bracket behind it.
        double enough = accuracy * Math.min(1, analysed.steepestSlope(piece.from(), piece.width(), 1));
        List<Double> reaching = new ArrayList<>();
        UnivariateFunction watched = reduction -> {
            double value = finite(excess.applyAsDouble(reduction));
            if (value >= 0) {
                reaching.add(reduction);
            }
            return value >= 0 && value <= enough ? 0 : value - enough / 2;
        };
        double atFirst = watched.value(first);
        double share = Math.max(0.01, Math.min(0.99, atFirst / (atFirst - watched.value(last))));
        // Brent's last bracket is up to four times its relative accuracy wide.
        double root = new BrentSolver(accuracy / 4, 0, 0)
                .solve(MAX_EVALUATIONS, watched, first, last, first + share * (last - first));
        return Collections.min(reaching, Comparator.comparingDouble(reduction -> Math.abs(reduction - root)));
    }

    /** For arithmetic, a collapse counts as twice the target, and a response that gives no measure as half. */
    private static double finite(double excess) {
        return Double.isInfinite(excess) ? Math.copySign(LOG_TWO, excess) : excess;
    }

    private double reductionAt(double octave) {
        return Math.min(StrictMath.pow(2, octave), largestReduction);
    }

    /** The excess, or the look at it, by octaves. */
    private final class Curve {
        private final DoubleUnaryOperator ofReduction;
        private final OpenIntToDoubleHashMap known = new OpenIntToDoubleHashMap(128, Double.NaN);

        Curve(DoubleUnaryOperator ofReduction) {
            this.ofReduction = ofReduction;
        }

        double at(double octave) {
            int ticks = (int) (octave / NARROWEST);
            double value = known.get(ticks);
            if (Double.isNaN(value)) {
                value = ofReduction.applyAsDouble(reductionAt(octave));
                known.put(ticks, value);
            }
            return value;
        }

        boolean reaches(double octave) {
            return at(octave) >= 0;
        }

        boolean mayReachZero(double from, double width, double travel) {
            double first = finite(at(from));
            double last = finite(at(from + width));
            return (first >= 0) != (last >= 0) || Math.abs(first + last) <= travel;
        }

        /** On logarithmic axes, among the chords of some pieces in a row. */
        double steepestSlope(double from, double width, int pieces) {
            double rise = 0;
            for (int piece = 0; piece < pieces; piece++) {
                double start = from + piece * width;
                rise = Math.max(rise, Math.abs(finite(at(start + width)) - finite(at(start))));
            }
            return rise / (width * LOG_TWO);
        }
    }
}
