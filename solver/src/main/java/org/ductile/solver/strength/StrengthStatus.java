package org.ductile.solver.strength;

import org.ductile.solver.Status;

/** What became of a strength that was asked for or searched for. */
public enum StrengthStatus {
    /** The response is converged, and its ductility is within 0.1% of the target, if there was one. */
    OK,
    /** The oscillator collapses at this strength. In a search, it does so before it can stand at the target. */
    COLLAPSED,
    /** An analysis that the result rests on did not converge. A search may have no response then. */
    UNCONVERGED,
    /** The ductility jumps across the target here. The response is the one on the side that exceeds it. */
    JUMPED,
    /** No strength in the range searched gives the target, or the record causes no motion. There is no response. */
    UNREACHABLE;

    /** The status of the same name, for a result that rests on one analysis. */
    public static StrengthStatus of(Status analysis) {
        return switch (analysis) {
            case OK -> OK;
            case COLLAPSED -> COLLAPSED;
            case UNCONVERGED -> UNCONVERGED;
        };
    }
}
