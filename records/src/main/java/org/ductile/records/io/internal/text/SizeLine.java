package org.ductile.records.io.internal.text;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.ScannedNumbers;
import org.ductile.records.io.internal.scan.TimeColumn;

/**
 * Bare numbers above plain text data that give its count, or its count and step, as in {@code 4684 0.0100}. RspMatch
 * adds a third, the number of zeros with which it padded the record. The three-component files of
 * New Zealand's ground-motion simulations add six, of which the first two are the hour and the minute.
 *
 * @param numbers how many numbers they are
 */
record SizeLine(int numbers, double count, OptionalDouble step) {
    /** In one column, a count that does not match must be this many times any value, or it may be one itself. */
    private static final int STANDING_OUT = 20;

    private static final int NUMBERS_OF_A_SIMULATION = 8;
    private static final Pattern STATION_AND_COMPONENT = Line.pattern("^\\s*+\\S++\\s++(\\d{3}|ver)(?!\\S)");

    boolean isOfSimulation() {
        return numbers == NUMBERS_OF_A_SIMULATION;
    }

    /** In the line above a simulation's, or an empty text. */
    static String componentIn(Line title) {
        return title.find(STATION_AND_COMPONENT).map(found -> found.group(1)).orElse("");
    }

    static boolean isCount(double value) {
        return value >= 2 && value == Math.rint(value);
    }

    /** The meaning of numbers that are known not to be data. */
    static Optional<SizeLine> of(double... numbers) {
        if (numbers.length == 1 && isCount(numbers[0])) {
            return Optional.of(new SizeLine(1, numbers[0], OptionalDouble.empty()));
        }
        boolean longer = numbers.length == 3
                || (numbers.length == NUMBERS_OF_A_SIMULATION && numbers[3] == Math.rint(numbers[3]));
        if (longer && Math.abs(numbers[2]) < numbers[0] && numbers[2] == Math.rint(numbers[2])) {
            return of(numbers[0], numbers[1])
                    .filter(size -> numbers[1] < 1)
                    .map(size -> new SizeLine(numbers.length, size.count, size.step));
        }
        if (numbers.length != 2) {
            return Optional.empty();
        }
        double count = Math.max(numbers[0], numbers[1]);
        double step = Math.min(numbers[0], numbers[1]);
        return isCount(count) && step > 0 && step <= 1
                ? Optional.of(new SizeLine(2, count, OptionalDouble.of(step)))
                : Optional.empty();
    }

    /** Finds one that has the shape of the data, at the start of a table of up to three columns. */
    static Optional<SizeLine> atStartOf(ScannedNumbers values, int width) {
        if (width == 3 && values.size() > 3) {
            return of(values.get(0), values.get(1), values.get(2)).filter(size -> size.count == values.size() - 3);
        }
        if (width > 2 || values.size() < 2 * width + 2) {
            return Optional.empty();
        }
        int rest = values.size() - 2;
        Optional<SizeLine> both = of(values.get(0), values.get(1));
        if (width == 2) {
            // A count that is not matched shows itself by making time run backwards.
            return both.filter(size -> size.count > Math.max(values.get(2), values.get(3)))
                    .filter(size -> 2 * size.count == rest
                            || size.count == rest
                            || (values.get(0) > values.get(2) && TimeColumn.rises(values.every(2, 2))));
        }
        return both.filter(size -> size.count == rest && rest > 10)
                .or(() -> of(values.get(0))
                        .filter(size -> (size.count == rest + 1 && rest > 10) || standsOut(size.count, values)));
    }

    private static boolean standsOut(double count, ScannedNumbers values) {
        for (int i = 1; i < values.size(); i++) {
            if (STANDING_OUT * Math.abs(values.get(i)) > count) {
                return false;
            }
        }
        return count >= STANDING_OUT || count == values.size() - 1;
    }
}
