package org.ductile.records.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.internal.binary.BinaryReader;
import org.ductile.records.io.internal.binary.ForeignFormat;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.RecordText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.text.WorkbookReader;

/** The headings and rows of a text or a sheet. A row is kept as its line, which takes far less memory than its cells. */
public final class TableText {
    private static final int SAMPLED_ROWS = 1000;

    /** Beside a sheet twice as long, one with fewer rows than this is notes or a summary. */
    private static final int FEWEST_ROWS = 30;

    private static final Pattern NUMBERED = Line.pattern("^\\h*+#\\d");
    private static final Pattern TOTAL = Line.pattern("^[\\s\"|]*+(?:totals?|sum):?\"?\\h*?[,;\t|]");

    private final TableStart start;
    private final List<Line> rows = new ArrayList<>();
    private final CellNumbers numbers = new CellNumbers();
    private int rowsBeforeGap = -1;
    private Optional<Refusal> firstRagged = Optional.empty();
    private int soundRows;

    private TableText(Lines text, boolean sheet, List<String> expected) {
        start = TableStart.of(text, sheet, expected);
        text.next(start.lastLine());
        // Among names, #2 is one. Among numbers, it is a row that was commented out.
        boolean named = headings().get(0).name().matches("oscillator|name|record")
                || text.ahead(SAMPLED_ROWS).stream()
                        .filter(line -> !TableStart.isRemark(line))
                        .flatMap(line -> cells(line).stream().limit(1))
                        .limit(1)
                        .noneMatch(CellNumbers::isNumber);
        while (text.hasNext()) {
            Line line = text.next();
            if (!TableStart.isRemark(line) || (named && line.has(NUMBERED) && fits(cells(line)))) {
                add(line.text().indexOf('"') < 0 ? line : whole(line, text));
            }
        }
    }

    /** The table of a text, or of the one sheet that has the expected headings or, failing those, the numbers. */
    public static TableText of(byte[] bytes, List<String> expected) {
        if (!WorkbookReader.mayBeWorkbook(bytes)) {
            ForeignFormat.refuse(Arrays.copyOf(bytes, Math.min(bytes.length, BinaryReader.HEAD_BYTES)));
            return new TableText(new Lines(RecordText.asTyped(bytes)), false, expected);
        }
        List<Map.Entry<String, TableText>> sheets = WorkbookReader.sheets(bytes).entrySet().stream()
                .map(sheet -> Map.entry(sheet.getKey(), new TableText(sheet.getValue(), true, expected)))
                .toList();
        int matches = sheets.stream()
                .mapToInt(sheet -> sheet.getValue().start.matches())
                .max()
                .orElse(0);
        int longest = sheets.stream()
                .mapToInt(sheet -> sheet.getValue().rows.size())
                .max()
                .orElse(0);
        List<Map.Entry<String, TableText>> likely = sheets.stream()
                .filter(sheet -> sheet.getValue().start.matches() == matches)
                .filter(sheet -> matches > 0 || sheet.getValue().rows.size() >= Math.min(FEWEST_ROWS, longest / 2))
                .toList();
        if (likely.size() > 1) {
            throw new Refusal("the sheets "
                    + likely.stream().map(sheet -> Line.quote(sheet.getKey())).collect(Collectors.joining(" and "))
                    + " each have such a table; hide all but one, or save it as CSV");
        }
        return likely.get(0).getValue();
    }

    public List<Heading> headings() {
        return start.headings();
    }

    public CellNumbers numbers() {
        return numbers;
    }

    /** The lines of the rows: all, or those above the first empty one. They are refused if one has other cells. */
    public List<Line> rows(boolean toFirstGap) {
        int count = toFirstGap && rowsBeforeGap >= 0 ? rowsBeforeGap : rows.size();
        if (count > soundRows) {
            throw firstRagged.orElseThrow();
        }
        if (count > 2 && rows.get(count - 1).has(TOTAL) && !rows.get(count - 2).has(TOTAL)) {
            throw new Refusal(rows.get(count - 1), "this is a row of totals; remove it, or start it with #");
        }
        return rows.subList(0, count);
    }

    /** A row's cells, of which any that have no heading may be left off the end. */
    public List<String> cells(Line row) {
        List<String> cells = start.separator().cells(row.text());
        if (start.separator() == Separator.TAB && !fits(cells)) {
            // Typed by hand, with tabs and blanks as they came.
            List<String> words = Separator.BLANKS.cells(row.text());
            return words.size() == headings().size() ? words : cells;
        }
        return cells;
    }

    private Line whole(Line first, Lines text) {
        if (start.separator().split(first.text()).isPresent()) {
            return first;
        }
        Line whole = TableStart.whole(first, start.separator(), text.ahead(TableStart.MOST_LINES_OF_A_ROW));
        text.next((int) whole.text().lines().skip(1).count());
        return whole;
    }

    private void add(Line line) {
        List<String> cells = cells(line);
        if (cells.stream().allMatch(String::isEmpty)) {
            rowsBeforeGap = rowsBeforeGap < 0 && !rows.isEmpty() ? rows.size() : rowsBeforeGap;
            return;
        }
        if (rows.size() == Accelerogram.MAX_SAMPLES) {
            throw new Refusal("the table has more than " + rows.size() + " rows, which is the limit; shorten it");
        }
        rows.add(line);
        if (firstRagged.isEmpty() && !fits(cells)) {
            firstRagged = Optional.of(ragged(line, cells));
        }
        soundRows += firstRagged.isEmpty() ? 1 : 0;
        if (firstRagged.isEmpty() && (rows.size() <= SAMPLED_ROWS || start.separator() != Separator.COMMA)) {
            cells.forEach(numbers::see);
        }
    }

    private boolean fits(List<String> cells) {
        List<Heading> headings = headings();
        if (cells.size() >= headings.size()) {
            return cells.stream().skip(headings.size()).allMatch(String::isEmpty);
        }
        return !cells.isEmpty()
                && !headings.get(cells.size() - 1).text().isEmpty()
                && headings.stream()
                        .skip(cells.size())
                        .allMatch(each -> each.text().isEmpty());
    }

    private Refusal ragged(Line line, List<String> cells) {
        if (start.separator().split(line.text()).isEmpty()) {
            return new Refusal(line, "a quote is opened and never closed; close it");
        }
        String remedy = cells.size() > headings().size() && start.separator() == Separator.COMMA
                ? "write numbers with decimal points, and put quotes around text that has a comma"
                : "give each column one cell, or start the line with # if it is a remark";
        return new Refusal(
                line,
                Line.quote(line.prose()) + " has " + cells.size() + (cells.size() == 1 ? " cell" : " cells")
                        + ", but the table has " + headings().size() + " columns; " + remedy);
    }
}
