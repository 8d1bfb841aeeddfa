package org.ductile.solver.internal;

import org.ductile.solver.internal.stride.Stride;

/** Crosses one longest stride that may hold a corner or an extreme, by shorter strides down to the step that does. */
final class Descent {
    /** Aiming is quick when it works; halving always does. */
    private static final int MOST_AIMS = 6;

    /** The stride last tried. */
    final Stride stride = new Stride();

    private final Motion motion;
    private final SingleStep singleStep;

    Descent(Motion motion) {
        this.motion = motion;
        singleStep = new SingleStep(motion);
    }

    /**
     * Goes on to the next whole number of longest strides into the interval.
     *
     * @param isRefused whether {@link #stride} is that whole way already, and may hold an event
     */
    void cross(boolean isRefused) {
        long steps = motion.stepsToWholeStride();
        steps = steps == 0 ? 1L << motion.ladder.top : steps;
        // Where the last refused stride ended.
        long suspectUntil = 0;
        int aims = 0;
        boolean aimed = false;
        for (boolean refused = isRefused; steps > 0; refused = false) {
            if (steps > 1) {
                if (refused || !isUneventful(steps)) {
                    suspectUntil = motion.steps + steps;
                    double fraction = aims++ < MOST_AIMS ? aim() : Double.NaN;
                    aimed = fraction >= 0 && fraction <= 1;
                    steps = aimed ? Math.max(1, Math.min(steps - 1, (long) (fraction * (double) steps))) : steps >> 1;
                    continue;
                }
                take(steps);
            }
            // An aimed stride ends just before the step that it aimed at.
            if ((steps == 1 || aimed) && singleStep.take()) {
                suspectUntil = 0;
                aims = 0;
            }
            aimed = false;
            steps = motion.collapsed()
                    ? 0
                    : suspectUntil > motion.steps ? suspectUntil - motion.steps : motion.stepsToWholeStride();
        }
    }

    private void take(long steps) {
        if (motion.observer != null) {
            motion.observer.see(stride, motion, motion.elapsed());
        }
        if (motion.peaks != null) {
            motion.peaks.seeStride(stride, steps);
        }
        motion.moveTo(stride.x1, stride.v1);
        motion.steps += steps;
    }

    /** Tries a stride: whether it surely holds no corner, no extreme but its end, and nothing for an observer. */
    private boolean isUneventful(long steps) {
        motion.begin(stride, motion.elapsed());
        motion.ladder.climb(stride, steps);
        Branch branch = motion.branch;
        return branch.holds(stride.x1)
                && (branch.isFollowed(stride.duration, stride.v0, stride.a0, stride.v1, stride.a1)
                        || (branch.direction == 0 && stride.staysWithin(motion.quietFrom(), motion.quietTo())))
                && (motion.observer == null || !motion.observer.needsShorter(stride));
    }

    /** The fraction of the refused stride at which its first event seems to lie, or NaN if there is no telling. */
    private double aim() {
        double heading = motion.branch.heading(stride.v0);
        double time = heading * stride.duration;
        if (heading * stride.v1 < 0) {
            return Cubic.estimateZero(-heading * stride.v0, -time * stride.a0, -heading * stride.v1, -time * stride.a1);
        }
        double limit = motion.branch.limit(heading);
        double overshoot = heading * (stride.x1 - limit);
        return overshoot > 0
                ? Cubic.estimateZero(heading * (stride.x0 - limit), time * stride.v0, overshoot, time * stride.v1)
                : Double.NaN;
    }
}
