package org.ductile.records.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.records.Accelerogram;

/** What a quantity measures. {@code Dimension.LENGTH.parse("9 mm")} is 0.009. */
public enum Dimension {
    /** In m. */
    LENGTH("a length", "2400 mm", "mm, cm, m, in, ft"),
    /** In m². */
    AREA("an area", "113 mm2", "mm2, cm2, m2, in2, ft2"),
    /** In N. */
    FORCE("a force", "5.6 kN", "N, kN, MN, lbf, kip, kgf, tf"),
    /** In Pa. */
    STRESS("a stress", "500 MPa", "Pa, kPa, MPa, GPa, psi, ksi, psf, N/mm2, kgf/cm2"),
    /** A line load or a stiffness, in N/m. */
    FORCE_PER_LENGTH("a force per length", "110 kN/m", "kN/m, kN/mm, N/mm, kip/in, kip/ft, lbf/ft"),
    /** In N m. */
    MOMENT("a moment", "1.2 kNm", "kNm, Nm, Nmm, kip-ft, kip-in, lbf-ft"),
    /** In N m/m. */
    MOMENT_PER_LENGTH("a moment per length", "2.9 kNm/m", "kNm/m, Nmm/mm, kip-ft/ft, lbf-ft/ft"),
    /** In m⁴. */
    SECOND_MOMENT("a second moment of area", "250000 mm4", "mm4, cm4, m4, in4"),
    /** In 1/m. */
    PER_LENGTH("a surface per volume", "0.033 /mm", "/mm, /cm, /m, /in"),
    /** In s. */
    TIME("a time", "90 min", "s, min, h"),
    /** In kg. */
    MASS("a mass", "500 kg", "kg, t, lbm, kip-s2/in");

    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][+-]?\\d{1,2})?+)\\s*+(.*)");
    private static final Pattern SEPARATED_DIGITS = Pattern.compile("\\d(?:[,'_]|\\s(?!1/))\\d");
    private static final Pattern RAISED_OR_FRACTION = Pattern.compile("[\\d.]\\p{No}");

    private final String noun;
    private final String example;
    private final String choices;

    Dimension(String noun, String example, String choices) {
        this.noun = noun;
        this.example = example;
        this.choices = choices;
    }

    /**
     * Reads a number with its unit, and returns it in SI.
     *
     * @throws IllegalArgumentException if it has no unit, or one of another kind; the message starts with the text, in
     *     quotes, and says what to write
     */
    public double parse(String text) {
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
            throw refusal(text, "must be " + noun + " with its unit, such as \"" + example + "\"");
        }
        String symbol = parts.group(2);
        if (symbol.isEmpty()) {
            throw refusal(text, "has no unit; add one of " + choices);
        }
        Unit unit = Unit.named(symbol).orElseThrow(() -> refusal(text, "has an unknown unit; use one of " + choices));
        BigDecimal si = new BigDecimal(parts.group(1)).multiply(unit.size());
        if (unit.dimension() == MASS && this == FORCE) {
            throw refusal(text, "is a mass, not a force; that mass weighs \"" + weightOf(si) + " kN\"");
        }
        if (unit.dimension() == FORCE && this == MASS) {
            throw refusal(text, "is a force, not a mass; give it as the weight, or use one of " + choices);
        }
        if (unit.dimension() != this) {
            throw refusal(text, "is " + unit.dimension().noun + ", not " + noun + "; use one of " + choices);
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

    /** Such as "a length". */
    public String noun() {
        return noun;
    }

    /** Such as "2400 mm". */
    public String example() {
        return example;
    }

    /** The usual units. Other quotients and products of known units are understood too. */
    public List<String> symbols() {
        return List.of(choices.split(", "));
    }
}
