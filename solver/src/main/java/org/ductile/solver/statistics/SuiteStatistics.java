package org.ductile.solver.statistics;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * One response quantity across a suite of records, in the unit of the values given.
 *
 * <p>A record under which the oscillator collapsed has no value, but it is not left out. It ranks above every survivor
 * in the percentiles. The moments (mean, geometric mean, log standard deviation) are those of the survivors, so show
 * {@link #collapsed()} beside them. A statistic that is not defined for the sample is empty.
 */
public final class SuiteStatistics {
    private final double[] ascending;
    private final int collapsed;

    private SuiteStatistics(double[] ascending, int collapsed) {
        this.ascending = ascending;
        this.collapsed = collapsed;
    }

    /**
     * Summarises a suite. The order of the values does not matter, even to the last bit.
     *
     * @param survivors a finite value for each record that did not collapse
     * @param collapsed how many more records did
     */
    public static SuiteStatistics of(double[] survivors, int collapsed) {
        if (collapsed < 0) {
            throw new IllegalArgumentException("the number of collapses must not be negative, but is " + collapsed);
        }
        double[] ascending = survivors.clone();
        Arrays.sort(ascending);
        // NaN sorts last.
        if (ascending.length > 0
                && !(Double.isFinite(ascending[0]) && Double.isFinite(ascending[ascending.length - 1]))) {
            throw new IllegalArgumentException("every value must be finite; give collapses as a count instead");
        }
        return new SuiteStatistics(ascending, collapsed);
    }

    /** The number of records, the collapsed ones included. */
    public int count() {
        return ascending.length + collapsed;
    }

    /** The number of records under which the oscillator collapsed. */
    public int collapsed() {
        return collapsed;
    }

    /** The arithmetic mean of the survivors; empty if there are none. */
    public OptionalDouble mean() {
        return ascending.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(StatUtils.mean(ascending));
    }

    /** The sample standard deviation (divisor n - 1) of the survivors; empty if there are fewer than two. */
    public OptionalDouble standardDeviation() {
        return ascending.length < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(StatUtils.variance(ascending)));
    }

    /** The {@link #standardDeviation} over the mean; empty if there is none, or the mean is zero. */
    public OptionalDouble coefficientOfVariation() {
        double ratio = standardDeviation().orElse(Double.NaN) / mean().orElse(Double.NaN);
        return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    /** The 50th {@linkplain #percentile percentile}. */
    public OptionalDouble median() {
        return percentile(50);
    }

    /**
     * The value at rank {@code 1 + (count - 1) percent / 100}, linear between neighbours as in NumPy and spreadsheets.
     * Empty if that rank lies above the last survivor: the percentile is then a collapse.
     *
     * @param percent above 0, and at most 100
     */
    public OptionalDouble percentile(double percent) {
        if (!(percent > 0 && percent <= 100)) {
            throw new IllegalArgumentException("a percentile must be above 0 and at most 100, but is " + percent);
        }
        int last = ascending.length - 1;
        if (last < 0 || percent * (count() - 1) > 100.0 * last) {
            return OptionalDouble.empty();
        }
        // The collapses only hold their ranks. Infinity in their place would make NaN of a weight of zero.
        double[] ranked = Arrays.copyOf(ascending, count());
        Arrays.fill(ranked, last, ranked.length, ascending[last]);
        return OptionalDouble.of(new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(ranked, percent));
    }

    /** The geometric mean of the survivors; empty if there are none, or if one is zero or negative. */
    public OptionalDouble geometricMean() {
        return hasLogarithms(1) ? OptionalDouble.of(StatUtils.geometricMean(ascending)) : OptionalDouble.empty();
    }

    /**
     * The sample standard deviation (divisor n - 1) of the survivors' natural logarithms, which has no unit. Empty if
     * there are fewer than two, or if one is zero or negative.
     */
    public OptionalDouble logStandardDeviation() {
        if (!hasLogarithms(2)) {
            return OptionalDouble.empty();
        }
        double[] logarithms = new double[ascending.length];
        Arrays.setAll(logarithms, i -> StrictMath.log(ascending[i]));
        return OptionalDouble.of(Math.sqrt(StatUtils.variance(logarithms)));
    }

    private boolean hasLogarithms(int atLeast) {
        return ascending.length >= atLeast && ascending[0] > 0;
    }

    /** Returns the least value; empty if every record collapsed. The greatest is the 100th percentile. */
    public OptionalDouble minimum() {
        return ascending.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(ascending[0]);
    }
}
