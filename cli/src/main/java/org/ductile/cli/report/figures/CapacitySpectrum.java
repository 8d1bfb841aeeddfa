package org.ductile.cli.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.DistinctValues;
import org.ductile.cli.table.results.LimitCapacities;
import org.ductile.solver.statistics.Statistic;

/** An IDA's capacities against the period, or against the first other setting that it varies. */
public final class CapacitySpectrum {
    /** More bands than this hide each other, so each family then has a row of its own. */
    private static final int MOST_BANDS = 3;

    private static final int MOST_ROWS = 4;

    private final Captions captions;
    private final Scales scales;
    private final ResultColumn abscissa;
    /** For each family of oscillators and each limit, the points in rising order. */
    private final Map<Case, Map<String, List<LimitCapacities>>> families = new LinkedHashMap<>();

    public CapacitySpectrum(Captions captions, Scales scales, List<LimitCapacities> capacities) {
        this.captions = captions;
        this.scales = scales;
        abscissa = captions.selection().abscissa();
        Map<ResultColumn, DistinctValues> settings = captions.grid().values();
        capacities.stream()
                .filter(point -> Double.isFinite(x(point)))
                .sorted(Comparator.comparingDouble(this::x))
                .forEach(point -> families.computeIfAbsent(
                                point.oscillator().without(each -> each == abscissa || !settings.containsKey(each)),
                                family -> new LinkedHashMap<>())
                        .computeIfAbsent(point.word(), limit -> new ArrayList<>())
                        .add(point));
    }

    /** Empty if no setting has several values. */
    public Optional<Figure> figure(String intensity) {
        DistinctValues values = captions.grid().values().get(abscissa);
        if (values.finite() < 2 || !captions.grid().varied().contains(abscissa)) {
            return Optional.empty();
        }
        Axis across = scales.setting(
                abscissa,
                Arrays.stream(values.spread(values.size()))
                        .filter(Double::isFinite)
                        .map(value -> abscissa.shown(value, captions.unit()))
                        .toArray());
        List<Case> all = List.copyOf(families.keySet());
        boolean overlaid = all.size() * families.get(all.get(0)).size() <= MOST_BANDS;
        List<List<Case>> rows = overlaid
                ? List.of(all)
                : DistinctValues.some(all, MOST_ROWS).stream().map(List::of).toList();
        Axis inG = captions.showing(Columns.CAPACITY, scales.plain(Columns.CAPACITY.label()));
        Axis relative = scales.plain("Capacity / yield ratio");
        List<Panel> panels = new ArrayList<>();
        for (List<Case> row : rows) {
            Case family = row.get(0).only(any -> row.size() == 1);
            panels.add(captions.selection().panel(family, across, inG, layers(row, point -> 1)));
            panels.add(captions.selection()
                    .panel(
                            family,
                            across,
                            relative,
                            layers(row, point -> point.oscillator().value(Columns.YIELD_RATIO))));
        }
        String caption = captions.caption(
                captions.againstAbscissa("Capacity"),
                "The intensity is " + intensity + ".",
                captions.results().isSuite()
                        ? "A line is the " + captions.statistic().words()
                                + " of the records, and its band runs from the 16th to the 84th percentile."
                        : "",
                "There is a gap where too few records reach the limit.",
                values.finite() < values.size() ? "The value none has no place on the axis: see fragility.csv." : "",
                !overlaid && rows.size() < all.size()
                        ? "These are " + rows.size() + " of " + all.size() + " combinations of the other settings."
                        : "");
        return Optional.of(Figure.grid(FigureCatalogue.CAPACITIES.name(), caption, 2, panels));
    }

    private List<Layer> layers(List<Case> row, ToDoubleFunction<LimitCapacities> unit) {
        List<Layer> bands = new ArrayList<>();
        List<Layer> medians = new ArrayList<>();
        for (Case family : row) {
            for (List<LimitCapacities> points : families.get(family).values()) {
                Style style = Style.series(medians.size());
                String label = (row.size() > 1 ? captions.selection().name(family) + ", " : "")
                        + points.get(0).label();
                double[] x = points.stream().mapToDouble(this::x).toArray();
                if (captions.results().isSuite()) {
                    double[] lower = values(points, Statistic.P16, unit);
                    double[] upper = values(points, Statistic.P84, unit);
                    bands.add(Layer.band("", style, x, lower, upper));
                    // The lower edge goes on where the upper one is unknown.
                    bands.add(Layer.line("", style.thin().thin(), x, lower));
                    bands.add(Layer.line("", style.thin().thin(), x, upper));
                    label += ": " + captions.statistic().words() + ", 16th to 84th percentiles";
                }
                medians.add(Layer.line(label, style, x, values(points, captions.statistic(), unit)));
            }
        }
        bands.addAll(medians);
        return bands;
    }

    private static double[] values(
            List<LimitCapacities> points, Statistic statistic, ToDoubleFunction<LimitCapacities> unit) {
        return points.stream()
                .mapToDouble(point -> point.statistic(statistic).orElse(Double.NaN) / unit.applyAsDouble(point))
                .toArray();
    }

    private double x(LimitCapacities point) {
        return abscissa.shown(point.oscillator().value(abscissa), captions.unit());
    }
}
