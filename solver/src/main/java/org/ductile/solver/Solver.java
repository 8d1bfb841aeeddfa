package org.ductile.solver;

import java.util.Objects;
import java.util.function.Supplier;
import org.ductile.records.Accelerogram;
import org.ductile.solver.internal.Answer;
import org.ductile.solver.internal.Glance;
import org.ductile.solver.internal.Glances;
import org.ductile.solver.internal.Integrator;

/**
 * Shakes oscillators with one record, by Newmark's linear-acceleration method with every corner of the spring located.
 *
 * <p>Consecutive analyses at one period, damping and P-delta share their elastic response, so keep them together; the
 * results are the same in any order. A solver runs one analysis at a time: give each thread its own {@link #copy}.
 *
 * <p>If its thread is interrupted, an analysis throws {@link java.util.concurrent.CancellationException} at once, and so
 * does any search that runs it. The thread stays interrupted, and the solver or search can be used again.
 */
public final class Solver {
    /** Beyond this an analysis would take minutes, and is surely a mistake of units. */
    /** A record that lasts more cycles than this of an oscillator is refused. */
    public static final double MOST_CYCLES = 1e8;

    static {
        Glances.comeFrom(Solver::glance);
    }

    private final Accelerogram record;
    private final Accuracy accuracy;
    private final Integrator integrator;

    private Solver(Accelerogram record, Accuracy accuracy, Integrator integrator) {
        this.record = record;
        this.accuracy = accuracy;
        this.integrator = integrator;
    }

    /** A solver that converges to the {@linkplain Accuracy#DEFAULT default tolerance}. */
    public static Solver of(Accelerogram record) {
        return of(record, Accuracy.DEFAULT);
    }

    /** A solver with a tolerance or a step of your choice. */
    public static Solver of(Accelerogram record, Accuracy accuracy) {
        return new Solver(record, Objects.requireNonNull(accuracy, "accuracy"), Integrator.of(record));
    }

    /** A solver for another thread. It shares the prepared record, so it is cheap. */
    public Solver copy() {
        return new Solver(record, accuracy, integrator.copy());
    }

    /** A {@link #copy} with another tolerance or step. */
    public Solver withAccuracy(Accuracy accuracy) {
        return new Solver(record, Objects.requireNonNull(accuracy, "accuracy"), integrator.copy());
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
        return new Response(oscillator, solve(oscillator, false));
    }

    /** As {@link #analyse}, with the peak velocity and total acceleration too, converged alike. It is slower. */
    public Response analyseWithMotionPeaks(Oscillator oscillator) {
        return new Response(oscillator, solve(oscillator, true));
    }

    /**
     * As {@link #analyse}, with the motion, force and energies through time.
     *
     * @throws IllegalArgumentException if the period is 0, or so short that the spring has hundreds of thousands of corners
     */
    public synchronized History history(Oscillator oscillator) {
        if (oscillator.period() == 0) {
            throw new IllegalArgumentException("an oscillator of period 0 is rigid: its history is the record itself");
        }
        Answer answer = solve(oscillator, false);
        double[][] columns = integrator.history(oscillator.equation(), accuracy.firstStep(oscillator.period()), answer);
        return new History(new Response(oscillator, answer), columns);
    }

    private synchronized Answer solve(Oscillator oscillator, boolean withMotionPeaks) {
        double period = oscillator.period();
        if (period == 0) {
            return Answer.rigid(record.peakAcceleration());
        }
        check(record, accuracy, period);
        return namingTheRecord(() -> integrator.solve(
                oscillator.equation(), accuracy.firstStep(period), accuracy.tolerance(), withMotionPeaks));
    }

    private <T> T namingTheRecord(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw e.getClass() == IllegalArgumentException.class
                    ? new IllegalArgumentException(record.name() + ": " + e.getMessage(), e)
                    : e;
        }
    }

    private synchronized Glance glance(Oscillator oscillator, Accuracy asked, double horizon) {
        double step = asked.firstStep(oscillator.period());
        return namingTheRecord(() ->
                integrator.glance(oscillator.equation(), step, asked.tolerance().isPresent(), horizon));
    }

    static void check(Accelerogram record, Accuracy accuracy, double period) {
        accuracy.check(period);
        if (record.duration() > MOST_CYCLES * period) {
            throw new IllegalArgumentException(record.name() + ": a record of " + (float) record.duration()
                    + " s is more than 1e8 cycles" + " at a period of " + period + " s: check the record's time step");
        }
    }
}
