package org.ductile.cli.command.record;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import org.ductile.records.suite.Attribute;
import org.ductile.records.suite.RecordSuite;
import org.ductile.records.suite.SuiteRecord;

/** One processed channel, at its place in the suite. It holds no samples, so a suite of any size fits in memory. */
record RecordRow(int place, SuiteRecord source, OptionalDouble step) {
    static List<RecordRow> of(List<SuiteRecord> records) {
        return IntStream.range(0, records.size())
                .mapToObj(i ->
                        new RecordRow(i, records.get(i), records.get(i).load().step()))
                .toList();
    }

    /** The measures; each record's pair and factor, if it has them; and its other attributes. */
    static Table<RecordRow> table(GivenSuite given) {
        RecordSuite each = given.suite().unpaired();
        int sharing = given.suite().isPaired() ? 2 : 1;
        List<Column<RecordRow>> columns = new ArrayList<>(List.of(
                Column.text("record", row -> row.source.fileName()),
                Column.count("channel", row -> row.source.channel()),
                Column.text("component", RecordRow::component),
                Column.text("format", row -> row.source.format()),
                Column.count("samples", row -> row.source.size()),
                Column.optional("dt_s", RecordRow::step)));
        RecordSuite.measuredAttributes()
                .forEach(name -> columns.add(Column.of(each.attribute(name), RecordRow::place)));
        if (sharing > 1) {
            columns.add(Column.count("pair", row -> row.place / 2 + 1));
        }
        if (!given.factors().isEmpty()) {
            columns.add(Columns.SCALE_FACTOR.number(
                    row -> given.factors().get(row.place / sharing).factor()));
        }
        for (String name : each.statedAttributes()) {
            Attribute attribute = each.attribute(name);
            boolean saysNothing = name.equals("folder")
                    && attribute.values().stream().distinct().count() == 1;
            if (!saysNothing
                    && columns.stream().noneMatch(column -> column.name().equals(name))) {
                columns.add(Column.of(attribute, RecordRow::place));
            }
        }
        return new Table<>(columns);
    }

    private String component() {
        return source.vertical() ? (source.component() + " (vertical)").strip() : source.component();
    }
}
