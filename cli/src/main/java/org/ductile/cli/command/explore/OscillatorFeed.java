package org.ductile.cli.command.explore;

import java.util.Arrays;
import java.util.List;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.report.summary.Outcomes;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.records.Accelerogram;
import org.ductile.solver.History;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.Solver;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.SweepResult;

/** One record and period: for each spring, what {@code run} says of it, and its history. */
@SuppressWarnings("ArrayRecordComponent") // The messages are sent, and never compared.
final class OscillatorFeed {
    private static final int MOST_INSTANTS = 500_000;
    private static final List<ResultColumn> FACTS = List.of(
            Columns.COLLAPSE_TIME,
            Columns.COLLAPSE_CAUSE,
            Columns.DUCTILITY,
            Columns.PEAK_DISPLACEMENT,
            Columns.RESIDUAL_DISPLACEMENT,
            Columns.YIELD_RATIO,
            Columns.ERROR_ESTIMATE);

    /** The trace is null if no strength was found, or the oscillator is rigid. */
    private record Analysis(String model, String status, String caution, List<Fact> facts, Motion trace) {}

    private record Fact(String name, String label, String text, String unit) {}

    /** Accelerations are in g, and so the force is a share of the weight. */
    private record Motion(double[] time, double[] ground, double[] displacement, double[] force) {}

    private OscillatorFeed() {}

    static void send(OpenSuite suite, Query query, Reply reply) {
        OscillatorGrid grid = PageOptions.of(query).grid(1);
        grid.periods().single("--period");
        int index = query.index("record");
        if (index >= suite.records().size()) {
            throw new BadInputException("There is no such record. Choose one from the list.");
        }
        Accelerogram record = suite.records().get(index).load();
        Solver solver = Solver.of(record);
        reply.message("start", true);
        for (SweepResult result : grid.sweep(Suite.of(record)).build().toList()) {
            Motion trace = result.response()
                    .filter(response -> response.oscillator().period() > 0)
                    .map(response -> motion(solver.history(response.oscillator())))
                    .orElse(null);
            reply.message(
                    "analysis",
                    new Analysis(
                            result.model().name(),
                            Column.word(result.status()),
                            Outcomes.meaning(result),
                            facts(result),
                            trace));
        }
        reply.message("end", true);
    }

    private static List<Fact> facts(SweepResult result) {
        return FACTS.stream()
                .map(column -> new Fact(
                        column.name(), column.title(), column.column().display(result, Units.SI), column.siUnit()))
                .filter(fact -> !fact.text().isEmpty())
                .toList();
    }

    private static Motion motion(History history) {
        if (history.size() > MOST_INSTANTS) {
            throw new BadInputException("This history has " + history.size() + " instants, and the page draws "
                    + MOST_INSTANTS + ". Choose a longer period, or use 'ductile run'.");
        }
        return new Motion(
                history.values(Quantity.TIME),
                inG(history.values(Quantity.GROUND_ACCELERATION)),
                history.values(Quantity.DISPLACEMENT),
                inG(history.values(Quantity.FORCE)));
    }

    private static double[] inG(double[] accelerations) {
        return Arrays.stream(accelerations)
                .map(value -> value / Accelerogram.GRAVITY)
                .toArray();
    }
}
