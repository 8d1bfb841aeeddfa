package org.ductile.cli.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.ductile.cli.table.Numbers;
import org.ductile.records.units.Dimension;
import org.ductile.solver.Oscillator;
import org.ductile.solver.ida.Limit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --limit}: a list of ductilities, of displacements with their units, and of the word collapse. */
public final class LimitList {
    private static final String COLLAPSE = "collapse";

    private final Map<String, Function<Oscillator, Limit>> byLabel = new LinkedHashMap<>();

    private LimitList() {}

    /** Each limit as its cell has it: 4, 25mm or collapse. */
    public List<String> labels() {
        return List.copyOf(byLabel.keySet());
    }

    /** The same limits, for one oscillator. */
    public List<Limit> of(Oscillator oscillator) {
        return byLabel.values().stream().map(limit -> limit.apply(oscillator)).toList();
    }

    public boolean hasDisplacement() {
        return byLabel.keySet().stream()
                .anyMatch(label -> NumberList.UNIT.matcher(label).find());
    }

    public boolean hasCollapse() {
        return byLabel.containsKey(COLLAPSE);
    }

    @Override
    public String toString() {
        return String.join(",", byLabel.keySet());
    }

    public static final class Converter implements ITypeConverter<LimitList> {
        @Override
        public LimitList convert(String text) {
            LimitList limits = new LimitList();
            for (String item : text.split(",", -1)) {
                Matcher unit = NumberList.UNIT.matcher(item);
                if (item.strip().equalsIgnoreCase(COLLAPSE)) {
                    limits.byLabel.put(COLLAPSE, any -> Limit.COLLAPSE);
                } else if (unit.find()) {
                    String symbol = unit.group(1).strip().toLowerCase(Locale.ROOT);
                    for (double metres :
                            new PhysicalOptions.Lengths().convert(item).values()) {
                        // The label is all that a stored study has, so the limit is read back from it.
                        String label = Numbers.csv(metres / Dimension.LENGTH.parse("1" + symbol)) + symbol;
                        double displacement = Dimension.LENGTH.parse(label);
                        limits.byLabel.put(label, oscillator -> Limit.ofDisplacement(displacement, oscillator));
                    }
                } else if (!item.matches("[^%]*\\d[^%]*")) {
                    throw new TypeConversionException(
                            "'" + item + "' is no limit. Give a ductility, a displacement as in 25mm, or collapse.");
                } else {
                    for (double ductility :
                            new NumberList.Positive().convert(item).values()) {
                        limits.byLabel.put(Numbers.exact(ductility), any -> new Limit(ductility));
                    }
                }
            }
            return limits;
        }
    }
}
