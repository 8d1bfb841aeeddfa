package org.ductile.cli.study;

import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.summary.StatisticsFile;
import org.ductile.cli.study.store.Plan;
import org.ductile.cli.table.AlignedWriter;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.cli.table.results.StudyResults;

/** Prints rows as a table for people. A short one is held back, to leave out its empty columns. */
final class AlignedRows<T> {
    private static final int MOST_HELD = 1000;

    private final Table<T> table;
    private final OutputOptions output;
    private final List<T> held = new ArrayList<>();
    private AlignedWriter streaming;

    AlignedRows(Table<T> table, OutputOptions output) {
        this.table = table;
        this.output = output;
    }

    static AlignedRows<CsvRow> of(Plan.TableFile file, OutputOptions output) {
        return new AlignedRows<>(
                new Table<>(file.columns().stream().map(CsvRow::column).toList()), output);
    }

    /** Prints a suite's statistics, aligned or as CSV. */
    static void printStatistics(StudyResults results, OutputOptions output) {
        if (output.csv()) {
            StatisticsFile.table(results, Units.SI).writeCsv(StatisticsFile.rows(results), output.console()::print);
        } else {
            var aligned = new AlignedRows<>(StatisticsFile.table(results, output.units()), output);
            StatisticsFile.rows(results).forEach(aligned::add);
            aligned.finish();
        }
    }

    void add(T next) {
        held.add(next);
        if (streaming == null && held.size() > MOST_HELD) {
            streaming = table.alignedWriter(output.units(), output.console()::print);
        }
        if (streaming != null) {
            held.forEach(row -> streaming.add(table.cells(row, output.units())));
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
}
