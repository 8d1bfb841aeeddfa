package org.ductile.records.io.internal.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the numbers of a line. Any run of blanks, separators and quotes divides them, and values may touch. */
public enum RowScanner {
    /** Decimal points, and commas among the separators. */
    POINT('.', true),
    /** Decimal points between other separators, where a comma inside a number is a mistake. */
    POINT_WITHOUT_COMMAS('.', false),
    /** Decimal commas. */
    COMMA(',', false);

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(
            "#(?:N/[ABD]|NV|NA|\u041D/\u0414|[\\p{Lu}\u00A1\u00BF/0]{3,12}[!?])(?=$|[,;|\\s\"])|#{3,25}+(?=$|[,;\t\"])");

    private static final int NARROWEST_INTEGER_FIELD = 4;

    private final char decimalMark;
    private final boolean commaSeparates;

    RowScanner(char decimalMark, boolean commaSeparates) {
        this.decimalMark = decimalMark;
        this.commaSeparates = commaSeparates;
    }

    /** Adds a line's numbers and returns how many there are; or adds none and returns -1 if it holds anything else. */
    public int scan(String line, ScannedNumbers into) {
        byte[] text = NumberText.bytes(line);
        int before = into.size();
        int start = skipSeparators(text, 0);
        while (start < text.length) {
            int end = fieldEnd(text, start);
            if (!addField(text, start, end, into)) {
                if (into.size() > before && opensComment(line, start)) {
                    break;
                }
                into.truncate(before);
                return -1;
            }
            start = skipSeparators(text, end);
        }
        return into.size() - before;
    }

    /** As {@link #scan}, for a line cut into right-justified fields of one width. */
    public static int scanFixed(String line, int width, ScannedNumbers into) {
        byte[] text = NumberText.bytes(line);
        int before = into.size();
        int length = line.stripTrailing().length();
        for (int end = width; end - width < length; end += width) {
            int start = end - width;
            while (start < Math.min(end, length) && text[start] == ' ') {
                start++;
            }
            double value = end > length ? Double.NaN : NumberText.parse(text, start, end, '.');
            if (Double.isNaN(value)) {
                into.truncate(before);
                return -1;
            }
            into.add(value);
        }
        return into.size() - before;
    }

    /** The first fields of a line as text, for telling prose from damaged data. */
    public List<String> fields(Line line) {
        String prose = line.prose();
        byte[] text = NumberText.bytes(prose);
        List<String> fields = new ArrayList<>();
        for (int start = skipSeparators(text, 0); start < text.length; ) {
            int end = fieldEnd(text, start);
            fields.add(prose.substring(start, end));
            start = skipSeparators(text, end);
        }
        return fields;
    }

    public boolean isNumeric(String field) {
        return addField(NumberText.bytes(field), 0, field.length(), new ScannedNumbers());
    }

    /** The refusal of a line of data that {@link #scan} could not read. */
    public Refusal mistyped(Line line) {
        String field = fields(line).stream()
                .filter(candidate -> !isNumeric(candidate))
                .findFirst()
                .orElse(line.prose());
        return new Refusal(line, Line.quote(field) + " is not a number; correct the value or get a clean copy");
    }

    public boolean isComment(Line line) {
        int start = skipSeparators(NumberText.bytes(line.text()), 0);
        return start < line.text().length() && opensComment(line.text(), start);
    }

    /** Whether a text starts with a cell such as #REF!. */
    public static boolean isSpreadsheetError(String text) {
        return SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    /** Whether a comment starts at an index. A spreadsheet's #N/A or #### is a lost value, not a comment. */
    private static boolean opensComment(String text, int index) {
        if (text.charAt(index) == '#') {
            return !SPREADSHEET_ERROR.matcher(text).region(index, text.length()).lookingAt();
        }
        return text.charAt(index) == '%' || text.charAt(index) == '!' || text.startsWith("//", index);
    }

    private int skipSeparators(byte[] text, int from) {
        int i = from;
        while (i < text.length && (text[i] == ' ' || separates(text, i))) {
            i++;
        }
        return i;
    }

    private int fieldEnd(byte[] text, int from) {
        int i = from;
        // The digits, the point and the minus lie between the comma and the semicolon.
        while (i < text.length && ((text[i] > ',' && text[i] < ';') || !separates(text, i))) {
            i++;
        }
        return i;
    }

    private boolean separates(byte[] text, int index) {
        return switch (text[index]) {
            case ' ', '\t', ';', '|', '"', '\'' -> true;
            case ',' -> commaSeparates || !isInsideNumber(text, index);
            default -> false;
        };
    }

    private boolean isInsideNumber(byte[] text, int comma) {
        int next = comma + 1 < text.length ? text[comma + 1] : ' ';
        return NumberText.isDigit(next) || (decimalMark == ',' && NumberText.isExponentLetter(next));
    }

    private boolean addField(byte[] text, int start, int end, ScannedNumbers into) {
        double value = NumberText.parse(text, start, end, decimalMark);
        if (Double.isNaN(value)) {
            return addTouching(text, start, end, into);
        }
        into.add(value);
        return true;
    }

    /** Values touch only in fixed formats, so each has as many characters after its decimal mark as the last has. */
    private boolean addTouching(byte[] text, int start, int end, ScannedNumbers into) {
        int lastMark = end - 1;
        while (lastMark >= start && text[lastMark] != decimalMark) {
            lastMark--;
        }
        if (lastMark < start) {
            return addTouchingIntegers(text, start, end, into);
        }
        int tail = end - lastMark;
        int from = start;
        for (int i = start; i <= lastMark; i++) {
            if (text[i] == decimalMark) {
                int to = signedEnd(text, i, end, tail);
                double value = NumberText.parse(text, from, to, decimalMark);
                if (Double.isNaN(value)) {
                    return false;
                }
                into.add(value);
                from = to;
            }
        }
        return from == end;
    }

    /** A negative integer touches its neighbour only by filling its field, as in 523-1175-1218, and unlike a date. */
    private boolean addTouchingIntegers(byte[] text, int start, int end, ScannedNumbers into) {
        int length = 1;
        while (end - length > start && NumberText.isDigit(text[end - length])) {
            length++;
        }
        if (length < NARROWEST_INTEGER_FIELD) {
            return false;
        }
        int first = end;
        while (first - length > start && text[first - length] == '-' && text[first - length + 1] != '0') {
            first -= length;
        }
        if (first == end || first - start > length) {
            return false;
        }
        for (int from = start, to = first; to <= end; from = to, to += length) {
            double value = NumberText.parse(text, from, to, decimalMark);
            if (Double.isNaN(value)) {
                return false;
            }
            into.add(value);
        }
        return true;
    }

    /** Where the value with a given decimal mark ends: at the next value's sign, or else after the usual tail. */
    private int signedEnd(byte[] text, int mark, int end, int tail) {
        for (int i = mark + 1; i < end; i++) {
            if (text[i] == decimalMark) {
                // With so short a tail, 1.2.3 is a slip of the finger rather than two values.
                return tail > 2 && mark + tail <= i ? mark + tail : end;
            }
            if (NumberText.isSign(text[i]) && !NumberText.isExponentLetter(text[i - 1])) {
                return i;
            }
        }
        return end;
    }
}
