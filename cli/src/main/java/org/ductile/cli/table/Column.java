package org.ductile.cli.table;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.Parameter;
import org.ductile.records.suite.Attribute;
import org.ductile.records.suite.RecordSuite;

/**
 * A named value of rows of type {@code T}. The name ends in its SI unit, and
 * people see it in their {@link Units}. The columns of an analysis come from
 * {@link Columns}; a table that is never read back may declare its own here.
 */
public final class Column<T> {
    private enum Form {
        TEXT,
        /** A number that is already written out. */
        DIGITS,
        NUMBER,
        NUMBER_OR_NONE
    }

    private final String name;
    private final Form form;
    private final String siUnit;
    // The form says which of these two there is.
    private final Function<T, String> text;
    private final Function<T, OptionalDouble> number;

    private Column(String name, Form form, Function<T, String> text, Function<T, OptionalDouble> number) {
        this(name, Units.ofColumn(name), form, text, number);
    }

    private Column(
            String name, String siUnit, Form form, Function<T, String> text, Function<T, OptionalDouble> number) {
        this.name = name;
        this.form = form;
        this.siUnit = siUnit;
        this.text = text;
        this.number = number;
    }

    public static <T> Column<T> text(String name, Function<T, String> value) {
        return new Column<>(name, Form.TEXT, value, null);
    }

    public static <T> Column<T> number(String name, ToDoubleFunction<T> value) {
        return optional(name, row -> OptionalDouble.of(value.applyAsDouble(row)));
    }

    /** A number that is empty where it doesn't apply. */
    public static <T> Column<T> optional(String name, Function<T, OptionalDouble> value) {
        return new Column<>(name, Form.NUMBER, null, value);
    }

    static <T> Column<T> orNone(String name, Function<T, OptionalDouble> value) {
        return new Column<>(name, Form.NUMBER_OR_NONE, null, value);
    }

    public static <T> Column<T> count(String name, ToLongFunction<T> value) {
        return new Column<>(name, Form.DIGITS, row -> Long.toString(value.applyAsLong(row)), null);
    }

    /** A number that reads back as the same double. Slow to write, and never converted to another unit. */
    public static <T> Column<T> exact(String name, ToDoubleFunction<T> value) {
        return new Column<>(name, Form.DIGITS, row -> Numbers.exact(value.applyAsDouble(row)), null);
    }

    /** An attribute of the record that a row is of, which is given by its place. It is a number only if all are. */
    public static <T> Column<T> of(Attribute attribute, ToIntFunction<T> record) {
        // What a user's own heading ends in need be no unit: spt_n is a count of blows.
        String unit =
                RecordSuite.measuredAttributes().contains(attribute.name()) ? Units.ofColumn(attribute.name()) : "";
        return attribute.isNumeric()
                ? new Column<>(
                        attribute.name(), unit, Form.NUMBER, null, row -> attribute.number(record.applyAsInt(row)))
                : new Column<>(
                        attribute.name(),
                        "",
                        Form.TEXT,
                        row -> attribute.values().get(record.applyAsInt(row)),
                        null);
    }

    /** The word for a status in a cell. */
    public static String word(Enum<?> status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    /** The word for a cause of collapse; empty if there was none. */
    public static String word(Optional<CollapseCause> cause) {
        return cause.map(CollapseCause::id).orElse("");
    }

    /** This column, for rows that hold a {@code T}. */
    public <S> Column<S> from(Function<S, T> part) {
        return new Column<>(
                name,
                siUnit,
                form,
                text == null ? null : part.andThen(text),
                text == null ? part.andThen(number) : null);
    }

    public String name() {
        return name;
    }

    public String siUnit() {
        return siUnit;
    }

    public boolean isNumeric() {
        return form != Form.TEXT;
    }

    /** The value of a column of numbers. */
    public OptionalDouble number(T row) {
        return number.apply(row);
    }

    /** The value of a column of text. */
    public String text(T row) {
        return text.apply(row);
    }

    /** The name for people, such as {@code peak_disp_mm}. */
    public String heading(Units unit) {
        return name.substring(0, name.length() - Units.suffix(siUnit).length()) + Units.suffix(unit.symbol(siUnit));
    }

    /** The value for people, in the unit of {@link #heading}. Empty where it doesn't apply. */
    public String display(T row, Units unit) {
        StringBuilder shown = new StringBuilder();
        if (text == null) {
            appendNumber(row, unit, Numbers.TABLE_DIGITS, shown);
        } else if (name.equals(Columns.BACKBONE.name())) {
            shown.append(ColumnSets.briefBackbone(text.apply(row)));
        } else {
            text.apply(row).chars().forEach(c -> shown.append(Character.isISOControl(c) ? ' ' : (char) c));
        }
        return shown.toString();
    }

    void appendCsv(T row, StringBuilder out) {
        switch (form) {
            case TEXT -> CsvText.append(text.apply(row), out);
            case DIGITS -> out.append(text.apply(row));
            default -> appendNumber(row, Units.SI, Numbers.CSV_DIGITS, out);
        }
    }

    private void appendNumber(T row, Units unit, int digits, StringBuilder out) {
        OptionalDouble value = number.apply(row);
        if (form == Form.NUMBER_OR_NONE && value.orElse(0) == Parameter.NONE) {
            out.append(Numbers.NONE);
        } else if (value.isPresent()) {
            Numbers.append(unit.shown(value.getAsDouble(), siUnit), digits, out);
        }
    }
}
