package org.ductile.solver.internal;

import org.ductile.solver.Accuracy;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;

/** Lets the searches, which are in another package, ask a solver for what its API does not offer. */
public final class Glances {
    /** The private method of {@link Solver}. */
    public interface Source {
        Glance take(Solver solver, Oscillator oscillator, Accuracy accuracy, double horizon);
    }

    private static Source source;

    private Glances() {}

    /** {@link Solver} calls this as its class is loaded, and so before there is any solver to ask. */
    public static void comeFrom(Source solvers) {
        source = solvers;
    }

    /**
     * One pass: that of a fixed step, or the one whose values an analysis to a tolerance nearly always reports.
     *
     * @param horizon the record's time, in s, from which the pass stops as soon as the mass is clear of its peak
     */
    public static Glance take(Solver solver, Oscillator oscillator, Accuracy accuracy, double horizon) {
        return source.take(solver, oscillator, accuracy, horizon);
    }
}
