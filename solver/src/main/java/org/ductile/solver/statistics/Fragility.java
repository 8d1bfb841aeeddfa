package org.ductile.solver.statistics;

import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A lognormal fragility curve: the probability of having reached a limit, against intensity.
 *
 * @param median the intensity at which half of all records have reached the limit, in the unit of the capacities fitted
 * @param dispersion the standard deviation of the capacity's natural logarithm
 */
public record Fragility(Estimate median, Estimate dispersion) {
    /** Checks that both parameters are positive. */
    public Fragility {
        if (!(median.value() > 0 && dispersion.value() > 0)) {
            throw new IllegalArgumentException("a fragility's median and dispersion must be positive");
        }
    }

    /** The probability, from 0 to 1, that the limit is reached at or below an intensity in the median's unit. */
    public double probability(double intensity) {
        if (!(intensity >= 0)) {
            throw new IllegalArgumentException("an intensity must not be negative, but is " + intensity);
        }
        return new NormalDistribution(null, 0, dispersion.value())
                .cumulativeProbability(StrictMath.log(intensity / median.value()));
    }
}
