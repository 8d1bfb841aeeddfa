package org.ductile.hysteresis;

/** A parameter of the {@linkplain StandardModel standard models}. All are dimensionless. */
public enum Parameter {
    /** The slope after yield as a fraction of the initial one, from -1 to below 1. Negative softens. */
    HARDENING("hardening", 0, -1, false),
    /** The exponent a in the unloading slope, ductility to the power -a, from 0 to 1. */
    UNLOADING_EXPONENT("unloading-exponent", 0, 0, true),
    /** The height of the flag as a fraction of the yield force, from 0 to 1. */
    FLAG_HEIGHT("flag-height", 0.5, 0, true);

    private final String id;
    private final double defaultValue;
    private final int lowest;
    private final boolean mayBeOne;

    Parameter(String id, double defaultValue, int lowest, boolean mayBeOne) {
        this.id = id;
        this.defaultValue = defaultValue;
        this.lowest = lowest;
        this.mayBeOne = mayBeOne;
    }

    /** The name in options and messages, such as {@code flag-height}. */
    public String id() {
        return id;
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
