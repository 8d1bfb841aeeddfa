package org.ductile.solver.strength;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Status;
import org.ductile.solver.internal.Glance;
import org.ductile.solver.strength.CrossingScan.Caution;

/** The search for one target ductility, and the doubts met on the way to it. */
final class Goal {
    /** Relative: a ductility further than this from its target has not met it, and nor has a strength. */
    private static final double MATCH = 1e-3;

    private static final double STRENGTH_ACCURACY = 1e-7;

    /** Closer than this to the edge of collapse, a response is too sensitive to say more. */
    private static final double COLLAPSE_ACCURACY = 1e-4;

    /** How many error estimates an unconverged ductility is taken to be off by, at worst. */
    private static final double ERROR_MARGIN = 3;

    /** A response is sensitive if it takes this many steps for each of the elastic oscillator's. */
    private static final int SENSITIVE_STEPS = 16;

    /** Before a collapse that comes without warning: steps of 0.14%, over 9%. */
    private static final double BLIND_LOOKS_IN_AN_OCTAVE = 512;

    private static final int BLIND_LOOKS = 64;

    private final Trials trials;
    private final Response elastic;
    private final double collapsePositive;
    private final double collapseNegative;
    private final double target;
    private final boolean withMotionPeaks;
    private final double accuracy;
    private final Caution caution;
    private final Map<Double, Response> borneOut = new HashMap<>();

    /** The lowest R at which an unconverged analysis fell short of the target by no more than its error. */
    private double firstDoubt = Double.POSITIVE_INFINITY;

    Goal(Trials trials, SpringModel model, Response elastic, double target, boolean withMotionPeaks) {
        this.trials = trials;
        this.elastic = elastic;
        collapsePositive = model.collapseDisplacement(1, elastic.oscillator().pDelta());
        collapseNegative = model.collapseDisplacement(-1, elastic.oscillator().pDelta());
        caution = isContinuous(model, elastic.oscillator()) ? Caution.CONTINUOUS : Caution.RAGGED;
        this.target = target;
        this.withMotionPeaks = withMotionPeaks;
        accuracy = target < Math.min(collapsePositive, collapseNegative) ? STRENGTH_ACCURACY : COLLAPSE_ACCURACY;
    }

    /**
     * A spring of elastic and slipping parts, with no falling branch and a constant damper, never lets two motions draw
     * apart. So its ductility has no jumps or spikes.
     */
    private static boolean isContinuous(SpringModel model, Oscillator linear) {
        return model instanceof StandardModel
                && List.of(StandardModel.ELASTOPLASTIC.name(), StandardModel.MULTILINEAR.name())
                        .contains(model.name())
                && !model.canCollapse(linear.pDelta())
                && linear.dampingModel() == DampingModel.INITIAL;
    }

    /** Trusts the cheapest means that the analyses at its crossings bear out. */
    List<Double> scan(double largestReduction, int wanted) {
        if (trials.looksPay()) {
            List<Double> found =
                    CrossingScan.find(this::lookAt, this::closeLookAt, caution, largestReduction, accuracy, wanted);
            if (found.isEmpty() || !found.stream().allMatch(this::isBorneOutAt)) {
                found = CrossingScan.find(this::lookAt, this::excessAt, caution, largestReduction, accuracy, wanted);
            }
            if (found.stream().noneMatch(this::isSensitiveAt)) {
                return found;
            }
        }
        return CrossingScan.find(this::excessAt, this::excessAt, caution, largestReduction, accuracy, wanted);
    }

    private double lookAt(double reduction) {
        return excessOf(trials.look(reduction));
    }

    private double closeLookAt(double reduction) {
        return excessOf(trials.closeLook(reduction));
    }

    /** A look that stopped too soon can make a jump where there is none, so a jump must show in more than close looks. */
    private boolean isBorneOutAt(double reduction) {
        Response response = withMotionPeaks ? trials.analysisWithMotionPeaks(reduction) : responseAt(reduction);
        double excess = excessOf(response);
        double seen = closeLookAt(reduction);
        boolean isCollapseSought = accuracy == COLLAPSE_ACCURACY && response.status() == Status.COLLAPSED;
        boolean agrees = isCollapseSought
                ? excess == seen && excessOf(trials.wholeLook(reduction * (1 - MATCH))) < 0
                : response.status() == Status.OK
                        && excess >= 0
                        && excess <= MATCH
                        && Math.abs(excess - seen) <= STRENGTH_ACCURACY;
        if (agrees) {
            borneOut.put(reduction, response);
        }
        return agrees;
    }

    private Response responseAt(double reduction) {
        Response response = borneOut.get(reduction);
        return response != null ? response : trials.analysis(reduction);
    }

    /** Whether the oscillator stands, but needs so fine a step that a look at its neighbours says little. */
    private boolean isSensitiveAt(double reduction) {
        Response response = responseAt(reduction);
        return response.collapseTime().isEmpty() && response.step() * SENSITIVE_STEPS <= elastic.step();
    }

    private double excessOf(Glance look) {
        return look.collapsed() ? Double.POSITIVE_INFINITY : excessOf(look.positive(), look.negative());
    }

    private double excessOf(Response response) {
        return response.collapseTime().isPresent()
                ? Double.POSITIVE_INFINITY
                : excessOf(
                        response.ductilityPositive().orElseThrow(),
                        response.ductilityNegative().orElseThrow());
    }

    /** The logarithm of the ductility over the target, or over the ductility at collapse if that comes first. */
    private double excessOf(double positive, double negative) {
        return StrictMath.log(
                Math.max(positive / Math.min(target, collapsePositive), negative / Math.min(target, collapseNegative)));
    }

    private double excessAt(double reduction) {
        Response response = responseAt(reduction);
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
        boolean sudden = responseAt(reduction)
                .collapseCause()
                .filter(cause -> cause == CollapseCause.ENERGY || cause == CollapseCause.STIFFNESS)
                .isPresent();
        OptionalDouble lowest = OptionalDouble.empty();
        int first = (int)
                Math.floor(BLIND_LOOKS_IN_AN_OCTAVE * StrictMath.log(reduction * (1 - MATCH)) / StrictMath.log(2));
        for (int look = first; sudden && look > first - BLIND_LOOKS; look--) {
            double tried = StrictMath.pow(2, look / BLIND_LOOKS_IN_AN_OCTAVE);
            if ((!trials.looksPay() || excessOf(trials.wholeLook(tried)) >= 0) && excessAt(tried) >= 0) {
                lowest = OptionalDouble.of(tried);
            }
        }
        return lowest;
    }

    boolean mayBeReachedBelow(double reduction) {
        return firstDoubt < reduction * (1 - MATCH);
    }

    StrengthResult resultAt(double reduction) {
        Response response = responseAt(reduction);
        StrengthStatus status =
                mayBeReachedBelow(reduction) ? StrengthStatus.UNCONVERGED : StrengthResult.statusOf(response, elastic);
        if (status == StrengthStatus.OK && Math.abs(excessOf(response)) > MATCH) {
            status = StrengthStatus.JUMPED;
        }
        if (withMotionPeaks && response.peakVelocity().isEmpty()) {
            Response again = trials.analysisWithMotionPeaks(reduction);
            return new StrengthResult(
                    agree(response, again) ? status : StrengthStatus.UNCONVERGED, again, reduction, elastic);
        }
        return new StrengthResult(status, response, reduction, elastic);
    }

    /** If the motion peaks need a finer step, at which the displacement is another, neither analysis has converged. */
    private static boolean agree(Response first, Response second) {
        double allowed =
                MATCH + first.errorEstimate().orElse(0) + second.errorEstimate().orElse(0);
        return first.status() == second.status()
                && Math.abs(second.peakDisplacement() - first.peakDisplacement()) <= allowed * first.peakDisplacement();
    }
}
