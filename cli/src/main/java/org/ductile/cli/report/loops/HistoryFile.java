package org.ductile.cli.report.loops;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.Trace;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnSets;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.History;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.sweep.SweepResult;

/** history.csv: a row for each instant of each oscillator's analysis. */
public final class HistoryFile {
    public static final String NAME = "history.csv";

    public record Motion(SweepResult result, History history) {}

    private record Instant(SweepResult result, Map<Quantity, double[]> values, int index) {
        OptionalDouble force() {
            return result.oscillator().mass().stream()
                    .map(mass -> mass * values.get(Quantity.FORCE)[index])
                    .findAny();
        }
    }

    private HistoryFile() {}

    /** Each row has its spring, and those of the other settings that are {@code varied}. */
    public static void save(
            List<Motion> motions, List<SpringModel> models, List<ResultColumn> varied, OutputFolder folder) {
        boolean weighed = motions.stream()
                .anyMatch(motion -> motion.result.oscillator().mass().isPresent());
        Table<Instant> spring = ColumnSets.spring(models, instant -> instant.result.model());
        Table<Instant> table = spring.plus(varied.stream()
                        .filter(setting ->
                                spring.only(List.of(setting.name())).columns().isEmpty())
                        .map(setting -> setting.column().from(Instant::result))
                        .toList())
                .plus(Stream.of(Quantity.values()).map(HistoryFile::column).toList())
                .plusIf(weighed, Column.optional(Trace.FORCE_COLUMN, Instant::force));
        // One history's values are copied at a time, since each may be long.
        table.save(() -> motions.stream().flatMap(HistoryFile::instants).iterator(), folder, NAME);
    }

    private static Stream<Instant> instants(Motion motion) {
        Map<Quantity, double[]> values = each(motion.history::values);
        return IntStream.range(0, motion.history.size()).mapToObj(index -> new Instant(motion.result, values, index));
    }

    private static Column<Instant> column(Quantity quantity) {
        return Column.number(Trace.column(quantity), instant -> instant.values.get(quantity)[instant.index]);
    }

    /** The columns that can be drawn. */
    public static List<String> columns(boolean weighed) {
        return Stream.concat(
                        Stream.of(Quantity.values()).map(Trace::column),
                        Stream.of(Trace.FORCE_COLUMN).filter(any -> weighed))
                .toList();
    }

    static Quantity quantity(String column) {
        return Stream.of(Quantity.values())
                .filter(quantity -> Trace.column(quantity).equals(column))
                .findAny()
                .orElse(Quantity.FORCE);
    }

    /** A history ends where the time goes back. */
    static List<Map<Quantity, double[]>> read(Path file) {
        List<Map<Quantity, DoubleStream.Builder>> histories = new ArrayList<>();
        Map<Quantity, String> columns = each(Trace::column);
        double[] last = {0};
        CsvRow.readEach(file, row -> {
            double time = row.number(columns.get(Quantity.TIME));
            if (histories.isEmpty() || time < last[0]) {
                histories.add(each(quantity -> DoubleStream.builder()));
            }
            last[0] = time;
            histories
                    .get(histories.size() - 1)
                    .forEach((quantity, values) -> values.add(row.number(columns.get(quantity))));
        });
        return histories.stream()
                .map(history -> each(quantity -> history.get(quantity).build().toArray()))
                .toList();
    }

    private static <V> Map<Quantity, V> each(Function<Quantity, V> value) {
        Map<Quantity, V> values = new EnumMap<>(Quantity.class);
        Stream.of(Quantity.values()).forEach(quantity -> values.put(quantity, value.apply(quantity)));
        return values;
    }
}
