package org.ductile.solver;

/**
 * Compares the passes of one analysis as its step is halved.
 *
 * <p>Two passes can share their peaks by luck while they part ways elsewhere. So the halving goes on until their final
 * states agree too; if they never do, as in a chaotic response, the peaks must hold over the last three passes.
 */
final class Convergence {
    private static final int MOST_HALVINGS = 8;

    /** A side that barely moves is judged against this fraction of the other side's peak, or rounding would fail it. */
    private static final double NEGLIGIBLE_SIDE = 1e-6;

    /** The final state sums the errors of every cycle, so it is held to a few times the peaks' tolerance. */
    private static final double FINAL_STATE_SLACK = 5;

    /**
     * The last displacement carries the error in phase as well, so it is held loosely. It shows passes that have parted
     * where the residual can't: that of the total degrading spring is often fixed by the peaks.
     */
    private static final double PHASE_SLACK = 100;

    private final double tolerance;
    private Outcome finest;
    private int halvings;
    private double change;
    private double earlierChange;
    private boolean settled;

    Convergence(double tolerance, Outcome first) {
        this.tolerance = tolerance;
        finest = first;
    }

    /** Takes the pass at half the step of the last. */
    void add(Outcome finer) {
        earlierChange = change;
        change = changeInPeaks(finest, finer);
        settled = change <= tolerance && endAlike(finest, finer);
        finest = finer;
        halvings++;
    }

    boolean needsHalving() {
        return !settled && halvings < MOST_HALVINGS;
    }

    int halvings() {
        return halvings;
    }

    Response response(Oscillator oscillator) {
        double estimate = settled ? change : Math.max(change, earlierChange);
        return new Response(oscillator, finest, estimate <= tolerance, estimate, halvings);
    }

    private static double changeInPeaks(Outcome coarse, Outcome fine) {
        if (coarse.collapsed() != fine.collapsed()) {
            return 1;
        }
        double floor = NEGLIGIBLE_SIDE * fine.peak();
        double change = Math.max(
                relativeChange(coarse.peakPositive(), fine.peakPositive(), floor),
                relativeChange(coarse.peakNegative(), fine.peakNegative(), floor));
        if (!Double.isNaN(fine.peakVelocity())) {
            change = Math.max(change, relativeChange(coarse.peakVelocity(), fine.peakVelocity(), 0));
            change = Math.max(change, relativeChange(coarse.peakTotalAcceleration(), fine.peakTotalAcceleration(), 0));
        }
        return change;
    }

    private boolean endAlike(Outcome coarse, Outcome fine) {
        double allowed = FINAL_STATE_SLACK * tolerance;
        if (fine.collapsed()) {
            return Math.abs(coarse.collapseTime() - fine.collapseTime()) <= allowed;
        }
        if (Math.abs(coarse.lastDisplacement() - fine.lastDisplacement()) > PHASE_SLACK * tolerance * fine.peak()) {
            return false;
        }
        // Negated, so that the NaN of a spring that can't be unloaded counts as agreement.
        return !(Math.abs(coarse.residual() - fine.residual()) > allowed * fine.peak()
                || relativeChange(coarse.energy(), fine.energy(), 1) > allowed);
    }

    private static double relativeChange(double coarse, double fine, double floor) {
        return coarse == fine ? 0 : Math.abs(coarse - fine) / Math.max(Math.abs(fine), floor);
    }
}
