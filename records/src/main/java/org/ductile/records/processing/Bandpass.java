package org.ductile.records.processing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.records.Accelerogram;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A zero-phase filter: a Butterworth high-pass and low-pass, run forwards and then backwards over the record with
 * zeros added at both ends. The gain at each corner is one half. An uneven record is first resampled every 0.002 s,
 * or at its mean step if that is shorter.
 *
 * @param low the lower corner in Hz, or 0 for none
 * @param high the upper corner in Hz, or infinity for none
 * @param order the number of poles at each corner in each direction, from 1 to {@link #MAX_ORDER}
 */
public record Bandpass(double low, double high, int order) {
    /** The order that strong-motion agencies use most. */
    public static final int DEFAULT_ORDER = 4;

    /** The highest order. */
    public static final int MAX_ORDER = 10;

    private static final double RESAMPLING_STEP = 0.002;

    /** Cycles of the lowest corner in each pad, for each pole. The filter's ringing falls to 1e-4 or less in them. */
    private static final double PAD_CYCLES = 1.5;

    /** Checks the corners and the order. */
    public Bandpass {
        if (!(low >= 0 && high > low) || (low == 0 && Double.isInfinite(high))) {
            throw new IllegalArgumentException("a filter needs a corner, and the lower must be below the upper");
        }
        if (order < 1 || order > MAX_ORDER) {
            throw new IllegalArgumentException("the filter's order must be from 1 to " + MAX_ORDER + ", not " + order);
        }
    }

    /** A filter of the default order, with corners in Hz. */
    public static Bandpass between(double low, double high) {
        return new Bandpass(low, high, DEFAULT_ORDER);
    }

    /**
     * The filtered record over the original's length. What the filter spreads into the pads is lost, which can make
     * the displacement drift.
     */
    public Accelerogram apply(Accelerogram record) {
        Accelerogram even = even(record);
        double[] padded = filtered(even);
        int pad = (padded.length - even.size()) / 2;
        return even.withAccelerations(Arrays.copyOfRange(padded, pad, pad + even.size()));
    }

    /**
     * The filtered record with both pads, of which the first starts at time 0. Each lasts 1.5 &times; order / f s, where f
     * is the least distance in Hz from a corner to zero or to half the sampling rate.
     */
    public Accelerogram applyKeepingPads(Accelerogram record) {
        Accelerogram even = even(record);
        return Accelerogram.evenlySpaced(record.name(), even.step().orElseThrow(), filtered(even));
    }

    private static Accelerogram even(Accelerogram record) {
        return record.step().isPresent()
                ? record
                : record.resampled(Math.min(RESAMPLING_STEP, record.duration() / (record.size() - 1)));
    }

    private double[] filtered(Accelerogram even) {
        double rate = 1 / even.step().orElseThrow();
        List<Butterworth> stages = stages(rate);
        // A corner just below half the sampling rate rings as long as one just above zero.
        double slowest = Math.min(low > 0 ? low : high, rate / 2 - highestCorner());
        double pad = Math.ceil(PAD_CYCLES * order / slowest * rate);
        if (even.size() + 2 * pad > Accelerogram.MAX_SAMPLES) {
            throw new IllegalArgumentException("the padded record would have more than " + Accelerogram.MAX_SAMPLES
                    + " samples; raise the lowest corner, or lower one that is close to half the sampling rate");
        }
        double[] values = new double[even.size() + 2 * (int) pad];
        System.arraycopy(even.accelerations(), 0, values, (int) pad, even.size());
        for (Butterworth stage : stages) {
            for (int i = 0; i < values.length; i++) {
                values[i] = stage.filter(values[i]);
            }
            stage.reset();
            for (int i = values.length - 1; i >= 0; i--) {
                values[i] = stage.filter(values[i]);
            }
        }
        return values;
    }

    private double highestCorner() {
        return Double.isInfinite(high) ? low : high;
    }

    private List<Butterworth> stages(double rate) {
        if (highestCorner() >= rate / 2) {
            throw new IllegalArgumentException("a corner must be below half the sampling rate, which is "
                    + (float) (rate / 2) + " Hz; lower the corner or leave it out");
        }
        List<Butterworth> stages = new ArrayList<>();
        if (low > 0) {
            Butterworth highPass = new Butterworth();
            highPass.highPass(order, rate, low);
            stages.add(highPass);
        }
        if (Double.isFinite(high)) {
            Butterworth lowPass = new Butterworth();
            lowPass.lowPass(order, rate, high);
            stages.add(lowPass);
        }
        return stages;
    }
}
