package org.ductile.masonry.file;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ductile.masonry.InvalidInputException;
import org.ductile.records.units.Dimension;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One table of a wall file: gives its values in SI, and refuses a bad one with its line. */
final class Section {
    /** The keys that give a formula's input indirectly. */
    private static final Map<String, String> STAND_INS = Map.of("thickness", "area", "vertical_load", "bearing_stress");

    private final String file;
    private final WallTable table;
    private final TomlTable values;
    private final int headingLine;
    private final List<String> warnings;

    private Section(String file, WallTable table, TomlTable values, int headingLine, List<String> warnings) {
        this.file = file;
        this.table = table;
        this.values = values;
        this.headingLine = headingLine;
        this.warnings = warnings;
    }

    static Section top(String file, TomlTable values) {
        return new Section(file, WallTable.TOP, values, 1, new ArrayList<>());
    }

    /** Returns this section, having refused the first key that doesn't belong in it. */
    Section withKnownKeys() {
        return withKnownKeys(key -> false);
    }

    Section withKnownKeys(Predicate<String> alsoKnown) {
        Optional<String> unknown = values.keySet().stream()
                .filter(key -> !table.allowed().contains(key) && !alsoKnown.test(key))
                .min(Comparator.comparingInt(this::lineOf));
        if (unknown.isPresent()) {
            throw refusal(unknown.get(), UnknownKey.explain(unknown.get(), table));
        }
        return this;
    }

    /** The same values, read by the keys of another table. */
    Section as(WallTable other) {
        return new Section(file, other, values, headingLine, warnings);
    }

    /** The table under a heading, whose keys are yet to be checked. */
    Optional<Section> child(WallTable child) {
        String key = child.word();
        if (!has(key)) {
            return Optional.empty();
        }
        TomlTable inner = typed(key, TomlTable.class, "a table, written " + child.title());
        return Optional.of(new Section(file, child, inner, lineOf(key), warnings));
    }

    List<Section> children(String key, WallTable child, String example) {
        List<Section> children = new ArrayList<>();
        for (TomlTable inner : list(key, TomlTable.class, example)) {
            Section unplaced = new Section(file, child, inner, lineOf(key), warnings);
            int line = inner.keySet().stream().mapToInt(unplaced::lineOf).min().orElse(lineOf(key));
            children.add(new Section(file, child, inner, line, warnings).withKnownKeys());
        }
        return children;
    }

    boolean has(String key) {
        return values.contains(List.of(key));
    }

    String text(String key) {
        return typed(key, String.class, "text in quotes");
    }

    boolean flag(String key) {
        return typed(key, Boolean.class, "true or false, without quotes");
    }

    double number(String key) {
        return typed(key, Number.class, "a plain number, without quotes or a unit")
                .doubleValue();
    }

    int count(String key) {
        double number = number(key);
        if (number != (int) number) {
            throw refusal(key, key + " must be a whole number, such as 2");
        }
        return (int) number;
    }

    OptionalDouble optionalNumber(String key) {
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    double quantity(String key, Dimension dimension) {
        String expected = dimension.noun() + " with its unit, in quotes, such as \"" + dimension.example() + "\"";
        return parse(key, typed(key, String.class, expected), dimension);
    }

    OptionalDouble optionalQuantity(String key, Dimension dimension) {
        return has(key) ? OptionalDouble.of(quantity(key, dimension)) : OptionalDouble.empty();
    }

    List<Double> quantities(String key, Dimension dimension, String example) {
        return list(key, String.class, example).stream()
                .map(text -> parse(key, text, dimension))
                .toList();
    }

    /** The option whose name is the key's value. */
    <E extends Enum<E>> E choice(String key, List<E> options) {
        return choice(key, options, option -> option.name().toLowerCase(Locale.ROOT));
    }

    <T> T choice(String key, List<T> options, Function<T, String> name) {
        String names =
                options.stream().map(option -> '"' + name.apply(option) + '"').collect(Collectors.joining(", "));
        String word = typed(key, String.class, "one of " + names);
        return options.stream()
                .filter(option -> says(key, name.apply(option)))
                .findFirst()
                .orElseThrow(() -> refusal(key, key + " = \"" + word + "\" must be one of " + names));
    }

    boolean says(String key, String word) {
        return values.get(List.of(key)) instanceof String text
                && Normalizer.normalize(text, Normalizer.Form.NFKC).strip().equalsIgnoreCase(word);
    }

    void refuseTogether(String key, String other) {
        if (has(key) && has(other)) {
            throw refusal(other, "give " + key + " or " + other + ", not both");
        }
    }

    /** Makes a calculation, turning its refusal of an input into one at that input's line here or in another table. */
    <T> T build(Supplier<T> constructor, Section... others) {
        try {
            return constructor.get();
        } catch (InvalidInputException e) {
            String standIn = STAND_INS.getOrDefault(e.input(), e.input());
            for (Section section : others) {
                if (section.has(e.input()) || section.has(standIn)) {
                    throw section.refusal(e, standIn);
                }
            }
            throw refusal(e, standIn);
        }
    }

    private WallFileException refusal(InvalidInputException cause, String standIn) {
        return has(cause.input()) || !has(standIn)
                ? refusal(cause.input(), cause.getMessage())
                : refusal(standIn, cause.getMessage() + " (it is worked out from " + standIn + ")");
    }

    WallFileException refusal(String key, String problem) {
        return new WallFileException(at(key) + problem);
    }

    /** Notes, if the key is there, something about it that doesn't stop the calculation. */
    void warnIfGiven(String key, String problem) {
        if (has(key)) {
            warnings.add(at(key) + key + " " + problem);
        }
    }

    /** The warnings of the whole file so far. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private String at(String key) {
        return file + ", line " + lineOf(key) + ": ";
    }

    private int lineOf(String key) {
        return has(key) ? values.inputPositionOf(List.of(key)).line() : headingLine;
    }

    private double parse(String key, String text, Dimension dimension) {
        try {
            return dimension.parse(text);
        } catch (IllegalArgumentException e) {
            throw refusal(key, key + " = " + e.getMessage());
        }
    }

    private <T> List<T> list(String key, Class<T> type, String example) {
        String expected = "a list such as " + example;
        List<Object> items = typed(key, TomlArray.class, expected).toList();
        if (!items.stream().allMatch(type::isInstance)) {
            throw refusal(key, key + " must be " + expected);
        }
        return items.stream().map(type::cast).toList();
    }

    private <T> T typed(String key, Class<T> type, String expected) {
        if (!has(key)) {
            String where = table == WallTable.BAR ? "this bar" : table.title();
            throw refusal(key, where + " needs " + key + " (" + table.meaningOf(key) + ")");
        }
        Object value = values.get(List.of(key));
        if (!type.isInstance(value)) {
            throw refusal(key, key + " must be " + expected);
        }
        return type.cast(value);
    }
}
