package org.ductile.cli.report.figures;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.statistics.SuiteStatistics;
import org.ductile.solver.strength.StrengthStatus;

/** The results along one curve of a figure, in the units shown. NaN stands where there is no value. */
public final class Curve {
    /** For each quantity it has a value for each {@link Statistic}. */
    private record Point(
            Map<ResultColumn, double[]> statistics, Map<StrengthStatus, Integer> counts, CaseResults<Case> sample) {}

    private static final List<Statistic> STATISTICS = List.of(Statistic.values());

    private final Case identity;
    private final Units unit;
    private final List<String> records;
    private final int[] sampled;
    private final SortedMap<Double, Point> points = new TreeMap<>();

    /** The results of the sampled records are kept whole, to be drawn one by one. */
    Curve(Case identity, Units unit, List<String> records, int[] sampled) {
        this.records = records;
        this.identity = identity;
        this.unit = unit;
        this.sampled = sampled;
    }

    void add(double x, CaseResults<Case> suite, Collection<ResultColumn> quantities) {
        Map<ResultColumn, double[]> statistics = new HashMap<>();
        for (ResultColumn quantity : quantities) {
            SuiteStatistics all = suite.statistics(quantity.quantity());
            statistics.put(
                    quantity,
                    STATISTICS.stream()
                            .mapToDouble(statistic ->
                                    statistic.of(all, suite.records().size()).orElse(Double.NaN))
                            .toArray());
        }
        Map<StrengthStatus, Integer> counts = new EnumMap<>(StrengthStatus.class);
        Arrays.stream(StrengthStatus.values()).forEach(status -> counts.put(status, suite.count(status)));
        points.put(x, new Point(statistics, counts, suite.only(record -> Arrays.binarySearch(sampled, record) >= 0)));
    }

    public Case identity() {
        return identity;
    }

    /** Those of its group, or of the whole suite. */
    List<String> records() {
        return records;
    }

    /** The indices of the sampled records among those. */
    int[] sampled() {
        return sampled;
    }

    public double[] x() {
        return points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** For one record, the median is its own value. */
    public double[] statistic(ResultColumn quantity, Statistic which) {
        int place = STATISTICS.indexOf(which);
        return along(point -> quantity.shown(point.statistics.get(quantity)[place], which.hasUnit() ? unit : Units.SI));
    }

    public double[] counts(StrengthStatus status) {
        return along(point -> point.counts.get(status));
    }

    /** The values of one of the sampled records. */
    double[] ofSample(int index, ResultColumn quantity) {
        return along(point ->
                quantity.shown(point.sample.value(index, quantity.quantity()).orElse(Double.NaN), unit));
    }

    private double[] along(ToDoubleFunction<Point> value) {
        return points.values().stream().mapToDouble(value).toArray();
    }
}
