package org.ductile.records;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * One component of ground acceleration, linear between its samples. Times are in s and never decrease; two samples at
 * one time are a jump. Accelerations are in m/s². Instances are immutable.
 */
public final class Accelerogram {
    /** Standard gravity, in m/s². */
    public static final double GRAVITY = 9.80665;

    /** The most samples that a record can have. */
    public static final int MAX_SAMPLES = 20_000_000;

    /** A time this close to a sample, as a fraction of the mean step, means that sample. */
    private static final double SAME_TIME = 1e-6;

    private final String name;
    private final Sampling sampling;
    private final double[] accelerations;
    private final int peakIndex;

    private Accelerogram(String name, Sampling sampling, double[] accelerations) {
        this.name = Objects.requireNonNull(name, "name");
        this.sampling = sampling;
        this.accelerations = accelerations;
        int peak = 0;
        for (int i = 0; i < accelerations.length; i++) {
            if (!Double.isFinite(accelerations[i])) {
                throw new IllegalArgumentException("the acceleration of sample " + (i + 1) + " is not a finite number");
            }
            if (Math.abs(accelerations[i]) > Math.abs(accelerations[peak])) {
                peak = i;
            }
        }
        this.peakIndex = peak;
    }

    /** A record that starts at time 0, with accelerations in m/s² that are {@code step} s apart. */
    public static Accelerogram evenlySpaced(String name, double step, double[] accelerations) {
        return new Accelerogram(name, Sampling.even(step, accelerations.length), accelerations.clone());
    }

    /** A record with a time in s for each acceleration in m/s². It has no {@link #step()}, whatever the times are. */
    public static Accelerogram of(String name, double[] times, double[] accelerations) {
        if (times.length != accelerations.length) {
            throw new IllegalArgumentException(
                    "there are " + times.length + " times for " + accelerations.length + " accelerations");
        }
        return new Accelerogram(name, Sampling.at(times.clone()), accelerations.clone());
    }

    /** The name by which results refer to this record. */
    public String name() {
        return name;
    }

    /** The number of samples, at least 2. */
    public int size() {
        return accelerations.length;
    }

    /** The time of a sample, in s. */
    public double time(int index) {
        return sampling.time(Objects.checkIndex(index, size()));
    }

    /** The acceleration of a sample, in m/s². */
    public double acceleration(int index) {
        return accelerations[index];
    }

    /** A copy of the times, in s. */
    public double[] times() {
        double[] times = new double[size()];
        Arrays.setAll(times, sampling::time);
        return times;
    }

    /** A copy of the accelerations, in m/s². */
    public double[] accelerations() {
        return accelerations.clone();
    }

    /** The time between samples, in s, or empty if they are unevenly spaced. */
    public OptionalDouble step() {
        return sampling.step();
    }

    /** The time from the first sample to the last, in s. */
    public double duration() {
        return end() - time(0);
    }

    /** The largest absolute acceleration, in m/s². */
    public double peakAcceleration() {
        return Math.abs(accelerations[peakIndex]);
    }

    /** The first time at which the peak acceleration is reached, in s. */
    public double peakTime() {
        return time(peakIndex);
    }

    /** The same motion under another name. */
    public Accelerogram named(String newName) {
        return new Accelerogram(newName, sampling, accelerations);
    }

    /** A record with this one's name and times, and other accelerations in m/s². */
    public Accelerogram withAccelerations(double[] values) {
        if (values.length != size()) {
            throw new IllegalArgumentException(
                    "there are " + size() + " times for " + values.length + " accelerations");
        }
        return new Accelerogram(name, sampling, values.clone());
    }

    /** This record times a factor. A negative factor mirrors it. */
    public Accelerogram scaled(double factor) {
        if (!Double.isFinite(factor)) {
            throw new IllegalArgumentException("the scale factor must be a finite number, not " + factor);
        }
        double[] scaled = new double[size()];
        Arrays.setAll(scaled, i -> accelerations[i] * factor);
        return new Accelerogram(name, sampling, scaled);
    }

    /** This record scaled so that its peak acceleration is {@code peak} m/s². */
    public Accelerogram scaledToPeak(double peak) {
        if (!(peak > 0) || Double.isInfinite(peak)) {
            throw new IllegalArgumentException("the peak to scale to must be a positive number, not " + peak);
        }
        if (peakAcceleration() == 0) {
            throw new IllegalArgumentException("a record that is zero throughout cannot be scaled to a peak");
        }
        return scaled(peak / peakAcceleration());
    }

    /**
     * This record up to {@code time} s, or all of it if it ends sooner. A cut between two samples adds an interpolated
     * one, which makes the record uneven.
     */
    public Accelerogram until(double time) {
        double cut = snapToSample(time);
        if (!(cut > time(0))) {
            throw new IllegalArgumentException(
                    "nothing is left before " + time + " s: the record starts at " + time(0) + " s");
        }
        return cut >= end() ? this : window(time(0), cut, 0);
    }

    /**
     * This record from {@code time} s on, with that time as the new zero. A cut between two samples adds an
     * interpolated one, which makes the record uneven.
     */
    public Accelerogram from(double time) {
        double cut = snapToSample(time);
        if (!(cut < end())) {
            throw new IllegalArgumentException(
                    "nothing is left after " + time + " s: the record ends at " + end() + " s");
        }
        return cut <= time(0) ? this : window(cut, end(), cut);
    }

    /**
     * This record followed by {@code seconds} of quiet. An even record stays even: it comes to zero over one step, and
     * the tail is rounded up to whole steps. An uneven one jumps to zero.
     */
    public Accelerogram withTail(double seconds) {
        if (!(seconds >= 0) || Double.isInfinite(seconds)) {
            throw new IllegalArgumentException("the tail must be zero or more seconds, not " + seconds);
        }
        if (seconds == 0) {
            return this;
        }
        if (step().isPresent()) {
            double step = step().getAsDouble();
            Sampling longer = Sampling.even(step, size() + Math.ceil(seconds / step - SAME_TIME));
            return new Accelerogram(name, longer, Arrays.copyOf(accelerations, longer.size()));
        }
        double[] times = Arrays.copyOf(times(), size() + 2);
        times[size()] = end();
        times[size() + 1] = end() + seconds;
        return new Accelerogram(name, Sampling.at(times), Arrays.copyOf(accelerations, times.length));
    }

    /** The values of this record every {@code step} s from its first sample, which becomes time 0, to its end. */
    public Accelerogram resampled(double step) {
        Sampling even = Sampling.even(step, Math.floor(duration() / step + SAME_TIME) + 1);
        double[] values = new double[even.size()];
        int index = 0;
        for (int i = 0; i < values.length; i++) {
            double time = time(0) + even.time(i);
            while (index < size() - 1 && time(index + 1) <= time) {
                index++;
            }
            values[i] = index == size() - 1 ? accelerations[index] : between(index, time);
        }
        return new Accelerogram(name, even, values);
    }

    private double end() {
        return time(size() - 1);
    }

    private double snapToSample(double time) {
        double tolerance = SAME_TIME * duration() / (size() - 1);
        int index = sampling.firstAtOrAfter(time - tolerance);
        return index < size() && time(index) <= time + tolerance ? time(index) : time;
    }

    private Accelerogram window(double start, double stop, double origin) {
        int first = sampling.firstAtOrAfter(Math.nextUp(start)) - 1;
        int last = sampling.firstAtOrAfter(stop);
        double[] values = Arrays.copyOfRange(accelerations, first, last + 1);
        if (step().isPresent() && time(first) == start && time(last) == stop) {
            return new Accelerogram(name, Sampling.even(step().getAsDouble(), values.length), values);
        }
        double[] times = new double[values.length];
        Arrays.setAll(times, i -> Math.min(Math.max(time(first + i), start), stop) - origin);
        values[0] = between(first, start);
        values[values.length - 1] = between(last - 1, stop);
        return new Accelerogram(name, Sampling.at(times), values);
    }

    private double between(int index, double time) {
        double fraction = (time - time(index)) / (time(index + 1) - time(index));
        return (1 - fraction) * accelerations[index] + fraction * accelerations[index + 1];
    }

    @Override
    public String toString() {
        return name + " (" + size() + " samples)";
    }
}
