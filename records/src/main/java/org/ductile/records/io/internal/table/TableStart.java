package org.ductile.records.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.RowScanner;
import org.ductile.records.io.internal.text.Dialect;

/**
 * Where a table begins among titles and remarks, and how its cells are separated.
 *
 * @param headings one for each column; their texts are empty if the table has none
 * @param lastLine the number of the last line above the rows
 * @param matches how many of the headings were expected
 */
record TableStart(Separator separator, List<Heading> headings, int lastLine, int matches) {
    private static final int SEARCHED_LINES = 1000;
    static final int MOST_LINES_OF_A_ROW = 20;

    private static final Pattern COMMENT = Pattern.compile("^\\h*+(?:#++|\"#++(?=\\h)|\"?(?:%++|!|//)(?=\\h|$))\\h*+");
    private static final Pattern RULE = Pattern.compile("[-=#_*+|:\\h]{3,}+|```\\w*+");

    /** Under the line that has most of the expected headings; or, if none has any, where the numbers begin. */
    static TableStart of(Lines text, boolean sheet, List<String> expected) {
        List<Separator> separators = sheet ? List.of(Separator.SHEET) : Separator.OF_TEXT;
        List<Line> head = text.ahead(SEARCHED_LINES).stream()
                .filter(line -> !line.text().isBlank())
                .toList();
        return named(head, separators, expected).orElseGet(() -> aboveNumbers(text, head, separators));
    }

    /** Whether a line is a comment, a rule or a code fence. A spreadsheet's #REF! is a lost value, and neither. */
    static boolean isRemark(Line line) {
        return (line.has(COMMENT) && !RowScanner.isSpreadsheetError(line.text().strip()))
                || (RULE.matcher(line.text()).matches() && line.text().indexOf('\t') < 0);
    }

    /** A line, joined to those that a quoted cell of it runs on into. */
    static Line whole(Line first, Separator separator, List<Line> following) {
        StringBuilder text = new StringBuilder(first.text());
        for (int i = 0; separator.split(text.toString()).isEmpty(); i++) {
            if (i == Math.min(following.size(), MOST_LINES_OF_A_ROW)) {
                return first;
            }
            text.append('\n').append(following.get(i).text());
        }
        return new Line(first.number(), text.toString());
    }

    private static Optional<TableStart> named(List<Line> head, List<Separator> separators, List<String> expected) {
        List<String> keys = expected.stream().map(Heading::key).toList();
        List<TableStart> plain = new ArrayList<>();
        List<TableStart> commented = new ArrayList<>();
        for (int i = 0; i < head.size() && !keys.isEmpty(); i++) {
            Line line = head.get(i);
            String words = Heading.key(line.prose());
            if (keys.stream().noneMatch(key -> words.contains(key.split("_", 2)[0]))) {
                continue;
            }
            for (Separator separator : separators) {
                TableStart start = headedAt(head, i, separator, keys);
                if (start.matches > 0) {
                    (isRemark(line) ? commented : plain).add(start);
                }
            }
        }
        // A title may have one of the words too. Of equals, the first is kept.
        Comparator<TableStart> likelihood = Comparator.comparing(TableStart::isPlainlySeparated)
                .thenComparing(TableStart::matches)
                .thenComparing(start -> start.separator != Separator.BLANKS);
        return (plain.isEmpty() ? commented : plain)
                .stream().reduce((best, next) -> likelihood.compare(next, best) > 0 ? next : best);
    }

    private boolean isPlainlySeparated() {
        return separator != Separator.BLANKS
                && headings.stream().filter(each -> !each.text().isEmpty()).count() > 1;
    }

    private static TableStart headedAt(List<Line> head, int index, Separator separator, List<String> keys) {
        Line line = whole(uncommented(head.get(index)), separator, head.subList(index + 1, head.size()));
        List<Heading> headings = separator.cells(line.text()).stream()
                .map(cell -> Heading.of(cell.replace('\n', ' ')))
                .toList();
        int last = index + (int) line.text().lines().skip(1).count();
        List<String> below = last + 1 < head.size()
                ? separator.cells(uncommented(head.get(last + 1)).text())
                : List.of();
        if (below.size() == headings.size() && areUnits(below)) {
            headings = withUnits(headings, below);
            last++;
        }
        int matches = (int) headings.stream()
                .filter(heading -> keys.stream().anyMatch(heading::isNamed))
                .count();
        boolean single = headings.size() == 1 && separator != Separator.SHEET;
        return new TableStart(
                single ? Separator.NONE : separator, headings, head.get(last).number(), matches);
    }

    private static TableStart aboveNumbers(Lines text, List<Line> head, List<Separator> separators) {
        List<Line> lines = head.stream().filter(line -> !isRemark(line)).toList();
        Separator separator = separators.size() == 1 ? separators.get(0) : separator(text, lines);
        List<List<String>> numeric = lines.stream()
                .map(line -> separator.cells(line.text()))
                .filter(cells -> cells.stream().anyMatch(CellNumbers::isNumber))
                .toList();
        if (numeric.isEmpty()) {
            int width =
                    lines.isEmpty() ? 1 : separator.cells(lines.get(0).text()).size();
            return new TableStart(separator, Collections.nCopies(width, Heading.of("")), 0, 0);
        }
        // The later rows are past any preamble, and show which cells are numbers.
        List<String> typical = commonest(numeric.subList(numeric.size() / 2, numeric.size()));
        int first = IntStream.range(0, head.size())
                .filter(i -> !isRemark(head.get(i))
                        && isLike(typical, separator.cells(head.get(i).text())))
                .findFirst()
                .orElseThrow();
        return headedAbove(head.subList(0, first), separator, typical.size())
                .orElseGet(() -> new TableStart(
                        separator,
                        Collections.nCopies(typical.size(), Heading.of("")),
                        lastLineOfPreamble(head, first, separator, typical.size()),
                        0));
    }

    /** The nearest line of as many words as there are columns, with the line above it if these are only units. */
    private static Optional<TableStart> headedAbove(List<Line> above, Separator separator, int width) {
        for (int i = above.size() - 1; i >= 0; i--) {
            List<String> cells = words(above.get(i), separator, width);
            if (!cells.isEmpty()) {
                List<String> names = i > 0 && areUnits(cells) ? words(above.get(i - 1), separator, width) : List.of();
                List<String> units = areUnits(cells) ? cells : Collections.nCopies(width, "");
                List<Heading> headings = (names.isEmpty() ? cells : names)
                        .stream().map(Heading::of).toList();
                if (names.isEmpty() && areUnits(cells)) {
                    headings = Collections.nCopies(width, Heading.of(""));
                }
                return Optional.of(new TableStart(
                        separator, withUnits(headings, units), above.get(i).number(), 0));
            }
        }
        return Optional.empty();
    }

    /** A line's cells if they could be headings, and otherwise none. */
    private static List<String> words(Line line, Separator separator, int width) {
        return Stream.of(separator, Separator.WIDE_BLANKS, Separator.COMMA, Separator.SEMICOLON, Separator.BLANKS)
                .limit(separator == Separator.BLANKS || separator == Separator.TAB ? 5 : 1)
                .map(each -> each.cells(uncommented(line).text()))
                .filter(cells -> cells.size() == width
                        && (areUnits(cells)
                                || cells.stream()
                                                .filter(cell -> !CellNumbers.isMissing(cell))
                                                .count()
                                        >= Math.min(2, width))
                        && cells.stream().noneMatch(TableStart::isValue))
                .findFirst()
                .orElse(List.of());
    }

    /** A damaged first row is kept, to be refused, rather than passed over as a title. */
    private static int lastLineOfPreamble(List<Line> head, int first, Separator separator, int width) {
        int start = first;
        while (start > 0) {
            List<String> cells = separator.cells(head.get(start - 1).text());
            if (cells.size() != width || cells.stream().noneMatch(TableStart::isValue)) {
                break;
            }
            start--;
        }
        return head.get(start).number() - 1;
    }

    private static Separator separator(Lines text, List<Line> lines) {
        List<Separator> votes = lines.stream()
                .flatMap(line -> Separator.OF_TEXT.stream()
                        .filter(separator -> separates(separator, line.text()))
                        .limit(1))
                .toList();
        Separator chosen = Separator.OF_TEXT.stream()
                .max(Comparator.comparing(separator -> Collections.frequency(votes, separator)))
                .filter(separator -> 3 * votes.size() >= lines.size())
                .orElse(Separator.NONE);
        boolean decimalCommas = chosen == Separator.COMMA
                && lines.stream().noneMatch(line -> line.text().contains("\""))
                && Dialect.of(text.copy(), lines) == RowScanner.COMMA;
        return decimalCommas ? Separator.NONE : chosen;
    }

    private static boolean separates(Separator separator, String line) {
        if (separator == Separator.COMMA) {
            List<String> words = Separator.BLANKS.cells(line);
            if (words.size() > 1
                    && words.stream().allMatch(word -> !word.contains(",") || CellNumbers.isNumber(word))) {
                return false;
            }
        }
        List<String> cells = separator.cells(line);
        return cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                && cells.stream().anyMatch(CellNumbers::isNumber);
    }

    /** A row of the commonest width, with as many numbers as any has. */
    private static List<String> commonest(List<List<String>> rows) {
        List<Integer> widths = rows.stream().map(List::size).toList();
        int width = widths.stream()
                .distinct()
                .max(Comparator.comparing(each -> Collections.frequency(widths, each)))
                .orElseThrow();
        return rows.stream()
                .filter(row -> row.size() == width)
                .max(Comparator.comparing(
                        row -> row.stream().filter(CellNumbers::isNumber).count()))
                .orElseThrow();
    }

    private static boolean isLike(List<String> typical, List<String> cells) {
        return cells.size() == typical.size()
                && cells.stream().anyMatch(CellNumbers::isNumber)
                && IntStream.range(0, cells.size())
                        .filter(i -> CellNumbers.isNumber(typical.get(i)))
                        .mapToObj(cells::get)
                        .allMatch(cell -> CellNumbers.isNumber(cell) || CellNumbers.isMissing(cell));
    }

    private static boolean isValue(String cell) {
        return CellNumbers.isNumber(cell) || RowScanner.isSpreadsheetError(cell);
    }

    private static boolean areUnits(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || (Heading.isUnit(cell) && !isValue(cell)))
                && !cells.stream().allMatch(String::isEmpty);
    }

    private static List<Heading> withUnits(List<Heading> headings, List<String> units) {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> headings.get(i).above(units.get(i)))
                .toList();
    }

    private static Line uncommented(Line line) {
        return isRemark(line)
                ? new Line(line.number(), COMMENT.matcher(line.text()).replaceFirst(""))
                : line;
    }
}
