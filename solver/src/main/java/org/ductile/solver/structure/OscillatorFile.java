package org.ductile.solver.structure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.units.Dimension;
import org.ductile.records.units.Unit;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;

/**
 * A table with a row for each oscillator, such as a building stock. Its columns are {@code oscillator} (a name), {@code
 * model}, {@code backbone}, {@code damping_model}, the springs' parameters, and each {@link Property#column}, whose
 * heading may have another unit: {@code mass_t} or {@code stiffness (kN/mm)}. A cell may be empty. Immutable.
 */
public final class OscillatorFile {
    private static final List<String> WORDS = List.of("oscillator", "name", "model", "backbone", "damping_model");
    private static final Pattern HAS_UNIT = Pattern.compile("[\\p{L}&&[^eE]]");

    private final TableFile table;
    private final List<Field> unused;
    private final Map<String, Field> words = new HashMap<>();
    private final Map<Property, Field> properties = new EnumMap<>(Property.class);
    private final Map<Parameter, Field> parameters = new EnumMap<>(Parameter.class);
    private final List<Row> rows;

    /**
     * What one row says.
     *
     * @param line its line in the file
     * @param name its own, or else its place among the rows, from 1
     * @param structure its properties, with the yield point of a backbone that has units
     */
    public record Row(
            int line,
            String name,
            Structure structure,
            Optional<StandardModel> model,
            Map<Parameter, Double> parameters,
            Optional<Backbone> backbone,
            Optional<DampingModel> dampingModel) {}

    private OscillatorFile(TableFile table) {
        this.table = table;
        WORDS.forEach(word -> table.field(word).ifPresent(field -> words.put(word, field)));
        if (words.containsKey("oscillator")) {
            words.remove("name");
        }
        for (Parameter parameter : Parameter.values()) {
            ratio(parameter.id()).ifPresent(field -> parameters.put(parameter, field));
        }
        for (Property property : Property.values()) {
            (property.dimension().isPresent() ? measured(property) : ratio(property.id()))
                    .ifPresent(field -> properties.put(property, field));
        }
        unused = table.fields().stream()
                .filter(field -> Stream.of(words, properties, parameters).noneMatch(used -> used.containsValue(field)))
                .toList();
        if (unused.size() == table.fields().size() || table.rows().isEmpty()) {
            throw table.refusal("it needs a line of headings, such as oscillator,period_s,yield_ratio, and then a row"
                    + " for each oscillator");
        }
        rows = readRows();
    }

    /**
     * Reads a file.
     *
     * @throws org.ductile.records.io.RecordException if it can't be read, or a row is wrong in itself; it names the line
     */
    public static OscillatorFile read(Path file) {
        return new OscillatorFile(TableFile.read(file, headings()));
    }

    /** As {@link #read(Path)}, from a file's bytes. The name is for messages. */
    public static OscillatorFile read(String name, byte[] content) {
        return new OscillatorFile(TableFile.read(name, content, headings()));
    }

    /** The rows, in order. There is at least one. */
    public List<Row> rows() {
        return rows;
    }

    /** The headings of the filled columns that say nothing of an oscillator. A misspelt one is among them. */
    public List<String> unusedColumns() {
        return unused.stream()
                .filter(field ->
                        table.rows().stream().anyMatch(row -> !row.text(field).isEmpty()))
                .map(Field::toString)
                .toList();
    }

    /**
     * Each row's oscillator. Without a model it is elastoplastic, or elastic if it has no strength.
     *
     * @throws org.ductile.records.io.RecordException naming a line that falls short, or has what its model does not take
     */
    public List<Oscillator> oscillators() {
        return rows.stream().map(this::oscillator).toList();
    }

    private Oscillator oscillator(Row row) {
        StandardModel spring = row.model.orElse(
                row.structure.saysAnythingOfStrength() ? StandardModel.ELASTOPLASTIC : StandardModel.ELASTIC);
        try {
            if (spring.backbone().isPresent() && row.backbone.isEmpty()) {
                throw new IllegalArgumentException("the " + spring.name() + " model needs a backbone");
            }
            spring = row.backbone.map(spring::with).orElse(spring);
            for (Map.Entry<Parameter, Double> parameter : row.parameters.entrySet()) {
                spring = spring.with(parameter.getKey(), parameter.getValue());
            }
            return row.structure
                    .oscillator(spring)
                    .withDampingModel(row.dampingModel.orElse(DampingModel.INITIAL))
                    .withName(row.name);
        } catch (IllegalArgumentException e) {
            throw table.refusal("line " + row.line + ": " + e.getMessage());
        }
    }

    private static String[] headings() {
        return Stream.of(
                        WORDS.stream(),
                        Arrays.stream(Property.values()).flatMap(each -> Stream.of(each.id(), each.column())),
                        Arrays.stream(Parameter.values()).map(Parameter::id))
                .flatMap(Function.identity())
                .distinct()
                .toArray(String[]::new);
    }

    private Optional<Field> ratio(String name) {
        Optional<Field> percent =
                table.fieldInAnyUnit(name).filter(field -> field.unit().equals("%"));
        return percent.or(() -> table.field(name));
    }

    /** The column that is named for a property, alone or with a unit. */
    private Optional<Field> measured(Property property) {
        List<Field> found = table.fields().stream()
                .filter(field -> Stream.of(property.id(), property.words)
                        .map(name -> name.replaceAll("[- ]", "_"))
                        .anyMatch(name -> field.name().equals(name)
                                || (field.name().startsWith(name + "_")
                                        && unitOf(field, property).isPresent())))
                .toList();
        if (found.size() > 1) {
            throw table.refusal("the columns " + found + " both give the " + property.words + "; keep one");
        }
        return found.stream().findFirst();
    }

    private static Optional<Unit> unitOf(Field field, Property property) {
        // The words after the name, in their own case, since MN is not mN.
        String ending = Arrays.stream(
                        field.heading().replaceFirst("[(\\[].*", "").split("[^\\p{L}\\p{N}]+"))
                .skip(property.id().split("-", -1).length)
                .collect(Collectors.joining("/"));
        // A name that ends in a unit may have it in brackets too, but no other.
        return Unit.named(ending.isEmpty() ? field.unit() : ending)
                .filter(own ->
                        field.unit().isEmpty() || Unit.named(field.unit()).equals(Optional.of(own)));
    }

    private List<Row> readRows() {
        List<Row> read = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        for (TableFile.Row cells : table.rows()) {
            Row row;
            try {
                row = read(cells, read.size() + 1);
            } catch (IllegalArgumentException e) {
                throw cells.refusal(e.getMessage());
            }
            if (lines.putIfAbsent(row.name, row.line) != null) {
                throw cells.refusal("the name " + row.name + " is on line " + lines.get(row.name)
                        + " too; give each oscillator its own");
            }
            read.add(row);
        }
        return List.copyOf(read);
    }

    private Row read(TableFile.Row cells, int place) {
        Structure structure = Structure.UNKNOWN;
        for (Map.Entry<Property, Field> column : properties.entrySet()) {
            if (!cells.isMissing(column.getValue())) {
                structure = structure.with(column.getKey(), value(cells, column.getKey(), column.getValue()));
            }
        }
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        parameters.forEach((parameter, field) -> {
            if (cells.text(field).equalsIgnoreCase("none")) {
                values.put(parameter, Parameter.NONE);
            } else if (!cells.isMissing(field)) {
                values.put(parameter, ratio(cells, field));
            }
        });
        Optional<String> points = word(cells, "backbone");
        Optional<Pushover> curve = points.filter(HAS_UNIT.asPredicate()).map(Pushover::parse);
        Field names = words.getOrDefault("oscillator", words.get("name"));
        return new Row(
                cells.line(),
                names == null || cells.text(names).isEmpty() ? Integer.toString(place) : cells.text(names),
                curve.map(structure::with).orElse(structure),
                word(cells, "model").map(name -> choice("model", name, StandardModel.all(), StandardModel::name)),
                Collections.unmodifiableMap(values),
                curve.map(Pushover::backbone).or(() -> points.map(Backbone::parse)),
                word(cells, "damping_model")
                        .map(name -> choice("damping model", name, List.of(DampingModel.values()), DampingModel::id)));
    }

    private Optional<String> word(TableFile.Row cells, String column) {
        return Optional.ofNullable(words.get(column))
                .filter(field -> !cells.isMissing(field))
                .map(cells::text);
    }

    private static <T> T choice(String what, String given, List<T> all, Function<T, String> name) {
        return all.stream()
                .filter(each -> name.apply(each).equals(given.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown " + what + " '" + given + "'. Choose from "
                        + all.stream().map(name).collect(Collectors.joining(", "))));
    }

    private static double ratio(TableFile.Row cells, Field field) {
        return cells.decimal(field)
                .movePointLeft(field.unit().equals("%") ? 2 : 0)
                .doubleValue();
    }

    private double value(TableFile.Row cells, Property property, Field field) {
        if (property.dimension().isEmpty()) {
            return ratio(cells, field);
        }
        Dimension dimension = property.dimension().get();
        Optional<Unit> unit = unitOf(field, property);
        if (unit.isEmpty() && field.unit().isEmpty()) {
            if (!cells.isNumber(field)) {
                return dimension.parse(cells.text(field));
            } else if (property == Property.PERIOD) {
                return cells.number(field);
            }
        }
        return unit.filter(each -> each.dimension() == dimension)
                .orElseThrow(() ->
                        table.refusal("the heading " + field + " needs the unit of " + dimension.noun() + ", as in "
                                + property.column() + " or in brackets: " + String.join(", ", dimension.symbols())))
                .toSi(cells.number(field));
    }
}
