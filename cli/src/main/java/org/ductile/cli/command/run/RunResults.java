package org.ductile.cli.command.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Accuracy;
import org.ductile.solver.History;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;

/** A row for each spring of a run. */
record RunResults(Solver solver, Table<SweepResult> table, List<SweepResult> rows) {
    static RunResults of(OscillatorGrid grid, Accelerogram record, Accuracy accuracy, List<Column<SweepResult>> more) {
        Sweep.Builder lists = grid.sweep(Suite.of(record).withAccuracy(accuracy).withThreads(1));
        List<SweepResult> rows = BadInputException.blaming(
                grid.strengths().map(given -> given.kind().option()).orElse("--model"),
                () -> lists.build().toList());
        return new RunResults(
                Solver.of(record, accuracy), Table.of(grid.columns(Set.of())).plus(more), rows);
    }

    /** A line for each quantity that applies, with a column for each spring. */
    List<List<String>> summary(Units unit) {
        return table.filledIn(rows).transposed(rows, unit);
    }

    /** Analyses again, through time. A rigid oscillator has no history, nor has a strength that was not found. */
    List<History> histories() {
        return rows.stream()
                .flatMap(row -> row.response().stream())
                .map(Response::oscillator)
                .filter(oscillator -> oscillator.period() > 0)
                .map(solver::history)
                .toList();
    }

    /** For each status but ok, how many springs have it, which they are, and what it means for their numbers. */
    List<String> cautions() {
        Map<StrengthStatus, List<SweepResult>> byStatus = rows.stream()
                .filter(row -> row.status() != StrengthStatus.OK)
                .collect(Collectors.groupingBy(SweepResult::status, LinkedHashMap::new, Collectors.toList()));
        return byStatus.values().stream().map(this::caution).toList();
    }

    private String caution(List<SweepResult> alike) {
        String springs =
                alike.stream().map(row -> SpringOptions.label(row.model())).collect(Collectors.joining("; "));
        return alike.size() + " of " + rows.size() + " "
                + Column.word(alike.get(0).status()) + " (" + springs + "): " + meaning(alike.get(0));
    }

    private static String meaning(SweepResult row) {
        return switch (row.status()) {
            case COLLAPSED ->
                row.targetDuctility().isPresent()
                        ? "collapse comes before the target ductility. The row is at the strength where it starts."
                        : "the peaks are those up to the moment of collapse.";
            case UNCONVERGED -> "the response did not settle as the step was halved. Don't rely on these values.";
            case JUMPED -> "the ductility jumps across the target. The row has the side that exceeds it.";
            default -> "no strength gives what was asked.";
        };
    }
}
