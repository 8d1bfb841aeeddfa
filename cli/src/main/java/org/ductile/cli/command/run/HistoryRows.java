package org.ductile.cli.command.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.report.Trace;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.History;
import org.ductile.solver.History.Quantity;

/** history.csv: a row for each instant of each spring's analysis. */
final class HistoryRows {
    record Instant(SpringModel model, Map<Quantity, double[]> values, int index) {}

    private HistoryRows() {}

    static Table<Instant> table(List<SpringModel> models) {
        return Columns.spring(models, Instant::model)
                .plus(Stream.of(Quantity.values()).map(HistoryRows::column).toList());
    }

    /** One history's values are copied at a time, since each may be long. */
    static Iterable<Instant> of(List<History> histories) {
        return () -> histories.stream().flatMap(HistoryRows::instants).iterator();
    }

    private static Stream<Instant> instants(History history) {
        Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            values.put(quantity, history.values(quantity));
        }
        SpringModel model = history.response().oscillator().model();
        return IntStream.range(0, history.size()).mapToObj(index -> new Instant(model, values, index));
    }

    private static Column<Instant> column(Quantity quantity) {
        return Column.number(Trace.column(quantity), instant -> instant.values().get(quantity)[instant.index()]);
    }
}
