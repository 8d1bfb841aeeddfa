package org.ductile.cli.table;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Text as a CSV cell that no spreadsheet takes for a formula. */
public final class CsvText {
    private static final String FORMULA_STARTS = "=+-@";

    private CsvText() {}

    /** The text behind a cell that a CSV parser has read: without the apostrophe that guarded it. */
    public static String original(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    public static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static void append(String text, StringBuilder out) {
        String cell = guarded(text);
        out.append(needsQuotes(cell) ? Quoting.FORMAT.format(cell) : cell);
    }

    /** Looks past blanks, as spreadsheets do, and past apostrophes, so that the guard can be undone. */
    private static boolean needsGuard(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && c != '\'') {
                return FORMULA_STARTS.indexOf(c) >= 0;
            }
        }
        return false;
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // Many European spreadsheets split at semicolons.
            if (c < ' ' || c == ',' || c == '"' || c == ';') {
                return true;
            }
        }
        return false;
    }

    /** Loaded on first use, which most runs never reach. */
    private static final class Quoting {
        static final CSVFormat FORMAT =
                CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();
    }
}
