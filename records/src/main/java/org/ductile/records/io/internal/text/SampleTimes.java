package org.ductile.records.io.internal.text;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.ductile.records.io.internal.scan.EvenSpacing;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.TimeColumn;

/** Decides what a column of rising numbers counts: seconds, milliseconds, days, or nothing that can be used. */
final class SampleTimes {
    /** This many "times" a second or more apart are row numbers or milliseconds, unless a title says seconds. */
    private static final int FEWEST_SUSPECT_TIMES = 20;

    /** No accelerograph samples faster than this, in s, but one second is a little less in days. */
    private static final double SHORTEST_STEP = 1.5e-5;

    /** Times that start this many times their own span from zero are a calendar's. */
    private static final double FAR_FROM_ZERO = 100;

    private SampleTimes() {}

    /** The times in s, for which the column is overwritten; or none, with a note. */
    static StatedTimes of(
            double[] column,
            ColumnTitle title,
            HeaderProse prose,
            boolean endsAtRest,
            IntUnaryOperator lineOfSample,
            Remarks remarks) {
        TimeColumn.requireForwards(column, lineOfSample);
        int samples = column.length;
        double span = column[samples - 1] - column[0];
        if (span == 0 && samples > 1) {
            return unused("the times are all the same, and are not used", remarks);
        }
        boolean tinySteps = span > 0 && span < SHORTEST_STEP * (samples - 1);
        boolean calendar = column[0] > FAR_FROM_ZERO * span;
        if (title.saysDays() || (tinySteps && calendar)) {
            remarks.note("the times are taken as day numbers, as a spreadsheet writes them");
            return ClockTimes.of(column, ClockTimes.DAY, dayZero(column[0]), lineOfSample, remarks);
        }
        OptionalDouble tick = calendar ? unixTick(column[0]) : OptionalDouble.empty();
        if (tick.isPresent()) {
            remarks.note(
                    "the times are taken as Unix times, in units of " + NumberText.show(tick.getAsDouble()) + " s");
            return ClockTimes.of(column, tick.getAsDouble(), Optional.of(LocalDate.EPOCH), lineOfSample, remarks);
        }
        if (title.saysAnotherUnitOfTime()) {
            return unused("the column " + Line.quote(title.text()) + " is not in seconds, and is not used", remarks);
        }
        if (title.saysMilliseconds() || prose.saysTimeIsInMilliseconds()) {
            Arrays.setAll(column, i -> column[i] / 1000);
        } else if (!title.saysSeconds() && !maybeSeconds(column, tinySteps, remarks)) {
            return StatedTimes.NONE;
        }
        // A long last interval from zero to zero is a quiet tail.
        TimeColumn.warnOfGap(endsAtRest ? Arrays.copyOf(column, samples - 1) : column, lineOfSample, remarks);
        return StatedTimes.of(column);
    }

    /** The days of the first year are more likely times of day, or days since some start. */
    private static Optional<LocalDate> dayZero(double firstDay) {
        return firstDay > 366 && firstDay < Workbook.LAST_DAY
                ? Optional.of(Workbook.DAY_ZERO.toLocalDate())
                : Optional.empty();
    }

    private static boolean maybeSeconds(double[] column, boolean tinySteps, Remarks remarks) {
        if (tinySteps) {
            remarks.note("the times rise so slowly that they may be days, and are not used as seconds");
            return false;
        }
        if (column.length >= FEWEST_SUSPECT_TIMES && column[column.length - 1] - column[0] >= column.length - 1) {
            if (EvenSpacing.step(column, OptionalDouble.empty()).isPresent()) {
                remarks.note("the rising column looks like row numbers or milliseconds, and is not used as seconds");
                return false;
            }
            remarks.warn("the times are taken as seconds, though they are a second or more apart");
        }
        return true;
    }

    /** The unit, from seconds to nanoseconds, in which a number is a date between 1985 and 2096. */
    private static OptionalDouble unixTick(double time) {
        return DoubleStream.of(1, 1e-3, 1e-6, 1e-9)
                .filter(tick -> time * tick > 5e8 && time * tick < 4e9)
                .findFirst();
    }

    private static StatedTimes unused(String note, Remarks remarks) {
        remarks.note(note);
        return StatedTimes.NONE;
    }
}
