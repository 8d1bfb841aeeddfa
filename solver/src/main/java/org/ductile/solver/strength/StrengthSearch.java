package org.ductile.solver.strength;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.Status;

/**
 * The strengths of one oscillator under one record: by reduction factor R, or by target ductility.
 *
 * <p>R is the elastic strength demand over the strength. The demand is the peak spring force of the elastic oscillator
 * with the same period, damping and P-delta, so R = 1 gives a ductility of 1.
 *
 * <p>A search remembers its analyses, so each further target costs less. No answer depends on what was asked before.
 * Like its solver, a search is for one thread.
 */
public final class StrengthSearch {
    /** Relative: a ductility further than this from its target has not met it, and nor has a strength. */
    private static final double MATCH = 1e-3;

    private static final double STRENGTH_ACCURACY = 1e-7;
    private static final double ROUNDING = 1e-12;

    /** Closer than this to the edge of collapse, a response is too sensitive to say more. */
    private static final double COLLAPSE_ACCURACY = 1e-4;

    /** How many error estimates an unconverged ductility is taken to be off by, at worst. */
    private static final double ERROR_MARGIN = 3;

    /** A look takes one pass, with this many steps in a period. */
    private static final int STEPS_OF_A_LOOK = 200;

    /** In s. A slower oscillator follows the ground, whose periods a look must still resolve. */
    private static final double LONGEST_PERIOD_OF_A_LOOK = 2;

    /** At a looser tolerance, the analyses cost little more than looks, and are less like the truth. */
    private static final double LOOSEST_TOLERANCE_FOR_LOOKS = 1e-3;

    /** A response is sensitive if it takes this many steps for each of the elastic oscillator's. */
    private static final int SENSITIVE_STEPS = 16;

    /** Before a collapse that comes without warning: steps of 0.14%, over 9%. */
    private static final double BLIND_LOOKS_IN_AN_OCTAVE = 512;

    private static final int BLIND_LOOKS = 64;

    private final Solver solver;
    private final SpringModel model;
    private final Response elastic;
    private final double collapsePositive;
    private final double collapseNegative;
    private final Map<Double, Response> byReduction = new HashMap<>();
    private final Map<Double, Response> looks = new HashMap<>();
    /** Null until a search needs it. */
    private Solver looker;

    private StrengthSearch(Solver solver, Oscillator linear, SpringModel model) {
        this.solver = solver;
        this.model = model;
        elastic = solver.analyse(linear);
        collapsePositive = model.collapseDisplacement(1, linear.pDelta());
        collapseNegative = model.collapseDisplacement(-1, linear.pDelta());
    }

    /**
     * Prepares a search by analysing the elastic oscillator.
     *
     * @param oscillator gives the period, which must be positive, the damping, its model and the P-delta coefficient;
     *     any spring and strength that it has are not used
     * @param model the spring whose strength is wanted
     */
    public static StrengthSearch of(Solver solver, Oscillator oscillator, SpringModel model) {
        if (oscillator.period() == 0) {
            throw new IllegalArgumentException("a rigid oscillator has no ductility: give a positive period");
        }
        Oscillator linear = oscillator.withoutSpring();
        return new StrengthSearch(solver, linear, model);
    }

    /** The response of the elastic oscillator. */
    public Response elastic() {
        return elastic;
    }

    /** The elastic strength demand, as force / weight. */
    public double elasticYieldRatio() {
        return elastic.pseudoAcceleration() / Accelerogram.GRAVITY;
    }

    /** The response at a strength of the elastic demand / R, for a positive R. */
    public StrengthResult atReduction(double reduction) {
        return atReduction(reduction, solver::analyse);
    }

    /** As {@link #atReduction(double)}, by {@link Solver#analyseWithMotionPeaks}. */
    public StrengthResult atReductionWithMotionPeaks(double reduction) {
        return atReduction(reduction, solver::analyseWithMotionPeaks);
    }

    private StrengthResult atReduction(double reduction, Function<Oscillator, Response> analysis) {
        requirePositive("a strength reduction", reduction);
        if (Double.isInfinite(reduction)) {
            throw new IllegalArgumentException("a strength reduction must be finite");
        }
        if (isAtRest()) {
            return new StrengthResult(StrengthStatus.UNREACHABLE, OptionalDouble.of(reduction), elastic);
        }
        Response response = analysis.apply(weakened(reduction));
        return new StrengthResult(statusOf(response), response, reduction, elastic);
    }

    /**
     * The highest strength at which the ductility reaches a target, among those whose R is up to about a million. A
     * collapse reaches every target. A narrow spike in the ductility, far from any other roughness, can be missed.
     *
     * @param target positive; infinite to find the highest strength that collapses
     */
    public StrengthResult atDuctility(double target) {
        return atDuctility(target, Double.POSITIVE_INFINITY);
    }

    /** As {@link #atDuctility(double)}, among the strengths whose R is at most the one given. That R is itself tried. */
    public StrengthResult atDuctility(double target, double largestReduction) {
        requirePositive("a strength reduction", largestReduction);
        return crossings(target, largestReduction, 1).get(0);
    }

    /**
     * Every strength found at which the ductility crosses a target, from the highest down to a quarter of the last one.
     * The list is never empty: if there is no crossing, its one result says so.
     */
    public List<StrengthResult> allAtDuctility(double target) {
        return crossings(target, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
    }

    private List<StrengthResult> crossings(double target, double largestReduction, int wanted) {
        requirePositive("a target ductility", target);
        double firstCollapse = Math.min(collapsePositive, collapseNegative);
        if (isAtRest()
                || (Double.isInfinite(target)
                        && !model.canCollapse(elastic.oscillator().pDelta()))) {
            return noStrength(StrengthStatus.UNREACHABLE);
        }
        if (isLinearUpTo(target)) {
            boolean inRange = target <= largestReduction * (1 + ROUNDING);
            return inRange ? List.of(atReduction(target)) : noStrength(StrengthStatus.UNREACHABLE);
        }
        Goal goal = new Goal(target);
        double accuracy = target < firstCollapse ? STRENGTH_ACCURACY : COLLAPSE_ACCURACY;
        List<Double> found = CrossingScan.find(goal::lookAt, goal::excessAt, largestReduction, accuracy, wanted);
        if (found.stream().anyMatch(this::isSensitiveAt)) {
            found = CrossingScan.find(goal::excessAt, goal::excessAt, largestReduction, accuracy, wanted);
        }
        if (found.isEmpty()) {
            boolean doubtful = goal.mayBeReachedBelow(Double.POSITIVE_INFINITY);
            return noStrength(doubtful ? StrengthStatus.UNCONVERGED : StrengthStatus.UNREACHABLE);
        }
        OptionalDouble earlier = wanted == 1 ? goal.collapseBefore(found.get(0)) : OptionalDouble.empty();
        if (earlier.isPresent()) {
            return crossings(target, earlier.getAsDouble(), 1);
        }
        return found.stream().map(goal::resultAt).toList();
    }

    private List<StrengthResult> noStrength(StrengthStatus status) {
        return List.of(new StrengthResult(status, OptionalDouble.empty(), elastic));
    }

    /** Whether the oscillator stands, but needs so fine a step that a look at its neighbours says little. */
    private boolean isSensitiveAt(double reduction) {
        Response response = byReduction.computeIfAbsent(reduction, this::analyse);
        return response.collapseTime().isEmpty() && response.step() * SENSITIVE_STEPS <= elastic.step();
    }

    private boolean isAtRest() {
        return elastic.peakDisplacement() == 0;
    }

    /** If so, the ductility equals R. */
    private boolean isLinearUpTo(double ductility) {
        Spring spring = model.newSpring();
        return spring.slope() == 1 && ductility <= Math.min(spring.end(1), -spring.end(-1));
    }

    private Response analyse(double reduction) {
        return solver.analyse(weakened(reduction));
    }

    private Response look(double reduction) {
        if (looker == null) {
            double step = Math.min(elastic.oscillator().period(), LONGEST_PERIOD_OF_A_LOOK) / STEPS_OF_A_LOOK;
            Accuracy asked = solver.accuracy();
            boolean isFine =
                    asked.step().orElse(0) < step && asked.tolerance().orElse(0) <= LOOSEST_TOLERANCE_FOR_LOOKS;
            looker = isFine ? solver.withAccuracy(Accuracy.step(step)) : solver;
        }
        return looker.analyse(weakened(reduction));
    }

    private Oscillator weakened(double reduction) {
        return elastic.oscillator().withSpring(model, elasticYieldRatio() / reduction);
    }

    private StrengthStatus statusOf(Response response) {
        return elastic.status() == Status.OK ? StrengthStatus.of(response.status()) : StrengthStatus.UNCONVERGED;
    }

    private static void requirePositive(String what, double value) {
        if (!(value > 0)) {
            throw new IllegalArgumentException(what + " must be positive, but is " + value);
        }
    }

    /** One target, and the doubts met on the way to it. */
    private final class Goal {
        private final double target;

        /** The lowest R at which an unconverged analysis fell short of the target by no more than its error. */
        private double firstDoubt = Double.POSITIVE_INFINITY;

        Goal(double target) {
            this.target = target;
        }

        double lookAt(double reduction) {
            return excessOf(looks.computeIfAbsent(reduction, StrengthSearch.this::look));
        }

        /** The logarithm of the ductility over the target, or over the ductility at collapse if that comes first. */
        private double excessOf(Response response) {
            if (response.collapseTime().isPresent()) {
                return Double.POSITIVE_INFINITY;
            }
            return StrictMath.log(Math.max(
                    response.ductilityPositive().orElseThrow() / Math.min(target, collapsePositive),
                    response.ductilityNegative().orElseThrow() / Math.min(target, collapseNegative)));
        }

        double excessAt(double reduction) {
            Response response = byReduction.computeIfAbsent(reduction, StrengthSearch.this::analyse);
            double excess = excessOf(response);
            if (response.status() == Status.UNCONVERGED
                    && excess < 0
                    && -excess <= ERROR_MARGIN * response.errorEstimate().orElseThrow()) {
                firstDoubt = Math.min(firstDoubt, reduction);
            }
            return excess;
        }

        /**
         * The lowest R found to collapse a little before a collapse by energy or stiffness. No ductility gives warning
         * of those, so the scan cannot tell where to look closely.
         */
        OptionalDouble collapseBefore(double reduction) {
            boolean sudden = byReduction
                    .computeIfAbsent(reduction, StrengthSearch.this::analyse)
                    .collapseCause()
                    .filter(cause -> cause == CollapseCause.ENERGY || cause == CollapseCause.STIFFNESS)
                    .isPresent();
            OptionalDouble lowest = OptionalDouble.empty();
            int first = (int)
                    Math.floor(BLIND_LOOKS_IN_AN_OCTAVE * StrictMath.log(reduction * (1 - MATCH)) / StrictMath.log(2));
            for (int look = first; sudden && look > first - BLIND_LOOKS; look--) {
                double tried = StrictMath.pow(2, look / BLIND_LOOKS_IN_AN_OCTAVE);
                if (lookAt(tried) >= 0 && excessAt(tried) >= 0) {
                    lowest = OptionalDouble.of(tried);
                }
            }
            return lowest;
        }

        boolean mayBeReachedBelow(double reduction) {
            return firstDoubt < reduction * (1 - MATCH);
        }

        StrengthResult resultAt(double reduction) {
            Response response = byReduction.computeIfAbsent(reduction, StrengthSearch.this::analyse);
            StrengthStatus status = mayBeReachedBelow(reduction) ? StrengthStatus.UNCONVERGED : statusOf(response);
            if (status == StrengthStatus.OK && Math.abs(excessAt(reduction)) > MATCH) {
                status = StrengthStatus.JUMPED;
            }
            return new StrengthResult(status, response, reduction, elastic);
        }
    }
}
