package org.ductile.solver;

import java.util.Objects;
import java.util.function.IntFunction;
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
    private final Pass pass;
    private final ElasticTrack[] tracks = new ElasticTrack[Convergence.MOST_HALVINGS + 1];

    private Solver(Accelerogram record, Accuracy accuracy, Excitation excitation) {
        this.record = record;
        this.accuracy = accuracy;
        this.excitation = excitation;
        pass = new Pass(excitation);
    }

    /** A solver that converges to the {@linkplain Accuracy#DEFAULT default tolerance}. */
    public static Solver of(Accelerogram record) {
        return of(record, Accuracy.DEFAULT);
    }

    /** A solver with a tolerance or a step of your choice. */
    public static Solver of(Accelerogram record, Accuracy accuracy) {
        return new Solver(record, Objects.requireNonNull(accuracy, "accuracy"), new Excitation(record));
    }

    /** A solver for another thread. It shares the prepared record, so it is cheap. */
    public Solver copy() {
        return new Solver(record, accuracy, excitation);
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
    public synchronized Response analyse(Oscillator oscillator) {
        return solve(oscillator, halvings -> {
            Mesh mesh = mesh(oscillator, halvings);
            return pass.run(oscillator, mesh, track(oscillator, mesh));
        });
    }

    /** As {@link #analyse}, with the peak velocity and total acceleration too, converged alike. It is slower. */
    public synchronized Response analyseWithMotionPeaks(Oscillator oscillator) {
        return solve(oscillator, halvings -> {
            MotionPeaks peaks = new MotionPeaks();
            Outcome outcome = pass.observe(oscillator, mesh(oscillator, halvings), peaks);
            return outcome.withMotionPeaks(peaks.velocity(), peaks.totalAcceleration());
        });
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
        pass.observe(oscillator, mesh(oscillator, response.halvings()), recorder);
        return new History(response, recorder.columns());
    }

    private Response solve(Oscillator oscillator, IntFunction<Outcome> passAfterHalvings) {
        double period = oscillator.period();
        if (period == 0) {
            Outcome rigid = new Outcome(0, 0, 0, 0, 0, Double.NaN, 0, record.peakAcceleration());
            return new Response(oscillator, rigid, true, 0, 0);
        }
        accuracy.check(period);
        if (excitation.duration > MOST_CYCLES * period) {
            throw new IllegalArgumentException("a record of " + (float) excitation.duration
                    + " s is more than 1e8 cycles" + " at a period of " + period + " s: check the record's time step");
        }
        if (accuracy.step().isPresent()) {
            return new Response(oscillator, passAfterHalvings.apply(0), true, Double.NaN, 0);
        }
        return Convergence.halve(oscillator, accuracy.tolerance().getAsDouble(), passAfterHalvings);
    }

    private Mesh mesh(Oscillator oscillator, int halvings) {
        return new Mesh(accuracy.firstStep(oscillator.period()), halvings);
    }

    private ElasticTrack track(Oscillator oscillator, Mesh mesh) {
        if (tracks[mesh.halvings()] == null) {
            tracks[mesh.halvings()] = new ElasticTrack(excitation);
        }
        ElasticTrack track = tracks[mesh.halvings()];
        track.follow(oscillator, mesh);
        return track;
    }
}
