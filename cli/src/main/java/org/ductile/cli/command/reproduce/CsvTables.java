package org.ductile.cli.command.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ductile.cli.command.reproduce.Reproduction.DuctilityCase;
import org.ductile.cli.command.reproduce.Reproduction.RatioCase;
import org.ductile.cli.command.reproduce.Reproduction.StepCase;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.tables.Printed;
import org.ductile.cli.report.tables.TableEntry;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Table;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;

/** The three tables for programs: a row for each case. */
final class CsvTables {
    static final Table<DuctilityCase> DUCTILITIES = analysed(DuctilityCase::response)
            .plus(List.of(
                    printed("printed_pos", DuctilityCase::positive), printed("printed_neg", DuctilityCase::negative)))
            .plus(shared(DuctilityCase::response, Columns.DUCTILITY_POS, Columns.DUCTILITY_NEG))
            .plus(List.of(agrees("agrees_pos", DuctilityCase::positive), agrees("agrees_neg", DuctilityCase::negative)))
            .plus(accuracy(DuctilityCase::response));

    private static final Table<StepRow> STEPS = analysed(StepRow::response)
            .plus(List.of(Column.optional("step_limit_s", StepRow::limit)))
            .plus(shared(StepRow::response, Columns.DUCTILITY_POS, Columns.DUCTILITY_NEG))
            .plus(accuracy(StepRow::response));

    private static final Table<RatioCase> RATIOS = new Table<>(oscillator(RatioCase::oscillator))
            .plus(List.of(
                    printed("printed_ductility_ratio", RatioCase::ductility),
                    printed("printed_displacement_ratio", RatioCase::displacement),
                    Column.number("ductility_ratio", row -> row.ductility().value()),
                    Columns.DISPLACEMENT_RATIO.number(row -> row.displacement().value()),
                    Columns.STATUS.text(row -> row.converged() ? "ok" : "unconverged")));

    /** The converged row of a case has no limit. */
    private record StepRow(OptionalDouble limit, Response response) {}

    private CsvTables() {}

    static void save(Reproduction reproduction, OutputFolder folder) {
        List<StepRow> steps = new ArrayList<>();
        for (StepCase each : reproduction.stepCases()) {
            for (int i = 0; i < each.atEachStep().size(); i++) {
                double limit = 1.0 / Reproduction.STEPS_A_SECOND.get(i);
                steps.add(
                        new StepRow(OptionalDouble.of(limit), each.atEachStep().get(i)));
            }
            steps.add(new StepRow(OptionalDouble.empty(), each.converged()));
        }
        DUCTILITIES.save(reproduction.cases(), folder, OutputFolder.RESULTS);
        STEPS.save(steps, folder, "table-4.2.csv");
        RATIOS.save(reproduction.ratioCases(), folder, "table-4.3.csv");
    }

    private static <T> Table<T> analysed(Function<T, Response> response) {
        Function<T, Oscillator> oscillator = response.andThen(Response::oscillator);
        return new Table<T>(List.of(
                        Columns.MODEL.text(row -> oscillator.apply(row).model().name())))
                .plus(oscillator(oscillator));
    }

    private static <T> List<Column<T>> shared(Function<T, Response> response, ResultColumn... columns) {
        return Stream.of(columns).map(column -> column.ofResponse(response)).toList();
    }

    private static <T> List<Column<T>> accuracy(Function<T, Response> response) {
        return List.of(
                Columns.STEP.ofResponse(response),
                Columns.ERROR_ESTIMATE.ofResponse(response),
                Columns.STATUS.text(row -> Column.word(response.apply(row).status())));
    }

    private static <T> List<Column<T>> oscillator(Function<T, Oscillator> oscillator) {
        return Stream.of(Columns.PERIOD, Columns.DAMPING, Columns.YIELD_RATIO)
                .map(column -> column.ofOscillator(oscillator))
                .toList();
    }

    private static <T> Column<T> printed(String name, Function<T, TableEntry> value) {
        return Column.text(
                name, row -> value.apply(row).published().map(Printed::text).orElse(""));
    }

    private static Column<DuctilityCase> agrees(String name, Function<DuctilityCase, TableEntry> side) {
        return Column.text(
                name, side.andThen(value -> value.published().isEmpty() ? "" : value.differs() ? "no" : "yes"));
    }
}
