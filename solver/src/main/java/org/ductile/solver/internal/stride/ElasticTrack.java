package org.ductile.solver.internal.stride;

/**
 * The response of the oscillator if it never yielded, kept as a state and a range for each of the record's
 * {@link Blocks}. All springs and strengths at one period, damping and P-delta share one track.
 */
public final class ElasticTrack {
    private static final double LARGEST_USEFUL_GAIN = 1.6;

    public final Blocks blocks;
    /** The state at the start of each block, and after the last. It starts from rest at the first. */
    public final double[] x;

    public final double[] v;
    /** The map of a free vibration across one block; it has no load terms. */
    public final Rung acrossBlock = new Rung();

    public final BlockBounds bounds;

    public final Ladder ladder = new Ladder();

    /** One over the stiffness. */
    public double compliance;
    /**
     * In a block of duration H, the acceleration is within this factor of its larger end value plus the load's bow. For if
     * A is its largest, the damper's force bows by at most A c H / 2, and the spring's by A k H^2 / 8.
     */
    public double accelerationGain;

    private boolean boundsSpeed;
    // What the load's rate in each interval of a block adds to the state at its end, and those sums for each block.
    private final double[] xOfRate = new double[Blocks.SIZE];
    private final double[] vOfRate = new double[Blocks.SIZE];
    private final double[] rampsX;
    private final double[] rampsV;
    private Mesh mesh;

    public ElasticTrack(Blocks blocks) {
        this.blocks = blocks;
        x = new double[blocks.count + 1];
        v = new double[blocks.count + 1];
        rampsX = new double[blocks.count];
        rampsV = new double[blocks.count];
        bounds = new BlockBounds(blocks);
    }

    /**
     * Computes the track, unless it is this one already.
     *
     * @param withSpeed whether to bound the speed too. Once asked for, it always is: such analyses come in numbers.
     */
    public void follow(double stiffness, double viscosity, Mesh mesh, boolean withSpeed) {
        if (mesh.equals(this.mesh)
                && stiffness == ladder.stiffness
                && viscosity == ladder.viscosity
                && (boundsSpeed || !withSpeed)) {
            return;
        }
        this.mesh = null;
        boundsSpeed |= withSpeed;
        compliance = 1 / stiffness;
        double time = blocks.duration;
        accelerationGain = 1 / (1 - viscosity * time / 2 - stiffness * time * time / 8);
        ladder.fit(stiffness, viscosity, blocks.interval, mesh.rungs(blocks.interval));
        if (exists()) {
            findStates();
            bounds.find(ladder, x, v, boundsSpeed);
        }
        this.mesh = mesh;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Blocks need a run of equal intervals, and bounds a step that is not very coarse. */
    public boolean exists() {
        return blocks.count > 0 && ladder.bounded;
    }

    /** Whether blocks are short enough, beside the period, for the {@link #accelerationGain} to be of use. */
    public boolean hasShortBlocks() {
        return accelerationGain > 0 && accelerationGain < LARGEST_USEFUL_GAIN;
    }

    /** The response is linear: each block's response from rest is found apart, and the blocks are then chained. */
    private void findStates() {
        Rung whole = ladder.rung(ladder.rungs);
        // The free vibration, and the effect of a steady load, from the end of one interval to the end of the block.
        double xx = 1;
        double xv = 0;
        double vx = 0;
        double vv = 1;
        double xp = 0;
        double vp = 0;
        for (int place = Blocks.SIZE - 1; place >= 0; place--) {
            xOfRate[place] = xx * whole.xr + xv * whole.vr + xp * whole.duration;
            vOfRate[place] = vx * whole.xr + vv * whole.vr + vp * whole.duration;
            xp += xx * whole.xp + xv * whole.vp;
            vp += vx * whole.xp + vv * whole.vp;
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
        Lanes.weigh(rampsX, xOfRate, blocks.loadRate);
        Lanes.weigh(rampsV, vOfRate, blocks.loadRate);
        double atX = 0;
        double atV = 0;
        for (int block = 0; block < blocks.count; block++) {
            double load = blocks.firstLoad[block];
            double nextX = xx * atX + (xp * load + rampsX[block]) + xv * atV;
            atV = vx * atX + (vp * load + rampsV[block]) + vv * atV;
            atX = nextX;
            x[block + 1] = atX;
            v[block + 1] = atV;
        }
    }
}
