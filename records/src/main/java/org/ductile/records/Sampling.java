package org.ductile.records;

import java.util.OptionalDouble;

/** The times of a record's samples, in s: a step from zero, or a list. */
final class Sampling {
    private final int size;
    private final double step;
    private final double rate;
    private final double[] times;

    private Sampling(double size, double step, double[] times) {
        if (size < 2) {
            throw new IllegalArgumentException("a record needs at least 2 samples, not " + (int) size);
        }
        if (size > Accelerogram.MAX_SAMPLES) {
            throw new IllegalArgumentException("a record can have at most " + Accelerogram.MAX_SAMPLES + " samples");
        }
        this.size = (int) size;
        this.step = step;
        this.times = times;
        double wholeRate = Math.rint(1 / step);
        this.rate = 1 / wholeRate == step ? wholeRate : 0;
    }

    /** The size is a double so that one beyond the range of an int is refused rather than wrapped. */
    static Sampling even(double step, double size) {
        if (!(step > 0) || Double.isInfinite(step * Accelerogram.MAX_SAMPLES)) {
            throw new IllegalArgumentException("the time step must be a positive number, not " + step);
        }
        return new Sampling(size, step, null);
    }

    /** Keeps the array. */
    static Sampling at(double[] times) {
        Sampling sampling = new Sampling(times.length, Double.NaN, times);
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i] - times[0])) {
                throw new IllegalArgumentException("the time of sample " + (i + 1) + " is not a finite number");
            }
            if (i > 0 && times[i] < times[i - 1]) {
                throw new IllegalArgumentException("time runs backwards at sample " + (i + 1));
            }
        }
        if (times[0] == times[times.length - 1]) {
            throw new IllegalArgumentException("all the samples are at one time");
        }
        return sampling;
    }

    int size() {
        return size;
    }

    OptionalDouble step() {
        return times == null ? OptionalDouble.of(step) : OptionalDouble.empty();
    }

    double time(int index) {
        if (times != null) {
            return times[index];
        }
        // Dividing by a whole rate gives 0.06 where multiplying by the step can give 0.06000000000000001.
        return rate > 0 ? index / rate : index * step;
    }

    /** The index of the first sample at or after a time, or the size if there is none. */
    int firstAtOrAfter(double time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle) < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
