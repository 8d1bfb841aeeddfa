package org.ductile.solver;

import java.util.OptionalDouble;

/** How the time step is chosen: halved until the answer settles, or fixed. Instances are immutable. */
public final class Accuracy {
    /** Converged to one part in ten thousand. */
    public static final Accuracy DEFAULT = tolerance(1e-4);

    /** The linear-acceleration method is unstable beyond sqrt(3) / pi of the period. */
    private static final double STABLE_FRACTION_OF_PERIOD = 0.551;

    private static final double TIGHTEST = 1e-10;
    private static final double LOOSEST = 0.1;
    private static final double SHORTEST_STEP = 1e-10;

    /** A fine step costs little more than a coarse one, so the first is one that nearly always suffices. */
    private static final double FIRST_STEP_FRACTION_AT_UNIT_TOLERANCE = 0.1;

    /** In s. A slower oscillator follows the ground, so its steps must resolve the ground's periods, not its own. */
    private static final double LONGEST_PERIOD_OF_MOTION = 5;

    private final double tolerance;
    private final double step;

    private Accuracy(double tolerance, double step) {
        this.tolerance = tolerance;
        this.step = step;
    }

    /**
     * Halves the step until the peak displacement on each side stops changing.
     *
     * @param tolerance the largest relative change that counts as none, from 1e-10 to 0.1
     */
    public static Accuracy tolerance(double tolerance) {
        if (!(tolerance >= TIGHTEST && tolerance <= LOOSEST)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-10 to 0.1, not " + tolerance);
        }
        return new Accuracy(tolerance, 0);
    }

    /**
     * Makes one pass, which has no error estimate. Each interval of the record is halved until it is short enough.
     *
     * @param step the longest step, in s
     */
    public static Accuracy step(double step) {
        if (!(step >= SHORTEST_STEP) || Double.isInfinite(step)) {
            throw new IllegalArgumentException("the step must be a number of seconds from 1e-10 up, not " + step);
        }
        return new Accuracy(0, step);
    }

    /** The relative tolerance, or empty if the step is fixed. */
    public OptionalDouble tolerance() {
        return step == 0 ? OptionalDouble.of(tolerance) : OptionalDouble.empty();
    }

    /** The longest step in s, or empty if the step is halved to a tolerance. */
    public OptionalDouble step() {
        return step == 0 ? OptionalDouble.empty() : OptionalDouble.of(step);
    }

    /**
     * Checks that an oscillator can be integrated this way, as every analysis does for itself.
     *
     * @param period in s
     * @throws IllegalArgumentException if the step is fixed and above 0.551 of the period
     */
    public void check(double period) {
        if (period > 0 && step > STABLE_FRACTION_OF_PERIOD * period) {
            throw new IllegalArgumentException("a step of " + step + " s is unstable at a period of " + period
                    + " s: it must be at most 0.551 of the period, " + (float) (STABLE_FRACTION_OF_PERIOD * period)
                    + " s");
        }
    }

    /** The longest step of the first pass, in s. The error falls as the square of the step. */
    double firstStep(double period) {
        double resolved = Math.min(period, LONGEST_PERIOD_OF_MOTION);
        return step == 0 ? resolved * FIRST_STEP_FRACTION_AT_UNIT_TOLERANCE * Math.sqrt(tolerance) : step;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Accuracy that && tolerance == that.tolerance && step == that.step;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(tolerance) * 31 + Double.hashCode(step);
    }

    @Override
    public String toString() {
        return step == 0 ? "tolerance " + tolerance : "step " + step + " s";
    }
}
