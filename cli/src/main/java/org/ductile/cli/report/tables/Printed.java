package org.ductile.cli.report.tables;

import java.math.BigDecimal;

/**
 * A published value, as it was printed: a number, a bound such as {@code <1}, or the word collapse.
 *
 * @param value in SI units; NaN for a collapse
 * @param rounding half of its last digit
 */
public record Printed(String text, double value, double rounding) {
    private static final double AGREEMENT = 0.05;

    static Printed of(String bound, BigDecimal number, double toSi) {
        return new Printed(
                bound + number.toPlainString(),
                toSi * number.abs().doubleValue(),
                toSi * number.ulp().doubleValue() / 2);
    }

    public boolean isNumber() {
        return Character.isDigit(text.charAt(0)) || text.startsWith("-");
    }

    /** Whether it is further from a computed value than both 5% and its own rounding. */
    public boolean differsFrom(double computed) {
        if (Double.isNaN(value) || Double.isNaN(computed)) {
            return Double.isNaN(value) != Double.isNaN(computed);
        }
        if (!isNumber()) {
            return (text.startsWith("<") ? computed - value : value - computed) > AGREEMENT * computed;
        }
        return Math.abs(value - computed) > Math.max(AGREEMENT * computed, rounding);
    }
}
