package org.ductile.records.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Where the data of a plain text file begin.
 *
 * @param line the first row of the run of numbers that holds the data; it may yet prove to be a count
 * @param width the number of values in a full row
 */
record PlainDataStart(Line line, int width) {
    private static final int MOST_HEADER_LINES = 2000;

    /** A run of more rows than this is data. A shorter one with prose after it may belong to the header. */
    private static final int LONGEST_HEADER_RUN = 6;

    private record Row(Line line, Values values) {}

    static PlainDataStart find(Lines lines, RowScanner scanner) {
        List<Row> strays = new ArrayList<>();
        List<Row> run = new ArrayList<>();
        Line above = null;
        Line lastText = null;
        for (int seen = 0; lines.hasNext() && run.size() <= LONGEST_HEADER_RUN; seen++) {
            Line line = lines.next();
            Values values = new Values();
            int found = scanner.scan(line.text(), values);
            if (found > 0) {
                if (lastText != null) {
                    strays.addAll(run);
                    run.clear();
                    above = lastText;
                    lastText = null;
                }
                run.add(new Row(line, values));
            } else if (found < 0 && (!scanner.isComment(line) || mayBeHeader(run))) {
                if (seen > MOST_HEADER_LINES || (!run.isEmpty() && PlainDamagedRow.is(line, scanner, width(run)))) {
                    break;
                }
                lastText = line;
            }
        }
        if (run.isEmpty()) {
            throw noData(lastText, scanner);
        }
        requireNoDataAbove(strays, above, scanner, width(run));
        return new PlainDataStart(run.get(0).line(), width(run));
    }

    private static boolean mayBeHeader(List<Row> run) {
        return run.isEmpty() || PlainSizeLine.isCount(run.get(0).values().get(0));
    }

    private static void requireNoDataAbove(List<Row> strays, Line above, RowScanner scanner, int width) {
        if (above != null && PlainDamagedRow.is(above, scanner, width)) {
            throw new Refusal(scanner.mistyped(above).getMessage() + ", or give --header-lines if it is a title");
        }
        for (Row stray : strays) {
            if (stray.values().size() == width
                    && !PlainSizeLine.isCount(stray.values().get(0))) {
                throw PlainTable.interrupted(above);
            }
        }
    }

    /** The commonest width, since the first rows may be a count and the last may be short. */
    private static int width(List<Row> run) {
        List<Integer> widths = run.stream().map(row -> row.values().size()).toList();
        return Collections.max(
                widths,
                Comparator.comparing((Integer width) -> Collections.frequency(widths, width))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static Refusal noData(Line last, RowScanner scanner) {
        String reason = "there are no rows of numbers, so this is not a record in any format that can be read";
        if (last != null && scanner.fields(last).stream().anyMatch(scanner::isNumeric)) {
            return new Refusal(reason + " (" + scanner.mistyped(last).getMessage() + ")");
        }
        return new Refusal(reason);
    }
}
