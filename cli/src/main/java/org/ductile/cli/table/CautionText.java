package org.ductile.cli.table;

import org.ductile.solver.Caution;

/** What is said of the results that have a {@link Caution}. */
public final class CautionText {
    private CautionText() {}

    /** It follows a count of them. */
    public static String of(Caution caution) {
        return switch (caution) {
            case PEAK_AFTER_THE_END ->
                "the mass would go past its peak after the record ends, so that is too low."
                        + " Add --tail, with a period's worth of seconds or more.";
            case NOT_PHYSICAL ->
                "the hysteretic energy is negative, or the residual lies beyond the peak. The spring's"
                        + " rules give that once its unloading slope has nearly gone, but it is not physical.";
        };
    }
}
