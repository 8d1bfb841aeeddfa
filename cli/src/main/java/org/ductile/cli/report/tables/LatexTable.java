package org.ductile.cli.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ductile.cli.report.chart.PlainText;
import org.ductile.cli.report.tables.CrossTable.Head;
import org.ductile.cli.report.tables.CrossTableText.Spanning;
import org.ductile.cli.table.results.Case;

/** A cross table as LaTeX that needs only booktabs. A long one goes on in further floats, since none can break. */
final class LatexTable {
    private static final int MOST_ROWS_ON_A_PAGE = 36;
    private static final int MOST_COLUMNS_AT_FULL_SIZE = 8;
    private static final String END_OF_ROW = " \\\\\n";

    private final CrossTableText text;
    private final CrossTable table;

    /** The columns that a cell takes: ours, and perhaps the published value. */
    private final int each;

    LatexTable(CrossTableText text) {
        this.text = text;
        table = text.table();
        each = table.compares() ? 2 : 1;
    }

    String source() {
        List<List<String>> pages = new ArrayList<>();
        table.blocks.forEach((block, rows) -> {
            List<String> lines = rows.entrySet().stream()
                    .map(row -> row(row.getKey(), row.getValue()))
                    .toList();
            for (int from = 0; from < lines.size(); from += MOST_ROWS_ON_A_PAGE) {
                List<String> part = lines.subList(from, Math.min(lines.size(), from + MOST_ROWS_ON_A_PAGE));
                if (pages.isEmpty() || pages.get(pages.size() - 1).size() + part.size() > MOST_ROWS_ON_A_PAGE) {
                    pages.add(new ArrayList<>());
                }
                String caption = multicolumn(
                        table.side.size() + each * table.heads.size(),
                        "l",
                        "\\emph{" + escaped(CrossTableText.caption(block)) + "}");
                pages.get(pages.size() - 1).add("\\midrule\n" + (table.split.isEmpty() ? "" : caption + END_OF_ROW));
                pages.get(pages.size() - 1).addAll(part);
            }
        });
        StringBuilder source = new StringBuilder("% It needs \\usepackage{booktabs}.\n");
        for (int page = 0; page < pages.size(); page++) {
            source.append("\\begin{table}\n\\centering\n")
                    .append("\\caption{" + escaped(table.title) + (page > 0 ? " (continued)" : "") + "}\n\\smallskip\n")
                    .append(
                            table.side.size() + each * table.heads.size() > MOST_COLUMNS_AT_FULL_SIZE
                                    ? "\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
                                    : "")
                    .append("\\begin{tabular}{" + "l".repeat(table.side.size())
                            + (each == 1 ? "r" : "r@{\\enspace}l").repeat(table.heads.size()) + "}\n")
                    .append("\\toprule\n" + header() + String.join("", pages.get(page))
                            + "\\bottomrule\n\\end{tabular}\n");
            table.notes.forEach(note -> source.append("\\par\\smallskip{\\footnotesize " + escaped(note) + "\\par}\n"));
            source.append("\\end{table}\n");
        }
        return source.toString();
    }

    private String header() {
        StringBuilder header = new StringBuilder();
        List<List<Spanning>> lines = text.headings(quantity -> quantity.label(text.units()));
        for (int i = 0; i < lines.size(); i++) {
            boolean last = i == lines.size() - 1;
            List<String> cells = new ArrayList<>(text.sideHeadings().stream()
                    .map(heading -> last ? escaped(heading) : "")
                    .toList());
            StringBuilder rules = new StringBuilder();
            int first = cells.size() + 1;
            for (Spanning heading : lines.get(i)) {
                int width = each * heading.columns();
                // A long name over one narrow column is set in two lines.
                String words = escaped(heading.text());
                boolean stacked = last && lines.get(i).size() > 1 && words.contains(" ");
                cells.add(multicolumn(
                        width,
                        width == 1 ? "r" : "c",
                        stacked ? "\\shortstack{" + words.replaceFirst(" ", "\\\\\\\\{}") + "}" : words));
                rules.append("\\cmidrule(lr){" + first + "-" + (first + width - 1) + "}");
                first += width;
            }
            header.append(String.join(" & ", cells)).append(END_OF_ROW).append(last ? "" : rules + "\n");
        }
        return header.toString();
    }

    private String row(Case key, Map<Head, TableEntry> entries) {
        List<String> cells =
                new ArrayList<>(text.side(key).stream().map(LatexTable::escaped).toList());
        for (Head head : table.heads) {
            TableEntry entry = entries.get(head);
            String signs = entry == null || entry.signs().isEmpty()
                    ? ""
                    : "\\rlap{\\textsuperscript{" + escaped(entry.signs()) + "}}";
            cells.add(
                    entry == null
                            ? ""
                            : entry.number(text.units(), text.digits()).replaceFirst("^-$", "--") + signs);
            if (each == 2) {
                cells.add(escaped(text.theirs(entry)));
            }
        }
        return String.join(" & ", cells) + END_OF_ROW;
    }

    private static String multicolumn(int width, String alignment, String content) {
        return width == 1 ? content : "\\multicolumn{" + width + "}{" + alignment + "}{" + content + "}";
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        PlainText.printable(text)
                .codePoints()
                .forEach(letter -> safe.append(
                        switch (letter) {
                            case '{', '}', '$', '&', '#', '_', '%' -> "\\" + (char) letter;
                            case '\\' -> "\\textbackslash{}";
                            case '^' -> "\\textasciicircum{}";
                            case '~' -> "\\textasciitilde{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            case '†' -> "\\dag{}";
                            case '‡' -> "\\ddag{}";
                            case '§' -> "\\S{}";
                            // At the start of a row, these would be options of the line break before it.
                            case '[', '*' -> "{" + (char) letter + "}";
                            default -> Character.toString(letter);
                        }));
        return safe.toString().replaceAll("(?<=-)-|`", "{}$0");
    }
}
