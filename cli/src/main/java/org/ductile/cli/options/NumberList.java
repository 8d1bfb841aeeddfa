package org.ductile.cli.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.Parameter;
import org.ductile.records.units.Dimension;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of a list option: numbers, {@code first:last:step} and {@code log:first:last:count}, with commas. */
public final class NumberList {
    /** For the help of a command that takes lists. */
    public static final String HELP =
            "A LIST is 0.1,0.2,0.5 or 0.1:2:0.1 (first:last:step) or log:0.05:5:100 (log:first:last:count).";

    /** A number's unit, up to the end of its part of a range. */
    static final Pattern UNIT = Pattern.compile("[\\d.]\\s*+(?![eE][-+\\d])(\\p{L}[^:]*)");

    private static final int MOST_VALUES = 1_000_000;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,0\\d");

    private final double[] values;

    /** What follows each value in its text: an SI unit, or nothing. */
    private final String unit;

    private NumberList(Collection<Double> numbers) {
        this(numbers, "");
    }

    private NumberList(Collection<Double> numbers, String unit) {
        this.unit = unit;
        values = numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Converts any numbers. A value given twice counts once. */
    public static final class Any implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            return parse(text);
        }
    }

    /** Converts numbers above zero. */
    public static final class Positive implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            return parse(text).positive();
        }
    }

    /** Converts numbers or percentages. */
    public static final class Ratios implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            return distinct(expand(text, Decimals::parseRatio, false));
        }
    }

    /** Converts a spring's parameter: numbers, percentages or {@code none}. The spring checks the range. */
    public static final class RatiosOrNone implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            return distinct(expand(text, Decimals::parseRatio, true));
        }
    }

    /** Converts numbers or percentages above zero. */
    public static final class PositiveRatios implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            return new Ratios().convert(text).positive();
        }
    }

    /** Converts a sequence of displacements, in which a value may come again. All but zeros have a unit, or none has. */
    public static final class Sequence implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            Measured lengths = new PhysicalOptions.Lengths();
            return UNIT.matcher(text).find()
                    ? new NumberList(
                            expand(
                                    text,
                                    each -> each.strip().equals("0") ? BigDecimal.ZERO : lengths.inSi(each),
                                    false),
                            "m")
                    : new NumberList(expand(text, Decimals::parse, false));
        }
    }

    /** Converts quantities above zero, each with its unit, to SI. */
    static class Measured implements ITypeConverter<NumberList> {
        private final Dimension dimension;
        private final String siUnit;

        Measured(Dimension dimension, String siUnit) {
            this.dimension = dimension;
            this.siUnit = siUnit;
        }

        @Override
        public final NumberList convert(String text) {
            return new NumberList(new LinkedHashSet<>(expand(text, this::inSi, false)), siUnit).positive();
        }

        private BigDecimal inSi(String quantity) {
            try {
                return BigDecimal.valueOf(dimension.parse(quantity));
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage() + ".");
            }
        }
    }

    static NumberList of(double value, String unit) {
        return new NumberList(List.of(value), unit);
    }

    /** Each value once. */
    static NumberList of(DoubleStream values) {
        return distinct(values.boxed().toList());
    }

    public static NumberList parse(String text) {
        return distinct(expand(text, Decimals::parse, false));
    }

    public double[] values() {
        return values.clone();
    }

    public double get(int index) {
        return values[index];
    }

    /** Whether the values were given with units, and so are in SI. */
    public boolean hasUnit() {
        return !unit.isEmpty();
    }

    public int size() {
        return values.length;
    }

    /** The one value of an option that takes no list in this command. */
    public double single(String option) {
        if (values.length > 1) {
            throw new BadInputException(option + " takes one value here, not " + values.length
                    + ". Write decimals with a point; for a list, use 'ductile sweep' or 'ductile spectrum'.");
        }
        return values[0];
    }

    /** The values in full, as a list that parses to the same ones. */
    @Override
    public String toString() {
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.orNone(value, Numbers::exact) + unit)
                .collect(Collectors.joining(","));
    }

    /** Offers each value to the library, and blames the option for the first that it refuses. */
    void check(String option, DoubleFunction<?> use) {
        for (double value : values) {
            BadInputException.blaming(option, () -> use.apply(value));
        }
    }

    private NumberList positive() {
        for (double value : values) {
            if (value <= 0) {
                throw new TypeConversionException(Numbers.csv(value) + unit + " is not positive. Give values above 0.");
            }
        }
        return this;
    }

    private static NumberList distinct(List<Double> numbers) {
        return new NumberList(new LinkedHashSet<>(numbers));
    }

    private static List<Double> expand(String text, Function<String, BigDecimal> number, boolean orNone) {
        // 0,05 would be read as the two values 0 and 5.
        if (DECIMAL_COMMA.matcher(text).find()) {
            throw new TypeConversionException("'" + text + "' seems to have a decimal comma. Use a point, as in 0.05.");
        }
        List<Double> numbers = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String[] parts = item.strip().split(":", -1);
            if (item.isBlank()) {
                throw new TypeConversionException("'" + text + "' has an empty value. " + HELP);
            } else if (orNone && item.strip().equalsIgnoreCase(Numbers.NONE)) {
                numbers.add(Parameter.NONE);
            } else if (parts.length == 1) {
                numbers.add(number.apply(item).doubleValue());
            } else if (parts.length == 4 && parts[0].equals("log")) {
                addLogRange(item, number.apply(parts[1]), number.apply(parts[2]), Decimals.parse(parts[3]), numbers);
            } else if (parts.length == 3 && !parts[0].equals("log")) {
                addRange(item, number.apply(parts[0]), number.apply(parts[1]), number.apply(parts[2]), numbers);
            } else {
                throw new TypeConversionException("'" + item + "' is not a range. " + HELP);
            }
        }
        return numbers;
    }

    private static void addRange(String item, BigDecimal first, BigDecimal last, BigDecimal step, List<Double> to) {
        requireForwards(item, first, last);
        if (step.signum() <= 0) {
            throw new TypeConversionException("'" + item + "' needs a step above 0, as in 0.1:2:0.1.");
        }
        BigDecimal span = last.subtract(first);
        // The allowance lets a step such as 1/6 or 1kip/in, which no decimal holds, reach the last value.
        BigDecimal steps = span.add(step.movePointLeft(12)).divideToIntegralValue(step);
        if (span.signum() > 0 && steps.signum() == 0) {
            throw new TypeConversionException("the step of '" + item + "' is longer than the range. " + HELP);
        }
        int count = checkedCount(item, steps.add(BigDecimal.ONE), to);
        for (int i = 0; i < count; i++) {
            to.add(first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
        }
    }

    private static void addLogRange(String item, BigDecimal first, BigDecimal last, BigDecimal size, List<Double> to) {
        requireForwards(item, first, last);
        if (first.signum() <= 0) {
            throw new TypeConversionException("'" + item + "' must start above 0, as in log:0.05:5:100.");
        }
        int fewest = first.compareTo(last) == 0 ? 1 : 2;
        if (size.stripTrailingZeros().scale() > 0 || size.doubleValue() < fewest) {
            throw new TypeConversionException("'" + item + "' must end in a count of 2 or more, as in log:0.05:5:100.");
        }
        int count = checkedCount(item, size, to);
        double start = StrictMath.log(first.doubleValue());
        double span = StrictMath.log(last.doubleValue()) - start;
        to.add(first.doubleValue());
        for (int i = 1; i < count - 1; i++) {
            // Rounded as the CSV rounds it, so that a row can be rerun from its own cells.
            to.add(Numbers.roundedAsCsv(StrictMath.exp(start + span * i / (count - 1))));
        }
        to.add(last.doubleValue());
    }

    private static void requireForwards(String item, BigDecimal first, BigDecimal last) {
        if (last.compareTo(first) < 0) {
            throw new TypeConversionException("'" + item + "' runs backwards. Put the smaller value first.");
        }
    }

    private static int checkedCount(String item, BigDecimal count, List<Double> earlier) {
        double total = count.doubleValue() + earlier.size();
        if (total > MOST_VALUES) {
            throw new TypeConversionException("'" + item + "' makes a list of " + Numbers.csv(total)
                    + " values, and the limit is " + MOST_VALUES + ". Ask for fewer.");
        }
        return count.intValue();
    }
}
