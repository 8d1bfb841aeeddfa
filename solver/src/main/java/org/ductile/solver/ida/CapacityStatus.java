package org.ductile.solver.ida;

/** How a limit was reached, if it was. */
public enum CapacityStatus {
    /** The ductility reaches the limit, and the oscillator stands. */
    OK,
    /** The oscillator collapses: the limit is collapse, or collapse comes before it. */
    COLLAPSED,
    /** The limit is not reached up to the highest level. There is no intensity. */
    CENSORED,
    /** An analysis that the result rests on did not converge. The intensity, or the lack of one, is in doubt. */
    UNCONVERGED
}
