package org.ductile.solver.ida;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ductile.solver.ida.IdaCurve.Point;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.statistics.SuiteStatistics;

/** A suite's IDA curves, and the statistics of the intensity at which they first reach a ductility. Immutable. */
public final class IdaFractiles {
    private final double edge;
    private final List<List<Point>> lines;

    private IdaFractiles(List<IdaCurve> curves) {
        edge = curves.stream().mapToDouble(IdaCurve::furthest).reduce(1, Math::max);
        lines = curves.stream().map(curve -> List.copyOf(curve.line(edge))).toList();
    }

    /** Those of one oscillator, with a curve for each record. */
    public static IdaFractiles of(List<IdaCurve> curves) {
        return new IdaFractiles(curves);
    }

    /** The largest ductility that any curve reaches, and at least 1. A collapse runs straight to it. */
    public double edge() {
        return edge;
    }

    /** For each record, its curve from the origin, in order of intensity. */
    public List<List<Point>> lines() {
        return lines;
    }

    /**
     * A statistic of the intensities, in g. A curve that stops short of the ductility would reach it somewhere above
     * its top, so the answer is empty unless it lies below every such top.
     */
    public OptionalDouble intensityAt(double ductility, Statistic statistic) {
        double[] reaching = new double[lines.size()];
        int count = 0;
        double lowestTop = Double.POSITIVE_INFINITY;
        for (List<Point> line : lines) {
            int next = 1;
            while (next < line.size() && line.get(next).ductility() < ductility) {
                next++;
            }
            Point from = line.get(next - 1);
            if (next == line.size()) {
                lowestTop = Math.min(lowestTop, from.intensity());
            } else {
                Point to = line.get(next);
                double share = (ductility - from.ductility()) / (to.ductility() - from.ductility());
                reaching[count++] = from.intensity() + share * (to.intensity() - from.intensity());
            }
        }
        OptionalDouble value =
                statistic.of(SuiteStatistics.of(Arrays.copyOf(reaching, count), lines.size() - count), lines.size());
        return value.orElse(0) <= lowestTop ? value : OptionalDouble.empty();
    }
}
