package org.ductile.solver;

/**
 * The response of the oscillator if it never yielded, kept as a state and a range for each block of intervals.
 *
 * <p>On any branch of the initial slope, the motion is this response, plus a constant offset, plus a free vibration that
 * cannot grow. Where the sum of their ranges holds no corner and no new extreme, a pass leaps the whole block. All
 * springs and strengths at one period, damping and P-delta share one track.
 */
final class ElasticTrack {
    static final int BLOCK = 16;

    /** What a Newmark step's free vibration may gain over the differential equation's, at the coarsest step allowed. */
    private static final double ENERGY_MARGIN = 1.02;

    // A block's numbers: the state at its start, its range, and the map of a free vibration across it.
    private static final int X = 0;
    private static final int V = 1;
    private static final int LOW = 2;
    private static final int HIGH = 3;
    private static final int XX = 4;
    private static final int XV = 5;
    private static final int VX = 6;
    private static final int VV = 7;
    private static final int WIDTH = 8;

    private final Excitation excitation;
    private final int blocks;
    private final double[] data;
    private final Ladder ladder = new Ladder();
    private Oscillator followed;
    private boolean usable;

    ElasticTrack(Excitation excitation) {
        this.excitation = excitation;
        blocks = (excitation.size + BLOCK - 1) / BLOCK;
        data = new double[(blocks + 1) * WIDTH];
    }

    /** Computes the track, unless it is this one already. A track is always given the same number of halvings. */
    void follow(Oscillator oscillator, Mesh mesh) {
        if (followed != null && followed.sharesElasticResponseWith(oscillator)) {
            return;
        }
        followed = null;
        usable = true;
        double stiffness = Branch.elasticStiffness(oscillator);
        double viscosity = oscillator.viscosity();
        for (int block = 0; block < blocks && usable; block++) {
            int first = block * BLOCK;
            int last = Math.min(first + BLOCK, excitation.size);
            int at = block * WIDTH;
            boolean likePrevious = block > 0 && excitation.runEnd[first - BLOCK] >= first + BLOCK;
            startBlock(at, likePrevious);
            for (int from = first; from < last; ) {
                int to = Math.min(last, excitation.runEnd[from]);
                ladder.fit(stiffness, viscosity, excitation.length[from], mesh.rungs(excitation.length[from]));
                usable &= ladder.bounded;
                extend(at, from, to);
                if (!likePrevious) {
                    extendMap(at, to - from);
                }
                from = to;
            }
        }
        followed = oscillator;
    }

    private void startBlock(int at, boolean likePrevious) {
        data[at + WIDTH + X] = data[at + X];
        data[at + WIDTH + V] = data[at + V];
        data[at + LOW] = Double.POSITIVE_INFINITY;
        data[at + HIGH] = Double.NEGATIVE_INFINITY;
        data[at + XX] = likePrevious ? data[at - WIDTH + XX] : 1;
        data[at + XV] = likePrevious ? data[at - WIDTH + XV] : 0;
        data[at + VX] = likePrevious ? data[at - WIDTH + VX] : 0;
        data[at + VV] = likePrevious ? data[at - WIDTH + VV] : 1;
    }

    /** Takes the longest strides over some intervals of one run, widening the block's range to hold them. */
    private void extend(int at, int from, int to) {
        double[] maps = ladder.maps;
        int top = ladder.top * Ladder.WIDTH;
        double k = ladder.stiffness;
        double c = ladder.viscosity;
        double duration = ladder.step * (double) (1L << ladder.top);
        double reach = Stride.reach(duration, k, c);
        long strides = 1L << (ladder.rungs - ladder.top);
        double x = data[at + WIDTH + X];
        double v = data[at + WIDTH + V];
        double margin = reach * Math.abs(excitation.load[from] - c * v - k * x);
        double low = Math.min(data[at + LOW], x - margin);
        double high = Math.max(data[at + HIGH], x + margin);
        for (int interval = from; interval < to; interval++) {
            double load = excitation.load[interval];
            double rate = excitation.loadRate[interval];
            for (long stride = 0; stride < strides; stride++) {
                double x1 = maps[top + Ladder.XX] * x
                        + (maps[top + Ladder.XP] * load + maps[top + Ladder.XR] * rate)
                        + maps[top + Ladder.XV] * v;
                v = maps[top + Ladder.VX] * x
                        + (maps[top + Ladder.VP] * load + maps[top + Ladder.VR] * rate)
                        + maps[top + Ladder.VV] * v;
                x = x1;
                load += rate * duration;
                margin = reach * Math.abs(load - c * v - k * x);
                low = Math.min(low, x - margin);
                high = Math.max(high, x + margin);
            }
        }
        data[at + WIDTH + X] = x;
        data[at + WIDTH + V] = v;
        data[at + LOW] = low;
        data[at + HIGH] = high;
    }

    private void extendMap(int at, int intervals) {
        double[] maps = ladder.maps;
        int whole = ladder.rungs * Ladder.WIDTH;
        for (int column = 0; column < 2; column++) {
            for (int i = 0; i < intervals; i++) {
                double x = data[at + XX + column];
                double v = data[at + VX + column];
                data[at + XX + column] = maps[whole + Ladder.XX] * x + maps[whole + Ladder.XV] * v;
                data[at + VX + column] = maps[whole + Ladder.VX] * x + maps[whole + Ladder.VV] * v;
            }
        }
    }

    /** Whether the track says anything about the motion on a branch. */
    boolean guides(Branch branch) {
        return usable && branch.direction == 0 && branch.hasInitialSlope();
    }

    /**
     * The block that is likeliest to hold the peak on one side (+1 or -1), among those that surely come before the end
     * of the spring's first branch; or -1 if there is none.
     */
    int likeliestPeakBlock(Branch branch, int side) {
        int likeliest = -1;
        double furthest = 0;
        for (int block = 0; block < blocks; block++) {
            int at = block * WIDTH;
            if (!(data[at + LOW] >= branch.lower && data[at + HIGH] <= branch.upper)) {
                break;
            }
            double extent = side * data[at + (side > 0 ? HIGH : LOW)];
            if (extent > furthest) {
                furthest = extent;
                likeliest = block;
            }
        }
        return likeliest;
    }

    /** Puts a motion that has not left the spring's first branch at the start of a block. */
    void place(Motion motion, int block) {
        motion.placeAt(block * BLOCK, data[block * WIDTH + X], data[block * WIDTH + V]);
    }

    /** From the start of a block, leaps all the following blocks in which nothing can happen. */
    void leap(Motion motion) {
        Branch branch = motion.branch;
        double offset = -branch.preload / branch.stiffness;
        double from = motion.quietFrom() - offset;
        double to = motion.quietTo() - offset;
        double flexibility = ENERGY_MARGIN / branch.stiffness;
        int first = motion.interval / BLOCK;
        int at = first * WIDTH;
        double x = motion.x - offset - data[at + X];
        double v = motion.v - data[at + V];
        for (; at < blocks * WIDTH; at += WIDTH) {
            double amplitudeSquared = ENERGY_MARGIN * x * x + flexibility * v * v;
            double roomAbove = to - data[at + HIGH];
            double roomBelow = data[at + LOW] - from;
            if (!(roomAbove * Math.abs(roomAbove) >= amplitudeSquared
                    && roomBelow * Math.abs(roomBelow) >= amplitudeSquared)) {
                break;
            }
            double nextX = data[at + XX] * x + data[at + XV] * v;
            v = data[at + VX] * x + data[at + VV] * v;
            x = nextX;
        }
        if (at > first * WIDTH) {
            motion.placeAt(Math.min(at / WIDTH * BLOCK, excitation.size), data[at + X] + x + offset, data[at + V] + v);
        }
    }
}
