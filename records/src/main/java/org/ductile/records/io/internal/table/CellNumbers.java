package org.ductile.records.io.internal.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.RecordText;

/** Reads cells as numbers. Whether 1,234 or 1.234 has decimals or thousands is told from the table's other cells. */
public final class CellNumbers {
    private static final Pattern MISSING = Line.pattern("[-+]?nan|n/?a|null|[-\u2013\u2014]*+");
    private static final Pattern TWO_WAYS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([,. '\u2019])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d++)?");

    private boolean points;
    private boolean commas;
    private String grouping = "";

    /** Takes a cell as evidence of the marks. */
    void see(String cell) {
        boolean point = !points && cell.indexOf('.') >= 0;
        boolean comma = !commas && cell.indexOf(',') >= 0;
        if ((point || comma) && !TWO_WAYS.matcher(cell).matches() && isNumber(cell)) {
            Matcher grouped = GROUPED.matcher(cell);
            grouping = grouped.matches() ? grouped.group(1) : grouping;
            String decimals = ungrouped(cell);
            points |= decimals.indexOf('.') >= 0;
            commas |= decimals.indexOf(',') >= 0;
        }
    }

    /** A cell without any mark that the table shows to group thousands. Empty if that mark could be either. */
    public Optional<String> settled(String cell) {
        boolean comma = cell.indexOf(',') >= 0;
        boolean grouped = grouping.equals(comma ? "," : ".");
        boolean doubtful = grouped || (comma ? points || !commas : commas && !points);
        if (!doubtful || !TWO_WAYS.matcher(RecordText.plain(cell)).matches()) {
            return Optional.of(cell);
        }
        return grouped && !(comma ? commas : points) ? Optional.of(cell.replace(grouping, "")) : Optional.empty();
    }

    /** Whether a cell is empty, or says in a usual way that there is no value. */
    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(NumberText.parse(cell)) || decimal(cell).isPresent();
    }

    /** The value with its printed digits. 5% is 0.05. */
    public static Optional<BigDecimal> decimal(String cell) {
        String plain = RecordText.plain(cell);
        boolean percent = plain.endsWith("%");
        String digits = ungrouped(
                        percent ? plain.substring(0, plain.length() - 1).strip() : plain)
                .replace(',', '.');
        if (Double.isNaN(NumberText.parse(digits))) {
            return Optional.empty();
        }
        // Fortran writes 1.5D-3, and 0.1234-100.
        BigDecimal value = new BigDecimal(digits.strip().replaceFirst("[dD]|(?<=[\\d.])(?=-)", "E"));
        return Optional.of(percent ? value.scaleByPowerOfTen(-2) : value);
    }

    private static String ungrouped(String text) {
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() && !TWO_WAYS.matcher(text).matches() ? text.replace(grouped.group(1), "") : text;
    }
}
