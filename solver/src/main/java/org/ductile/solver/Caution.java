package org.ductile.solver;

/** A reason to doubt a result that has converged. The numbers are kept, and the status does not change. */
public enum Caution {
    /**
     * The mass is still moving when the record ends, and would pass its peak by more than 1%. Add a tail of stillness to
     * the record. It is exact for an elastic oscillator, and an estimate from the present slope of any other spring.
     */
    PEAK_AFTER_THE_END,
    /**
     * The hysteretic energy is negative, or the spring unloads to beyond its peak. A spring's rules can give this once
     * its unloading slope has nearly gone, but no structure does.
     */
    NOT_PHYSICAL
}
