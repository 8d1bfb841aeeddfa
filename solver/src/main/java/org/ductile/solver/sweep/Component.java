package org.ductile.solver.sweep;

import java.util.Locale;

/** How the results of a pair of records, at every angle, become one. RotD is Boore's (2010). */
public enum Component {
    /** The least over the angles. */
    ROTD00("RotD00"),
    /** The median over the angles: the mean of the middle two. */
    ROTD50("RotD50"),
    /** The greatest over the angles. */
    ROTD100("RotD100"),
    /** The geometric mean of the results for the two records as they are. */
    GEOMEAN("geometric mean"),
    /** The square root of the sum of the squares of the two records' elastic results, which ASCE 7-10 scales by. */
    SRSS("SRSS");

    private final String label;

    Component(String label) {
        this.label = label;
    }

    /** The name in options and results, such as {@code rotd50}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name for people. */
    public String label() {
        return label;
    }

    /** The lower of the two places, from 0, that it takes among values in rising order. They may be one. */
    int lowerPlace(int count) {
        return this == ROTD100 ? count - 1 : this == ROTD50 ? count / 2 - 1 : 0;
    }

    int upperPlace(int count) {
        return this == ROTD00 || this == ROTD100 ? lowerPlace(count) : lowerPlace(count) + 1;
    }

    /** Whether it is of the two records as they are, and of no other angle. */
    boolean isAsRecorded() {
        return this == GEOMEAN || this == SRSS;
    }

    double combine(double lower, double upper) {
        if (this == SRSS) {
            return StrictMath.hypot(lower, upper);
        }
        return lower == upper ? lower : this == GEOMEAN ? Math.sqrt(lower * upper) : 0.5 * (lower + upper);
    }
}
