package org.ductile.records.io.internal.scan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds the step of printed times that are even but for their rounding. */
public final class EvenSpacing {
    /** A departure from even times that is too small to matter, as a fraction of the step. */
    private static final double NEGLIGIBLE = 1e-4;

    /** Rounding disturbs intervals all through a record. Fewer odd ones than this are taken to be real. */
    private static final int FEWEST_ROUNDED_INTERVALS = 8;

    private static final double SINGLE_PRECISION = Math.ulp(1f);
    private static final int MOST_DIGITS = 17;
    private static final int MOST_PRINTED_DIGITS = 10;

    private final double[] times;
    private final double meanStep;

    private EvenSpacing(double[] times) {
        this.times = times;
        this.meanStep = (times[times.length - 1] - times[0]) / (times.length - 1);
    }

    /** The step in s, or empty for uneven times. Of the steps that fit, a stated one is taken, or else the simplest. */
    public static OptionalDouble step(double[] times, OptionalDouble stated) {
        if (times.length < 2) {
            return OptionalDouble.empty();
        }
        EvenSpacing spacing = new EvenSpacing(times);
        double mean = spacing.meanStep;
        if (!(mean > Double.MIN_NORMAL) || Double.isInfinite(mean)) {
            return OptionalDouble.empty();
        }
        OptionalDouble step = spacing.fit(time -> 2 * Math.ulp(time), stated);
        if (step.isEmpty()) {
            step = spacing.fit(time -> NEGLIGIBLE * mean, stated);
        }
        if (step.isEmpty() && spacing.oddIntervals() >= FEWEST_ROUNDED_INTERVALS) {
            step = spacing.fit(spacing.printedRounding(), stated);
        }
        return step;
    }

    /** The simplest step that keeps times from 0 as close to even as they can be, if that is within some seconds. */
    public static OptionalDouble stepWithin(double[] times, double mostJitter) {
        EvenSpacing spacing = new EvenSpacing(times);
        OptionalDouble step = OptionalDouble.empty();
        for (int halvings = 24; halvings >= 0 && step.isEmpty() && Double.isFinite(spacing.meanStep); halvings--) {
            double jitter = Math.scalb(mostJitter, -halvings);
            if (spacing.fit(time -> jitter, OptionalDouble.empty()).isPresent()) {
                // The closest fit follows the rounding; a little more room lets the true step in.
                step = spacing.fit(time -> 2 * jitter, OptionalDouble.empty());
            }
        }
        return step;
    }

    private OptionalDouble fit(DoubleUnaryOperator tolerance, OptionalDouble stated) {
        double low = Double.MIN_NORMAL;
        double high = Double.MAX_VALUE;
        double startTolerance = times[0] == 0 ? 0 : tolerance.applyAsDouble(times[0]);
        for (int i = 1; i < times.length && low <= high; i++) {
            double allowed = startTolerance + tolerance.applyAsDouble(times[i]);
            low = Math.max(low, (times[i] - times[0] - allowed) / i);
            high = Math.min(high, (times[i] - times[0] + allowed) / i);
        }
        if (low > high) {
            return OptionalDouble.empty();
        }
        boolean statedFits = stated.isPresent() && stated.getAsDouble() >= low && stated.getAsDouble() <= high;
        return statedFits ? stated : OptionalDouble.of(simplest(low, high));
    }

    /** The step in a range that has the fewest digits, either itself (0.005) or as a rate (1/256). */
    private static double simplest(double low, double high) {
        double middle = low + (high - low) / 2;
        for (int digits = 1; digits < MOST_DIGITS; digits++) {
            double rate = round(1 / middle, digits);
            for (double step : new double[] {round(middle, digits), rate == Math.rint(rate) ? 1 / rate : 0}) {
                if (step >= low && step <= high) {
                    return step;
                }
            }
        }
        return middle;
    }

    private static double round(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }

    /** The number of intervals that are longer than the mean, or of those that are shorter, whichever is less. */
    private int oddIntervals() {
        int longer = 0;
        int shorter = 0;
        for (int i = 1; i < times.length; i++) {
            longer += times[i] - times[i - 1] > meanStep ? 1 : 0;
            shorter += times[i] - times[i - 1] < meanStep ? 1 : 0;
        }
        return Math.min(longer, shorter);
    }

    /** How far printing may have moved a time. */
    private DoubleUnaryOperator printedRounding() {
        DoubleUnaryOperator lastDigit = lastDigit(times);
        return time ->
                Math.min(0.5 * lastDigit.applyAsDouble(time) + SINGLE_PRECISION * Math.abs(time), 1.001 * meanStep);
    }

    /** The size of a time's last printed digit, whether a number of decimals was kept or of significant digits. */
    static DoubleUnaryOperator lastDigit(double[] times) {
        int decimals = 0;
        int digits = 1;
        for (double time : times) {
            if (time != 0) {
                int used = decimalsOf(time);
                decimals = Math.max(decimals, used);
                digits = Math.max(digits, used + decade(time) + 1);
            }
        }
        int mostDecimals = decimals;
        int mostDigits = digits;
        return time -> {
            int kept = time == 0 ? mostDecimals : Math.min(mostDecimals, mostDigits - decade(time) - 1);
            return NumberText.powerOfTen(-kept);
        };
    }

    private static int decimalsOf(double time) {
        int decimals = 0;
        for (double scaled = Math.abs(time); scaled < NumberText.powerOfTen(MOST_PRINTED_DIGITS); scaled *= 10) {
            if (Math.abs(scaled - Math.rint(scaled)) < 1e-13 * scaled) {
                break;
            }
            decimals++;
        }
        return decimals;
    }

    private static int decade(double time) {
        return (int) Math.floor(StrictMath.log10(Math.abs(time)));
    }
}
