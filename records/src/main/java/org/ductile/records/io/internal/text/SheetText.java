package org.ductile.records.io.internal.text;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.RecordText;
import org.ductile.records.io.internal.scan.Remarks;

/** Gathers a sheet's cells as lines with tabs between them. A line's number is that of its row. */
final class SheetText {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    /** Beyond an empty column, so few cells beside a longer table are remarks on it, such as its peak. */
    private static final int MOST_ROWS_OF_REMARKS = 30;

    private final LongConsumer budget;
    private final StringBuilder text = new StringBuilder();
    private final int[] filled = new int[MOST_COLUMNS];
    private int width;
    private int row;
    private int column;
    private int linesEnded;
    private int tabs;
    private int rowsOfNumbers;
    private int numbersInRow;
    private int mostNumbersInARow;

    /** Tells {@code budget} of the characters that it is about to store. */
    SheetText(LongConsumer budget) {
        this.budget = budget;
    }

    /** Starts the row with a number, or the next if that is empty. */
    void startRow(String number) {
        int next = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        if (next <= row || next > MOST_ROWS) {
            throw new IndexOutOfBoundsException(next);
        }
        row = next;
        column = -1;
        numbersInRow = 0;
    }

    /** Adds the cell at an address such as B7, or the next if that is empty. */
    void add(String address, String cell) {
        int next = address.isEmpty() ? column + 1 : columnOf(address);
        if (next <= column || next >= MOST_COLUMNS || row == 0) {
            throw new IndexOutOfBoundsException(next);
        }
        column = next;
        if (cell.isEmpty()) {
            return;
        }
        if (linesEnded < row - 1) {
            append("\n".repeat(row - 1 - linesEnded));
            linesEnded = row - 1;
            tabs = 0;
        }
        append("\t".repeat(column - tabs) + cell);
        tabs = column;
        filled[column]++;
        width = Math.max(width, column + 1);
        if (!Double.isNaN(NumberText.parse(cell.replace(',', '.')))) {
            rowsOfNumbers += numbersInRow++ == 0 ? 1 : 0;
            mostNumbersInARow = Math.max(mostNumbersInARow, numbersInRow);
        }
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** The rows that have a number, or the numbers of one row if they are more, as in a table that lies on its side. */
    int length() {
        return Math.max(rowsOfNumbers, mostNumbersInARow);
    }

    /** The lines, all with as many cells, as in a saved CSV. */
    Lines lines(Remarks remarks) {
        int kept = widthOfTable();
        if (kept < width) {
            remarks.note("the cells from column " + (kept + 2) + " on stand apart from the table, and are left out");
        }
        return padded(RecordText.plain(text.toString()), kept);
    }

    /** Likewise, but with every cell, and each as it was typed. */
    Lines asTyped() {
        return padded(text.toString(), width);
    }

    private Lines padded(String rows, int kept) {
        return new Lines(rows).rewritten(line -> {
            if (line.text().isEmpty()) {
                return "";
            }
            String[] cells = line.text().split("\t", kept + 1);
            int count = Math.min(cells.length, kept);
            budget.accept(kept - count);
            return String.join("\t", Arrays.copyOf(cells, count)) + "\t".repeat(kept - count);
        });
    }

    private int widthOfTable() {
        int longest = Arrays.stream(filled).max().orElseThrow();
        int kept = width;
        for (int i = width - 1; i > 0 && filled[i] <= Math.min(MOST_ROWS_OF_REMARKS, longest / 3); i--) {
            kept = filled[i] == 0 ? i : kept;
        }
        return kept;
    }

    private void append(String more) {
        budget.accept(more.length());
        text.append(more);
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)) && number <= MOST_COLUMNS; i++) {
            number = 26 * number + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }
}
