package org.ductile.cli.report.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.solver.strength.StrengthStatus;

/**
 * One cell of a cross table.
 *
 * @param value in SI units; NaN if there is none
 * @param marks the statuses other than ok that any of its records has
 */
public record TableEntry(
        Case asked, ResultColumn quantity, double value, Set<StrengthStatus> marks, Optional<Printed> published) {
    static final String COLLAPSE = "collapse";
    static final String DIFFERS = "*";

    /** The sign of a cell's footnote. */
    static String sign(StrengthStatus status) {
        return switch (status) {
            case OK -> "";
            case COLLAPSED -> "†";
            case UNCONVERGED -> "?";
            case JUMPED -> "‡";
            case UNREACHABLE -> "§";
        };
    }

    public TableEntry(Case asked, ResultColumn quantity, double value, Set<StrengthStatus> marks) {
        this(asked, quantity, value, marks, Optional.empty());
    }

    public boolean differs() {
        return published.filter(printed -> printed.differsFrom(value)).isPresent();
    }

    /** Our value, with so many significant digits, and without its signs. */
    public String number(Units units, int digits) {
        if (Double.isNaN(value)) {
            return marks.contains(StrengthStatus.COLLAPSED) ? COLLAPSE : "-";
        }
        return rounded(quantity.shown(value, units), digits);
    }

    static String rounded(double shown, int digits) {
        if (digits >= Numbers.CSV_DIGITS || shown < 1e-6 || shown >= 1e9) {
            return Numbers.significant(shown, digits);
        }
        // Unlike a row's cell, it keeps its trailing zeros, which say how many digits it has.
        BigDecimal rounded = new BigDecimal(shown).round(new MathContext(digits));
        return rounded.setScale(rounded.scale() + digits - rounded.precision()).toPlainString();
    }

    public String signs() {
        return marks.stream().sorted().map(TableEntry::sign).collect(Collectors.joining());
    }
}
