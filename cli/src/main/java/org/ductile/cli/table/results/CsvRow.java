package org.ductile.cli.table.results;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.CsvText;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Table;
import org.ductile.hysteresis.Parameter;
import org.ductile.solver.strength.StrengthStatus;

/** A row of one of a study's CSV files. A column that the file lacks reads as empty. */
public final class CsvRow {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

    private final Path file;
    private final Map<String, Integer> columns;
    private final CSVRecord cells;

    private CsvRow(Path file, Map<String, Integer> columns, CSVRecord cells) {
        this.file = file;
        this.columns = columns;
        this.cells = cells;
        if (cells.size() != columns.size()) {
            throw damaged("it has " + cells.size() + " cells under " + columns.size() + " headings");
        }
    }

    public static void readEach(Path file, Consumer<CsvRow> action) {
        try (Reader text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            readEach(file, text, action);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** For a file that is known to be short. */
    public static List<CsvRow> readAll(Path file) {
        List<CsvRow> rows = new ArrayList<>();
        readEach(file, rows::add);
        return rows;
    }

    /** Reads text that starts with its header. {@code file} only names it in messages. */
    public static void readEach(Path file, Reader text, Consumer<CsvRow> action) {
        try (CSVParser parser = FORMAT.parse(text)) {
            Map<String, Integer> columns = parser.getHeaderMap();
            parser.forEach(cells -> action.accept(new CsvRow(file, columns, cells)));
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw unreadable(file, e.getCause());
        }
    }

    /** A few rows as they would be read back. */
    public static <T> List<CsvRow> of(Table<T> table, List<T> rows) {

        List<CsvRow> read = new ArrayList<>();
        readEach(Path.of(OutputFolder.RESULTS), new StringReader(table.csvText(rows)), read::add);
        return read;
    }

    /** A column of a stored file, to be shown again. One that the catalogue lacks is shown as it is written. */
    public static Column<CsvRow> column(String name) {
        return Columns.named(name)
                .filter(known -> !known.has(Trait.TEXT))
                .map(known -> known.<CsvRow>optional(row -> Numbers.ifKnown(row.number(known))))
                .orElse(Column.text(name, row -> row.text(name)));
    }

    public boolean has(ResultColumn column) {
        return columns.containsKey(column.name());
    }

    public String text(ResultColumn column) {
        return text(column.name());
    }

    public String text(String column) {
        return CsvText.original(cell(column));
    }

    /** NaN if the cell is empty. */
    public double number(ResultColumn column) {
        return column.parameter().isPresent() && cell(column.name()).equals(Numbers.NONE)
                ? Parameter.NONE
                : number(column.name());
    }

    public double number(String column) {
        if (column.equals(Columns.RESIDUAL_RATIO.name()) && !has(Columns.RESIDUAL_RATIO)) {
            return Math.abs(number(Columns.RESIDUAL_DISPLACEMENT)) / number(Columns.PEAK_DISPLACEMENT);
        }
        String cell = cell(column);
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        } catch (NumberFormatException e) {
            throw damaged(column + " is '" + cell + "'");
        }
    }

    /** A capacity that is censored is unreachable. */
    public StrengthStatus status() {
        String word = text(Columns.STATUS);
        try {
            return word.equals("censored")
                    ? StrengthStatus.UNREACHABLE
                    : StrengthStatus.valueOf(word.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw damaged("status is '" + word + "'");
        }
    }

    /** As {@link SweepResult#collapsed}: an unconverged row may have collapsed too. */
    public boolean collapsed() {
        return !cell(Columns.COLLAPSE_TIME.name()).isEmpty()
                || cell(Columns.STATUS.name()).equals("collapsed");
    }

    /** NaN if the cell has no number, as a record's attribute may not. */
    public double numberIfAny(String column) {
        try {
            return number(column);
        } catch (BadInputException words) {
            return Double.NaN;
        }
    }

    BadInputException damaged(String fault) {
        return damaged(file, "in row " + cells.getRecordNumber() + ", " + fault);
    }

    public static BadInputException damaged(Path file, String fault) {
        return new BadInputException(file + " is damaged: " + fault + ". Run the study again with --force.");
    }

    private String cell(String column) {
        Integer index = columns.get(column);
        return index == null ? "" : cells.get(index);
    }

    private static FailureException unreadable(Path file, IOException cause) {
        return new FailureException("cannot read " + file + ": " + FailureException.reason(cause), cause);
    }
}
