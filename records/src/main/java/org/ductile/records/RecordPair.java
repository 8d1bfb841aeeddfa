package org.ductile.records;

import java.util.Arrays;

/**
 * The two horizontal components of one recording, at right angles and on the same times. Instances are immutable.
 */
public final class RecordPair {
    /** Times this close, as a fraction of the finer mean step, are one time. */
    private static final double SAME_TIME = 1e-6;

    private static final double LEAST_SINE = 1e-6;

    private final Accelerogram first;
    private final Accelerogram second;

    private RecordPair(Accelerogram first, Accelerogram second) {
        this.first = first;
        this.second = second;
    }

    /**
     * Pairs two records, which are taken to start together. The shorter is {@linkplain Accelerogram#withTail extended
     * with zeros}. If their times differ, each is interpolated at the other's, which leaves its motion as it was.
     */
    public static RecordPair of(Accelerogram first, Accelerogram second) {
        double slack = SAME_TIME * Math.min(meanStep(first), meanStep(second));
        double duration = Math.max(first.duration(), second.duration());
        return onCommonTimes(lasting(first, duration, slack), lasting(second, duration, slack), slack);
    }

    /**
     * Pairs the records of two sensors that are not at right angles. The first stays as it is, and the second becomes
     * the motion at a right angle to it, on the second's side.
     *
     * @param degrees the angle between the sensors, either way round
     */
    public static RecordPair resolved(Accelerogram first, Accelerogram second, double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = Math.abs(StrictMath.sin(Math.toRadians(degrees)));
        if (!(sin > LEAST_SINE)) {
            throw new IllegalArgumentException("sensors " + degrees + " degrees apart record one direction");
        }
        RecordPair pair = of(first, second);
        double[] across = new double[pair.first.size()];
        Arrays.setAll(across, i -> (pair.second.acceleration(i) - cos * pair.first.acceleration(i)) / sin);
        return new RecordPair(pair.first, pair.second.withAccelerations(across));
    }

    /** The name of the pair of these two records: both names, joined by {@code +}. */
    public static String name(String first, String second) {
        return first + "+" + second;
    }

    /** Both names, joined by {@code +}. */
    public String name() {
        return name(first.name(), second.name());
    }

    /** The component at 0 degrees. */
    public Accelerogram first() {
        return first;
    }

    /** The component at 90 degrees. */
    public Accelerogram second() {
        return second;
    }

    /** The motion at an angle from the first component toward the second, under the pair's name. */
    public Accelerogram rotated(double degrees) {
        // As a sine, the cosine of a right angle is exactly 0.
        double cos = StrictMath.sin(Math.toRadians(90 - degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double[] values = new double[first.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = first.acceleration(i) * cos + second.acceleration(i) * sin;
        }
        return first.withAccelerations(values).named(name());
    }

    private static double meanStep(Accelerogram record) {
        return record.duration() / (record.size() - 1);
    }

    private static Accelerogram lasting(Accelerogram record, double duration, double slack) {
        double missing = duration - record.duration();
        return missing <= slack ? record : record.withTail(missing).until(record.time(0) + duration);
    }

    private static RecordPair onCommonTimes(Accelerogram first, Accelerogram second, double slack) {
        if (first.step().isPresent() && first.step().equals(second.step()) && first.size() == second.size()) {
            return new RecordPair(first, second);
        }
        Cursor one = new Cursor(first);
        Cursor two = new Cursor(second);
        double[] times = new double[first.size() + second.size()];
        double[] ones = new double[times.length];
        double[] twos = new double[times.length];
        int size = 0;
        while (Double.isFinite(Math.min(one.nextTime(), two.nextTime()))) {
            double time = Math.min(one.nextTime(), two.nextTime());
            times[size] = first.time(0) + time;
            ones[size] = one.take(time, slack);
            twos[size++] = two.take(time, slack);
        }
        Accelerogram clock = first.size() == size
                ? first
                : second.size() == size && second.time(0) == first.time(0)
                        ? second
                        : Accelerogram.of("", Arrays.copyOf(times, size), new double[size]);
        return new RecordPair(
                clock.withAccelerations(Arrays.copyOf(ones, size)).named(first.name()),
                clock.withAccelerations(Arrays.copyOf(twos, size)).named(second.name()));
    }

    @Override
    public String toString() {
        return name() + " (" + first.size() + " samples)";
    }

    /** Walks along one record, in time from its start. */
    private static final class Cursor {
        private final Accelerogram record;
        private int next;

        Cursor(Accelerogram record) {
            this.record = record;
        }

        double nextTime() {
            return next < record.size() ? record.time(next) - record.time(0) : Double.POSITIVE_INFINITY;
        }

        /** The next sample if it is due, or else the value on the way to it. */
        double take(double time, double slack) {
            if (nextTime() <= time + slack) {
                return record.acceleration(next++);
            }
            if (next == record.size()) {
                return record.acceleration(next - 1);
            }
            double left = (nextTime() - time) / (record.time(next) - record.time(next - 1));
            return left * record.acceleration(next - 1) + (1 - left) * record.acceleration(next);
        }
    }
}
