package org.ductile.solver;

import java.util.Arrays;
import java.util.Objects;
import org.ductile.records.Accelerogram;

/**
 * Shakes oscillators with one record, by Newmark's linear-acceleration method with every corner of the spring located.
 *
 * <p>Consecutive analyses at one period, damping and P-delta share their elastic response, so keep them together; the
 * results are the same in any order. A solver runs one analysis at a time: give each thread its own {@link #copy}.
 */
public final class Solver {
    /** Beyond this an analysis would take minutes, and is surely a mistake of units. */
    private static final double MOST_CYCLES = 1e8;

    private final Accelerogram record;
    private final Accuracy accuracy;
    private final Excitation excitation;
    private final Blocks blocks;
    private final Pass[] passes = new Pass[2];
    private final ElasticTrack[] tracks = new ElasticTrack[3];

    private Solver(Accelerogram record, Accuracy accuracy, Excitation excitation, Blocks blocks) {
        this.record = record;
        this.accuracy = accuracy;
        this.excitation = excitation;
        this.blocks = blocks;
        Arrays.setAll(passes, i -> new Pass(excitation));
        Arrays.setAll(tracks, i -> new ElasticTrack(blocks));
    }

    /** A solver that converges to the {@linkplain Accuracy#DEFAULT default tolerance}. */
    public static Solver of(Accelerogram record) {
        return of(record, Accuracy.DEFAULT);
    }

    /** A solver with a tolerance or a step of your choice. */
    public static Solver of(Accelerogram record, Accuracy accuracy) {
        Excitation excitation = new Excitation(record);
        return new Solver(record, Objects.requireNonNull(accuracy, "accuracy"), excitation, new Blocks(excitation));
    }

    /** A solver for another thread. It shares the prepared record, so it is cheap. */
    public Solver copy() {
        return new Solver(record, accuracy, excitation, blocks);
    }

    /** The record that this solver applies. */
    public Accelerogram record() {
        return record;
    }

    /** How this solver chooses its step. */
    public Accuracy accuracy() {
        return accuracy;
    }

    /**
     * The peak displacements, and what the spring is left with. The oscillator starts at rest at the first sample and
     * runs to the last, or until it collapses.
     *
     * @throws IllegalArgumentException if a fixed step is {@linkplain Accuracy#check unstable} at this period
     */
    public Response analyse(Oscillator oscillator) {
        return solve(oscillator, false);
    }

    /** As {@link #analyse}, with the peak velocity and total acceleration too, converged alike. It is slower. */
    public Response analyseWithMotionPeaks(Oscillator oscillator) {
        return solve(oscillator, true);
    }

    /**
     * As {@link #analyse}, with the motion, force and energies through time.
     *
     * @throws IllegalArgumentException if the period is 0
     */
    public synchronized History history(Oscillator oscillator) {
        if (oscillator.period() == 0) {
            throw new IllegalArgumentException("an oscillator of period 0 is rigid: its history is the record itself");
        }
        Response response = analyse(oscillator);
        HistoryRecorder recorder = new HistoryRecorder(oscillator, record.duration());
        passes[0].observe(oscillator, mesh(oscillator, response.halvings()), recorder);
        return new History(response, recorder.columns());
    }

    private synchronized Response solve(Oscillator oscillator, boolean withMotionPeaks) {
        double period = oscillator.period();
        if (period == 0) {
            Outcome rigid = new Outcome(0, 0, 0, new Trail(0), 0, 0, Double.NaN, 0, record.peakAcceleration());
            return new Response(oscillator, rigid, true, 0, 0, 0);
        }
        accuracy.check(period);
        if (excitation.duration > MOST_CYCLES * period) {
            throw new IllegalArgumentException("a record of " + (float) excitation.duration
                    + " s is more than 1e8 cycles" + " at a period of " + period + " s: check the record's time step");
        }
        Pass first = start(oscillator, 0, withMotionPeaks);
        if (accuracy.step().isPresent()) {
            return new Response(oscillator, first.finish(), true, Double.NaN, Double.NaN, 0);
        }
        Pass second = start(oscillator, 1, withMotionPeaks);
        Pass.advanceTogether(first, second);
        Convergence convergence = new Convergence(accuracy.tolerance().getAsDouble(), first.finish());
        convergence.add(second.finish());
        while (convergence.needsHalving()) {
            convergence.add(start(oscillator, convergence.halvings() + 1, withMotionPeaks)
                    .finish());
        }
        return convergence.response(oscillator);
    }

    private Pass start(Oscillator oscillator, int halvings, boolean withMotionPeaks) {
        // The first two passes are needed by every analysis; the rare later ones share a track.
        ElasticTrack track = tracks[Math.min(halvings, tracks.length - 1)];
        track.follow(oscillator, mesh(oscillator, halvings), withMotionPeaks);
        Pass pass = passes[halvings % passes.length];
        pass.start(oscillator, track);
        return pass;
    }

    private Mesh mesh(Oscillator oscillator, int halvings) {
        return new Mesh(accuracy.firstStep(oscillator.period()), halvings);
    }
}
