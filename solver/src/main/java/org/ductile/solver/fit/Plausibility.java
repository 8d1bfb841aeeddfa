package org.ductile.solver.fit;

import java.util.Arrays;

/** Tells a test that has something to fit from a straight line, and from numbers that are no test. */
final class Plausibility {
    /** Forces are averaged in this many bands of displacement, each way, which takes out their noise. */
    private static final int BANDS = 12;

    private static final double LEAST_EXPLAINED = 0.25;
    /** The root mean square departure from a straight line, over the peak force. */
    private static final double LEAST_BEND = 0.025;
    /** As a share of the peak force times the peak displacement. */
    private static final double LEAST_AREA = 0.02;
    /** Friction gives full loops with no correlation at all. */
    private static final double LEAST_CORRELATION = 0.2;

    private static final double OFF_ZERO = 0.1;
    /** The weaker side's peak force over the stronger's. */
    private static final double LOPSIDED = 0.8;

    private final Loops test;
    private final double[] weights;

    Plausibility(Loops test) {
        this.test = test;
        weights = test.weights();
    }

    /** Whether the force is negative when the displacement is positive. */
    boolean opposes() {
        return mean(test.x, test.f) < -LEAST_CORRELATION * Math.sqrt(mean(test.x, test.x) * mean(test.f, test.f));
    }

    /** Whether the loops run anticlockwise, as they do with force and displacement swapped. */
    boolean givesEnergy() {
        int last = test.x.length - 1;
        double area = test.energy() + (test.x[0] * test.f[0] - test.x[last] * test.f[last]) / 2;
        return area < -LEAST_AREA * test.peakForce() * test.peakDisplacement();
    }

    /** Whether the first sample has much force without displacement, or the reverse. */
    boolean startsOffZero() {
        double x = Math.abs(test.x[0]) / test.peakDisplacement();
        double f = Math.abs(test.f[0]) / test.peakForce();
        // An offset that is small beside the largest cycle may still be large beside the elastic range.
        double elastic = Math.abs(test.x[0] * test.secantStiffness()) / test.peakForce();
        return (x > OFF_ZERO && f < x / 2)
                || (elastic > 2 * OFF_ZERO && f < OFF_ZERO / 2)
                || (f > OFF_ZERO && x < Loops.NOISE / 2 && elastic < f / 4);
    }

    /** Whether it is one push that starts unloaded from behind zero, as a pushover does if gravity has swayed the frame. */
    boolean startsBehindZero() {
        return test.turns.length == 2
                && test.x[0] == test.x[test.turns[0]]
                && Math.abs(test.f[0]) < OFF_ZERO / 2 * test.peakForce()
                && balance(test.f) < OFF_ZERO / 2;
    }

    /** Whether it is much stronger one way than the other, though it was pushed about as far. */
    boolean isLopsided() {
        return balance(test.f) < LOPSIDED && balance(test.x) > LOPSIDED;
    }

    private static double balance(double[] values) {
        double up = Arrays.stream(values).max().orElseThrow();
        double down = -Arrays.stream(values).min().orElseThrow();
        return Math.min(up, down) / Math.max(up, down);
    }

    void require() {
        if (test.isTwoSidedEnvelope()) {
            throw new IllegalArgumentException("this is an envelope of both sides. Give one side, from the origin");
        }
        if (!(banded(test.f) > LEAST_EXPLAINED * mean(test.f, test.f))) {
            throw new IllegalArgumentException("this is not a test: its force does not follow its displacement");
        }
        double[] ones = new double[weights.length];
        Arrays.fill(ones, 1);
        double meanX = mean(test.x, ones);
        double meanF = mean(test.f, ones);
        double slope = (mean(test.x, test.f) - meanX * meanF) / (mean(test.x, test.x) - meanX * meanX);
        double[] departures = new double[weights.length];
        Arrays.setAll(departures, i -> test.f[i] - meanF - slope * (test.x[i] - meanX));
        if (!(Math.sqrt(banded(departures)) > LEAST_BEND * test.peakForce())) {
            throw new IllegalArgumentException("the test never yields: its force stays close to one straight line, so"
                    + " there is no yield point to fit");
        }
        if (opposes() || givesEnergy()) {
            throw new IllegalArgumentException("the specimen gives out more energy than it takes in: force and"
                    + " displacement are swapped, or have opposite signs, or it stiffens and never yields");
        }
        if (!(test.secantStiffness() > 0)) {
            throw new IllegalArgumentException("the force nears its peak before the displacement has passed zero, so"
                    + " there is no stiffness to fit. Take any offset off the readings");
        }
    }

    private double mean(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    /** The mean square of the bands' means. */
    private double banded(double[] values) {
        double low = Arrays.stream(test.x).min().orElseThrow();
        double width = (Arrays.stream(test.x).max().orElseThrow() - low) / BANDS;
        double[] sums = new double[2 * BANDS];
        double[] shares = new double[2 * BANDS];
        int back = 0;
        for (int i = 0; i < values.length; i++) {
            if (i > 0 && test.x[i] != test.x[i - 1]) {
                back = test.x[i] < test.x[i - 1] ? BANDS : 0;
            }
            int band = back + Math.min(BANDS - 1, (int) ((test.x[i] - low) / width));
            sums[band] += weights[i] * values[i];
            shares[band] += weights[i];
        }
        double square = 0;
        for (int band = 0; band < sums.length; band++) {
            square += shares[band] > 0 ? sums[band] * sums[band] / shares[band] : 0;
        }
        return square;
    }
}
