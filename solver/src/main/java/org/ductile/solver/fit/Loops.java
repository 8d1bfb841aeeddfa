package org.ductile.solver.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Force against displacement, sample by sample, as a test measured it or a fitted spring gives it. Immutable. */
public final class Loops {
    /** A step back by no more than this share of the largest displacement is noise. */
    static final double NOISE = 0.01;

    private static final int FEWEST_SAMPLES = 3;
    private static final int ENOUGH_SAMPLES = 500;
    private static final double SECANT_LEVEL = 0.7;
    /** A side, or a push, whose force stays below this share of the peak has not been loaded. */
    private static final double LOADED = 0.2;
    /** A turn starts a half cycle if the way back is this share of the largest displacement so far. */
    private static final double SHORTEST_HALF_CYCLE = 0.25;

    /**
     * One cycle: out to a peak, over to the opposite one, and half way back.
     *
     * @param secantStiffness the slope between its two peaks, in N/m
     * @param energy the work done on the specimen during it, in J
     */
    public record Loop(double secantStiffness, double energy) {}

    final double[] x;
    final double[] f;
    /** The last sample of each push in one direction. */
    final int[] turns;

    private final double energy;

    private Loops(double[] x, double[] f, double energy) {
        this.x = x;
        this.f = f;
        this.energy = energy;
        turns = turns(x, 0, 0);
    }

    /**
     * A test's samples, in order. One that lacks either number is skipped. So is one that steps back from the last one
     * kept by no more than 1% of the largest displacement, since a spring would take that noise for a reversal.
     *
     * @param displacements in metres
     * @param forces in newtons
     * @throws IllegalArgumentException if the lengths differ, a number is infinite, or too few samples are left
     */
    public static Loops of(double[] displacements, double[] forces) {
        if (displacements.length != forces.length) {
            throw new IllegalArgumentException(
                    "there are " + displacements.length + " displacements and " + forces.length + " forces");
        }
        int[] whole = IntStream.range(0, forces.length)
                .filter(i -> !Double.isNaN(displacements[i]) && !Double.isNaN(forces[i]))
                .toArray();
        double[] x = pick(displacements, whole);
        double[] f = pick(forces, whole);
        int[] kept = withoutNoise(x);
        if (kept.length < FEWEST_SAMPLES) {
            throw new IllegalArgumentException("a test needs at least " + FEWEST_SAMPLES
                    + " samples of displacement and force, and this has " + kept.length);
        }
        if (!Double.isFinite(largest(x) * largest(f))) {
            throw new IllegalArgumentException("a displacement or a force is infinite");
        }
        return new Loops(pick(x, kept), pick(f, kept), work(x, f, 0, x.length - 1));
    }

    Loops scaled(double length, double force) {
        return new Loops(
                Arrays.stream(x).map(each -> each * length).toArray(),
                Arrays.stream(f).map(each -> each * force).toArray(),
                energy * length * force);
    }

    /** Whether it runs once from the end of one side to the end of the other, as a skeleton curve is kept. */
    boolean isTwoSidedEnvelope() {
        return turns.length == 2 && x[0] == x[turns[0]] && x[0] * x[turns[1]] < 0;
    }

    /** The side of such an envelope that reaches further, from the origin outward. */
    Loops longerSide() {
        int last = x.length - 1;
        boolean first = Math.abs(x[0]) > Math.abs(x[last]);
        int[] side = IntStream.rangeClosed(0, last)
                .map(i -> first ? last - i : i)
                .filter(i -> x[i] * x[first ? 0 : last] >= 0)
                .toArray();
        return of(pick(x, side), pick(f, side));
    }

    /** Other forces at these displacements. */
    Loops with(double[] forces) {
        return new Loops(x, forces, work(x, forces, 0, x.length - 1));
    }

    /** With more samples on the straight lines between these, so that a curve of a few corners is followed all the way. */
    Loops filledIn() {
        int parts = 1 + ENOUGH_SAMPLES / x.length;
        double[][] filled = new double[2][parts * x.length];
        for (int i = 0; i < parts * x.length; i++) {
            int next = i / parts;
            double left = (double) (parts - 1 - i % parts) / parts;
            filled[0][i] = x[next] + left * ((next == 0 ? 0 : x[next - 1]) - x[next]);
            filled[1][i] = f[next] + left * ((next == 0 ? 0 : f[next - 1]) - f[next]);
        }
        return new Loops(filled[0], filled[1], energy);
    }

    /** The displacement of each sample kept, in metres. */
    public double[] displacements() {
        return x.clone();
    }

    /** The force of each sample kept, in newtons. */
    public double[] forces() {
        return f.clone();
    }

    /** The largest displacement either way, in metres. */
    public double peakDisplacement() {
        return largest(x);
    }

    /** The largest force either way, in newtons. */
    public double peakForce() {
        return largest(f);
    }

    /** The work done on the specimen, in joules, by the trapezoid rule over all samples, noisy ones included. */
    public double energy() {
        return energy;
    }

    /** The slope to where the force first reaches 70% of each side's peak, both sides pooled, in N/m. */
    public double secantStiffness() {
        double force = 0;
        double displacement = 0;
        for (int side : new int[] {1, -1}) {
            double peak = Arrays.stream(f).map(each -> side * each).max().orElseThrow();
            if (peak >= LOADED * peakForce()) {
                double level = side * SECANT_LEVEL * peak;
                int i = 0;
                while (side * f[i] < side * level) {
                    i++;
                }
                double xBefore = i == 0 ? 0 : x[i - 1];
                double fBefore = i == 0 ? 0 : f[i - 1];
                double reached = side * (xBefore + (x[i] - xBefore) * (level - fBefore) / (f[i] - fBefore));
                // After a large first push, the other side can get there on the way back, which says nothing of
                // stiffness.
                if (reached > 0) {
                    force += side * level;
                    displacement += reached;
                }
            }
        }
        return force / displacement;
    }

    /** Whether the specimen was loaded only once, as in a pushover curve. A last unloading does not count. */
    public boolean isMonotonic() {
        double loaded = LOADED * peakForce();
        int pushes = 0;
        int from = 0;
        for (int turn : turns) {
            double side = Math.signum(x[turn] - (from == 0 ? 0 : x[from - 1]));
            pushes += Arrays.stream(f, from, turn + 1).anyMatch(force -> side * force > loaded) ? 1 : 0;
            from = turn + 1;
        }
        return pushes <= 1;
    }

    /** The cycles, in order. They depend on the displacements alone, so those of a fit match those of its test. */
    public List<Loop> cycles() {
        int[] peaks = turns(x, NOISE * peakDisplacement(), SHORTEST_HALF_CYCLE);
        List<Loop> cycles = new ArrayList<>();
        int start = 0;
        for (int k = 0; k + 2 < peaks.length; k += 2) {
            int out = peaks[k];
            int back = peaks[k + 1];
            double middle = (x[out] + x[back]) / 2;
            int end = back;
            while (end < peaks[k + 2] && (x[end] - middle) * (x[back] - middle) > 0) {
                end++;
            }
            cycles.add(new Loop((f[out] - f[back]) / (x[out] - x[back]), work(x, f, start, end)));
            start = end;
        }
        return List.copyOf(cycles);
    }

    /** Each sample's share of the distance travelled. */
    double[] weights() {
        double[] weights = new double[x.length];
        double distance = 0;
        for (int i = 1; i < x.length; i++) {
            double step = Math.abs(x[i] - x[i - 1]);
            weights[i - 1] += step / 2;
            weights[i] += step / 2;
            distance += step;
        }
        for (int i = 0; i < x.length; i++) {
            weights[i] /= distance;
        }
        return weights;
    }

    /** The root mean square over the distance travelled of the gap to other forces, as a share of the peak force. */
    double error(double[] forces) {
        double[] weights = weights();
        double sum = 0;
        for (int i = 0; i < f.length; i++) {
            sum += weights[i] * (forces[i] - f[i]) * (forces[i] - f[i]);
        }
        return Math.sqrt(sum) / peakForce();
    }

    private static int[] withoutNoise(double[] x) {
        // A step of just 1%, which readings of few digits do make, is noise in any units.
        double noise = (1 + 1e-9) * NOISE * largest(x);
        IntStream.Builder kept = IntStream.builder();
        double last = 0;
        double direction = 0;
        for (int i = 0; i < x.length; i++) {
            double step = x[i] - last;
            if (step * direction >= 0 || Math.abs(step) > noise) {
                kept.add(i);
                last = x[i];
                direction = step == 0 ? direction : Math.signum(step);
            }
        }
        return kept.build().toArray();
    }

    /** Where a path from zero turns back by more than a distance, and a share of its reach so far; and its last peak. */
    private static int[] turns(double[] x, double distance, double share) {
        IntStream.Builder turns = IntStream.builder();
        int peak = -1;
        double direction = 0;
        double reach = 0;
        for (int i = 0; i < x.length; i++) {
            double step = x[i] - (peak < 0 ? 0 : x[peak]);
            reach = Math.max(reach, Math.abs(x[i]));
            if (direction != 0 && step * direction >= 0) {
                peak = i;
            } else if (Math.abs(step) > Math.max(distance, share * reach)) {
                if (direction != 0) {
                    turns.add(peak);
                }
                direction = Math.signum(step);
                peak = i;
            }
        }
        return turns.add(Math.max(0, peak)).build().toArray();
    }

    static double work(double[] x, double[] f, int from, int to) {
        double work = 0;
        for (int i = from; i < to; i++) {
            work += (x[i + 1] - x[i]) * (f[i] + f[i + 1]) / 2;
        }
        return work;
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
