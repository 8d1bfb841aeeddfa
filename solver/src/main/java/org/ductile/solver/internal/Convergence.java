package org.ductile.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * Compares the passes of one analysis as its step is halved.
 *
 * <p>Two passes can share their peaks by luck while they part ways elsewhere, so they must agree on their way and their
 * end too. A response that fails this once is sensitive, and must then pass it twice running. If it never does, as when
 * it is chaotic, its peaks must hold over the last five passes.
 */
final class Convergence {
    private static final int MOST_HALVINGS = 10;
    private static final int HALVINGS_TO_HOLD_IF_UNSETTLED = 4;

    /** A peak that still wanders at the finest steps of all is itself chaotic, and five passes understate its range. */
    private static final double WANDERING_MARGIN = 100;

    /** A side that barely moves is judged against this fraction of the other side's peak, or rounding would fail it. */
    private static final double NEGLIGIBLE_SIDE = 1e-6;

    /** The final state sums the errors of every cycle, so it is held to a few times the peaks' tolerance. */
    private static final double FINAL_STATE_SLACK = 5;

    /** The trail carries the error in phase as well, so it is held loosely. */
    private static final double TRAIL_SLACK = 100;

    private final double tolerance;
    private final int firstHalvings;
    private final List<Outcome> passes = new ArrayList<>();
    private int agreementsRunning;

    /** A first pass whose step has been halved already is that of a response known to be sensitive. */
    Convergence(double tolerance, int firstHalvings, Outcome first) {
        this.firstHalvings = firstHalvings;
        this.tolerance = tolerance;
        passes.add(first);
    }

    /** Takes the pass at half the step of the last. */
    void add(Outcome finer) {
        Outcome coarser = passes.get(last());
        boolean agree = changeInPeaks(coarser, finer) <= tolerance && goAlike(coarser, finer);
        agreementsRunning = agree ? agreementsRunning + 1 : 0;
        passes.add(finer);
    }

    boolean needsHalving() {
        return !settled() && halvings() < MOST_HALVINGS;
    }

    /** Those of the finest pass so far. */
    int halvings() {
        return firstHalvings + last();
    }

    private int last() {
        return passes.size() - 1;
    }

    Answer answer() {
        double ofPeaks = estimate(Convergence::changeInPeaks);
        if (firstHalvings > 0 && !settled()) {
            ofPeaks = Math.max(ofPeaks, Math.min(WANDERING_MARGIN * ofPeaks, 2 * tolerance));
        }
        Outcome finest = passes.get(last());
        double ofResidual = Double.isNaN(finest.residual()) ? Double.NaN : estimate(Convergence::changeInResidual);
        return new Answer(finest, ofPeaks <= tolerance, ofPeaks, ofResidual, halvings());
    }

    private boolean settled() {
        return agreementsRunning >= (halvings() <= 1 ? 1 : 2);
    }

    private double estimate(ToDoubleBiFunction<Outcome, Outcome> change) {
        double largest = 0;
        for (int i = last() - (settled() ? 1 : HALVINGS_TO_HOLD_IF_UNSETTLED); i < last(); i++) {
            largest = Math.max(largest, change.applyAsDouble(passes.get(i), passes.get(i + 1)));
        }
        return largest;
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

    /** A residual that only one of them has is wholly in doubt. */
    private static double changeInResidual(Outcome coarse, Outcome fine) {
        double change = shareOfPeak(coarse.residual(), fine.residual(), fine);
        return Double.isNaN(change) ? 1 : change;
    }

    private static double shareOfPeak(double coarse, double fine, Outcome outcome) {
        return coarse == fine ? 0 : Math.abs(coarse - fine) / outcome.peak();
    }

    private boolean goAlike(Outcome coarse, Outcome fine) {
        double allowed = FINAL_STATE_SLACK * tolerance;
        if (fine.collapsed()) {
            return coarse.collapseCause() == fine.collapseCause()
                    && Math.abs(coarse.collapseTime() - fine.collapseTime()) <= allowed;
        }
        // Negated, so that the NaN of a spring that can't be unloaded counts as agreement.
        return !(shareOfPeak(coarse.unloaded(), fine.unloaded(), fine) > allowed
                        || relativeChange(coarse.energy(), fine.energy(), 1) > allowed)
                && fine.trail().follows(coarse.trail(), TRAIL_SLACK * tolerance, fine.peak());
    }

    private static double relativeChange(double coarse, double fine, double floor) {
        return coarse == fine ? 0 : Math.abs(coarse - fine) / Math.max(Math.abs(fine), floor);
    }
}
