package org.ductile.cli.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.hysteresis.Parameter;
import org.ductile.records.suite.Attribute;
import org.ductile.solver.sweep.SweepResult;

/** The columns of one kind of row. Immutable, so worker threads may format their own rows with it. */
public record Table<T>(List<Column<T>> columns) {
    private static final int BLOCK_CHARACTERS = 1 << 16;

    public Table {
        columns = List.copyOf(columns);
    }

    public static Table<SweepResult> of(List<ResultColumn> columns) {
        return new Table<>(columns.stream().map(ResultColumn::column).toList());
    }

    /** This table with more columns on its right. */
    public Table<T> plus(List<Column<T>> more) {
        List<Column<T>> all = new ArrayList<>(columns);
        all.addAll(more);
        return new Table<>(all);
    }

    public Table<T> plusIf(boolean wanted, Column<T> column) {
        return wanted ? plus(List.of(column)) : this;
    }

    /** Only the named columns, in this table's order. */
    public Table<T> only(List<String> names) {
        return new Table<>(
                columns.stream().filter(column -> names.contains(column.name())).toList());
    }

    /** Only the columns that a user names, in that order. */
    public Table<T> chosen(String option, List<String> names) {
        return new Table<>(names.stream()
                .map(name -> Stream.of(
                                name,
                                Columns.called(name).map(ResultColumn::name).orElse(""),
                                Attribute.nameOf(name))
                        .flatMap(wanted -> only(List.of(wanted)).columns.stream())
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(option + ": these rows have no '" + name
                                + "'. Choose from " + String.join(", ", headings(Units.SI)) + ".")))
                .distinct()
                .toList());
    }

    /** Without the columns that are empty in all of these rows. */
    public Table<T> filledIn(List<T> rows) {
        return new Table<>(columns.stream()
                .filter(column -> rows.isEmpty()
                        || rows.stream()
                                .anyMatch(row -> !column.display(row, Units.SI).isEmpty()))
                .toList());
    }

    /** As {@link #filledIn}, and without the parameters that would only push the results off the screen. */
    public Table<T> brief(List<T> rows) {
        return new Table<>(filledIn(rows).columns.stream()
                .filter(column -> !isLeftAtItsDefault(column, rows))
                .toList());
    }

    private boolean isLeftAtItsDefault(Column<T> column, List<T> rows) {
        return Columns.named(column.name())
                .flatMap(ResultColumn::parameter)
                .filter(parameter -> !ColumnSets.ALWAYS_WRITTEN.contains(parameter))
                .filter(parameter -> rows.stream()
                        .allMatch(row ->
                                column.number(row).stream().allMatch(value -> value == defaultIn(row, parameter))))
                .isPresent();
    }

    /** NaN if it is the value of a parameter that this table lacks. */
    private double defaultIn(T row, Parameter parameter) {
        return parameter
                .defaultsTo()
                .map(other -> only(List.of(Columns.of(other).name())).columns.stream()
                        .flatMapToDouble(column -> column.number(row).stream())
                        .findAny()
                        .orElse(Double.NaN))
                .orElse(parameter.defaultValue());
    }

    /** The first line of the CSV, with its line feed. */
    public String csvHeader() {
        StringBuilder header = new StringBuilder();
        columns.forEach(column -> CsvText.append(column.name(), header.append(header.isEmpty() ? "" : ",")));
        return header + "\n";
    }

    /** Adds one line of CSV, with its line feed. */
    public void appendCsv(T row, StringBuilder out) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).appendCsv(row, out);
            out.append(i + 1 < columns.size() ? ',' : '\n');
        }
    }

    /** Hands over the header and the rows, in blocks of whole lines. */
    public void writeCsv(Iterable<T> rows, Consumer<CharSequence> out) {
        StringBuilder block = new StringBuilder(csvHeader());
        for (T row : rows) {
            appendCsv(row, block);
            if (block.length() >= BLOCK_CHARACTERS) {
                out.accept(block);
                block.setLength(0);
            }
        }
        out.accept(block);
    }

    /** For a few rows. */
    public String csvText(Iterable<T> rows) {
        StringBuilder text = new StringBuilder();
        writeCsv(rows, text::append);
        return text.toString();
    }

    /** Writes a CSV file of a run. */
    public void save(Iterable<T> rows, OutputFolder folder, String name) {
        folder.write(name, csv(rows));
    }

    public AtomicFile.Content csv(Iterable<T> rows) {
        return out -> writeCsv(rows, block -> {
            try {
                out.write(block.toString().getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public List<String> headings(Units unit) {
        return columns.stream().map(column -> column.heading(unit)).toList();
    }

    /** One row as people see it. */
    public List<String> cells(T row, Units unit) {
        return columns.stream().map(column -> column.display(row, unit)).toList();
    }

    /** A line for each row. */
    public void writeAligned(List<T> rows, Units unit, Consumer<CharSequence> out) {
        AlignedWriter.write(
                headings(unit),
                rows.stream().map(row -> cells(row, unit)),
                i -> columns.get(i).isNumeric(),
                out);
    }

    /** A line for each column: for a few rows with many columns. */
    public List<List<String>> transposed(List<T> rows, Units unit) {
        List<List<String>> lines = new ArrayList<>();
        for (Column<T> column : columns) {
            List<String> line = new ArrayList<>(List.of(column.heading(unit)));
            for (T row : rows) {
                line.add(column.display(row, unit));
            }
            lines.add(line);
        }
        return lines;
    }
}
