package org.ductile.records.io.internal.scan;

import static org.ductile.records.io.internal.scan.NumberText.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.AccelerationUnit;

/** Settles a series' step and unit between the file and the options, and checks that the result is believable. */
public final class ChannelResolver {
    private static final double LARGEST_BELIEVABLE_G = 5;
    private static final double SAME_STEP = 1e-6;

    private final OptionalDouble givenStep;
    private final Optional<AccelerationUnit> givenUnit;
    private final Remarks remarks;

    public ChannelResolver(OptionalDouble givenStep, Optional<AccelerationUnit> givenUnit, Remarks remarks) {
        this.givenStep = givenStep;
        this.givenUnit = givenUnit;
        this.remarks = remarks;
    }

    /** The channel's motion. Remarks about it start with {@code subject}: empty, or such as "channel 2: ". */
    public Accelerogram resolve(StatedChannel series, String name, String subject) {
        requireStepAndUnit(series);
        StatedUnit unit = unit(series);
        double[] accelerations = series.values();
        OptionalInt mark = SuspectValues.mark(accelerations);
        mark.ifPresent(sample -> remarks.warn(subject + series.placeOf(sample) + ": " + show(accelerations[sample])
                + " is far outside the other values and looks like a mark for a missing value, but is read as it is;"
                + " correct it, or cut it off with --from or --until"));
        double inSi = unit.inSi();
        for (int i = 0; i < accelerations.length; i++) {
            accelerations[i] *= inSi;
        }
        OptionalDouble step = step(series);
        Accelerogram record = step.isPresent()
                ? Accelerogram.evenlySpaced(name, step.getAsDouble(), accelerations)
                : Accelerogram.of(name, series.times().orElseThrow(), accelerations);
        checkPeak(series, unit, record.peakAcceleration(), subject);
        if (mark.isEmpty()) {
            SuspectValues.offset(record).ifPresent(warning -> remarks.warnOfOffset(subject + warning));
        }
        return record;
    }

    private void requireStepAndUnit(StatedChannel series) {
        Optional<StatedUnit> unusable = series.unit().filter(stated -> !stated.isKnown());
        if (unusable.isPresent() && givenUnit.isEmpty()) {
            String stated = Line.quote(unusable.get().text());
            throw unusable.get().isRaw()
                    ? new Refusal(
                            "the values are in " + stated
                                    + ", not in a unit of acceleration; get the corrected record, or convert them by the sensor's sensitivity")
                    : new Refusal.Unstated("the unit of acceleration is stated as " + stated
                            + ", which is not understood; give --units, with --scale for any factor");
        }
        List<String> unknown = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        if (series.times().isEmpty() && series.step().isEmpty() && givenStep.isEmpty()) {
            unknown.add("the time step");
            remedies.add("--dt (in seconds)");
        }
        if (series.unit().isEmpty() && givenUnit.isEmpty()) {
            unknown.add("the unit of acceleration");
            remedies.add("--units (g, m/s2, cm/s2, gal, mm/s2, nm/s2, in/s2 or ft/s2)");
        }
        if (!unknown.isEmpty()) {
            throw new Refusal.Unstated("the file does not clearly state " + String.join(" or ", unknown) + "; give "
                    + String.join(" and ", remedies));
        }
    }

    private StatedUnit unit(StatedChannel series) {
        StatedUnit unit = givenUnit.map(StatedUnit::of).or(series::unit).orElseThrow();
        series.unit()
                .filter(stated -> !stated.isSameAs(unit))
                .ifPresent(stated -> remarks.warn(
                        "the file's unit is " + (stated.isKnown() ? stated.text() : Line.quote(stated.text()))
                                + ", but --units " + unit.text() + " is used"));
        return unit;
    }

    private OptionalDouble step(StatedChannel series) {
        OptionalDouble inFile = series.times().isPresent() ? stepOfTimes(series) : series.step();
        if (givenStep.isEmpty()) {
            return inFile;
        }
        double given = givenStep.getAsDouble();
        if (inFile.isPresent() && differ(inFile.getAsDouble(), given)) {
            remarks.warn(
                    "the file's step is " + show(inFile.getAsDouble()) + " s, but --dt " + show(given) + " is used");
        } else if (inFile.isEmpty() && series.times().isPresent()) {
            remarks.warn("the file has its own, uneven times, but --dt " + show(given) + " is used");
        }
        return givenStep;
    }

    private OptionalDouble stepOfTimes(StatedChannel series) {
        double[] times = series.times().orElseThrow();
        OptionalDouble step = EvenSpacing.step(times, givenStep.isPresent() ? givenStep : series.step());
        if (givenStep.isPresent()) {
            return step;
        }
        series.step().ifPresent(stated -> {
            if (step.isEmpty() || differ(step.getAsDouble(), stated)) {
                remarks.warn("the header's step of " + show(stated) + " s disagrees with the times, which are used;"
                        + " give --dt to use a step instead");
            }
        });
        if (step.isPresent() && times[0] != 0) {
            remarks.note("the times start at " + show(times[0]) + " s, which is counted as 0");
        }
        return step;
    }

    private static boolean differ(double step, double other) {
        return Math.abs(step - other) > SAME_STEP * step;
    }

    private void checkPeak(StatedChannel series, StatedUnit unit, double peak, String subject) {
        String found = subject + "the peak is " + show(peak / Accelerogram.GRAVITY) + " g";
        if (peak > LARGEST_BELIEVABLE_G * Accelerogram.GRAVITY) {
            remarks.warn(found + ", which is above 5 g; check that the unit is " + unit.text() + " (--units)");
        } else if (peak == 0) {
            remarks.warn(subject + "every acceleration is zero");
        }
        series.peak()
                .filter(stated -> !stated.agreesWith(peak))
                .ifPresent(stated -> remarks.warn(found + ", but the header (line "
                        + stated.line().number() + ") says " + show(stated.value() / Accelerogram.GRAVITY) + " g"));
    }
}
