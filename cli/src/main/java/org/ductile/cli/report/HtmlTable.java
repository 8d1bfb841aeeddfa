package org.ductile.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A report's table. Columns of numbers are set to the right. */
final class HtmlTable {
    private static final Pattern NUMBER =
            Pattern.compile("[<>≥≤+−-]? ?\\d[\\d.,eE%+−/ ()<>*†?‡§-]*|collapse†.*|[–—-]?§?");
    private static final int LONGEST_UNBROKEN = 30;

    /** Of the width of a telephone's screen. */
    private static final int CHARACTERS_IN_A_QUARTER = 11;

    private HtmlTable() {}

    static String of(String caption, List<String> header, List<List<Cell>> rows) {
        if (rows.stream().anyMatch(row -> row.size() != header.size())) {
            throw new IllegalArgumentException("Each row of '" + caption + "' needs " + header.size() + " cells");
        }
        List<String> classes = IntStream.range(0, header.size())
                .mapToObj(column -> classOf(rows, column))
                .toList();
        StringBuilder html = new StringBuilder();
        if (!caption.isEmpty()) {
            html.append("<p class=\"caption\">").append(Html.escape(caption)).append("</p>\n");
        }
        html.append(opening(header, rows)).append("\n<thead><tr>");
        for (int i = 0; i < header.size(); i++) {
            html.append("<th" + classes.get(i) + ">" + Html.escape(header.get(i)) + "</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (List<Cell> row : rows) {
            html.append("<tr>");
            for (int i = 0; i < row.size(); i++) {
                String text = Html.escape(row.get(i).text());
                html.append("<td" + classes.get(i) + ">")
                        .append(row.get(i).marked() ? "<mark>" + text + "</mark>" : text)
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    /** A table too wide for a telephone is folded there: each row wraps, and each cell carries its heading. */
    private static String opening(List<String> header, List<List<Cell>> rows) {
        String id = "table-" + Integer.toHexString(header.hashCode());
        StringBuilder rules = new StringBuilder();
        int width = 0;
        for (int i = 0; i < header.size(); i++) {
            int longest = 0;
            for (List<Cell> row : rows) {
                longest = Math.max(longest, row.get(i).text().length());
            }
            int word = Arrays.stream(header.get(i).split(" ", -1))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            width += Math.max(Math.min(longest, LONGEST_UNBROKEN), word) + 2;
            rules.append("." + id + " td:nth-child(" + (i + 1) + ")::before { content: \"");
            header.get(i).codePoints().forEach(letter -> rules.append(inCss(letter)));
            rules.append("\"; }\n");
            int needed = Math.max(longest, word);
            if (needed > CHARACTERS_IN_A_QUARTER) {
                rules.append("." + id + " td:nth-child(" + (i + 1) + ") { grid-column: span "
                        + (needed > 2 * CHARACTERS_IN_A_QUARTER ? 4 : 2) + "; }\n");
            }
        }
        return width <= 4 * CHARACTERS_IN_A_QUARTER + 4
                ? "<div class=\"table\"><table>"
                : "<style media=\"screen and (max-width: 40rem)\">\n" + rules + "</style>\n<div class=\"table folding "
                        + id + "\"><table>";
    }

    private static String inCss(int letter) {
        return Character.isLetterOrDigit(letter)
                ? Character.toString(letter)
                : "\\" + Integer.toHexString(letter) + " ";
    }

    /** Only prose wraps: a wide table would otherwise break short names in two. */
    private static String classOf(List<List<Cell>> rows, int column) {
        if (rows.stream().anyMatch(row -> row.get(column).text().length() > LONGEST_UNBROKEN)) {
            return " class=\"words prose\"";
        }
        return isNumeric(rows, column) ? "" : " class=\"words\"";
    }

    private static boolean isNumeric(List<List<Cell>> rows, int column) {
        long numbers = rows.stream()
                .filter(row -> NUMBER.matcher(row.get(column).text()).matches())
                .count();
        return 2 * numbers > rows.size();
    }
}
