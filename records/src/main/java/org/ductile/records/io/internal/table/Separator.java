package org.ductile.records.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a line. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    BLANKS(' '),
    /** Between headings of several words, above numbers that blanks separate. */
    WIDE_BLANKS(' '),
    /** A single column, whose cells may hold anything. */
    NONE('\n'),
    /** A workbook's cells, in which a quote is only a character. */
    SHEET('\t');

    /** Those that a text may have, the least mistakable first. */
    static final List<Separator> OF_TEXT = List.of(TAB, SEMICOLON, BAR, COMMA, BLANKS);

    /** A quoted text, a bracket, or a word with any unit in brackets after it. */
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*+)\"|[(\\[][^)\\]]{0,30}+[)\\]](?!\\H)|\\H++(?: [(\\[][^)\\]]{0,30}+[)\\]])?");

    private static final Pattern WIDE = Pattern.compile("\\h{2,}+|\t");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The cells without the quotes or blanks around them. Empty if a quote is left open. */
    Optional<List<String>> split(String line) {
        if (this == BLANKS) {
            return Optional.of(WORD.matcher(line)
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toList());
        }
        if (this == NONE) {
            return Optional.of(List.of(stripped(line).replaceFirst("^\"(.*)\"$", "$1")));
        }
        if (this != SHEET && this != WIDE_BLANKS && line.indexOf('"') >= 0) {
            return splitQuoted(line);
        }
        String[] cells = this == WIDE_BLANKS ? WIDE.split(line.strip()) : line.split("\\" + mark, -1);
        Arrays.setAll(cells, i -> stripped(cells[i]));
        return Optional.of(Arrays.asList(cells));
    }

    List<String> cells(String line) {
        return split(line).orElse(List.of(line));
    }

    private Optional<List<String>> splitQuoted(String line) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return Optional.of(
                    parser.iterator().next().stream().map(Separator::stripped).toList());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** {@link String#strip} leaves the no-break spaces that come with text pasted from a page. */
    private static String stripped(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
