package org.ductile.cli.report.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.cli.table.results.DistinctValues;
import org.ductile.cli.table.results.LimitCapacities;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.ida.IdaCurve;
import org.ductile.solver.ida.IdaCurve.Point;
import org.ductile.solver.ida.IdaFractiles;
import org.ductile.solver.statistics.Statistic;

/**
 * The IDA curves and the fragility curves, with a panel for each oscillator.
 *
 * @param shown the limits to draw of each oscillator to draw
 * @param intensity what is measured, in words that can follow "The intensity is"
 */
public record IdaFigures(Captions captions, Scales scales, List<List<LimitCapacities>> shown, String intensity) {
    private static final int FIT_POINTS = 400;
    private static final int FRACTILE_POINTS = 120;
    private static final int MOST_LINES = 100;
    private static final int MOST_LEVELS = 1000;
    private static final int FEWEST_LEVELS = 32;
    private static final int MOST_POINTS = 100_000;
    private static final double MARGIN = 1.03;

    public Figure curves(Path file) {
        Map<Case, List<IdaCurve>> curves = read(file);
        boolean collapseFound = shown.stream()
                .flatMap(List::stream)
                .anyMatch(limit -> limit.limit().isCollapse() && limit.reached().length > 0);
        return figure(
                FigureCatalogue.IDA_CURVES.name(),
                captions.caption(
                        "IDA curves",
                        intensityRemark(),
                        "A curve joins its levels and its capacities.",
                        collapseFound
                                ? "One that collapses runs straight from its last point to its collapse capacity, at"
                                        + " the right edge."
                                : "One that collapses runs flat from its last point; --limit collapse finds the"
                                        + " true capacity.",
                        captions.results().isSuite()
                                ? "The statistics are of the intensity at which each curve first reaches a ductility."
                                : ""),
                limits -> curvePanel(limits, curves.get(limits.get(0).oscillator())));
    }

    public Figure fragility() {
        String remark = "Smooth curves are the fitted lognormals. Steps are the observed fractions of the records.";
        return figure(
                FigureCatalogue.FRAGILITY.name(),
                captions.caption("Fragility", intensityRemark(), remark),
                this::fragilityPanel);
    }

    private Figure figure(String name, String caption, Function<List<LimitCapacities>, Panel> panel) {
        return QuantityFigures.grid(name, caption, shown.stream().map(panel).toList());
    }

    private Map<Case, List<IdaCurve>> read(Path file) {
        int mostLevels = Math.max(
                FEWEST_LEVELS,
                Math.min(MOST_LEVELS, MOST_POINTS / captions.results().records().size()));
        Map<Case, List<IdaCurve>> curves = new HashMap<>();
        // A row's own group may be that of an earlier grouping.
        Map<Case, Map<String, IdaCurve>> byRecord = new HashMap<>();
        for (List<LimitCapacities> limits : shown) {
            Case oscillator = limits.get(0).oscillator();
            List<IdaCurve> ofRecords = new ArrayList<>();
            for (String record : limits.get(0).results().records()) {
                IdaCurve curve = new IdaCurve(mostLevels);
                limits.forEach(limit -> curve.addCapacity(limit.limit(), limit.capacity(ofRecords.size())));
                ofRecords.add(curve);
                byRecord.computeIfAbsent(
                                oscillator.only(setting -> !setting.equals(Columns.GROUP)), any -> new HashMap<>())
                        .put(record, curve);
            }
            curves.put(oscillator, ofRecords);
        }
        List<ResultColumn> settings = Columns.SETTINGS.stream()
                .filter(setting -> byRecord.keySet().stream()
                        .anyMatch(each -> each.kind().containsKey(setting)
                                || each.settings().containsKey(setting)))
                .toList();
        CsvRow.readEach(file, row -> {
            IdaCurve curve =
                    byRecord.getOrDefault(Case.of(row, settings), Map.of()).get(row.text(Columns.RECORD));
            if (curve != null) {
                curve.addLevel(row.number(Columns.LEVEL), row.number(Columns.DUCTILITY), row.collapsed());
            }
        });
        return curves;
    }

    private Panel curvePanel(List<LimitCapacities> limits, List<IdaCurve> curves) {
        // With a limit in displacement, the curves are against that: a ductility times the yield displacement.
        Optional<Double> yieldDisplacement = limits.stream()
                .filter(limit -> limit.displacement().isPresent())
                .map(limit -> limit.displacement().getAsDouble() / limit.limit().ductility())
                .findFirst();
        ResultColumn demand = yieldDisplacement.isPresent() ? Columns.PEAK_DISPLACEMENT : Columns.DUCTILITY;
        double unit = demand.shown(yieldDisplacement.orElse(1.0), captions.unit());
        IdaFractiles suite = IdaFractiles.of(curves);
        List<Layer> layers = recordLayers(limits.get(0).results().records(), curves, suite.lines(), unit);
        if (!SuiteLayers.namesRecords(captions.results())) {
            layers.add(fractile("16th, 84th percentiles", Style.series(0), suite, Statistic.P16, unit));
            layers.add(fractile("16th, 84th percentiles", Style.series(0), suite, Statistic.P84, unit));
        }
        if (captions.results().isSuite()) {
            layers.add(fractile(captions.statistic().words(), Style.BLACK, suite, captions.statistic(), unit));
        }
        limits.stream()
                .filter(limit -> !limit.limit().isCollapse() && limit.reached().length > 0)
                .forEach(limit -> layers.add(Layer.vertical(
                        "limit", Style.REFERENCE, unit * limit.limit().ductility())));
        Axis plain = captions.showing(demand, scales.plain(demand.label(captions.unit())));
        Axis across = plain.logarithmic() ? plain : plain.between(0, MARGIN * suite.edge() * unit);
        return captions.selection()
                .panel(limits.get(0).oscillator(), across, captions.showing(Columns.LEVEL, intensityAxis()), layers);
    }

    private List<Layer> recordLayers(List<String> names, List<IdaCurve> curves, List<List<Point>> lines, double unit) {
        StudyResults results = captions.results();
        int[] sampled = DistinctValues.ranks(lines.size(), MOST_LINES);
        String many =
                sampled.length < lines.size() ? sampled.length + " of " + lines.size() + " records" : "each record";
        List<Layer> layers = new ArrayList<>();
        List<Point> resurrections = new ArrayList<>();
        ToDoubleFunction<Point> demand = point -> unit * point.ductility();
        for (int record : sampled) {
            boolean named = SuiteLayers.namesRecords(results);
            Style own = named ? SuiteLayers.styleOf(names.get(record), results) : Style.BACKGROUND;
            layers.add(Layer.line(
                    named ? names.get(record) : many,
                    named && results.isSuite() ? own.thin() : own,
                    lines.get(record),
                    demand,
                    Point::intensity));
            resurrections.addAll(curves.get(record).resurrections());
        }
        if (!resurrections.isEmpty()) {
            layers.add(
                    Layer.markers("stands above a collapse", Style.REFERENCE, resurrections, demand, Point::intensity));
        }
        return layers;
    }

    private static Layer fractile(String label, Style style, IdaFractiles suite, Statistic statistic, double unit) {
        double[] ductilities = evenlyTo(suite.edge(), FRACTILE_POINTS);
        double[] intensities = Arrays.stream(ductilities)
                .map(ductility -> ductility == 0
                        ? 0
                        : suite.intensityAt(ductility, statistic).orElse(Double.NaN))
                .toArray();
        return Layer.line(
                label,
                style,
                Arrays.stream(ductilities).map(each -> unit * each).toArray(),
                intensities);
    }

    private Panel fragilityPanel(List<LimitCapacities> limits) {
        double highest =
                limits.stream().mapToDouble(LimitCapacities::highest).min().orElseThrow();
        double[] reached = limits.stream()
                .flatMapToDouble(limit -> Arrays.stream(limit.reached()))
                .toArray();
        double lastCapacity = Arrays.stream(reached).max().orElse(highest);
        double firstCapacity = Arrays.stream(reached).min().orElse(0);
        double edge = 1.2 * lastCapacity;
        double[] intensities = evenlyTo(edge, FIT_POINTS);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < limits.size(); i++) {
            LimitCapacities limit = limits.get(i);
            Style style = Style.series(i);
            var fit = limit.fit().fragility();
            layers.add(observed(
                    fit.isPresent() ? "" : limit.label() + " (no fit)",
                    style.solid().thin(),
                    limit,
                    edge));
            fit.ifPresent(curve -> layers.add(Layer.line(
                    limit.label(),
                    style,
                    intensities,
                    Arrays.stream(intensities).map(curve::probability).toArray())));
        }
        layers.add(Layer.line("observed (steps)", Style.BLACK.thin(), new double[0], new double[0]));
        Axis probability = Axis.linear(shown.size() > 1 ? "Probability" : "Probability of reaching the limit");
        return captions.selection()
                .panel(
                        limits.get(0).oscillator(),
                        scales.asked() == AxisScale.LOG
                                ? intensityAxis().above(firstCapacity / 3)
                                : intensityAxis().between(0, edge),
                        probability.between(-0.02, 1.02),
                        layers);
    }

    /** The steps stop where nothing more is known. */
    private static Layer observed(String label, Style style, LimitCapacities limit, double edge) {
        double[] reached = limit.reached();
        double end = limit.censored() == 0 ? edge : Math.min(edge, limit.highest());
        double[] x = Stream.of(DoubleStream.of(0), Arrays.stream(reached), DoubleStream.of(end))
                .flatMapToDouble(part -> part)
                .toArray();
        double[] fractions = IntStream.range(0, x.length)
                .mapToDouble(i -> (double) Math.min(i, reached.length) / limit.records())
                .toArray();
        return Layer.steps(label, style, x, fractions);
    }

    private Axis intensityAxis() {
        return scales.plain(shown.size() > 1 ? "Intensity (g)" : "Intensity: " + intensity + " (g)");
    }

    private String intensityRemark() {
        return "The intensity is " + intensity + ".";
    }

    private static double[] evenlyTo(double end, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? end : end * i / steps)
                .toArray();
    }
}
