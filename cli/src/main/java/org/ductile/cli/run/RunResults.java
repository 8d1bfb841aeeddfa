package org.ductile.cli.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.output.LengthUnit;
import org.ductile.cli.output.Table;
import org.ductile.cli.response.ResponseRow;
import org.ductile.solver.History;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;

/** A row for each spring of a run. */
record RunResults(Solver solver, Table<ResponseRow> table, List<ResponseRow> rows) {
    /** A line for each quantity that applies, with a column for each spring. */
    List<List<String>> summary(LengthUnit unit) {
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

    /** A sentence for each row whose numbers are not what they seem. */
    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        for (ResponseRow row : rows) {
            caution(row).ifPresent(text -> cautions.add(SpringOptions.label(row.model()) + ": " + text));
        }
        return cautions;
    }

    private static Optional<String> caution(ResponseRow row) {
        return Optional.ofNullable(
                switch (row.status()) {
                    case "ok" -> null;
                    case "collapsed" -> "the oscillator collapsed. Its peaks are those at the moment of collapse.";
                    case "unconverged" -> "an analysis did not converge as its step was halved. See error_estimate.";
                    case "jumped" -> "the ductility jumps across the target. The row has the side that exceeds it.";
                    default -> "no strength was found that gives what was asked (" + row.status() + ").";
                });
    }
}
