package org.ductile.cli.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.DistinctValues;
import org.ductile.cli.table.results.StudyResults;

/** The curves that a {@link Selection} shows, with their names, styles and panels. */
public final class Curves {
    /** So many curves get a panel each with their records' own lines. */
    private static final int MOST_SAMPLED_CURVES = 6;

    private static final int MOST_SAMPLED_RECORDS = 60;
    private static final int MOST_SAMPLED_RESULTS = 300_000;

    private final Selection selection;
    private final Map<Case, Curve> curves = new LinkedHashMap<>();

    public Curves(StudyResults results, Selection selection, List<ResultColumn> quantities, Units unit) {
        this.selection = selection;
        ResultColumn abscissa = selection.abscissa();
        int points = Math.min(results.grid().values().get(abscissa).size(), Selection.MOST_POINTS_ON_A_CURVE);
        int records = Math.min(MOST_SAMPLED_RECORDS, MOST_SAMPLED_RESULTS / MOST_SAMPLED_CURVES / points);
        results.cases().filter(suite -> selection.shows(suite.asked())).forEachOrdered(suite -> {
            Case identity = selection.curveOf(suite.asked());
            if (!curves.containsKey(identity)) {
                int[] ofCurve = curves.size() < MOST_SAMPLED_CURVES
                        ? DistinctValues.ranks(suite.records().size(), records)
                        : new int[0];
                curves.put(identity, new Curve(identity, unit, suite.records(), ofCurve));
            }
            curves.get(identity).add(abscissa.shown(suite.asked().value(abscissa), unit), suite, quantities);
        });
    }

    public List<Curve> all() {
        return List.copyOf(curves.values());
    }

    public boolean isSingle() {
        return curves.size() == 1 && !selection.isCompared();
    }

    /** Every finite x, rising. */
    public double[] x() {
        return curves.values().stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
    }

    /** What tells the curve from the others in its panel. */
    private String label(Curve curve) {
        return selection.strengths().isEmpty()
                ? selection.name(curve.identity())
                : selection
                        .strengths()
                        .filter(curve.identity().settings()::containsKey)
                        .map(given -> selection.name(curve.identity(), given::equals))
                        .orElse(curve.identity().describe(setting -> setting.has(Trait.TEXT)));
    }

    /** The same for one label in every panel and figure. */
    Style style(Curve curve) {
        Comparator<Curve> byStrength = Comparator.comparingDouble(
                other -> selection.strengths().map(other.identity()::value).orElse(0.0));
        return Style.series(curves.values().stream()
                .sorted(byStrength)
                .map(this::label)
                .distinct()
                .toList()
                .indexOf(label(curve)));
    }

    Layer line(Curve curve, double[] x, double[] y) {
        return Layer.line(label(curve), style(curve), x, y);
    }

    /** Panels on shared axes, each with the layers of its curves. */
    List<Panel> panels(Axis x, Axis y, Function<Curve, List<Layer>> layers) {
        return panels(x, y, layers, ofPanel -> List.of());
    }

    /** The same, with more layers on top of all of a panel's curves. */
    List<Panel> panels(Axis x, Axis y, Function<Curve, List<Layer>> layers, Function<List<Curve>, List<Layer>> more) {
        Map<Case, List<Curve>> byFamily = new LinkedHashMap<>();
        for (Curve curve : curves.values()) {
            Case family = selection
                    .familyOf(curve.identity())
                    .only(any -> selection.strengths().isPresent());
            byFamily.computeIfAbsent(family, absent -> new ArrayList<>()).add(curve);
        }
        List<Panel> panels = new ArrayList<>();
        byFamily.forEach((family, ofPanel) -> {
            List<Layer> all = new ArrayList<>();
            ofPanel.forEach(curve -> all.addAll(layers.apply(curve)));
            all.addAll(more.apply(ofPanel));
            panels.add(selection.panel(family, x, y, all));
        });
        return panels;
    }
}
