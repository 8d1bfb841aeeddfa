package org.ductile.cli.report.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.report.Cell;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.chart.PlainText;
import org.ductile.cli.report.tables.CrossTable.Head;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;

/** A cross table in words and digits: as aligned text, Markdown, CSV, or part of a report. */
public record CrossTableText(CrossTable table, Units units, int digits) {
    /** A heading over so many columns of cells. */
    record Spanning(String text, int columns) {}

    private static final String GAP = "  ";
    private static final int MOST_PRINTED_DIGITS = 6;

    /** The lines of headings over the cells, from the top. */
    List<List<Spanning>> headings(Function<ResultColumn, String> quantityName) {
        List<List<Spanning>> lines = new ArrayList<>();
        if (!table.across.isEmpty()) {
            String titles =
                    table.across.stream().map(setting -> setting.label(units)).collect(Collectors.joining(" / "));
            lines.add(List.of(new Spanning(titles, table.heads.size())));
        }
        for (int level = 1; level <= table.across.size(); level++) {
            List<ResultColumn> above = table.across.subList(0, level);
            Map<Case, Integer> widths = new LinkedHashMap<>();
            table.heads.forEach(head -> widths.merge(head.key().only(above::contains), 1, Integer::sum));
            lines.add(widths.entrySet().stream()
                    .map(each -> new Spanning(value(each.getKey(), above.get(above.size() - 1)), each.getValue()))
                    .toList());
        }
        if (table.across.isEmpty() || table.quantities.size() > 1) {
            lines.add(table.heads.stream()
                    .map(head -> new Spanning(quantityName.apply(head.quantity()), 1))
                    .toList());
        }
        return lines;
    }

    List<String> sideHeadings() {
        return table.side.stream().map(setting -> setting.label(units)).toList();
    }

    List<String> side(Case row) {
        return table.side.stream().map(setting -> value(row, setting)).toList();
    }

    private String value(Case asked, ResultColumn setting) {
        double value = asked.value(setting);
        if (Double.isNaN(value)) {
            return PlainText.printable(asked.kind().getOrDefault(setting, "-"));
        }
        return setting == Columns.DAMPING
                ? Numbers.brief(100 * value) + "%"
                : Numbers.orNone(setting.shown(value, units), Numbers::brief);
    }

    static String caption(Case block) {
        return PlainText.printable(block.describe(any -> true));
    }

    /** Empty for no cell, as is the next. */
    private String ours(TableEntry entry) {
        return entry == null ? "" : entry.number(units, digits) + entry.signs();
    }

    /** In the unit of ours, with the digits that it was printed with. */
    String theirs(TableEntry entry) {
        if (entry == null || entry.published().isEmpty()) {
            return "";
        }
        Printed printed = entry.published().get();
        Matcher number = Pattern.compile("[\\d.]+").matcher(printed.text());
        String text = number.replaceFirst(found -> {
            int precision = new BigDecimal(found.group()).precision();
            // More digits than any paper prints come from a program.
            return TableEntry.rounded(
                    entry.quantity().shown(printed.value(), units),
                    precision > MOST_PRINTED_DIGITS ? digits : precision);
        });
        return "(" + text + ")" + (entry.differs() ? TableEntry.DIFFERS : "");
    }

    /** For a terminal. The digits of a column are lined up at their points. */
    public String plain() {
        int sides = table.side.size();
        List<List<Spanning>> headings =
                headings(quantity -> quantity.number(any -> 0).heading(units));
        List<Map<Head, TableEntry>> rows = table.blocks.values().stream()
                .flatMap(block -> block.values().stream())
                .toList();
        List<List<String>> columns = table.heads.stream()
                .map(head -> aligned(rows.stream().map(row -> row.get(head)).toList()))
                .toList();
        int[] widths = columns.stream()
                .mapToInt(
                        column -> column.stream().mapToInt(String::length).max().orElseThrow())
                .toArray();
        for (int line = headings.size() - 1; line >= 0; line--) {
            int end = 0;
            for (Spanning heading : headings.get(line)) {
                end += heading.columns;
                widths[end - 1] += Math.max(0, heading.text.length() - widthOf(widths, end - heading.columns, end));
            }
        }
        int[] sideWidths = sideHeadings().stream().mapToInt(String::length).toArray();
        table.blocks
                .values()
                .forEach(block -> block.keySet()
                        .forEach(row -> Arrays.setAll(
                                sideWidths,
                                i -> Math.max(sideWidths[i], side(row).get(i).length()))));
        StringBuilder text = new StringBuilder(table.title.isEmpty() ? "" : PlainText.printable(table.title) + "\n");
        int place = 0;
        for (Map.Entry<Case, Map<Case, Map<Head, TableEntry>>> block : table.blocks.entrySet()) {
            text.append(table.split.isEmpty() ? "\n" : "\n" + caption(block.getKey()) + "\n");
            for (List<Spanning> line : headings) {
                boolean last = line.equals(headings.get(headings.size() - 1));
                text.append(line(last ? sideHeadings() : Collections.nCopies(sides, ""), sideWidths, line, widths));
            }
            for (Case row : block.getValue().keySet()) {
                int index = place++;
                text.append(line(
                        side(row),
                        sideWidths,
                        columns.stream()
                                .map(column -> new Spanning(column.get(index), 1))
                                .toList(),
                        widths));
            }
        }
        return text + (table.notes.isEmpty() ? "" : "\n" + String.join("\n", table.notes) + "\n");
    }

    private List<String> aligned(List<TableEntry> column) {
        ToIntFunction<String> point =
                cell -> cell.length() - cell.replaceFirst("^\\d+", "").length();
        int before = column.stream().map(this::ours).mapToInt(point).max().orElseThrow();
        List<String> numbers = column.stream()
                .map(this::ours)
                .map(cell -> point.applyAsInt(cell) == 0 ? cell : " ".repeat(before - point.applyAsInt(cell)) + cell)
                .toList();
        int width = numbers.stream().mapToInt(String::length).max().orElseThrow();
        return IntStream.range(0, column.size())
                .mapToObj(i -> (padded(numbers.get(i), width) + " " + theirs(column.get(i))).stripTrailing())
                .toList();
    }

    private static String line(List<String> side, int[] sideWidths, List<Spanning> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < sideWidths.length; i++) {
            line.append(padded(side.get(i), sideWidths[i])).append(GAP);
        }
        int from = 0;
        for (Spanning cell : cells) {
            line.append(padded(cell.text, widthOf(widths, from, from + cell.columns)))
                    .append(GAP);
            from += cell.columns;
        }
        return line.toString().stripTrailing() + "\n";
    }

    private static int widthOf(int[] widths, int from, int to) {
        return Arrays.stream(widths, from, to).sum() + GAP.length() * (to - from - 1);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }

    /** For a format that has one line of headings. */
    private List<String> header() {
        List<String> header = new ArrayList<>(sideHeadings());
        for (Head head : table.heads) {
            boolean named = table.across.isEmpty() || table.quantities.size() > 1;
            header.add(Stream.of(caption(head.key()), named ? head.quantity().label(units) : "")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(": ")));
        }
        return header;
    }

    private List<List<Cell>> cells(Map<Case, Map<Head, TableEntry>> block) {
        List<List<Cell>> rows = new ArrayList<>();
        block.forEach((row, entries) -> rows.add(Stream.concat(
                        side(row).stream().map(Cell::plain),
                        table.heads.stream()
                                .map(entries::get)
                                .map(entry -> new Cell(
                                        (ours(entry) + " " + theirs(entry)).strip(),
                                        entry != null
                                                && (entry.differs()
                                                        || !entry.marks().isEmpty()))))
                .toList()));
        return rows;
    }

    public void addTo(Report report) {
        if (!table.title.isEmpty()) {
            report.paragraph(table.title + ".");
        }
        table.blocks.forEach((block, rows) -> report.markedTable(caption(block), header(), cells(rows)));
        table.notes.forEach(report::paragraph);
    }

    String markdown() {
        UnaryOperator<String> escaped =
                text -> PlainText.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&~#$]", "\\\\$0");
        Function<Stream<String>, String> line =
                cells -> cells.map(escaped).collect(Collectors.joining(" | ", "| ", " |\n"));
        StringBuilder text = new StringBuilder(escaped.apply(table.title) + "\n");
        table.blocks.forEach((block, rows) -> {
            text.append(table.split.isEmpty() ? "\n" : "\n**" + escaped.apply(caption(block)) + "**\n\n");
            text.append(line.apply(header().stream()));
            text.append("|---".repeat(table.side.size()))
                    .append("|---:".repeat(table.heads.size()))
                    .append("|\n");
            cells(rows).forEach(row -> text.append(line.apply(row.stream().map(Cell::text))));
        });
        table.notes.forEach(
                note -> text.append('\n').append(escaped.apply(note)).append('\n'));
        return text.toString();
    }

    /** A row's settings and then its cells, in the form that {@link PublishedValues} reads. It has no footnotes. */
    void writeCsv(Consumer<CharSequence> out) {
        List<Column<Map<Head, TableEntry>>> columns = new ArrayList<>();
        Stream.concat(table.split.stream(), table.side.stream())
                .forEach(setting -> columns.add(Case.column(
                        setting, row -> row.values().iterator().next().asked())));
        boolean compares = table.compares();
        for (Head head : table.heads) {
            String name = head.quantity().name()
                    + table.across.stream()
                            .filter(setting -> head.key().words().containsKey(setting))
                            .map(setting -> ":" + setting.name() + "="
                                    + (setting.has(Trait.TEXT)
                                            ? Case.<Case>column(setting, key -> key)
                                                    .text(head.key())
                                            : Numbers.orNone(head.key().value(setting), Numbers::csv)))
                            .collect(Collectors.joining());
            columns.add(Column.text(name, row -> ours(row.get(head)).replaceFirst("^-(?!\\d)", "")));
            if (compares) {
                columns.add(Column.text(
                        PublishedValues.PREFIX + name,
                        row -> theirs(row.get(head)).replaceAll("[()]", "")));
            }
        }
        new Table<>(columns)
                .writeCsv(
                        table.blocks.values().stream()
                                .flatMap(block -> block.values().stream())
                                .toList(),
                        out);
    }
}
