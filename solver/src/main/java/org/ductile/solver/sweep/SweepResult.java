package org.ductile.solver.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.Caution;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.strength.StrengthResult;
import org.ductile.solver.strength.StrengthStatus;

/** What one case of a {@link Sweep} gave. Look at the status first. Immutable. */
public final class SweepResult {
    private final String recordName;
    private final SpringModel model;
    private final Oscillator linear;
    private final Oscillator oscillator;
    private final StrengthStatus status;
    private final Optional<Response> response;
    private final Optional<StrengthResult> strength;
    private final OptionalDouble displacementRatio;
    private final OptionalDouble targetDuctility;
    private final int crossing;
    final double inputEnergy;

    /** NaN unless it is known. */
    private final double elasticAcceleration;

    SweepResult(
            Family family,
            StrengthStatus status,
            Optional<Response> response,
            OptionalDouble displacementRatio,
            double inputEnergy,
            double elasticAcceleration) {
        this(
                family,
                status,
                response,
                Optional.empty(),
                displacementRatio,
                OptionalDouble.empty(),
                1,
                inputEnergy,
                elasticAcceleration);
    }

    SweepResult(
            Family family,
            StrengthStatus status,
            Optional<Response> response,
            Optional<StrengthResult> strength,
            OptionalDouble displacementRatio,
            OptionalDouble targetDuctility,
            int crossing,
            double inputEnergy,
            double elasticAcceleration) {
        this.recordName = family.solver().record().name();
        this.model = family.model();
        this.linear = family.asked();
        this.oscillator = response.isPresent() ? response.get().oscillator() : family.linear();
        this.status = status;
        this.response = response;
        this.strength = strength;
        this.displacementRatio = displacementRatio;
        this.targetDuctility = targetDuctility;
        this.crossing = crossing;
        this.inputEnergy = inputEnergy;
        this.elasticAcceleration = elasticAcceleration;
    }

    /** The record's own name. Give the records of a suite distinct ones, to tell their results apart. */
    public String recordName() {
        return recordName;
    }

    /** The case, which is the same under every record. */
    public SweepCase asked() {
        OptionalDouble given = targetDuctility.isPresent()
                ? targetDuctility
                : strength.map(StrengthResult::reduction).orElse(oscillator.yieldRatio());
        return new SweepCase(linear, model, given, Optional.empty());
    }

    /** Whether the analysis stopped at a collapse, whether or not it had converged. Its peaks are those up to then. */
    public boolean collapsed() {
        return response.isPresent() && response.get().collapseTime().isPresent();
    }

    /** As {@link Response#cautions}. */
    public Set<Caution> cautions() {
        return response.isPresent() ? response.get().cautions() : Set.of();
    }

    /** The spring. */
    public SpringModel model() {
        return model;
    }

    /** The oscillator that was analysed. If no strength was found, it has only the period, damping and P-delta. */
    public Oscillator oscillator() {
        return oscillator;
    }

    /** What became of the case. With yield ratios or no strength, it is the status of the response. */
    public StrengthStatus status() {
        return status;
    }

    /** The analysis; empty only if no strength was found for a reduction or a target ductility. */
    public Optional<Response> response() {
        return response;
    }

    /** The ductility reached; empty if there is no strength. */
    public OptionalDouble ductility() {
        return response.isPresent() ? response.get().ductility() : OptionalDouble.empty();
    }

    /**
     * The peak displacement / that of the same oscillator kept elastic. Empty after a collapse or without motion, and
     * for yield ratios unless {@linkplain Sweep.Builder#withDisplacementRatios asked for}.
     */
    public OptionalDouble displacementRatio() {
        return displacementRatio;
    }

    /**
     * The {@link Response#pseudoAcceleration} of the same oscillator kept elastic, in m/s². With yield
     * ratios or no strength, it is empty unless the {@linkplain Sweep.Builder#withDisplacementRatios displacement ratios} are asked for.
     */
    public OptionalDouble elasticPseudoAcceleration() {
        return Double.isNaN(elasticAcceleration) ? OptionalDouble.empty() : OptionalDouble.of(elasticAcceleration);
    }

    /** The strength and its reduction, if the sweep was given reductions or target ductilities. */
    public Optional<StrengthResult> strength() {
        return strength;
    }

    /**
     * The square root of twice the relative input energy per unit mass at the record's end, in m/s. Empty unless {@linkplain
     * Sweep.Builder#withInputEnergy asked for}, after a collapse, or if gravity has made that energy negative.
     */
    public OptionalDouble inputVelocity() {
        return inputEnergy >= 0 ? OptionalDouble.of(Math.sqrt(2 * inputEnergy)) : OptionalDouble.empty();
    }

    /** The ductility that was asked for, if one was. */
    public OptionalDouble targetDuctility() {
        return targetDuctility;
    }

    /** Which of the case's results this is, from 1. Only a search for all strengths has more, weaker and weaker. */
    public int crossing() {
        return crossing;
    }

    @Override
    public String toString() {
        return recordName + ", " + status + ": "
                + response.map(Response::toString).orElseGet(() -> model.name() + ", no strength found");
    }
}
