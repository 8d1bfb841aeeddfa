package org.ductile.records.io.internal.scan;

import static org.ductile.records.io.internal.scan.NumberText.show;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests of numbers that may be times. */
public final class TimeColumn {
    private static final int FEWEST_FOR_A_GAP = 10;
    private static final int EARLY_TIMES = 200;
    private static final int MOST_GAPS_LISTED = 9;

    private TimeColumn() {}

    /** Whether values rise as times do. A few falls are allowed, so that they can be reported as the fault. */
    public static boolean rises(double[] values) {
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < values.length; i++) {
            rises += values[i] > values[i - 1] ? 1 : 0;
            falls += values[i] < values[i - 1] ? 1 : 0;
        }
        return rises > 2 * falls && falls <= 2 + values.length / 100 && 4 * rises >= values.length - 1;
    }

    /** Whether values count the rows, from 0 or 1. */
    public static boolean counts(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] != values[0] + i) {
                return false;
            }
        }
        return values[0] == 0 || values[0] == 1;
    }

    public static void requireForwards(double[] times, IntUnaryOperator lineOfSample) {
        for (int i = 1; i < times.length; i++) {
            if (times[i] < times[i - 1]) {
                throw new Refusal("line " + lineOfSample.applyAsInt(i) + ": time runs backwards, from "
                        + show(times[i - 1]) + " to " + show(times[i]) + "; correct it, or put each record in a file"
                        + " of its own");
            }
        }
    }

    /** Warns of the gaps in times that are otherwise even, since rows may have been lost. */
    public static void warnOfGap(double[] times, IntUnaryOperator lineOfSample, Remarks remarks) {
        if (times.length < FEWEST_FOR_A_GAP) {
            return;
        }
        // The early times have the most decimals.
        double[] early = IntStream.range(1, Math.min(times.length, EARLY_TIMES))
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        double usual = early[(early.length - 1) / 2];
        int[] odd = IntStream.range(1, times.length)
                .filter(i -> Math.abs(times[i] - times[i - 1] - usual) > 0.3 * usual)
                .toArray();
        if (odd.length == 0) {
            return;
        }
        DoubleUnaryOperator lastDigit = EvenSpacing.lastDigit(times);
        int[] unexplained = Arrays.stream(odd)
                .filter(i -> !isRounded(times[i] - times[i - 1], usual, lastDigit.applyAsDouble(times[i])))
                .toArray();
        // A long interval after a jump is meant, as in a processed record's quiet tail.
        int[] gaps = Arrays.stream(unexplained)
                .filter(i -> times[i] - times[i - 1] > 1.5 * usual)
                .filter(i -> !(i == times.length - 1 && times[i - 1] == times[i - 2]))
                .toArray();
        int most = gaps.length == unexplained.length ? times.length / 5 : 1 + times.length / 50;
        if (gaps.length > 0 && unexplained.length <= most) {
            remarks.warn(
                    "line " + lineOfSample.applyAsInt(gaps[0]) + ": the time jumps from " + show(times[gaps[0] - 1])
                            + " to " + show(times[gaps[0]]) + " s" + laterGaps(gaps, lineOfSample)
                            + "; if rows are missing there, a straight line replaces them");
        }
    }

    /** The rest of a warning that has described the first gap. */
    public static String laterGaps(int[] gaps, IntUnaryOperator lineOfSample) {
        return gaps.length == 1
                ? ""
                : Arrays.stream(gaps)
                        .skip(1)
                        .limit(MOST_GAPS_LISTED)
                        .mapToObj(gap -> "line " + lineOfSample.applyAsInt(gap))
                        .collect(Collectors.joining(
                                ", ",
                                ", the first of " + gaps.length + " gaps (then ",
                                gaps.length > MOST_GAPS_LISTED + 1 ? ", ...)" : ")"));
    }

    /** Whether an interval is the usual one, printed to a digit that cannot hold it. */
    private static boolean isRounded(double interval, double usual, double digit) {
        return Math.abs(Math.IEEEremainder(usual, digit)) > 1e-3 * usual && Math.abs(interval - usual) < digit;
    }
}
