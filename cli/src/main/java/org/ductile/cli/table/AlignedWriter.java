package org.ductile.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Lines up rows of cells in flat memory: it holds back a block of rows to learn how wide the columns are. */
public final class AlignedWriter {
    private static final int BLOCK_ROWS = 1000;
    private static final String GAP = "  ";
    private static final String NOT_APPLICABLE = "-";

    private final IntPredicate alignRight;
    private final Consumer<CharSequence> out;
    private final int[] widths;
    private final List<List<String>> held = new ArrayList<>();

    private AlignedWriter(int columns, IntPredicate alignRight, Consumer<CharSequence> out) {
        this.alignRight = alignRight;
        this.out = out;
        this.widths = new int[columns];
    }

    public static void write(
            List<String> headings, Stream<List<String>> rows, IntPredicate alignRight, Consumer<CharSequence> out) {
        AlignedWriter writer = new AlignedWriter(headings.size(), alignRight, out);
        writer.add(headings);
        rows.forEachOrdered(writer::add);
        writer.flush();
    }

    private void add(List<String> cells) {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], shown(cells.get(i)).length());
        }
        held.add(cells);
        if (held.size() >= BLOCK_ROWS) {
            flush();
        }
    }

    private void flush() {
        StringBuilder text = new StringBuilder();
        for (List<String> cells : held) {
            appendLine(cells, text);
        }
        held.clear();
        out.accept(text);
    }

    private void appendLine(List<String> cells, StringBuilder text) {
        for (int i = 0; i < widths.length; i++) {
            String cell = shown(cells.get(i));
            String padding = " ".repeat(widths[i] - cell.length());
            boolean last = i == widths.length - 1;
            if (alignRight.test(i)) {
                text.append(padding).append(cell);
            } else {
                text.append(cell).append(last ? "" : padding);
            }
            text.append(last ? "\n" : GAP);
        }
    }

    private static String shown(String cell) {
        return cell.isEmpty() ? NOT_APPLICABLE : cell;
    }
}
