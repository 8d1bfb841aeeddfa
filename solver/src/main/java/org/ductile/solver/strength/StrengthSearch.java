package org.ductile.solver.strength;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;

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
    private static final double ROUNDING = 1e-12;

    private final Solver solver;
    private final SpringModel model;
    private final Response elastic;
    private final boolean withMotionPeaks;
    /** Null until a search needs them. */
    private Trials trials;

    private StrengthSearch(Solver solver, Response elastic, SpringModel model, boolean withMotionPeaks) {
        this.solver = solver;
        this.elastic = elastic;
        this.model = model;
        this.withMotionPeaks = withMotionPeaks;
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
        return new StrengthSearch(solver, solver.analyse(oscillator.withoutSpring()), model, false);
    }

    /** This search with the {@linkplain Solver#analyseWithMotionPeaks motion peaks} in the response of every result. */
    public StrengthSearch withMotionPeaks() {
        return new StrengthSearch(solver, elastic, model, true);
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
        return atReduction(reduction, withMotionPeaks ? solver::analyseWithMotionPeaks : solver::analyse);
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
        return new StrengthResult(StrengthResult.statusOf(response, elastic), response, reduction, elastic);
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
        if (isAtRest()
                || (Double.isInfinite(target)
                        && !model.canCollapse(elastic.oscillator().pDelta()))) {
            return noStrength(StrengthStatus.UNREACHABLE);
        }
        if (isLinearUpTo(target)) {
            boolean inRange = target <= largestReduction * (1 + ROUNDING);
            return inRange ? List.of(atReduction(target)) : noStrength(StrengthStatus.UNREACHABLE);
        }
        if (trials == null) {
            trials = new Trials(solver, elastic.oscillator().period(), this::weakened);
        }
        Goal goal = new Goal(trials, model, elastic, target, withMotionPeaks);
        List<Double> found = goal.scan(largestReduction, wanted);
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

    private boolean isAtRest() {
        return elastic.peakDisplacement() == 0;
    }

    /** If so, the ductility equals R. */
    private boolean isLinearUpTo(double ductility) {
        Spring spring = model.newSpring();
        return spring.slope() == 1 && ductility <= Math.min(spring.end(1), -spring.end(-1));
    }

    private Oscillator weakened(double reduction) {
        return elastic.oscillator().withSpring(model, elasticYieldRatio() / reduction);
    }

    private static void requirePositive(String what, double value) {
        if (!(value > 0)) {
            throw new IllegalArgumentException(what + " must be positive, but is " + value);
        }
    }
}
