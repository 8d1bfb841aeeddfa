package org.ductile.cli.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.SuiteStatistics;
import org.ductile.solver.strength.StrengthStatus;

/** statistics.csv: a row for each case and quantity, across the records. */
public final class StatisticsFile {
    public static final String NAME = "statistics.csv";

    public record Row(CaseResults<Case> suite, ResultColumn quantity, SuiteStatistics statistics) {
        int withValue() {
            return statistics.count() - statistics.collapsed();
        }

        /** Says in words whenever a number on the row is not that of the whole suite, converged. */
        String note() {
            List<String> notes = new ArrayList<>();
            int absent = suite.records().size() - statistics.count();
            if (statistics.collapsed() > 0) {
                notes.add(statistics.collapsed() + (quantity.group() == ColumnGroup.IDA ? " censored" : " collapsed")
                        + ": ranked highest in the percentiles" + " and left out of the means and log_std.");
            }
            if (absent > 0) {
                notes.add(absent + " without a value: left out.");
            }
            if (suite.count(StrengthStatus.UNCONVERGED) > 0) {
                notes.add(suite.count(StrengthStatus.UNCONVERGED) + " unconverged: any value is used as it stands.");
            }
            return String.join(" ", notes);
        }
    }

    private StatisticsFile() {}

    @SuppressWarnings("StreamToIterable") // the rows are written in one pass, and may not fit in memory
    public static Iterable<Row> rows(StudyResults results) {
        List<ResultColumn> quantities = results.quantities();
        return results.cases()
                .flatMap(suite -> quantities.stream()
                        .map(quantity -> new Row(suite, quantity, suite.statistics(quantity.quantity()))))::iterator;
    }

    /** Each row is in the unit of its own quantity. */
    public static Table<Row> table(CaseGrid grid, Units unit) {
        List<Column<Row>> columns = grid.columns(row -> row.suite.asked());
        columns.add(Column.text("quantity", row -> row.quantity.column().heading(unit)));
        columns.add(statistic("mean", SuiteStatistics::mean, unit));
        columns.add(statistic("median", SuiteStatistics::median, unit));
        columns.add(statistic("geometric_mean", SuiteStatistics::geometricMean, unit));
        columns.add(statistic("p16", suite -> suite.percentile(16), unit));
        columns.add(statistic("p84", suite -> suite.percentile(84), unit));
        columns.add(statistic("log_std", SuiteStatistics::logStandardDeviation, Units.SI));
        columns.add(statistic("min", SuiteStatistics::minimum, unit));
        columns.add(statistic("max", suite -> suite.percentile(100), unit));
        columns.add(Column.text(
                "min_record", row -> row.suite.least(row.quantity.quantity()).orElse("")));
        columns.add(Column.text(
                "max_record", row -> row.suite.greatest(row.quantity.quantity()).orElse("")));
        columns.add(Column.count("records", row -> row.suite.records().size()));
        columns.add(Column.count("with_value", Row::withValue));
        for (StrengthStatus status : StrengthStatus.values()) {
            columns.add(Column.count(Column.word(status), row -> row.suite.count(status)));
        }
        columns.add(Column.text("note", Row::note));
        return new Table<>(columns);
    }

    /** Those that statistics.csv does without. */
    public static List<Column<Row>> spreads(Units unit) {
        return List.of(
                statistic("std", SuiteStatistics::standardDeviation, unit),
                statistic("cov", SuiteStatistics::coefficientOfVariation, Units.SI));
    }

    private static Column<Row> statistic(String name, Function<SuiteStatistics, OptionalDouble> value, Units unit) {
        return Column.optional(
                name,
                row -> Numbers.ifKnown(
                        row.quantity.shown(value.apply(row.statistics).orElse(Double.NaN), unit)));
    }
}
