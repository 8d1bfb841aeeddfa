package org.ductile.records.io.internal.text;

import static org.ductile.records.io.internal.scan.NumberText.show;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ductile.records.io.internal.scan.EvenSpacing;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.TimeColumn;

/** Turns the readings of a clock into the times of samples. A clock is rounded, and may jitter or be too coarse. */
final class ClockTimes {
    static final double DAY = 86_400;

    /** Of a step. Less than a half, so that a lost row is never taken for jitter. */
    private static final double MOST_JITTER = 0.3;

    private static final double GAP = 1.5;

    /** In s. Rows further apart are not of one earthquake. */
    private static final double LONGEST_GAP = 3600;

    private ClockTimes() {}

    /**
     * Times in s from 0, or none if the clock does not tell the samples apart.
     *
     * @param readings the clock at each sample, which this overwrites
     * @param tick the clock's unit, in s
     * @param zero the date at which the clock reads 0, if that is known
     */
    static StatedTimes of(
            double[] readings, double tick, Optional<LocalDate> zero, IntUnaryOperator lineOfSample, Remarks remarks) {
        if (readings.length < 2) {
            return StatedTimes.NONE;
        }
        double start = readings[0];
        double[] times = readings;
        Arrays.setAll(times, i -> Math.rint((readings[i] - start) * tick * 1e9) / 1e9);
        TimeColumn.requireForwards(times, lineOfSample);
        double[] intervals = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(interval -> interval > 0)
                .sorted()
                .toArray();
        double usual = intervals.length == 0 ? 0 : intervals[(intervals.length - 1) / 2];
        boolean coarse = intervals.length < 0.9 * (times.length - 1);
        OptionalDouble step = coarse ? OptionalDouble.empty() : EvenSpacing.stepWithin(times, MOST_JITTER * usual);
        if (step.isPresent()) {
            Arrays.setAll(times, i -> i * step.getAsDouble());
        } else {
            warnOfGaps(times, usual, lineOfSample, remarks);
        }
        if (coarse) {
            remarks.note("several rows share each timestamp, so the timestamps do not give the step");
            return new StatedTimes(Optional.empty(), zero, OptionalDouble.of(start * tick + lateness(times, usual)));
        }
        return new StatedTimes(Optional.of(times), zero, OptionalDouble.of(start * tick));
    }

    /** How long after its coarse timestamp the first sample came, from how many fewer share that than share the next. */
    private static double lateness(double[] times, double tick) {
        double first = Arrays.stream(times).filter(time -> time == 0).count();
        double second = Arrays.stream(times)
                .filter(time -> time > 0 && time < GAP * tick)
                .count();
        return first < second && times[times.length - 1] > GAP * tick ? tick * (1 - first / second) : 0;
    }

    private static void warnOfGaps(double[] times, double usual, IntUnaryOperator lineOfSample, Remarks remarks) {
        int[] gaps = IntStream.range(1, times.length)
                .filter(i -> times[i] - times[i - 1] > GAP * usual)
                .toArray();
        if (gaps.length > 0) {
            for (int gap : gaps) {
                if (times[gap] - times[gap - 1] > Math.max(LONGEST_GAP, 100 * usual)) {
                    throw new Refusal("line " + lineOfSample.applyAsInt(gap) + ": the timestamps leave a gap of "
                            + show(Math.rint((times[gap] - times[gap - 1]) / 36) / 100) + " hours before this row;"
                            + " correct them, or put each record in a file of its own");
                }
            }
            double missing = Math.rint(1e5 * (times[gaps[0]] - times[gaps[0] - 1] - usual)) / 1e5;
            remarks.warn("line " + lineOfSample.applyAsInt(gaps[0]) + ": the timestamps leave a gap of " + show(missing)
                    + " s before this row" + TimeColumn.laterGaps(gaps, lineOfSample)
                    + "; check whether rows are missing");
        }
    }
}
