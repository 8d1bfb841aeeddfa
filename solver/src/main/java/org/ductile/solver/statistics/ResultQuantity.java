package org.ductile.solver.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Response;
import org.ductile.solver.strength.StrengthResult;
import org.ductile.solver.sweep.PairResult;
import org.ductile.solver.sweep.SweepResult;

/**
 * A number that a result gives, with the rule for what a collapse does to it. The standard ones have the names and
 * units of the commands' columns. Immutable.
 */
public final class ResultQuantity {
    /** What becomes of a quantity in statistics. */
    public enum Rule {
        /** What the shaking does. A collapse has no value, whatever it had reached, and ranks above every survivor. */
        DEMAND,
        /** It follows from the strength or the case alone, so a collapse has a value like any other. */
        STRENGTH,
        /** An intensity that reaches a limit. A record without one is censored, and ranks above all the others. */
        CAPACITY
    }

    private static final List<ResultQuantity> STANDARD = new ArrayList<>();

    /** The yield force over the weight. */
    public static final ResultQuantity YIELD_RATIO =
            add("yield_ratio", Rule.STRENGTH, result -> result.oscillator().yieldRatio());

    /** R, the elastic strength demand over the strength, if the sweep was given reductions or ductilities. */
    public static final ResultQuantity REDUCTION = add(
            "reduction",
            Rule.STRENGTH,
            result -> result.strength().map(StrengthResult::reduction).orElse(OptionalDouble.empty()));

    /** As {@link SweepResult#displacementRatio}. */
    public static final ResultQuantity DISPLACEMENT_RATIO =
            add("displacement_ratio", Rule.DEMAND, SweepResult::displacementRatio);

    /** As {@link Response#ductility}. */
    public static final ResultQuantity DUCTILITY = add("ductility", Rule.DEMAND, SweepResult::ductility);

    /** As {@link Response#peakDisplacement}, in m. */
    public static final ResultQuantity PEAK_DISPLACEMENT =
            ofResponse("peak_disp_m", Rule.DEMAND, response -> OptionalDouble.of(response.peakDisplacement()));

    /** The displacement at first yield, in m. */
    public static final ResultQuantity YIELD_DISPLACEMENT =
            add("yield_disp_m", Rule.STRENGTH, result -> result.oscillator().yieldDisplacement());

    /** The yield force in N, if the oscillator has a mass. */
    public static final ResultQuantity YIELD_FORCE =
            add("yield_force_n", Rule.STRENGTH, result -> result.oscillator().yieldForce());

    /** As {@link Response#peakForce}, in N. */
    public static final ResultQuantity PEAK_FORCE = ofResponse("peak_force_n", Rule.DEMAND, Response::peakForce);

    /** As {@link Response#residualDisplacement}, in m. */
    public static final ResultQuantity RESIDUAL_DISPLACEMENT =
            ofResponse("residual_disp_m", Rule.DEMAND, Response::residualDisplacement);

    /** The residual displacement over the peak, without its sign. For a pair, each of the two is ranked by itself. */
    public static final ResultQuantity RESIDUAL_RATIO = add(
            "residual_ratio",
            Rule.DEMAND,
            result -> ratio(RESIDUAL_DISPLACEMENT.in(result), PEAK_DISPLACEMENT.in(result)));

    /** As {@link SweepResult#elasticPseudoAcceleration}, but in g. */
    public static final ResultQuantity ELASTIC_PSEUDO_ACCELERATION_G =
            add("elastic_psa_g", Rule.STRENGTH, result -> inG(result.elasticPseudoAcceleration()));

    /** As {@link Response#hystereticEnergy}. */
    public static final ResultQuantity HYSTERETIC_ENERGY =
            ofResponse("hysteretic_energy", Rule.DEMAND, Response::hystereticEnergy);

    /** As {@link Response#pseudoVelocity}, in m/s. */
    public static final ResultQuantity PSEUDO_VELOCITY =
            ofResponse("psv_m_s", Rule.STRENGTH, response -> OptionalDouble.of(response.pseudoVelocity()));

    /** As {@link Response#pseudoAcceleration}, but in g. */
    public static final ResultQuantity PSEUDO_ACCELERATION_G =
            ofResponse("psa_g", Rule.STRENGTH, response -> inG(OptionalDouble.of(response.pseudoAcceleration())));

    /** As {@link Response#peakVelocity}, in m/s. */
    public static final ResultQuantity PEAK_VELOCITY = ofResponse("peak_vel_m_s", Rule.DEMAND, Response::peakVelocity);

    /** As {@link Response#peakTotalAcceleration}, but in g. */
    public static final ResultQuantity PEAK_TOTAL_ACCELERATION_G =
            ofResponse("peak_total_accel_g", Rule.DEMAND, response -> inG(response.peakTotalAcceleration()));

    /** As {@link SweepResult#inputVelocity}, in m/s. */
    public static final ResultQuantity INPUT_VELOCITY =
            add("input_velocity_m_s", Rule.DEMAND, SweepResult::inputVelocity);

    private final String name;
    private final Rule rule;
    private final Function<SweepResult, OptionalDouble> value;

    private ResultQuantity(String name, Rule rule, Function<SweepResult, OptionalDouble> value) {
        this.name = Objects.requireNonNull(name, "name");
        this.rule = Objects.requireNonNull(rule, "rule");
        this.value = Objects.requireNonNull(value, "value");
    }

    /** A quantity of your own, such as a damage index. */
    public static ResultQuantity of(String name, Rule rule, Function<SweepResult, OptionalDouble> value) {
        return new ResultQuantity(name, rule, value);
    }

    /** The constants of this class. */
    static List<ResultQuantity> standard() {
        return List.copyOf(STANDARD);
    }

    /** Its rule for collapses. */
    public Rule rule() {
        return rule;
    }

    /** The value as the result has it: with its sign, and as it stood at a collapse. */
    public OptionalDouble in(SweepResult result) {
        return value.apply(result);
    }

    /** The value as statistics take it: without its sign, and empty for a demand after a collapse. */
    public OptionalDouble magnitudeIn(SweepResult result) {
        return result.collapsed() && rule == Rule.DEMAND
                ? OptionalDouble.empty()
                : in(result).stream().map(Math::abs).findAny();
    }

    /** The value ranked over a pair's angles. */
    public OptionalDouble in(PairResult result) {
        if (this == REDUCTION) {
            return result.reduction();
        } else if (this == RESIDUAL_RATIO) {
            return ratio(RESIDUAL_DISPLACEMENT.in(result), PEAK_DISPLACEMENT.in(result));
        }
        return rule == Rule.DEMAND ? result.demand(value) : result.strength(value);
    }

    /** Its name. */
    @Override
    public String toString() {
        return name;
    }

    private static ResultQuantity add(String name, Rule rule, Function<SweepResult, OptionalDouble> value) {
        ResultQuantity quantity = of(name, rule, value);
        STANDARD.add(quantity);
        return quantity;
    }

    private static ResultQuantity ofResponse(String name, Rule rule, Function<Response, OptionalDouble> value) {
        return add(name, rule, result -> result.response().map(value).orElse(OptionalDouble.empty()));
    }

    private static OptionalDouble ratio(OptionalDouble above, OptionalDouble below) {
        double ratio = Math.abs(above.orElse(Double.NaN)) / below.orElse(Double.NaN);
        return Double.isNaN(ratio) ? OptionalDouble.empty() : OptionalDouble.of(ratio);
    }

    private static OptionalDouble inG(OptionalDouble acceleration) {
        return acceleration.isPresent()
                ? OptionalDouble.of(acceleration.getAsDouble() / Accelerogram.GRAVITY)
                : acceleration;
    }
}
