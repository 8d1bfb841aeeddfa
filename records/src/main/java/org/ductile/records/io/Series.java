package org.ductile.records.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** A channel as its file states it, before the options fill in or overrule anything. A reader builds it up. */
final class Series {
    private final double[] values;
    private String label = "";
    private boolean vertical;
    private Optional<double[]> times = Optional.empty();
    private OptionalDouble step = OptionalDouble.empty();
    private Optional<AccelerationUnit> unit = Optional.empty();
    private Optional<StatedPeak> peak = Optional.empty();

    Series(double[] values) {
        this.values = values;
    }

    /** Names the component, and marks it vertical if the name says so. */
    Series labelled(String component) {
        label = component.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return vertical(Direction.isVertical(label));
    }

    Series vertical(boolean isVertical) {
        vertical |= isVertical;
        return this;
    }

    Series multipliedBy(double factor) {
        Arrays.setAll(values, i -> values[i] * factor);
        return this;
    }

    /** Times in s that never decrease. */
    Series at(double[] sampleTimes) {
        times = Optional.of(sampleTimes);
        return this;
    }

    /** The step in s. Anything but a positive number means that the file does not give one. */
    Series every(double seconds) {
        step = seconds > 0 && Double.isFinite(seconds) ? OptionalDouble.of(seconds) : OptionalDouble.empty();
        return this;
    }

    Series in(Optional<AccelerationUnit> stated) {
        unit = stated;
        return this;
    }

    Series in(AccelerationUnit stated) {
        return in(Optional.of(stated));
    }

    Series peaking(Optional<StatedPeak> stated) {
        peak = stated;
        return this;
    }

    double[] values() {
        return values;
    }

    String label() {
        return label;
    }

    boolean isVertical() {
        return vertical;
    }

    Optional<double[]> times() {
        return times;
    }

    OptionalDouble step() {
        return step;
    }

    Optional<AccelerationUnit> unit() {
        return unit;
    }

    Optional<StatedPeak> peak() {
        return peak;
    }
}
