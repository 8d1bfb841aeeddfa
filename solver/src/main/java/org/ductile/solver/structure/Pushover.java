package org.ductile.solver.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.units.Dimension;
import org.ductile.records.units.Unit;

/**
 * The corners of a pushover curve in real units. The first after the origin is yield.
 *
 * @param yieldDisplacement in m
 * @param yieldForce in N
 * @param backbone the later corners, in multiples of those
 */
public record Pushover(double yieldDisplacement, double yieldForce, Backbone backbone) {
    /** Far finer than any curve is known, and one curve then has the same backbone in any units. */
    private static final MathContext DIGITS = new MathContext(12);

    /**
     * The curve through these corners, in m and N, with or without the origin. A curve of the negative side is mirrored.
     *
     * @throws IllegalArgumentException unless they give a {@link Backbone}
     */
    public static Pushover of(double[] displacements, double[] forces) {
        if (displacements.length != forces.length) {
            throw new IllegalArgumentException("a pushover curve needs as many forces as displacements");
        }
        return of(
                displacements,
                forces,
                (index, problem) ->
                        new IllegalArgumentException(index < 0 ? problem : "at point " + (index + 1) + ", " + problem));
    }

    /**
     * Reads corners typed with units, such as {@code 9mm:270kN,40mm:300kN}.
     *
     * @throws IllegalArgumentException if the text has another form, or gives no {@link Backbone}
     */
    public static Pushover parse(String text) {
        String[] points = text.split(",", -1);
        double[] displacements = new double[points.length];
        double[] forces = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            String[] parts = points[i].split(":", -1);
            if (parts.length != 2) {
                throw new IllegalArgumentException("'" + points[i] + "' is not a point of a curve. Write each as"
                        + " displacement:force, with commas between them, as in 9mm:270kN,40mm:300kN");
            }
            displacements[i] = parts[0].strip().equals("0") ? 0 : Dimension.LENGTH.parse(parts[0]);
            forces[i] = parts[1].strip().equals("0") ? 0 : Dimension.FORCE.parse(parts[1]);
        }
        return of(displacements, forces);
    }

    /**
     * Reads a table in which one column's heading has a unit of length, and one's a unit of force.
     *
     * @throws org.ductile.records.io.RecordException if it can't be read, or gives no {@link Backbone}
     */
    public static Pushover read(Path file) {
        TableFile table = TableFile.read(file);
        List<TableFile.Row> rows = table.rows();
        requireFew(rows.size() - 1, (index, problem) -> table.refusal(problem));
        return of(
                column(table, Dimension.LENGTH),
                column(table, Dimension.FORCE),
                (index, problem) ->
                        index < 0 ? table.refusal(problem) : rows.get(index).refusal(problem));
    }

    private static double[] column(TableFile table, Dimension dimension) {
        List<Field> found = table.fields().stream()
                .filter(field -> unitOf(field)
                        .filter(unit -> unit.dimension() == dimension)
                        .isPresent())
                .toList();
        if (found.size() != 1) {
            throw table.refusal((found.isEmpty() ? "no heading has" : "the headings " + found + " each have")
                    + " the unit of " + dimension.noun() + ". A pushover curve needs one column of displacements and"
                    + " one of forces, headed as in: displacement (mm), force (kN)");
        }
        Unit unit = unitOf(found.get(0)).orElseThrow();
        return table.rows().stream()
                .mapToDouble(row -> unit.toSi(row.number(found.get(0))))
                .toArray();
    }

    private static Optional<Unit> unitOf(Field field) {
        return Unit.named(
                field.unit().isEmpty() ? field.heading().replaceFirst(".*[\\W_](?=\\w)|.*", "") : field.unit());
    }

    /** A refusal is given the index of the point to blame, or -1. */
    private static Pushover of(double[] xs, double[] fs, BiFunction<Integer, String, RuntimeException> refusal) {
        int first = xs.length > 0 && xs[0] == 0 && fs[0] == 0 ? 1 : 0;
        requireFew(xs.length - first, refusal);
        if (xs.length - first < 2) {
            throw refusal.apply(-1, "a pushover curve needs its yield point and at least one corner beyond it");
        }
        double along = Math.signum(xs[first]);
        double up = Math.signum(fs[first]);
        for (int i = first; i < xs.length; i++) {
            if (!(along * (xs[i] - (i == first ? 0 : xs[i - 1])) > 0 && Double.isFinite(xs[i]))) {
                throw refusal.apply(
                        i, "the displacement must be beyond the one before. Give a sudden drop a small width");
            }
            if (!(Double.isFinite(fs[i]) && (up * fs[i] > 0 || (fs[i] == 0 && i == xs.length - 1)))) {
                throw refusal.apply(i, "the force must be above 0; only the last may be 0");
            }
        }
        List<ForcePoint> points = new ArrayList<>();
        IntStream.range(first + 1, xs.length)
                .forEach(i -> points.add(new ForcePoint(ratio(xs[i], xs[first]), ratio(fs[i], fs[first]))));
        return new Pushover(along * xs[first], up * fs[first], Backbone.of(points));
    }

    private static void requireFew(int corners, BiFunction<Integer, String, RuntimeException> refusal) {
        if (corners > Backbone.MOST_POINTS + 1) {
            throw refusal.apply(
                    -1,
                    "this curve has too many points for a backbone, which takes the yield point and at most "
                            + Backbone.MOST_POINTS + " corners beyond it. 'ductile fit' finds them in a raw curve");
        }
    }

    private static double ratio(double value, double atYield) {
        return BigDecimal.valueOf(value)
                .divide(BigDecimal.valueOf(atYield), DIGITS)
                .doubleValue();
    }
}
