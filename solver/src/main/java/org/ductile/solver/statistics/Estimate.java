package org.ductile.solver.statistics;

/**
 * A fitted parameter with its two-sided 95% confidence interval, all in the parameter's unit.
 *
 * @param value the most likely value
 * @param lower the interval's lower end
 * @param upper the interval's upper end
 */
public record Estimate(double value, double lower, double upper) {
    /** Checks that the interval holds the value. */
    public Estimate {
        if (!(lower <= value && value <= upper)) {
            throw new IllegalArgumentException(
                    "the interval from " + lower + " to " + upper + " must hold its estimate, " + value);
        }
    }
}
