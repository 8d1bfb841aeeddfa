package org.ductile.cli.command.ida;

import java.util.Arrays;
import java.util.List;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.table.results.ComputedList;
import org.ductile.solver.Oscillator;

/**
 * Some levels of one oscillator's curve. A curve of very many levels is split into several cases, so that its rows need
 * not all be in memory. The first also finds the capacities.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record IdaPiece(Oscillator oscillator, double[] levels, boolean first) {
    static final int MOST_LEVELS_UNSPLIT = 20_000;
    private static final int LEVELS_IN_A_PIECE = 1000;

    IdaPiece withPeriodTimes(double unit) {
        return new IdaPiece(oscillator.withPeriodTimes(unit), levels, first);
    }

    /** What is asked of each record. The levels are in rising order, and may be none. */
    static List<IdaPiece> of(OscillatorGrid grid, double[] levels, boolean split) {
        int pieces = split ? (levels.length - 1) / LEVELS_IN_A_PIECE + 1 : 1;
        return new ComputedList<>((int) (grid.count() * pieces), index -> {
            int from = index % pieces * LEVELS_IN_A_PIECE;
            int to = Math.min(levels.length, from + LEVELS_IN_A_PIECE);
            return new IdaPiece(
                    grid.oscillator(index / pieces), split ? Arrays.copyOfRange(levels, from, to) : levels, from == 0);
        });
    }
}
