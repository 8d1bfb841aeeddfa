package org.ductile.records.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.records.Accelerogram;

/** Reads a number with its unit, such as "2400 mm". */
final class Quantity {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,2})?+)\\s*+(.*)");
    private static final Pattern SEPARATED_DIGITS = Pattern.compile("\\d(?:[,'_]|\\s(?!1/))\\d");
    private static final Pattern RAISED_OR_FRACTION = Pattern.compile("[\\d.]\\p{No}");

    private Quantity() {}

    static double parse(String text, Dimension expected) {
        if (RAISED_OR_FRACTION.matcher(text).find()) {
            throw refusal(text, "has a power or a fraction in its number; write it as in 1e6 or 1.5");
        }
        // The compatibility form turns superscripts into digits and no-break spaces into spaces.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .strip();
        if (SEPARATED_DIGITS.matcher(plain).find()) {
            throw refusal(text, "has a separator among its digits; write 2400 and 5.6, not 2,400 and 5,6");
        }
        Matcher parts = NUMBER_AND_UNIT.matcher(plain);
        if (!parts.matches()) {
            throw refusal(
                    text, "must be " + expected.noun() + " with its unit, such as \"" + expected.example() + "\"");
        }
        String symbol = parts.group(2);
        if (symbol.isEmpty()) {
            throw refusal(text, "has no unit; add one of " + expected.choices());
        }
        Unit unit = Unit.named(symbol)
                .orElseThrow(() -> refusal(text, "has an unknown unit; use one of " + expected.choices()));
        BigDecimal si = new BigDecimal(parts.group(1)).multiply(unit.size());
        if (unit.dimension() == Dimension.MASS && expected == Dimension.FORCE) {
            throw refusal(text, "is a mass, not a force; that mass weighs \"" + weightOf(si) + " kN\"");
        }
        if (unit.dimension() == Dimension.FORCE && expected == Dimension.MASS) {
            throw refusal(text, "is a force, not a mass; give it as the weight, or use one of " + expected.choices());
        }
        if (unit.dimension() != expected) {
            throw refusal(
                    text,
                    "is " + unit.dimension().noun() + ", not " + expected.noun() + "; use one of "
                            + expected.choices());
        }
        return si.doubleValue();
    }

    private static String weightOf(BigDecimal kilograms) {
        return kilograms
                .multiply(BigDecimal.valueOf(Accelerogram.GRAVITY), new MathContext(4))
                .movePointLeft(3)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static IllegalArgumentException refusal(String text, String problem) {
        return new IllegalArgumentException("\"" + text + "\" " + problem);
    }
}
