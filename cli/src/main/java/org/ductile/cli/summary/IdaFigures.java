package org.ductile.cli.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.cli.chart.Axis;
import org.ductile.cli.chart.Figure;
import org.ductile.cli.chart.Layer;
import org.ductile.cli.chart.Panel;
import org.ductile.cli.chart.Style;

/** The IDA curves and the fragility curves. */
record IdaFigures(Captions captions, List<LimitCapacities> limits) {
    static final Quantity DEMAND = Quantity.DUCTILITY;

    private static final int FIT_POINTS = 400;

    Figure curves(Curve curve) {
        Survey survey = captions.survey();
        double[] levels = fromOrigin(curve.x());
        double edge = edge(curve);
        List<Layer> layers = new ArrayList<>();
        if (survey.isSuite()) {
            layers.addAll(SuiteLayers.recordLines(
                    survey,
                    curve,
                    i -> demands(curve.ofSample(i, DEMAND), edge),
                    i -> intensities(curve.ofSample(i, DEMAND), levels)));
        }
        if (!SuiteLayers.namesRecords(survey)) {
            layers.add(line("16% fractile", Style.series(3), curve.statistic(DEMAND, Curve.Spread::p16), levels, edge));
        }
        layers.add(line(survey.isSuite() ? "median" : "", Style.BLACK, curve.medians(DEMAND), levels, edge));
        if (!SuiteLayers.namesRecords(survey)) {
            layers.add(line("84% fractile", Style.series(1), curve.statistic(DEMAND, Curve.Spread::p84), levels, edge));
        }
        ductilityLimits().forEach(limit -> layers.add(Layer.vertical("limit", Style.REFERENCE, limit)));
        String caption = captions.caption(
                "IDA curves",
                survey.isSuite() ? "The fractiles are those of the demand at each intensity." : "",
                "A curve runs flat from the last level before its first collapse.");
        Axis across = Axis.linear(captions.label(DEMAND)).between(0, edge);
        return Figure.of(
                "ida-curves",
                caption,
                new Panel("", across, Axis.linear(intensityLabel()).fromZero(), layers));
    }

    Figure fragility() {
        double highest =
                limits.stream().mapToDouble(LimitCapacities::highest).max().orElseThrow();
        boolean allReached = limits.stream()
                .allMatch(limit -> limit.reached().length == limit.entries().size());
        double lastCapacity = limits.stream()
                .flatMapToDouble(limit -> Arrays.stream(limit.reached()))
                .max()
                .orElse(highest);
        double edge = allReached ? Math.min(highest, 1.2 * lastCapacity) : highest;
        double[] intensities = IntStream.rangeClosed(0, FIT_POINTS)
                .mapToDouble(i -> edge * i / FIT_POINTS)
                .toArray();
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < limits.size(); i++) {
            LimitCapacities limit = limits.get(i);
            Style style = Style.series(i);
            var fit = limit.fit().fragility();
            layers.add(observed(
                    fit.isPresent() ? "" : limit.label() + " (no fit)",
                    style.solid().thin(),
                    limit));
            fit.ifPresent(curve -> layers.add(Layer.line(
                    limit.label(),
                    style,
                    intensities,
                    Arrays.stream(intensities).map(curve::probability).toArray())));
        }
        layers.add(Layer.line("observed (steps)", Style.BLACK.thin(), new double[0], new double[0]));
        Panel panel = new Panel(
                "",
                Axis.linear(intensityLabel()).between(0, edge),
                Axis.linear("Probability of reaching the limit").between(-0.02, 1.02),
                layers);
        String remark = "Smooth curves are the fitted lognormals. Steps are the observed fractions of the records.";
        return Figure.of("fragility", captions.caption("Fragility", remark), panel);
    }

    private String intensityLabel() {
        double period = captions.survey().values().get(Dimension.PERIOD).spread(1)[0];
        return "Pseudo-acceleration at " + Dimension.PERIOD.phrase(period) + ", 5% damping (g)";
    }

    private static Layer observed(String label, Style style, LimitCapacities limit) {
        double[] reached = limit.reached();
        double[] x = DoubleStream.concat(Arrays.stream(fromOrigin(reached)), DoubleStream.of(limit.highest()))
                .toArray();
        double[] fractions = IntStream.range(0, x.length)
                .mapToDouble(i ->
                        (double) Math.min(i, reached.length) / limit.entries().size())
                .toArray();
        return Layer.steps(label, style, x, fractions);
    }

    private DoubleStream ductilityLimits() {
        return limits.stream()
                .filter(limit -> !limit.isCollapse())
                .mapToDouble(limit -> Double.parseDouble(limit.limit()));
    }

    /** The right edge: past the limits and the fractiles, but not so far that a few wild records crush the rest. */
    private double edge(Curve curve) {
        DoubleStream fractiles = DoubleStream.concat(
                Arrays.stream(curve.medians(DEMAND)), Arrays.stream(curve.statistic(DEMAND, Curve.Spread::p84)));
        return 1.15
                * DoubleStream.concat(fractiles, ductilityLimits())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1);
    }

    private static Layer line(String label, Style style, double[] values, double[] levels, double edge) {
        return Layer.line(label, style, demands(values, edge), intensities(values, levels));
    }

    /** From the origin to the last level before a collapse, and then to the edge. */
    private static double[] demands(double[] values, double edge) {
        double[] demands = Arrays.copyOf(fromOrigin(values), Math.min(standing(values) + 2, values.length + 1));
        if (standing(values) < values.length) {
            demands[demands.length - 1] = Math.max(edge, demands[demands.length - 2]);
        }
        return demands;
    }

    private static double[] intensities(double[] values, double[] levelsFromOrigin) {
        int standing = standing(values);
        return IntStream.range(0, Math.min(standing + 2, values.length + 1))
                .mapToDouble(i -> levelsFromOrigin[Math.min(i, standing)])
                .toArray();
    }

    /** The number of levels before the first collapse. */
    private static int standing(double[] values) {
        return (int) Arrays.stream(values).takeWhile(Double::isFinite).count();
    }

    private static double[] fromOrigin(double[] values) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
    }
}
