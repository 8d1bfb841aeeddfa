package org.ductile.cli.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.summary.StatisticsFile;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.tables.StudyTable;
import org.ductile.cli.report.tables.TableOptions;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.cli.table.results.StudyResults;

/** What a study prints: its rows, its statistics or a cross table. Whatever can be refused is, when this is made. */
public final class Printout {
    private final StudyDescription study;
    private final TableOptions options;
    private final OutputOptions output;
    private final Units units;
    private final Optional<StudyTable> table;
    private final boolean withSpreads;
    private final Table<CsvRow> rows;
    private final AlignedRows<CsvRow> aligned;
    private final StringBuilder csv = new StringBuilder();

    public Printout(
            StudyDescription study,
            TableOptions options,
            StudyFigureOptions figures,
            OutputOptions output,
            Units units) {
        this.study = study;
        this.options = options;
        this.output = output;
        this.units = output.csv() ? Units.SI : units;
        options.check(output.csv());
        if (options.statistics() && study.records() < 2) {
            throw new BadInputException(
                    "--statistics needs two or more records or pairs, and this study has one. Name more, or leave it out.");
        }
        table = options.tabulates()
                ? Optional.of(new StudyTable(study, options, figures.statistic(), figures.published()))
                : Optional.empty();
        table.ifPresent(each -> each.check(output.csv()));
        withSpreads = !output.csv() || isChosen() || figures.asksForSpread();
        Table<CsvRow> all = new Table<>((isChosen() ? study.readable() : study.columns())
                .stream()
                        .map(name -> study.parts()
                                .<CsvRow>column(name, row -> row.text(Columns.RECORD))
                                .orElseGet(() -> CsvRow.column(name)))
                        .toList());
        rows = printsRows() ? chosen(all) : all;
        aligned = new AlignedRows<>(rows, isChosen(), units, output.console());
        if (options.statistics() && isChosen()) {
            statistics(study.parts().split(study.grid(study.cases(study.summarisedFile()))));
        }
    }

    public boolean printsRows() {
        return table.isEmpty() && !options.statistics();
    }

    /** Whether standard output may have nothing else, since it is for a program or a paper. */
    boolean standsAlone() {
        return output.csv() || table.isPresent();
    }

    boolean isChosen() {
        return !options.columns().isEmpty();
    }

    Optional<StudyTable> table() {
        return table;
    }

    /** The study's table that it is made from. */
    String file() {
        return table.map(StudyTable::file).orElse(options.statistics() ? study.summarisedFile() : OutputFolder.RESULTS);
    }

    /** Empty, and ready for the rows. Many of them wait in {@code folder}. */
    public GatheredStudy gather(Path folder) {
        return new GatheredStudy(study, folder)
                .with(table.map(StudyTable::quantities).orElse(List.of()));
    }

    /** Prints the statistics or the table. */
    public void print(GatheredStudy gathered) {
        if (table.isPresent()) {
            table.get().print(gathered, output, units);
            return;
        }
        StudyResults results = gathered.summarised();
        Table<StatisticsFile.Row> columns = statistics(results.grid());
        if (output.csv()) {
            columns.writeCsv(StatisticsFile.rows(results), output.console()::print);
        } else {
            var lines = new AlignedRows<>(columns, isChosen(), units, output.console());
            StatisticsFile.rows(results).forEach(lines::add);
            lines.flush();
        }
    }

    private Table<StatisticsFile.Row> statistics(CaseGrid grid) {
        List<Column<StatisticsFile.Row>> columns =
                new ArrayList<>(StatisticsFile.table(grid, units).columns());
        int after = columns.stream().map(Column::name).toList().indexOf("log_std") + 1;
        columns.addAll(after, withSpreads ? StatisticsFile.spreads(units) : List.of());
        return chosen(new Table<>(columns));
    }

    private <T> Table<T> chosen(Table<T> all) {
        return isChosen() ? all.chosen("--columns", options.columns()) : all;
    }

    /** Prints the rows of a file. */
    public void printRows(Path file) {
        if (output.csv() && !isChosen()) {
            copy(file);
            return;
        }
        startRows();
        CsvRow.readEach(file, this::printRow);
        finishRows();
    }

    void startRows() {
        if (output.csv()) {
            output.console().print(rows.csvHeader());
        }
    }

    void printRow(CsvRow row) {
        if (!output.csv()) {
            aligned.add(row);
            return;
        }
        rows.appendCsv(row, csv);
        if (csv.length() > 1 << 16) {
            finishRows();
        }
    }

    void finishRows() {
        aligned.flush();
        output.console().print(csv);
        csv.setLength(0);
    }

    private void copy(Path file) {
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            // No further than its present end, for standard output may be adding to this very file.
            for (long left = Files.size(file); left > 0; left -= buffer.length) {
                output.console().print(buffer, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
