package org.ductile.solver.internal.rotation;

import org.ductile.solver.internal.Equation;
import org.ductile.solver.internal.FreeVibration;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Ladder;
import org.ductile.solver.internal.stride.Mesh;
import org.ductile.solver.internal.stride.Rung;

/** Both components' elastic responses at one step: kept at the samples, and found between them on the ladder. */
final class PairPass {
    /** The intervals that share a {@link Block}. */
    static final int BLOCK = 32;

    /** The displacement, velocity and load under the first component and under the second. */
    record State(double x1, double x2, double v1, double v2, double load1, double load2) {}

    /** A block's longest interval, and the largest sizes that the pair's responses have at its samples. */
    record Block(
            double interval, double displacement, double velocity, double total, double acceleration, double jerk) {}

    final Excitation first;
    final Excitation second;
    /** At the start of each interval, and at the end of the last. */
    final double[] x1;

    final double[] x2;
    final double[] v1;
    final double[] v2;
    double stiffness;
    double viscosity;
    double step;

    private final Ladder ladder = new Ladder();
    private Mesh steps;
    private Mesh cubics;
    private double fitted;
    private int depth;

    PairPass(Excitation first, Excitation second) {
        this.first = first;
        this.second = second;
        x1 = new double[first.size + 1];
        x2 = new double[x1.length];
        v1 = new double[x1.length];
        v2 = new double[x1.length];
    }

    /** Strides from sample to sample. Between the points of {@code cubics}, a response will be taken for a cubic. */
    void run(Equation equation, Mesh steps, Mesh cubics) {
        this.steps = steps;
        this.cubics = cubics;
        stiffness = equation.elasticStiffness();
        viscosity = equation.viscosity();
        step = first.longestStep(steps);
        fitted = 0;
        for (int from = 0; from < first.size; ) {
            int to = Math.min(first.runEnd[from], from + BLOCK);
            cross(from, to);
            from = to;
        }
    }

    private void cross(int from, int to) {
        Rung rung = rung(from, 0);
        double one = flushed(x1[from]);
        double two = flushed(x2[from]);
        double oneRate = flushed(v1[from]);
        double twoRate = flushed(v2[from]);
        for (int i = from; i < to; i++) {
            double nextOne = rung.displacement(one, oneRate, first.load[i], first.loadRate[i]);
            double nextTwo = rung.displacement(two, twoRate, second.load[i], second.loadRate[i]);
            oneRate = rung.velocity(one, oneRate, first.load[i], first.loadRate[i]);
            twoRate = rung.velocity(two, twoRate, second.load[i], second.loadRate[i]);
            one = nextOne;
            two = nextTwo;
            x1[i + 1] = one;
            x2[i + 1] = two;
            v1[i + 1] = oneRate;
            v2[i + 1] = twoRate;
        }
    }

    /** A vibration that dies away in a quiet tail would reach the subnormal numbers, which are slow. */
    private static double flushed(double value) {
        return Math.abs(value) < 1e-100 ? 0 : value;
    }

    Block[] blocks() {
        Block[] blocks = new Block[(first.size + BLOCK - 1) / BLOCK];
        for (int block = 0; block < blocks.length; block++) {
            blocks[block] = block(block * BLOCK, Math.min(first.size, (block + 1) * BLOCK));
        }
        return blocks;
    }

    /** Sizes are never negative, so their bits compare as they do, and far quicker than {@code Math.max} of doubles. */
    private Block block(int from, int to) {
        long interval = 0;
        long x = square(x1[to], x2[to]);
        long v = square(v1[to], v2[to]);
        long total = square(restoring(x1[to], v1[to]), restoring(x2[to], v2[to]));
        long a = 0;
        long jerk = 0;
        for (int i = from; i < to; i++) {
            double total1 = restoring(x1[i], v1[i]);
            double total2 = restoring(x2[i], v2[i]);
            double a1 = first.load[i] + total1;
            double a2 = second.load[i] + total2;
            interval = larger(interval, Double.doubleToRawLongBits(first.length[i]));
            x = larger(x, square(x1[i], x2[i]));
            v = larger(v, square(v1[i], v2[i]));
            total = larger(total, square(total1, total2));
            a = larger(a, square(a1, a2));
            jerk = larger(
                    jerk, square(first.loadRate[i] + restoring(v1[i], a1), second.loadRate[i] + restoring(v2[i], a2)));
        }
        return new Block(Double.longBitsToDouble(interval), root(x), root(v), root(total), root(a), root(jerk));
    }

    private static long square(double one, double two) {
        return Double.doubleToRawLongBits(one * one + two * two);
    }

    private static long larger(long one, long two) {
        long excess = two - one;
        return one + (excess & ~(excess >> 63));
    }

    private static double root(long square) {
        return Math.sqrt(Double.longBitsToDouble(square));
    }

    /** The acceleration from the spring and damper; or its derivative, given theirs. */
    double restoring(double x, double v) {
        return -stiffness * x - viscosity * v;
    }

    FreeVibration after(int degree) {
        int end = first.size;
        return new FreeVibration(
                Compass.along(degree, x1[end], x2[end]),
                Compass.along(degree, v1[end], v2[end]),
                0,
                stiffness,
                viscosity,
                0);
    }

    State start(int interval) {
        return new State(
                x1[interval], x2[interval], v1[interval], v2[interval], first.load[interval], second.load[interval]);
    }

    State end(int interval) {
        int next = interval + 1;
        double length = first.length[interval];
        return new State(
                x1[next],
                x2[next],
                v1[next],
                v2[next],
                first.load[interval] + first.loadRate[interval] * length,
                second.load[interval] + second.loadRate[interval] * length);
    }

    /** The state after one of the pieces that an interval has when it is halved so often. */
    State after(State state, int interval, int halvings) {
        Rung rung = rung(interval, halvings);
        double rate1 = first.loadRate[interval];
        double rate2 = second.loadRate[interval];
        return new State(
                rung.displacement(state.x1, state.v1, state.load1, rate1),
                rung.displacement(state.x2, state.v2, state.load2, rate2),
                rung.velocity(state.x1, state.v1, state.load1, rate1),
                rung.velocity(state.x2, state.v2, state.load2, rate2),
                state.load1 + rate1 * rung.duration,
                state.load2 + rate2 * rung.duration);
    }

    double duration(int interval, int halvings) {
        return rung(interval, halvings).duration;
    }

    /** How often an interval must be halved for its pieces to be cubics. */
    int cubicDepth(int interval) {
        fit(interval);
        return depth;
    }

    private Rung rung(int interval, int halvings) {
        fit(interval);
        return ladder.rung(ladder.rungs - halvings);
    }

    private void fit(int interval) {
        if (first.length[interval] != fitted) {
            fitted = first.length[interval];
            ladder.fit(stiffness, viscosity, fitted, steps.rungs(fitted));
            depth = Math.min(ladder.rungs, cubics.rungs(fitted));
        }
    }
}
