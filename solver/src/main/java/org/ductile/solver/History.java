package org.ductile.solver;

/**
 * An analysis through time. Its instants are the record's samples, the spring's corners and the peaks of displacement,
 * with enough between them for a smooth curve, so they are not evenly spaced. A jump in an acceleration has two instants
 * at one time. Instances are immutable.
 */
public final class History {
    /**
     * What is known at each instant. Forces and energies are per unit mass, and energies are those of the motion
     * relative to the ground: the input is the sum of the other four.
     */
    public enum Quantity {
        /** The record's time, in s. */
        TIME,
        /** In m/s². */
        GROUND_ACCELERATION,
        /** Relative to the ground, in m. */
        DISPLACEMENT,
        /** Relative to the ground, in m/s. */
        VELOCITY,
        /** The mass's absolute acceleration, in m/s². */
        TOTAL_ACCELERATION,
        /** The spring's force without P-delta, in N/kg. */
        FORCE,
        /** The work done by the ground's inertia load, in J/kg. */
        INPUT_ENERGY,
        /** In J/kg. */
        KINETIC_ENERGY,
        /** The energy lost in the damper, in J/kg. */
        DAMPING_ENERGY,
        /** The work done on the spring, both stored and lost, in J/kg. */
        SPRING_ENERGY,
        /** The change in gravity's potential, in J/kg: negative, or zero without P-delta. */
        P_DELTA_ENERGY
    }

    private final Response response;
    private final double[][] columns;

    History(Response response, double[][] columns) {
        this.response = response;
        this.columns = columns;
    }

    /** The peaks and the status, as {@link Solver#analyse} gives them. */
    public Response response() {
        return response;
    }

    /** The number of instants. */
    public int size() {
        return columns[0].length;
    }

    /** A copy of one quantity at every instant. */
    @SuppressWarnings("EnumOrdinal") // The order never leaves memory.
    public double[] values(Quantity quantity) {
        return columns[quantity.ordinal()].clone();
    }
}
