package org.ductile.masonry;

/** Comparisons with a limit that rounding can't tip: 2760 mm over 1200 mm is at most 2.3, whatever the last bit says. */
final class Limits {
    private static final double ROUNDING = 1e-12;

    private Limits() {}

    static boolean atMost(double value, double limit) {
        return value <= limit + ROUNDING * Math.abs(limit);
    }

    static boolean within(double value, double lowest, double highest) {
        return atMost(lowest, value) && atMost(value, highest);
    }
}
