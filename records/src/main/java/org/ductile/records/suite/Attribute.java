package org.ductile.records.suite;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ductile.records.io.internal.table.Heading;

/**
 * One fact about each record of a suite, or each pair: a column of its suite file, its folder or a measure of its
 * motion.
 *
 * @param name in lower case, with underscores
 * @param values in the suite's order, with an empty text where there is none
 */
public record Attribute(String name, List<String> values) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?");

    /** Copies the values. */
    public Attribute {
        values = List.copyOf(values);
    }

    /** The name that a heading or a typed word stands for: {@code Vs30 (m/s)} is {@code vs30_m_s}. */
    public static String nameOf(String heading) {
        return Heading.key(heading);
    }

    /** Whether every value that there is, is a number. */
    public boolean isNumeric() {
        return values.stream().allMatch(value -> value.isEmpty() || isNumber(value));
    }

    /** The value of the record at a place from 0, if it is a number. */
    public OptionalDouble number(int record) {
        String value = values.get(record);
        return isNumber(value) ? OptionalDouble.of(Double.parseDouble(value)) : OptionalDouble.empty();
    }

    /** Every value as a number, or NaN. */
    public double[] numbers() {
        return IntStream.range(0, values.size())
                .mapToDouble(i -> number(i).orElse(Double.NaN))
                .toArray();
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The one of these names that is meant, whatever its case and punctuation. */
    static String among(String typed, Collection<String> names) {
        String key = Heading.key(typed);
        if (!names.contains(key)) {
            throw new SuiteException("the records have no attribute '" + typed + "'. They have "
                    + (names.isEmpty() ? "none" : String.join(", ", names)) + ". A --suite file can give them more.");
        }
        return key;
    }

    /** From the values of each record's one or two halves. */
    static Attribute joining(String name, List<List<String>> halves) {
        return new Attribute(name, halves.stream().map(Attribute::joined).toList());
    }

    private static String joined(List<String> halves) {
        List<String> stated =
                halves.stream().filter(value -> !value.isEmpty()).distinct().toList();
        if (stated.size() < 2 || !stated.stream().allMatch(Attribute::isNumber)) {
            return String.join("+", stated);
        }
        double one = Double.parseDouble(stated.get(0));
        double two = Double.parseDouble(stated.get(1));
        return Measures.text(one >= 0 && two >= 0 ? Math.sqrt(one * two) : (one + two) / 2);
    }
}
