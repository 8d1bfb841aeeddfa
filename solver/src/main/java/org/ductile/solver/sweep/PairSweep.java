package org.ductile.solver.sweep;

import java.util.List;
import org.ductile.records.RecordPair;
import org.ductile.solver.PairSolver;

/** A sweep's cases under each pair of a suite's records. */
final class PairSweep extends Study<PairResult> {
    /** Cases are run together at each angle, so that turning the record costs little beside them. */
    private static final int CASES_AT_AN_ANGLE = 16;

    private final Suite suite;
    private final Sweep sweep;
    private final Strengths strengths;
    private final List<Component> components;

    PairSweep(Suite suite, Sweep sweep, Strengths strengths, List<Component> components) {
        super(suite, suite.size() / 2, sweep.size() / suite.size());
        if (suite.size() % 2 != 0) {
            throw new IllegalArgumentException("pairs need an even number of records, not " + suite.size());
        }
        if (strengths instanceof Strengths.Targets targets && targets.everyCrossing) {
            throw new IllegalArgumentException("only the highest strength at a ductility can be ranked over angles");
        }
        if (components.contains(Component.SRSS) && !(strengths instanceof Strengths.None)) {
            throw new IllegalArgumentException(
                    "srss combines elastic spectra; for an oscillator with a strength, take rotd100 or geomean");
        }
        this.suite = suite;
        this.sweep = sweep;
        this.strengths = strengths;
        this.components = components;
    }

    @Override
    Cases<PairResult> casesOf(int pair, SolverCache solvers) {
        RecordPair records = RecordPair.of(
                solvers.copyFor(2 * pair).record(),
                solvers.copyFor(2 * pair + 1).record());
        Rotations rotations = new Rotations(
                PairSolver.of(records, suite.accuracy()), sweep, strengths, components, sweep.periodUnit(pair));
        return (from, to, results) -> {
            // The number of angles depends on the model.
            for (long start = from; start < to; ) {
                long end = sweep.modelEnd(start, to);
                rotations.analyse(start, end, results);
                start = end;
            }
        };
    }

    @Override
    long batchEnd(long from, long wanted) {
        if (strengths instanceof Strengths.None) {
            return wanted;
        }
        return sweep.batchEnd(from, from + (strengths.areSearchedTogether() ? 1 : CASES_AT_AN_ANGLE));
    }
}
