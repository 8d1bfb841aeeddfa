package org.ductile.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.TargetColumns;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Table;
import org.ductile.solver.spectrum.ScaleFactor;
import org.ductile.solver.sweep.PairResult;
import org.ductile.solver.sweep.SweepResult;

/**
 * The results.csv of a sweep or a spectrum, for records or for pairs.
 *
 * @param ofResult the columns that a result gives by itself; the others depend on options
 */
public record GridTables(
        List<ResultColumn> ofResult,
        Optional<Function<SweepResult, OptionalDouble>> parkAng,
        TargetColumns targets,
        List<ScaleFactor> factors) {

    public Table<SweepResult> table() {
        return ofRecords().table();
    }

    Output<SweepResult, SweepResult> ofRecords() {
        List<Column<SweepResult>> columns = new ArrayList<>(Table.of(ofResult).columns());
        parkAng.ifPresent(index -> columns.add(Columns.PARK_ANG.optional(index)));
        return output(columns, row -> row, Columns.REDUCTION::value, row -> Column.word(row.status()));
    }

    Output<PairResult, PairResult> ofPairs() {
        List<Column<PairResult>> columns = new ArrayList<>();
        for (ResultColumn column : ofResult) {
            columns.add(forPairs(column));
            if (column == Columns.RECORD) {
                columns.add(Columns.COMPONENT.text(row -> row.component().id()));
                columns.add(Columns.ANGLE.optional(
                        row -> row.angle().stream().asDoubleStream().findFirst()));
            }
        }
        parkAng.ifPresent(index -> columns.add(Columns.PARK_ANG.optional(row -> row.demand(index))));
        return output(columns, PairResult::deciding, PairResult::reduction, row -> Column.word(row.status()));
    }

    private <R> Output<R, R> output(
            List<Column<R>> columns,
            Function<R, SweepResult> result,
            Function<R, OptionalDouble> reduction,
            Function<R, String> status) {
        columns.addAll(targets.columns(result, reduction));
        if (!factors.isEmpty()) {
            Map<String, Double> byName =
                    factors.stream().collect(Collectors.toMap(ScaleFactor::name, ScaleFactor::factor));
            columns.add(Columns.SCALE_FACTOR.number(
                    row -> byName.get(result.apply(row).recordName())));
        }
        return new Output<>(
                OutputFolder.RESULTS, new Table<>(columns), List::of, status, result.andThen(SweepResult::cautions));
    }

    /** A quantity is ranked over the angles. The rest is that of the deciding angle. */
    private Column<PairResult> forPairs(ResultColumn column) {
        if (column == Columns.STATUS) {
            return column.text(row -> Column.word(row.status()));

        } else if (column == Columns.ERROR_ESTIMATE) {
            return column.optional(PairResult::errorEstimate);
        } else if (column == Columns.RESIDUAL_ERROR) {
            return column.optional(PairResult::residualErrorEstimate);
        } else if (column == Columns.DUCTILITY_POS || column == Columns.DUCTILITY_NEG) {
            return column.optional(row -> OptionalDouble.empty());
        }
        boolean sameAtEveryAngle = targets.grid().strengths().isEmpty()
                && (column.has(Trait.NEEDS_YIELDING)
                        || List.of(Columns.YIELD_RATIO, Columns.YIELD_DISPLACEMENT, Columns.DUCTILITY)
                                .contains(column));
        return Columns.QUANTITIES.contains(column) && !sameAtEveryAngle
                ? column.optional(column.quantity()::in)
                : column.column().from(PairResult::deciding);
    }
}
