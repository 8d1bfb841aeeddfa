package org.ductile.records.io.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.ductile.records.io.TextDecoder;

/** The text of a record's file. */
public final class RecordText {
    private static final int SNIFFED_BYTES = 400;
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;

    private RecordText() {}

    /** Decodes a record's file, with typographic signs and spaces made plain. */
    public static String decode(byte[] bytes) {
        boolean plain = isPrintableAscii(bytes);
        String text = checked(bytes, plain, "text, SAC or miniSEED");
        return plain ? text : plain(text);
    }

    /** Decodes a table, whose names must stay as they are. */
    public static String asTyped(byte[] bytes) {
        return checked(bytes, isPrintableAscii(bytes), "CSV or .xlsx");
    }

    private static String checked(byte[] bytes, boolean plain, String formats) {
        String text = plain ? new String(bytes, ISO_8859_1) : TextDecoder.decode(bytes);
        if (text.isBlank()) {
            throw new Refusal("the file is empty");
        }
        if (!plain && (text.indexOf(0) >= 0 || hasManyControls(text))) {
            throw new Refusal("this is a binary file of no format that is read; export it as " + formats);
        }
        return text;
    }

    /** Nearly every file is, and this one pass spares it five. */
    private static boolean isPrintableAscii(byte[] bytes) {
        for (byte b : bytes) {
            if (b < ' ' && b != '\n' && b != '\r' && b != '\t') {
                return false;
            }
        }
        return true;
    }

    /** The most rows that start as numbers do, with no other text between them. This takes no memory. */
    public static int longestTable(byte[] bytes) {
        int longest = 0;
        int rows = 0;
        boolean atStart = true;
        for (byte b : bytes) {
            if (b == '\n' || b == '\r') {
                atStart = true;
            } else if (atStart && b > ' ' && b != '"') {
                atStart = false;
                rows = NumberText.isDigit(b) || NumberText.isSign(b) || b == '.' ? rows + 1 : 0;
                longest = Math.max(longest, rows);
            }
        }
        return longest;
    }

    /** The text with typographic signs and spaces made plain. */
    public static String plain(String typed) {
        String text = typed.replace("10\u207B\u00B2", "10^-2").replace("10\u207B\u00B3", "10^-3");
        for (char dash : "\u2212\u2010\u2011\u2012\u2013".toCharArray()) {
            text = text.replace(dash, '-');
        }
        for (char space : "\u00A0\u2007\u2009\u202F\u3000\u200B\uFEFF\f".toCharArray()) {
            text = text.replace(space, ' ');
        }
        return withoutFullWidth(text);
    }

    /** East Asian keyboards have a wide form of every ASCII character, in the same order. */
    private static String withoutFullWidth(String text) {
        char[] plain = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= FULL_WIDTH_OFFSET + '!' && c <= FULL_WIDTH_OFFSET + '~') {
                plain = plain == null ? text.toCharArray() : plain;
                plain[i] = (char) (c - FULL_WIDTH_OFFSET);
            }
        }
        return plain == null ? text : new String(plain);
    }

    private static boolean hasManyControls(String text) {
        int sniffed = Math.min(text.length(), SNIFFED_BYTES);
        int controls = 0;
        for (int i = 0; i < sniffed; i++) {
            char c = text.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        return controls > sniffed / 20;
    }
}
