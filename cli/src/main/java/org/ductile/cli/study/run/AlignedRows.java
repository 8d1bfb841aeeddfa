package org.ductile.cli.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.output.AlignedWriter;
import org.ductile.cli.output.Column;
import org.ductile.cli.output.CsvText;
import org.ductile.cli.output.Table;
import org.ductile.cli.study.store.Plan;

/** Prints a study's CSV rows as a table for people. A short one is held back, to leave out its empty columns. */
final class AlignedRows {
    private static final int MOST_HELD = 1000;
    private static final List<String> TEXT_COLUMNS = List.of("record", "model", "status", "limit");

    private final Table<CSVRecord> table;
    private final OutputOptions output;
    private final List<CSVRecord> held = new ArrayList<>();
    private AlignedWriter streaming;

    AlignedRows(Plan.TableFile file, OutputOptions output) {
        this.table =
                new Table<>(file.columns().stream().map(AlignedRows::column).toList());
        this.output = output;
    }

    void add(CSVRecord next) {
        held.add(next);
        if (streaming == null && held.size() > MOST_HELD) {
            streaming = table.alignedWriter(output.lengthUnit(), output.console()::print);
        }
        if (streaming != null) {
            held.forEach(row -> streaming.add(table.cells(row, output.lengthUnit())));
            held.clear();
        }
    }

    void finish() {
        if (streaming == null) {
            output.print(table, held);
        } else {
            streaming.flush();
        }
    }

    private static Column<CSVRecord> column(String name) {
        if (TEXT_COLUMNS.contains(name)) {
            return Column.text(name, row -> CsvText.original(row.get(name)));
        }
        return Column.optional(name, row -> number(row.get(name)));
    }

    private static OptionalDouble number(String cell) {
        return cell.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Double.parseDouble(cell.replace("inf", "Infinity").replace("nan", "NaN")));
    }
}
