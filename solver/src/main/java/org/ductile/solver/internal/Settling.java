package org.ductile.solver.internal;

/** Notes when the mass last came near its peak, so that a search can tell how much of the record matters. */
final class Settling {
    /** A turn is near the peak if, with its swing longer by this share, it would reach {@link #NEAR} of the peak. */
    private static final double SWING_MARGIN = 0.5;

    private static final double NEAR = 0.9;

    private final Motion motion;
    private double lastTurn;
    private int lastNear;

    Settling(Motion motion) {
        this.motion = motion;
    }

    void seeTurn() {
        if (isNear()) {
            lastNear = motion.interval;
        }
        lastTurn = motion.x;
    }

    void seeExtreme() {
        if (Math.abs(motion.x) >= peak()) {
            lastNear = motion.interval;
        }
    }

    /** The last interval in which the mass was near its peak, or on its way there. */
    int lastNear() {
        return motion.branch.direction * motion.x > 0 && isNear() ? motion.interval : lastNear;
    }

    private boolean isNear() {
        return Math.abs(motion.x) + SWING_MARGIN * Math.abs(motion.x - lastTurn) >= NEAR * peak();
    }

    private double peak() {
        return Math.max(motion.highest, -motion.lowest);
    }
}
