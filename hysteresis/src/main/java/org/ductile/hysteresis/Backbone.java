package org.ductile.hysteresis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The envelope of {@link StandardModel#MULTILINEAR} and {@link StandardModel#HYSTERETIC}, the same on both sides: straight
 * lines from the origin through the yield point (1, 1) and then through the given points, and level after the last.
 * Displacements are in yield displacements and forces in yield forces. Instances are immutable.
 */
public final class Backbone {
    /** The most points that may follow the yield point. */
    public static final int MOST_POINTS = 8;

    private static final double SLOPE_ROUNDING = 1e-9;
    private static final double ROUNDING = 1e-14;
    private static final String NUMBER = "\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*";
    private static final Pattern POINT = Pattern.compile(NUMBER + ":" + NUMBER);

    private final List<ForcePoint> points;
    /** Corner 0 is the yield point. A last one at infinity ends the level line. */
    private final double[] displacements;

    private final double[] forces;
    /** Of the line that starts at each corner. */
    private final double[] slopes;

    private final double steepest;
    /** Made when it is first needed, and then written in every row. A race only makes it twice. */
    private String text;

    private Backbone(List<ForcePoint> points) {
        this.points = points;
        int last = points.size();
        displacements = new double[last + 2];
        forces = new double[last + 1];
        slopes = new double[last + 1];
        displacements[0] = 1;
        forces[0] = 1;
        double most = 1;
        for (int i = 0; i < last; i++) {
            displacements[i + 1] = points.get(i).displacement();
            forces[i + 1] = points.get(i).force();
            slopes[i] = (forces[i + 1] - forces[i]) / (displacements[i + 1] - displacements[i]);
            most = Math.max(most, slopes[i]);
        }
        displacements[last + 1] = Double.POSITIVE_INFINITY;
        steepest = most;
    }

    /**
     * The backbone through these points after the yield point.
     *
     * @throws IllegalArgumentException unless there are 1 to 8, their displacements rise from above 1, and their forces
     *     are above 0; the last force may be 0
     */
    public static Backbone of(List<ForcePoint> points) {
        if (points.isEmpty() || points.size() > MOST_POINTS) {
            throw new IllegalArgumentException("a backbone has 1 to " + MOST_POINTS + " points after yield, not "
                    + points.size() + (points.isEmpty() ? "" : ". Give only its corners; 'ductile fit' finds them"));
        }
        List<ForcePoint> checked = new ArrayList<>();
        double before = 1;
        for (ForcePoint point : points) {
            if (!Double.isFinite(point.displacement()) || !Double.isFinite(point.force())) {
                throw new IllegalArgumentException("the points of a backbone must be finite numbers");
            }
            if (point.displacement() <= before) {
                throw new IllegalArgumentException(
                        checked.isEmpty()
                                ? "a backbone in multiples of yield starts after the yield point 1:1, not at "
                                        + text(point) + ". Give only the points beyond it, as in 3:1.2,8:0.5"
                                : "the displacements of a backbone must rise, but " + text(point) + " follows "
                                        + text(checked.get(checked.size() - 1)));
            }
            if (point.force() < 0 || (point.force() == 0 && checked.size() + 1 < points.size())) {
                throw new IllegalArgumentException(
                        "the forces of a backbone must be above 0, though the last may be 0, so it cannot have "
                                + text(point));
            }
            checked.add(new ForcePoint(point.displacement(), point.force() + 0.0));
            before = point.displacement();
        }
        return new Backbone(List.copyOf(checked));
    }

    /**
     * Reads {@code X:F,X:F,...}, as {@link #toString} writes it.
     *
     * @throws IllegalArgumentException if the text has another form, or {@link #of} refuses its points
     */
    public static Backbone parse(String text) {
        List<ForcePoint> points = new ArrayList<>();
        for (String point : text.split(",", -1)) {
            Matcher parts = POINT.matcher(point);
            if (!parts.matches()) {
                throw new IllegalArgumentException("'" + point + "' is not a point of a backbone. Write each as"
                        + " displacement:force, with commas between them, as in 3:1.2,8:0.5");
            }
            points.add(new ForcePoint(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2))));
        }
        return of(points);
    }

    /** The points after the yield point. */
    public List<ForcePoint> points() {
        return points;
    }

    /** The number of corners, with the yield point. */
    int corners() {
        return forces.length;
    }

    double displacement(int corner) {
        return displacements[corner];
    }

    double force(int corner) {
        return forces[corner];
    }

    double slopeAfter(int corner) {
        return slopes[corner];
    }

    /** The greatest slope, that up to yield included. */
    double steepest() {
        return steepest;
    }

    /** The last corner at or before a displacement beyond yield. */
    int cornerBefore(double x) {
        int corner = 0;
        while (corner < points.size() && displacements[corner + 1] <= x) {
            corner++;
        }
        return corner;
    }

    double forceAt(double x) {
        int corner = cornerBefore(x);
        return x < 1 ? x : forces[corner] + slopes[corner] * (x - displacements[corner]);
    }

    /** Where the force first falls to that of P-delta; infinite if it never does. */
    double unresisted(double pDelta) {
        for (int i = 1; i < forces.length; i++) {
            double net = forces[i] - pDelta * displacements[i];
            if (net <= ROUNDING * forces[i]) {
                return net < 0 ? displacements[i] - net / (slopes[i - 1] - pDelta) : displacements[i];
            }
        }
        return forces[forces.length - 1] / (pDelta + 0.0);
    }

    /** The first point that is reached by a negative slope or by a steeper one than the last; -1 if there is none. */
    int firstPointAgainstMasing() {
        for (int i = 0; i < points.size(); i++) {
            if (slopes[i] < 0 || slopes[i] > (i == 0 ? 1 : slopes[i - 1]) + SLOPE_ROUNDING) {
                return i;
            }
        }
        return -1;
    }

    private static String text(ForcePoint point) {
        return text(point.displacement()) + ":" + text(point.force());
    }

    /** The fewest digits that read back as the number. {@link Double#toString} differs between versions of Java. */
    private static String text(double value) {
        BigDecimal exact = new BigDecimal(value);
        int digits = 1;
        while (exact.round(new MathContext(digits)).doubleValue() != value) {
            digits++;
        }
        return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
    }

    @Override
    public boolean equals(Object other) {
        return other == this || (other instanceof Backbone backbone && points.equals(backbone.points));
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }

    /** The points as {@code X:F,X:F,...}. */
    @Override
    public String toString() {
        String made = text;
        if (made == null) {
            made = points.stream().map(Backbone::text).collect(Collectors.joining(","));
            text = made;
        }
        return made;
    }
}
