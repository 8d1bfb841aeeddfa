package org.ductile.solver;

/** Crosses one longest stride that may hold a corner or an extreme, by shorter strides down to the step that does. */
final class Descent {
    /** Aiming is quick when it works; halving always does. */
    private static final int MOST_AIMS = 6;

    private final Motion motion;
    private final Stride stride = new Stride();
    private final SingleStep singleStep;

    Descent(Motion motion) {
        this.motion = motion;
        singleStep = new SingleStep(motion);
    }

    /**
     * Goes to the next whole number of longest strides, or to the end of the first step that changes the branch.
     *
     * @param observer null if there is none
     */
    void advance(Observer observer) {
        Ladder ladder = motion.ladder;
        long goal = (motion.steps | ((1L << ladder.top) - 1)) + 1;
        long suspectUntil = goal;
        long steps = goal - motion.steps;
        int aims = 0;
        boolean aimed = false;
        while (steps > 0) {
            if (steps == 1) {
                if (singleStep.take(observer)) {
                    return;
                }
            } else if (!tryStride(steps, observer)) {
                suspectUntil = motion.steps + steps;
                double fraction = aims++ < MOST_AIMS ? aim() : Double.NaN;
                aimed = fraction >= 0 && fraction <= 1;
                steps = aimed ? Math.max(1, Math.min(steps - 1, (long) (fraction * (double) steps))) : steps >> 1;
                continue;
            }
            // An aimed stride ends just before the step that it aimed at.
            boolean eventIsNext = aimed && steps > 1;
            aimed = false;
            steps = eventIsNext ? 1 : (suspectUntil > motion.steps ? suspectUntil : goal) - motion.steps;
        }
    }

    private boolean tryStride(long steps, Observer observer) {
        motion.begin(stride, motion.elapsed());
        motion.ladder.climb(stride, steps);
        if (!isUneventful()) {
            return false;
        }
        if (observer != null) {
            if (observer.needsShorter(stride)) {
                return false;
            }
            observer.see(stride, motion, motion.elapsed());
        }
        motion.moveTo(stride.x1, stride.v1);
        motion.steps += steps;
        return true;
    }

    /** Whether the stride surely holds no corner, and no extreme except perhaps its end. */
    private boolean isUneventful() {
        Branch branch = motion.branch;
        if (!(stride.x1 <= branch.upper && stride.x1 >= branch.lower)) {
            return false;
        }
        double heading = heading();
        if (stride.keepsHeading(heading, branch.reversalSpeed)) {
            return true;
        }
        return branch.direction == 0
                && (stride.turnsShortOf(heading, heading > 0 ? motion.quietTo() : motion.quietFrom())
                        || stride.staysWithin(motion.quietFrom(), motion.quietTo()));
    }

    /** The fraction of the refused stride at which its first event seems to lie, or NaN if there is no telling. */
    private double aim() {
        double heading = heading();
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

    private double heading() {
        return motion.branch.direction == 0 ? Math.copySign(1, stride.v0) : motion.branch.direction;
    }
}
