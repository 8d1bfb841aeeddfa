package org.ductile.records.io;

import static org.ductile.records.io.Numbers.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ductile.records.Accelerogram;

/** Settles a series' step and unit between the file and the options, and checks that the result is believable. */
final class SeriesResolver {
    private static final double LARGEST_BELIEVABLE_G = 5;
    private static final double SAME_STEP = 1e-6;

    private final ReadOptions options;
    private final Remarks remarks;

    SeriesResolver(ReadOptions options, Remarks remarks) {
        this.options = options;
        this.remarks = remarks;
    }

    /** @param subject how remarks refer to the series: empty, or such as "channel 2: " */
    Accelerogram resolve(Series series, String name, String subject) {
        requireStepAndUnit(series);
        AccelerationUnit unit = unit(series);
        double[] accelerations = series.values();
        Arrays.setAll(accelerations, i -> unit.toSi(accelerations[i]));
        OptionalDouble step = step(series);
        Accelerogram record = step.isPresent()
                ? Accelerogram.evenlySpaced(name, step.getAsDouble(), accelerations)
                : Accelerogram.of(name, series.times().orElseThrow(), accelerations);
        checkPeak(series, unit, record.peakAcceleration(), subject);
        return record;
    }

    private void requireStepAndUnit(Series series) {
        List<String> unknown = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        if (series.times().isEmpty()
                && series.step().isEmpty()
                && options.step().isEmpty()) {
            unknown.add("the time step");
            remedies.add("--dt (in seconds)");
        }
        if (series.unit().isEmpty() && options.unit().isEmpty()) {
            unknown.add("the unit of acceleration");
            remedies.add("--units (g, m/s2, cm/s2, gal, mm/s2, in/s2 or ft/s2)");
        }
        if (!unknown.isEmpty()) {
            throw new Refusal("the file does not clearly state " + String.join(" or ", unknown) + "; give "
                    + String.join(" and ", remedies));
        }
    }

    private AccelerationUnit unit(Series series) {
        AccelerationUnit unit = options.unit().or(series::unit).orElseThrow();
        series.unit()
                .filter(stated -> stated != unit)
                .ifPresent(stated -> remarks.warn(
                        "the file's unit is " + stated.symbol() + ", but --units " + unit.symbol() + " is used"));
        return unit;
    }

    private OptionalDouble step(Series series) {
        OptionalDouble inFile = series.times().isPresent() ? stepOfTimes(series) : series.step();
        if (options.step().isEmpty()) {
            return inFile;
        }
        double given = options.step().getAsDouble();
        if (inFile.isPresent() && differ(inFile.getAsDouble(), given)) {
            remarks.warn(
                    "the file's step is " + show(inFile.getAsDouble()) + " s, but --dt " + show(given) + " is used");
        } else if (inFile.isEmpty() && series.times().isPresent()) {
            remarks.warn("the file has its own, uneven times, but --dt " + show(given) + " is used");
        }
        return options.step();
    }

    private OptionalDouble stepOfTimes(Series series) {
        double[] times = series.times().orElseThrow();
        OptionalDouble step = EvenSpacing.step(times, options.step().isPresent() ? options.step() : series.step());
        if (options.step().isPresent()) {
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

    private void checkPeak(Series series, AccelerationUnit unit, double peak, String subject) {
        String found = subject + "the peak is " + show(peak / Accelerogram.GRAVITY) + " g";
        if (peak > LARGEST_BELIEVABLE_G * Accelerogram.GRAVITY) {
            remarks.warn(found + ", which is above 5 g; check that the unit is " + unit.symbol() + " (--units)");
        } else if (peak == 0) {
            remarks.warn(subject + "every acceleration is zero");
        }
        series.peak()
                .filter(stated -> !stated.agreesWith(peak))
                .ifPresent(stated -> remarks.warn(found + ", but the header (line "
                        + stated.line().number() + ") says " + show(stated.value() / Accelerogram.GRAVITY) + " g"));
    }
}
