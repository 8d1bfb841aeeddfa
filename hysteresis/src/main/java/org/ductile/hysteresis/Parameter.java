package org.ductile.hysteresis;

/** A parameter of the {@linkplain StandardModel standard models}. All are dimensionless. */
public enum Parameter {
    /** The slope after yield as a fraction of the initial one, from -1 to below 1. Negative softens. */
    HARDENING("hardening", "Slope after yield over the initial slope; negative softens", 0, -1, false),
    /** The exponent a in the unloading slope, ductility to the power -a, from 0 to 1. */
    UNLOADING_EXPONENT("unloading-exponent", "Exponent a of the unloading slope, ductility^-a", 0, 0, true),
    /** The height of the flag as a fraction of the yield force, from 0 to 1. */
    FLAG_HEIGHT("flag-height", "Height of the flag over the yield force", 0.5, 0, true);

    private final String id;
    private final String description;
    private final double defaultValue;
    private final int lowest;
    private final boolean mayBeOne;

    Parameter(String id, String description, double defaultValue, int lowest, boolean mayBeOne) {
        this.id = id;
        this.description = description;
        this.defaultValue = defaultValue;
        this.lowest = lowest;
        this.mayBeOne = mayBeOne;
    }

    /** The name in options and messages, such as {@code flag-height}. */
    public String id() {
        return id;
    }

    /** The meaning in a few words. */
    public String description() {
        return description;
    }

    /** The value that a model has until it is given another. */
    public double defaultValue() {
        return defaultValue;
    }

    void check(double value) {
        if (!(value >= lowest && (value < 1 || (mayBeOne && value == 1)))) {
            throw new IllegalArgumentException(
                    id + " must be from " + lowest + (mayBeOne ? " to 1" : " to below 1") + ", not " + value);
        }
    }
}
