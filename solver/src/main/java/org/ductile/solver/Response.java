package org.ductile.solver;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.internal.Answer;
import org.ductile.solver.internal.Equation;
import org.ductile.solver.internal.Outcome;

/** The result of one analysis. Look at {@link #status()} before using its numbers. Instances are immutable. */
public final class Response {
    private static final double NOTICEABLY_BEYOND = 1.01;

    private final Oscillator oscillator;
    private final Outcome outcome;
    private final Status status;
    private final double errorEstimate;
    private final double residualErrorEstimate;

    Response(Oscillator oscillator, Answer answer) {
        this.oscillator = oscillator;
        outcome = answer.outcome();
        errorEstimate = answer.errorEstimate();
        residualErrorEstimate = answer.residualErrorEstimate();
        Status ending = outcome.collapsed() ? Status.COLLAPSED : Status.OK;
        status = answer.converged() ? ending : Status.UNCONVERGED;
    }

    /** The oscillator that was analysed. */
    public Oscillator oscillator() {
        return oscillator;
    }

    /** Whether the analysis converged, and whether the oscillator stood. */
    public Status status() {
        return status;
    }

    /** The furthest displacement on the positive side, relative to the ground, in m. */
    public double peakPositive() {
        return outcome.peakPositive();
    }

    /** The furthest displacement on the negative side, relative to the ground, in m, as a positive number. */
    public double peakNegative() {
        return outcome.peakNegative();
    }

    /** The larger of the two peaks, in m. */
    public double peakDisplacement() {
        return outcome.peak();
    }

    /** The spring's largest force either way, without P-delta, in N. Empty unless the oscillator has a mass. */
    public OptionalDouble peakForce() {
        double share = StandardModel.ELASTIC.equals(oscillator.model()) ? 1 : outcome.peakForce();
        return optional(oscillator.mass().orElse(Double.NaN) * pseudoAcceleration() * share);
    }

    /** The peak displacement over the yield displacement, or empty if the oscillator has no strength. */
    public OptionalDouble ductility() {
        return givenStrength(peakDisplacement() / oscillator.springUnit());
    }

    /** The ductility on the positive side: below 1 if that side never yields. */
    public OptionalDouble ductilityPositive() {
        return givenStrength(peakPositive() / oscillator.springUnit());
    }

    /** The ductility on the negative side, as a positive number: below 1 if that side never yields. */
    public OptionalDouble ductilityNegative() {
        return givenStrength(peakNegative() / oscillator.springUnit());
    }

    /**
     * Where the mass comes to rest from its final state, velocity aside, in m: the spring's force there is zero, or
     * balances that of P-delta. Empty after a collapse, or if the spring would collapse on the way there.
     */
    public OptionalDouble residualDisplacement() {
        return optional(outcome.residual());
    }

    /**
     * The work done on the spring until it is unloaded from its final state, in units of yield force times yield displacement. Empty
     * after a collapse, or if the oscillator has no strength.
     */
    public OptionalDouble hystereticEnergy() {
        return givenStrength(outcome.energy());
    }

    /** The longest step of the pass that gave these values, in s; 0 for a rigid oscillator, which needs none. */
    public double step() {
        return outcome.step();
    }

    /**
     * The largest relative change in a peak when the step was last halved: about three times the error that remains. It
     * is for the peaks alone. Empty if the step was fixed.
     */
    public OptionalDouble errorEstimate() {
        return optional(errorEstimate);
    }

    /**
     * As {@link #errorEstimate}, for the residual displacement, as a fraction of the peak. It can be large though the
     * status is OK: a chaotic response may keep its peaks and never settle its residual. Empty if there is no residual.
     */
    public OptionalDouble residualErrorEstimate() {
        return optional(residualErrorEstimate);
    }

    /** The record's time at collapse, in s, or empty if the oscillator stood. */
    public OptionalDouble collapseTime() {
        return optional(outcome.collapseTime());
    }

    /** What else there is to doubt, though the analysis has converged. A collapse has none. */
    public Set<Caution> cautions() {
        if (outcome.collapsed() || oscillator.period() == 0) {
            return Set.of();
        }
        Set<Caution> cautions = EnumSet.noneOf(Caution.class);
        double allowed = NOTICEABLY_BEYOND * outcome.peak();
        Equation equation = oscillator.equation();
        if (outcome.energy() < 0 || Math.abs(outcome.unloaded()) > outcome.peak() * (1 + 1e-9)) {
            cautions.add(Caution.NOT_PHYSICAL);
        } else if (!outcome.after().isWithin(allowed, equation)
                && outcome.after().reach(equation) > allowed) {
            cautions.add(Caution.PEAK_AFTER_THE_END);
        }
        return cautions;
    }

    /** Why the oscillator collapsed, or empty if it stood. */
    public Optional<CollapseCause> collapseCause() {
        return Optional.ofNullable(outcome.collapseCause());
    }

    /** The largest speed relative to the ground, in m/s. Only {@link Solver#analyseWithMotionPeaks} finds it. */
    public OptionalDouble peakVelocity() {
        return optional(outcome.peakVelocity());
    }

    /** The mass's largest absolute acceleration, in m/s². Only {@link Solver#analyseWithMotionPeaks} finds it. */
    public OptionalDouble peakTotalAcceleration() {
        return optional(outcome.peakTotalAcceleration());
    }

    /**
     * The circular frequency times the spectral displacement, in m/s. That displacement is the peak for the elastic
     * model, and the yield displacement for every other.
     */
    public double pseudoVelocity() {
        return oscillator.period() == 0 ? 0 : oscillator.circularFrequency() * spectralDisplacement();
    }

    /**
     * The circular frequency times the {@linkplain #pseudoVelocity pseudo-velocity}, in m/s². At period 0 it is the peak
     * ground acceleration.
     */
    public double pseudoAcceleration() {
        return oscillator.period() == 0
                ? outcome.peakTotalAcceleration()
                : oscillator.stiffness() * spectralDisplacement();
    }

    Outcome outcome() {
        return outcome;
    }

    private double spectralDisplacement() {
        return StandardModel.ELASTIC.equals(oscillator.model()) ? peakDisplacement() : oscillator.springUnit();
    }

    private OptionalDouble givenStrength(double value) {
        return oscillator.yieldRatio().isPresent() ? optional(value) : OptionalDouble.empty();
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public String toString() {
        return oscillator + ": " + status + ", peaks +" + peakPositive() + " and -" + peakNegative() + " m";
    }
}
