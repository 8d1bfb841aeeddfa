package org.ductile.records.io.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.RowScanner;
import org.ductile.records.io.internal.scan.ScannedNumbers;
import org.ductile.records.io.internal.scan.TimeColumn;

/** Tells from a sample of rows whether a comma is a separator or a decimal mark. */
public final class Dialect {
    private static final int SAMPLED_ROWS = 200;

    private static final Pattern INNER_COMMA = Pattern.compile("\\d,\\d|(?<![^\\s;|-]),\\d");

    /** A blank or other separator that no comma touches. */
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\d[\"']?[\\s;|]++[\"']?[-+.\\d]|\\d,\\d++[\"']");

    /** What two integers cannot look like: 0,05 or -0,5. */
    private static final Pattern ONLY_A_FRACTION = Pattern.compile("\\d,0\\d|-0,\\d");

    /** What one number cannot look like: 1,-5 or 1,2,3. */
    private static final Pattern ONLY_A_LIST = Pattern.compile(",[-+\\s]|,\\d*+,");

    private final DigitGrouping grouping = new DigitGrouping();
    private int pointsWithCommas;
    private int pointsWithoutCommas;
    private int decimalCommas;
    private int undecided;

    private Dialect() {}

    public static RowScanner of(Lines data, List<Line> head) {
        Dialect votes = new Dialect();
        ScannedNumbers firstFields = new ScannedNumbers();
        while (data.hasNext() && votes.decided() < SAMPLED_ROWS && votes.undecided < 100 * SAMPLED_ROWS) {
            Line line = data.next();
            if (!isOnlyNumbers(line.prose())) {
                continue;
            }
            votes.grouping.see(line);
            if (!votes.count(line)) {
                firstFields.add(
                        NumberText.parse(line.prose().substring(0, line.prose().indexOf(','))));
            }
        }
        votes.grouping.refuseIfPossible();
        if (votes.decided() == 0 && votes.undecided > 0) {
            // Rows such as 1,5 are two integers if the first is a time or the titles have a comma too.
            boolean titled = head.stream().anyMatch(line -> line.prose().matches("[^,\\d]{1,30},[^,]{1,30}"));
            return titled || TimeColumn.rises(firstFields.toArray()) ? RowScanner.POINT : RowScanner.COMMA;
        }
        if (votes.decimalCommas > votes.pointsWithCommas + votes.pointsWithoutCommas) {
            return RowScanner.COMMA;
        }
        return votes.pointsWithoutCommas > votes.pointsWithCommas ? RowScanner.POINT_WITHOUT_COMMAS : RowScanner.POINT;
    }

    private int decided() {
        return pointsWithCommas + pointsWithoutCommas + decimalCommas;
    }

    /** Counts a row's vote, and returns false if it could be either one number or two. */
    private boolean count(Line line) {
        boolean point = line.prose().indexOf('.') >= 0;
        if (line.prose().indexOf(',') < 0 || (!line.has(INNER_COMMA) && line.has(OTHER_SEPARATOR))) {
            pointsWithoutCommas += point ? 1 : 0;
        } else if (line.has(OTHER_SEPARATOR)) {
            pointsWithoutCommas += point ? 1 : 0;
            decimalCommas += point ? 0 : 1;
        } else if (point || line.has(ONLY_A_LIST)) {
            pointsWithCommas++;
        } else if (line.has(ONLY_A_FRACTION)) {
            decimalCommas++;
        } else {
            undecided++;
            return false;
        }
        return true;
    }

    private static boolean isOnlyNumbers(String text) {
        boolean digit = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            digit |= NumberText.isDigit(c);
            if (c >= 'A' && c != '|' && !NumberText.isExponentLetter(c)) {
                return false;
            }
        }
        return digit;
    }
}
