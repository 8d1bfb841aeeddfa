package org.ductile.solver.statistics;

import java.util.Locale;
import java.util.OptionalDouble;

/** One number that stands for a suite, as in a table's cell or on a curve. */
public enum Statistic {
    /** The arithmetic mean. */
    MEAN("mean"),
    /** The 50th percentile. */
    MEDIAN("median"),
    /** The geometric mean. */
    GEOMEAN("geometric mean"),
    /** The 16th percentile. */
    P16("16th percentile"),
    /** The 84th percentile. */
    P84("84th percentile"),
    /** The standard deviation, with divisor n - 1. */
    STD("standard deviation"),
    /** The standard deviation over the mean. */
    COV("coefficient of variation"),
    /** The standard deviation of the natural logarithms. */
    LOG_STD("log standard deviation");

    private final String words;

    Statistic(String words) {
        this.words = words;
    }

    /** Its name in running text. */
    public String words() {
        return words;
    }

    /** Whether it is in the quantity's own unit, and not a pure number. */
    public boolean hasUnit() {
        return this != COV && this != LOG_STD;
    }

    /**
     * Its value for a suite of so many records. A percentile is empty if it falls among the collapses. Any other is
     * empty unless every record has a value, because that of the survivors understates the demand.
     */
    public OptionalDouble of(SuiteStatistics suite, int records) {
        boolean whole = suite.count() - suite.collapsed() == records;
        return switch (this) {
            case MEDIAN -> suite.median();
            case P16 -> suite.percentile(16);
            case P84 -> suite.percentile(84);
            case MEAN -> whole ? suite.mean() : OptionalDouble.empty();
            case GEOMEAN -> whole ? suite.geometricMean() : OptionalDouble.empty();
            case STD -> whole ? suite.standardDeviation() : OptionalDouble.empty();
            case COV -> whole ? suite.coefficientOfVariation() : OptionalDouble.empty();
            case LOG_STD -> whole ? suite.logStandardDeviation() : OptionalDouble.empty();
        };
    }

    /** The name in options, such as {@code geomean}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
