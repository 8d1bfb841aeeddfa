package org.ductile.hysteresis;

import static org.ductile.hysteresis.Range.above;
import static org.ductile.hysteresis.Range.closed;

import java.util.Locale;
import java.util.Optional;

/**
 * A parameter of the {@linkplain StandardModel standard models}. All are dimensionless. A model may narrow the range or
 * choose another default: see {@link StandardModel#range} and {@link StandardModel#defaultValue}.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Range is immutable.
public enum Parameter {
    /** The slope after yield as a fraction of the initial one. Negative softens. */
    HARDENING(
            "Hardening ratio",
            "Slope after yield over the initial slope; negative softens",
            closed(-1, 1).withoutHighest(),
            closed(-0.2, 0.3),
            0),
    /** The exponent a in the unloading slope, ductility to the power -a. */
    UNLOADING_EXPONENT(
            "Unloading exponent", "Exponent a of the unloading slope, ductility^-a", closed(0, 1), closed(0, 1), 0),
    /** The height of the flag as a fraction of the yield force. */
    FLAG_HEIGHT("Flag height", "Height of the flag over the yield force", closed(0, 1), closed(0, 1), 0.5),
    /** Takeda's beta: the share of a side's plastic displacement by which reloading aims short of its furthest point. */
    RELOADING_FACTOR(
            "Reloading factor",
            "Share of the plastic displacement by which reloading aims short of the peak",
            closed(0, 1),
            closed(0, 1),
            0),
    /** The displacement at the greatest force, over the yield displacement. */
    CAP_DUCTILITY("Cap ductility", "Ductility at which the envelope starts to fall", above(1), closed(1.5, 10), 4),
    /** The slope beyond the cap, as a fraction of the initial one. */
    POST_CAP_SLOPE(
            "Post-cap slope",
            "Slope beyond the cap over the initial slope",
            closed(-1, 0).withoutHighest(),
            closed(-0.5, -0.01),
            -0.1),
    /** The force below which the envelope never falls, over the yield force. */
    RESIDUAL_STRENGTH(
            "Residual strength",
            "Floor of the envelope over the yield force",
            closed(0, 1).withoutHighest(),
            closed(0, 0.8),
            0),
    /** The ductility at which the spring collapses whatever its strength, or {@link #NONE}. */
    ULTIMATE_DUCTILITY(
            "Ultimate ductility",
            "Ductility at which the spring breaks",
            above(1).orNone(),
            closed(2, 30),
            Parameter.NONE),
    /** The negative side's forces and displacements over the positive side's, whose units serve for both. */
    NEGATIVE_STRENGTH("Negative strength", "Negative yield force over the positive one", above(0), closed(0.25, 2), 1),
    /** The gamma of every mode of deterioration, in yield force times yield displacement, or {@link #NONE}. */
    ENERGY_CAPACITY(
            "Energy capacity",
            "Energy capacity gamma of every mode of deterioration, over yield force x yield displacement",
            above(0).orNone(),
            closed(10, 400),
            Parameter.NONE),
    /** The gamma with which the yield strength and the hardening fall. */
    ENERGY_CAPACITY_STRENGTH("Energy capacity, strength", "Gamma for the loss of yield strength", ENERGY_CAPACITY),
    /** The gamma with which the post-cap line moves inward. */
    ENERGY_CAPACITY_CAP("Energy capacity, cap", "Gamma for the loss of post-cap strength", ENERGY_CAPACITY),
    /** The gamma with which the target of reloading moves outward. */
    ENERGY_CAPACITY_RELOADING(
            "Energy capacity, reloading", "Gamma for the loss of reloading stiffness", ENERGY_CAPACITY),
    /** The gamma with which the unloading slope falls. */
    ENERGY_CAPACITY_UNLOADING(
            "Energy capacity, unloading", "Gamma for the loss of unloading stiffness", ENERGY_CAPACITY),
    /** The exponent c of each loss, (energy of the excursion / energy left)^c. */
    DETERIORATION_EXPONENT(
            "Deterioration exponent",
            "Exponent c of each loss, (excursion's energy / energy left)^c",
            closed(1, 2),
            closed(1, 2),
            1),
    /** The force at the pinch point, as a share of that on the straight line to the peak. */
    PINCH_FORCE(
            "Pinch force",
            "Force at the pinch point over that of the direct line to the peak",
            closed(0, 1).withoutLowest(),
            closed(0.05, 1),
            0.5),
    /** How far the pinch point lies from the peak's plastic displacement toward the origin, as a share of it. */
    PINCH_DISP(
            "Pinch displacement",
            "Share of the plastic displacement by which the pinch point falls short of it",
            closed(0, 1).withoutLowest(),
            closed(0.05, 1),
            0.5),
    /** OpenSees's pinchX: how far along the way from zero force to the peak's unloading line the pinch point lies. */
    PINCH_X(
            "Pinch x",
            "Share of the way from zero force to the peak's unloading line at which reloading bends",
            closed(0, 1).withoutLowest(),
            closed(0.05, 1),
            1),
    /** OpenSees's pinchY: the force at the pinch point, as a share of the peak's. */
    PINCH_Y(
            "Pinch y",
            "Force at which reloading bends, over the peak's force",
            closed(0, 1).withoutLowest(),
            closed(0.05, 1),
            1);

    /** The value of a limit or a capacity that is never reached. It is typed and printed as {@code none}. */
    public static final double NONE = Double.POSITIVE_INFINITY;

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String label;
    private final String description;
    private final Range range;
    private final Range usualRange;
    private final double defaultValue;
    private final Parameter defaultsTo;

    Parameter(String label, String description, Range range, Range usualRange, double defaultValue) {
        this.label = label;
        this.description = description;
        this.range = range;
        this.usualRange = usualRange;
        this.defaultValue = defaultValue;
        defaultsTo = null;
    }

    Parameter(String label, String description, Parameter defaultsTo) {
        this.label = label;
        this.description = description;
        range = defaultsTo.range;
        usualRange = defaultsTo.usualRange;
        defaultValue = defaultsTo.defaultValue;
        this.defaultsTo = defaultsTo;
    }

    /** The name in options and messages, such as {@code flag-height}. */
    public String id() {
        return id;
    }

    /** The name on an axis or a control, such as "Flag height". */
    public String label() {
        return label;
    }

    /** The meaning in a few words. */
    public String description() {
        return description;
    }

    /** The values that some model allows. */
    public Range range() {
        return range;
    }

    /** The finite span, ends included, in which most studies lie: what a slider should cover. */
    public Range usualRange() {
        return usualRange;
    }

    /** The value that most models have until they are given another. */
    public double defaultValue() {
        return defaultValue;
    }

    /**
     * Whether a fit to a test looks for it. It does not look for the end of a spring that the test may never reach, nor
     * for the finer points of deterioration, which one test cannot tell from the energy capacity.
     */
    public boolean isFitted() {
        return defaultsTo == null && this != ULTIMATE_DUCTILITY && this != DETERIORATION_EXPONENT;
    }

    /** The earlier parameter whose value this one takes until it is given its own. */
    public Optional<Parameter> defaultsTo() {
        return Optional.ofNullable(defaultsTo);
    }
}
