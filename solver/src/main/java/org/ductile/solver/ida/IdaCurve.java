package org.ductile.solver.ida;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One record's IDA curve: the levels that stand, and the capacities that were refined between them. Without the
 * capacities, coarse levels would put a collapse far too low. It is filled in by one thread.
 */
public final class IdaCurve {
    /**
     * A point of a curve.
     *
     * @param ductility the peak displacement over the yield displacement
     * @param intensity in g
     */
    public record Point(double ductility, double intensity) {}

    private final int mostLevels;
    private List<Point> standing = new ArrayList<>();
    private int stride = 1;
    private long levelsSeen;
    private Point lastStanding = new Point(0, 0);
    private double furthest;
    /** The lowest level that collapses. */
    private double fallen = Double.POSITIVE_INFINITY;

    private final List<Point> capacities = new ArrayList<>();
    private double collapse = Double.POSITIVE_INFINITY;

    /** An empty curve, for stored results. Of more levels than this, it keeps some at even intervals. */
    public IdaCurve(int mostLevels) {
        this.mostLevels = mostLevels;
    }

    /** The curve through these levels, from the lowest up, and these capacities. */
    public static IdaCurve of(List<IdaPoint> levels, List<Capacity> capacities) {
        IdaCurve curve = new IdaCurve(Integer.MAX_VALUE);
        levels.forEach(level -> curve.addLevel(
                level.intensity(), level.ductility(), level.collapseTime().isPresent()));
        capacities.forEach(capacity -> curve.addCapacity(capacity.limit(), capacity.intensity()));
        return curve;
    }

    /** Takes the next level up. */
    public void addLevel(double intensity, double ductility, boolean collapsed) {
        if (!collapsed || intensity < fallen) {
            furthest = Math.max(furthest, ductility);
        }
        if (collapsed) {
            fallen = Math.min(fallen, intensity);
            return;
        }
        Point point = new Point(ductility, intensity);
        lastStanding = intensity < fallen ? point : lastStanding;
        if (levelsSeen++ % stride == 0) {
            standing.add(point);
        }
        if (standing.size() > mostLevels) {
            List<Point> all = standing;
            standing = new ArrayList<>(IntStream.iterate(0, i -> i < all.size(), i -> i + 2)
                    .mapToObj(all::get)
                    .toList());
            stride *= 2;
        }
    }

    /** Takes the intensity that reaches a limit, if one does. */
    public void addCapacity(Limit limit, OptionalDouble intensity) {
        if (intensity.isPresent() && limit.isCollapse()) {
            collapse = intensity.getAsDouble();
        } else if (intensity.isPresent()) {
            capacities.add(new Point(limit.ductility(), intensity.getAsDouble()));
        }
    }

    /** The largest ductility of a capacity, of any level that stands, or of the first that doesn't. */
    double furthest() {
        return capacities.stream().mapToDouble(Point::ductility).reduce(furthest, Math::max);
    }

    /** The points in order of intensity. A collapse is drawn to the ductility {@code edge}. */
    List<Point> line(double edge) {
        List<Point> points = new ArrayList<>(Stream.of(List.of(new Point(0, 0), lastStanding), standing, capacities)
                .flatMap(List::stream)
                .filter(point -> point.intensity <= end())
                .distinct()
                .sorted(Comparator.comparingDouble(Point::intensity).thenComparingDouble(Point::ductility))
                .toList());
        if (Double.isFinite(end())) {
            Point last = points.get(points.size() - 1);
            points.add(
                    new Point(Math.max(edge, last.ductility), Double.isFinite(collapse) ? collapse : last.intensity));
        }
        return points;
    }

    /** The levels that stand although a lower intensity collapses. */
    public List<Point> resurrections() {
        return standing.stream().filter(point -> point.intensity > end()).toList();
    }

    private double end() {
        return Math.min(collapse, fallen);
    }
}
