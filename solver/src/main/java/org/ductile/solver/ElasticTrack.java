package org.ductile.solver;

import java.util.Arrays;
import java.util.List;

/**
 * The response of the oscillator if it never yielded, kept as a state and a range for each of the record's
 * {@link Blocks}. All springs and strengths at one period, damping and P-delta share one track.
 */
final class ElasticTrack {
    /** What a track bounds in each block. Each is positive: the lowest displacement is negated. */
    enum Extreme {
        HIGHEST,
        LOWEST,
        VELOCITY,
        TOTAL_ACCELERATION
    }

    private static final List<Extreme> OF_DISPLACEMENT = List.of(Extreme.HIGHEST, Extreme.LOWEST);
    private static final List<Extreme> OF_MOTION = List.of(Extreme.values());

    final Blocks blocks;
    /** The state at the start of each block, and after the last. It starts from rest at the first. */
    final double[] x;

    final double[] v;
    /** The map of a free vibration across one block; it has no load terms. */
    final Rung acrossBlock = new Rung();

    private final Ladder ladder = new Ladder();
    private final double[] highest;
    private final double[] lowest;
    private final double[] fastest;
    private final double[] hardest;
    private final double[][] lanes;
    private Oscillator followed;
    private Mesh mesh;
    private boolean boundsMotion;

    ElasticTrack(Blocks blocks) {
        this.blocks = blocks;
        x = new double[blocks.count + 1];
        v = new double[blocks.count + 1];
        highest = new double[blocks.count];
        lowest = new double[blocks.count];
        fastest = new double[blocks.count];
        hardest = new double[blocks.count];
        lanes = new double[6][blocks.count];
    }

    /**
     * Computes the track, unless it is this one already.
     *
     * @param boundsMotion whether to bound the velocity and the total acceleration too
     */
    void follow(Oscillator oscillator, Mesh mesh, boolean boundsMotion) {
        if (followed != null
                && followed.sharesElasticResponseWith(oscillator)
                && mesh.halvings() == this.mesh.halvings()
                && boundsMotion == this.boundsMotion) {
            return;
        }
        followed = null;
        this.mesh = mesh;
        this.boundsMotion = boundsMotion;
        double stiffness = Branch.elasticStiffness(oscillator);
        ladder.fit(stiffness, oscillator.viscosity(), blocks.interval, mesh.rungs(blocks.interval));
        if (exists()) {
            findStates();
            findBounds();
        }
        followed = oscillator;
    }

    Mesh mesh() {
        return mesh;
    }

    boolean boundsMotion() {
        return boundsMotion;
    }

    List<Extreme> extremes() {
        return boundsMotion ? OF_MOTION : OF_DISPLACEMENT;
    }

    double[] bounds(Extreme extreme) {
        return switch (extreme) {
            case HIGHEST -> highest;
            case LOWEST -> lowest;
            case VELOCITY -> fastest;
            case TOTAL_ACCELERATION -> hardest;
        };
    }

    /** The number of blocks, from the first, throughout which the displacement surely stays in a range. */
    int blocksWithin(double lower, double upper) {
        int count = 0;
        while (count < blocks.count && highest[count] <= upper && lowest[count] <= -lower) {
            count++;
        }
        return count;
    }

    /** An uneven record has no blocks, and a very coarse step no bounds. */
    boolean exists() {
        return blocks.count > 0 && ladder.bounded;
    }

    /** The response is linear: each block's response from rest is found apart, and the blocks are then chained. */
    private void findStates() {
        Rung whole = ladder.rung(ladder.rungs);
        double[] fromRestX = lanes[0];
        double[] fromRestV = lanes[1];
        Arrays.fill(fromRestX, 0);
        Arrays.fill(fromRestV, 0);
        // The free vibration from the end of one interval to the end of the block.
        double xx = 1;
        double xv = 0;
        double vx = 0;
        double vv = 1;
        for (int place = Blocks.SIZE - 1; place >= 0; place--) {
            double[] load = blocks.load[place];
            double[] rate = blocks.loadRate[place];
            Lanes.add(fromRestX, xx * whole.xp + xv * whole.vp, load, xx * whole.xr + xv * whole.vr, rate);
            Lanes.add(fromRestV, vx * whole.xp + vv * whole.vp, load, vx * whole.xr + vv * whole.vr, rate);
            double nextXx = xx * whole.xx + xv * whole.vx;
            double nextVx = vx * whole.xx + vv * whole.vx;
            xv = xx * whole.xv + xv * whole.vv;
            vv = vx * whole.xv + vv * whole.vv;
            xx = nextXx;
            vx = nextVx;
        }
        acrossBlock.xx = xx;
        acrossBlock.xv = xv;
        acrossBlock.vx = vx;
        acrossBlock.vv = vv;
        double atX = 0;
        double atV = 0;
        for (int block = 0; block < blocks.count; block++) {
            double nextX = xx * atX + fromRestX[block] + xv * atV;
            atV = vx * atX + fromRestV[block] + vv * atV;
            atX = nextX;
            x[block + 1] = atX;
            v[block + 1] = atV;
        }
    }

    /** Takes the longest strides through all blocks side by side. */
    private void findBounds() {
        Rung rung = ladder.rung(ladder.top);
        long strides = 1L << (ladder.rungs - ladder.top);
        double[] nowX = lanes[0];
        double[] nowV = lanes[1];
        double[] nextX = lanes[2];
        double[] nextV = lanes[3];
        System.arraycopy(x, 0, nowX, 0, blocks.count);
        System.arraycopy(v, 0, nowV, 0, blocks.count);
        for (Extreme extreme : extremes()) {
            Arrays.fill(bounds(extreme), Double.NEGATIVE_INFINITY);
        }
        boundDisplacement(nowX, nowV, 0, 0);
        for (int place = 0; place < Blocks.SIZE; place++) {
            double[] load = blocks.load[place];
            double[] rate = blocks.loadRate[place];
            // Unlike the acceleration, its rate jumps at each sample.
            boundMotion(nowX, nowV, place, 0);
            for (long stride = 0; stride < strides; stride++) {
                double elapsed = (double) stride * rung.duration;
                Lanes.combine(nextX, rung.xx, nowX, rung.xv, nowV, rung.xp, load, rung.xr + rung.xp * elapsed, rate);
                Lanes.combine(nextV, rung.vx, nowX, rung.vv, nowV, rung.vp, load, rung.vr + rung.vp * elapsed, rate);
                boundDisplacement(nextX, nextV, place, elapsed + rung.duration);
                boundMotion(nextX, nextV, place, elapsed + rung.duration);
                double[] freedX = nowX;
                double[] freedV = nowV;
                nowX = nextX;
                nowV = nextV;
                nextX = freedX;
                nextV = freedV;
            }
        }
    }

    /** Widens the bounds by one end of a stride, as {@link Stride#reach} says. */
    private void boundDisplacement(double[] xs, double[] vs, int place, double elapsed) {
        double[] acceleration = lanes[4];
        double[] rate = blocks.loadRate[place];
        Lanes.combine(acceleration, -ladder.stiffness, xs, -ladder.viscosity, vs, 1, blocks.load[place], elapsed, rate);
        Lanes.widenRange(lowest, highest, xs, ladder.reach, acceleration);
    }

    private void boundMotion(double[] xs, double[] vs, int place, double elapsed) {
        if (!boundsMotion) {
            return;
        }
        double k = ladder.stiffness;
        double c = ladder.viscosity;
        double[] load = blocks.load[place];
        double[] rate = blocks.loadRate[place];
        double[] curvature = lanes[4];
        double[] total = lanes[5];
        // The jerk is r - c a - k v, and the total acceleration's second derivative is -c jerk - k a.
        Lanes.combine(curvature, c * k, xs, c * c - k, vs, -c, load, 1 - c * elapsed, rate);
        Lanes.widenMagnitude(fastest, vs, ladder.reach, curvature);
        double ofA = c * c - k;
        Lanes.combine(curvature, -k * ofA, xs, c * (k - ofA), vs, ofA, load, ofA * elapsed - c, rate);
        Lanes.combine(total, -k, xs, -c, vs, 0, load, 0, rate);
        Lanes.widenMagnitude(hardest, total, ladder.reach, curvature);
    }
}
