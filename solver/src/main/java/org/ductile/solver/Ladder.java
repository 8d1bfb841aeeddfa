package org.ductile.solver;

/**
 * The binary strides of one branch over one length of interval. A Newmark step is a linear map of displacement,
 * velocity, load and load rate; rung r is that map squared r times, and so takes exactly 2^r steps.
 */
final class Ladder {
    // A rung's coefficients: XV is what the velocity adds to the displacement; P is the load and R its rate.
    static final int XX = 0;
    static final int XV = 1;
    static final int XP = 2;
    static final int XR = 3;
    static final int VX = 4;
    static final int VV = 5;
    static final int VP = 6;
    static final int VR = 7;
    static final int WIDTH = 8;

    private static final int MOST_RUNGS = 62;

    /** The bounds of {@link Stride} are those of the differential equation, and need steps that resolve it. */
    private static final double COARSEST_PHASE_OF_A_STEP = 0.25;

    final double[] maps = new double[(MOST_RUNGS + 1) * WIDTH];
    double stiffness = Double.NaN;
    double viscosity;
    double interval;
    int rungs;
    double step;
    /** The rung of the longest stride that the bounds allow: at most a radian of the branch's own period. */
    int top;

    /** Whether the bounds hold at all. If not, every step is examined by itself. */
    boolean bounded;

    /** Rebuilds the ladder, unless it is this one already. */
    void fit(double stiffness, double viscosity, double interval, int rungs) {
        if (stiffness == this.stiffness
                && interval == this.interval
                && viscosity == this.viscosity
                && rungs == this.rungs) {
            return;
        }
        if (rungs > MOST_RUNGS) {
            throw new IllegalArgumentException("the step is too short for a record interval of " + interval + " s");
        }
        this.stiffness = stiffness;
        this.viscosity = viscosity;
        this.interval = interval;
        this.rungs = rungs;
        step = interval * Double.longBitsToDouble((long) (Double.MAX_EXPONENT - rungs) << 52);
        if (stiffness * step * step >= 12) {
            throw new IllegalArgumentException(
                    "a step of " + step + " s is unstable on the spring's stiffest branch: use a shorter one");
        }
        build();
        top = rungs;
        for (double stride = interval; top > 0 && !spansAtMost(stride, 1); stride *= 0.5) {
            top--;
        }
        bounded = spansAtMost(step, COARSEST_PHASE_OF_A_STEP);
        top = bounded ? top : 0;
    }

    private boolean spansAtMost(double time, double phase) {
        return Math.abs(stiffness) * time * time <= phase * phase && viscosity * time <= 2 * phase;
    }

    /** Squares the gains rather than the map, which is so near the identity that it would lose them to rounding. */
    private void build() {
        double k = stiffness;
        double c = viscosity;
        double time = step;
        double jerkOfVelocity = Newmark.jerk(time, k, c, 1, -c, 0);
        double jerkOfLoad = Newmark.jerk(time, k, c, 0, 1, 0);
        double jerkOfRate = Newmark.jerk(time, k, c, 0, 0, 1);
        double xv = Newmark.displacementGain(time, 1, -c, jerkOfVelocity);
        double xp = Newmark.displacementGain(time, 0, 1, jerkOfLoad);
        double xr = Newmark.displacementGain(time, 0, 0, jerkOfRate);
        double vv = Newmark.velocityGain(time, -c, jerkOfVelocity);
        double vp = Newmark.velocityGain(time, 1, jerkOfLoad);
        double vr = Newmark.velocityGain(time, 0, jerkOfRate);
        for (int at = 0; at <= rungs * WIDTH; at += WIDTH) {
            // A displacement acts as a load of -k x.
            double xx = -k * xp;
            double vx = -k * vp;
            maps[at + VR] = vr;
            maps[at + XX] = 1 + xx;
            maps[at + XV] = xv;
            maps[at + XP] = xp;
            maps[at + XR] = xr;
            maps[at + VX] = vx;
            maps[at + VV] = 1 + vv;
            maps[at + VP] = vp;
            double nextXr = (2 + xx) * xr + xv * vr + xp * time;
            vr = (2 + vv) * vr + vx * xr + vp * time;
            xr = nextXr;
            double trace = (2 + vv) + xx;
            xp = (2 + xx) * xp + xv * vp;
            vv = (2 + vv) * vv + vx * xv;
            xv *= trace;
            vp *= trace;
            time *= 2;
        }
    }

    /** Fills in the end of a stride of any number of steps, with one rung for each binary digit. */
    void climb(Stride stride, long steps) {
        double x = stride.x0;
        double v = stride.v0;
        double load = stride.load;
        double rate = stride.loadRate;
        for (long left = steps; left != 0; left &= left - 1) {
            int at = Long.numberOfTrailingZeros(left) * WIDTH;
            double nextX = maps[at + XX] * x + (maps[at + XP] * load + maps[at + XR] * rate) + maps[at + XV] * v;
            v = maps[at + VX] * x + (maps[at + VP] * load + maps[at + VR] * rate) + maps[at + VV] * v;
            x = nextX;
            load += rate * (step * (double) (left & -left));
        }
        stride.endAt(step * (double) steps, x, v);
    }
}
