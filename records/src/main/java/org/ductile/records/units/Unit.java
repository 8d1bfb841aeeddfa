package org.ductile.records.units;

import static org.ductile.records.units.Dimension.AREA;
import static org.ductile.records.units.Dimension.FORCE;
import static org.ductile.records.units.Dimension.FORCE_PER_LENGTH;
import static org.ductile.records.units.Dimension.LENGTH;
import static org.ductile.records.units.Dimension.MASS;
import static org.ductile.records.units.Dimension.MOMENT;
import static org.ductile.records.units.Dimension.MOMENT_PER_LENGTH;
import static org.ductile.records.units.Dimension.PER_LENGTH;
import static org.ductile.records.units.Dimension.SECOND_MOMENT;
import static org.ductile.records.units.Dimension.STRESS;
import static org.ductile.records.units.Dimension.TIME;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of measure.
 *
 * @param dimension what it measures
 * @param size in SI; a decimal, so that "4 ft" and "1219.2 mm" come to the same bits
 */
public record Unit(Dimension dimension, BigDecimal size) {
    private static final Map<String, Unit> SIMPLE = simpleUnits();
    private static final String TIMES = "[-.*\u00b7\u22c5]?";
    private static final List<Pattern> MOMENTS = List.of(
            Pattern.compile("(?<force>[a-z]+?)" + TIMES + "(?<arm>mm|cm|m|in|ft)"),
            Pattern.compile("(?<arm>in|ft)" + TIMES + "(?<force>[a-z]+)"));
    private static final Pattern FORCE_OVER_ACCELERATION = Pattern.compile("([a-z]+?)" + TIMES + "s(?:ec)?2");

    private static Map<String, Unit> simpleUnits() {
        Map<String, Unit> units = new HashMap<>();
        Map.of("mm", "0.001", "cm", "0.01", "m", "1", "in", "0.0254", "ft", "0.3048")
                .forEach((symbol, metres) -> {
                    units.put(symbol, of(LENGTH, metres));
                    units.put(symbol + "2", new Unit(AREA, new BigDecimal(metres).pow(2)));
                    units.put(symbol + "4", new Unit(SECOND_MOMENT, new BigDecimal(metres).pow(4)));
                });
        Map.of("n", "1", "kn", "1e3", "mn", "1e6", "kgf", "9.80665", "tf", "9806.65")
                .forEach((symbol, newtons) -> units.put(symbol, of(FORCE, newtons)));
        // A pound of mass weighs a pound, so "lb" can't be misread.
        alias(units, of(FORCE, "4.4482216152605"), "lbf", "lb", "lbs");
        alias(units, of(FORCE, "4448.2216152605"), "kip", "kips");
        Map.of("pa", "1", "kpa", "1e3", "mpa", "1e6", "gpa", "1e9")
                .forEach((symbol, pascals) -> units.put(symbol, of(STRESS, pascals)));
        units.put("psi", units.get("lbf").over(units.get("in2"), STRESS));
        units.put("ksi", units.get("kip").over(units.get("in2"), STRESS));
        units.put("psf", units.get("lbf").over(units.get("ft2"), STRESS));
        alias(units, of(TIME, "1"), "s", "sec");
        alias(units, of(TIME, "60"), "min", "minutes");
        alias(units, of(TIME, "3600"), "h");
        alias(units, of(MASS, "1"), "kg");
        alias(units, of(MASS, "0.45359237"), "lbm");
        alias(units, of(MASS, "1000"), "t", "tonne", "tonnes");
        return Map.copyOf(units);
    }

    private static Unit of(Dimension dimension, String size) {
        return new Unit(dimension, new BigDecimal(size));
    }

    private static void alias(Map<String, Unit> units, Unit unit, String... symbols) {
        for (String symbol : symbols) {
            units.put(symbol, unit);
        }
    }

    /** Finds a unit, a product or a quotient. Case is ignored, except that mN and Mm are not taken for MN and mm. */
    public static Optional<Unit> named(String text) {
        String symbol = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .strip();
        if (symbol.contains("Mm") || symbol.contains("mN") || symbol.startsWith("mn")) {
            return Optional.empty();
        }
        // mm-1 and mm2/mm3 are other ways to write /mm.
        String[] parts = symbol.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s^]", "")
                .replaceFirst("^([a-z]+)-1$", "/$1")
                .replaceFirst("^(?<length>[a-z]+)2/\\k<length>3$", "/$1")
                .split("/", 2);
        if (parts.length == 1) {
            return simple(parts[0]).or(() -> moment(parts[0]));
        }
        return simple(parts[1]).flatMap(divisor -> quotient(parts[0], divisor));
    }

    /** A finite number of these units, in SI. */
    public double toSi(double value) {
        return BigDecimal.valueOf(value).multiply(size).doubleValue();
    }

    private static Optional<Unit> simple(String symbol) {
        return Optional.ofNullable(SIMPLE.get(symbol));
    }

    /** A force times a length, as in kNm, kN.m and kip-ft; or, the American way, ft-kip. */
    private static Optional<Unit> moment(String symbol) {
        return MOMENTS.stream()
                .map(form -> form.matcher(symbol))
                .filter(Matcher::matches)
                .flatMap(parts -> simple(parts.group("force"))
                        .filter(unit -> unit.dimension == FORCE)
                        .map(force -> new Unit(MOMENT, force.size.multiply(SIMPLE.get(parts.group("arm")).size)))
                        .stream())
                .findFirst();
    }

    private static Optional<Unit> quotient(String dividend, Unit divisor) {
        if (divisor.dimension == LENGTH && (dividend.isEmpty() || dividend.equals("1"))) {
            return Optional.of(of(PER_LENGTH, "1").over(divisor, PER_LENGTH));
        }
        Optional<Unit> force = simple(dividend).filter(unit -> unit.dimension == FORCE);
        return switch (divisor.dimension) {
            case LENGTH ->
                force.map(unit -> unit.over(divisor, FORCE_PER_LENGTH))
                        .or(() -> moment(dividend).map(unit -> unit.over(divisor, MOMENT_PER_LENGTH)))
                        .or(() -> mass(dividend, divisor));
            case AREA -> force.map(unit -> unit.over(divisor, STRESS));
            default -> Optional.empty();
        };
    }

    /** A force over an acceleration, as in kip-s2/in. */
    private static Optional<Unit> mass(String dividend, Unit length) {
        Matcher parts = FORCE_OVER_ACCELERATION.matcher(dividend);
        return parts.matches()
                ? simple(parts.group(1)).filter(unit -> unit.dimension == FORCE).map(force -> force.over(length, MASS))
                : Optional.empty();
    }

    private Unit over(Unit divisor, Dimension result) {
        return new Unit(result, size.divide(divisor.size, MathContext.DECIMAL128));
    }
}
