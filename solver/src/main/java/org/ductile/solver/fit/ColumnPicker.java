package org.ductile.solver.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ductile.records.io.RecordException;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.units.Dimension;
import org.ductile.records.units.Unit;

/** Finds a test's two columns among the others of its table, by the words and units of their headings. */
final class ColumnPicker {
    private static final Pattern DISPLACEMENT =
            words("\\w*displ\\w*|dis|disp|defl\\w*|deform\\w*|stroke|slip|delta|\u03b4|[ud][hx1]?|x");
    private static final Pattern FORCE = words("\\w*(force|load|shear)|reaction|[fvph]|f[hx1]|vb");
    private static final Pattern LATERAL = words("horiz\\w*|lat|lateral|shear|top|roof|tip|base|[fud]?h|vb?");
    private static final Pattern ASIDE = words("vert\\w*|axial|normal|[fud][vz]|command|target");
    private static final Pattern NEITHER =
            words("time|date|step|index|sample|scan|cycles?|period|acc\\w*|vel\\w*|moment|rot\\w*|stress|strain");
    private static final int MOST_LISTED = 8;

    private final TableFile table;
    private final List<TableFile.Row> rows;

    ColumnPicker(TableFile table) {
        this.table = table;
        rows = table.rows();
    }

    /** Any of the words, between underscores. */
    private static Pattern words(String choices) {
        return Pattern.compile("(?<![^_])(" + choices + ")(?![^_])");
    }

    /** The unit as its heading writes it, in brackets or as its last word; otherwise empty. */
    static String unitText(Field field) {
        String[] words = field.heading().split("[\\s_/,]+", -1);
        String last = words.length > 1 ? words[words.length - 1] : "";
        return field.unit().isEmpty() && Unit.named(last).isPresent() && !last.equalsIgnoreCase("h")
                ? last
                : field.unit().replaceFirst("(?i)^in(ch(es)?|\\.)$", "in");
    }

    /** The column with this heading, or this number from 1. */
    Field named(String name) {
        List<Field> fields = table.fields();
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= fields.size()) {
            return fields.get(Integer.parseInt(name) - 1);
        }
        return fields.stream()
                .filter(field -> !name.isEmpty() && field.heading().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> table.fieldInAnyUnit(name))
                .orElseThrow(() -> ask("it has no column '" + name + "', but " + list(fields)));
    }

    /** Whether the heading says anything for this kind. */
    static boolean suggests(Field field, Dimension kind) {
        return score(field, kind) > 0;
    }

    /** The displacement and the force; or, if no heading {@linkplain #suggests suggests} either, the two in order. */
    List<Field> find() {
        List<Field> numeric = table.fields().stream()
                .filter(field -> !NEITHER.matcher(field.name()).find())
                .filter(field -> rows.stream().anyMatch(row -> row.isNumber(field)))
                .toList();
        Optional<Field> displacement = best(numeric, Dimension.LENGTH, "displacement");
        Optional<Field> force = best(numeric, Dimension.FORCE, "force");
        int missing = (displacement.isEmpty() ? 1 : 0) + (force.isEmpty() ? 1 : 0);
        List<Field> rest = numeric.stream()
                .filter(field -> !suggests(field, Dimension.LENGTH) && !suggests(field, Dimension.FORCE))
                .filter(field -> unitText(field).isEmpty() || numeric.size() == 2)
                .toList();
        if (missing > 0 && rest.size() > missing) {
            rest = rest.stream().filter(field -> !counts(field)).toList();
        }
        if (missing == 2
                && table.fields().stream().anyMatch(field -> field.name().startsWith("acc"))
                && rest.size() < 2) {
            throw table.refusal("this is a ground motion, but a test of force against displacement is needed here");
        }
        if (missing > 0 && rest.size() != missing) {
            throw ask(
                    "a test needs a column of displacements and one of forces, in plain numbers, and they can't be told among "
                            + list(table.fields()));
        }
        List<Field> left = rest;
        return List.of(displacement.orElseGet(() -> left.get(0)), force.orElseGet(() -> left.get(missing - 1)));
    }

    private Optional<Field> best(List<Field> fields, Dimension kind, String noun) {
        int top = fields.stream().mapToInt(field -> score(field, kind)).max().orElse(0);
        List<Field> best = fields.stream()
                .filter(field -> top > 0 && score(field, kind) == top)
                .toList();
        if (best.size() > 1) {
            throw ask("the " + noun + " could be any of " + list(best));
        }
        return best.stream().findFirst();
    }

    private static int score(Field field, Dimension kind) {
        Optional<Dimension> stated = Unit.named(unitText(field)).map(Unit::dimension);
        String name = field.name();
        boolean force = FORCE.matcher(name).find();
        boolean displacement = DISPLACEMENT.matcher(name).find();
        if (stated.isEmpty() && force && displacement) {
            // As in force_x and load_point_displacement, the longer word tells.
            displacement = name.matches(".*(disp|def).*");
            force = !displacement;
        }
        boolean named = kind == Dimension.FORCE ? force : displacement;
        if (stated.isPresent() ? stated.get() != kind : !named || field.unit().equals("%")) {
            return 0;
        }
        if (ASIDE.matcher(name).find()) {
            return 1;
        }
        return 2 + (named ? 2 : 0) + (LATERAL.matcher(name).find() ? 1 : 0);
    }

    /** Whether a column only rises, as time and a count of rows do. */
    private boolean counts(Field field) {
        double[] values = rows.stream()
                .filter(row -> row.isNumber(field))
                .mapToDouble(row -> row.number(field))
                .toArray();
        return field.index() == 0
                && Arrays.equals(values, Arrays.stream(values).sorted().toArray());
    }

    private RecordException ask(String problem) {
        return table.refusal(problem + ". Name the two with --test-columns DISP,FORCE, by heading or by number");
    }

    private static String list(List<Field> fields) {
        return fields.stream()
                        .limit(MOST_LISTED)
                        .map(field -> "'" + field + "'")
                        .collect(Collectors.joining(", "))
                + (fields.size() > MOST_LISTED ? " and more" : "");
    }
}
