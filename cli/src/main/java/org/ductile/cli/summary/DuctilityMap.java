package org.ductile.cli.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ductile.cli.chart.Axis;
import org.ductile.cli.chart.Figure;
import org.ductile.cli.chart.Layer;
import org.ductile.cli.chart.Panel;
import org.ductile.solver.strength.StrengthStatus;

/** Ductility over period and strength, with a panel for each family that the curves show. */
final class DuctilityMap {
    private static final int MOST_CELLS = 15_000;
    private static final int MOST_STRENGTHS = 50;
    private static final int MOST_PERIODS = 250;

    private final Survey survey;
    private final Selection selection;
    private final Dimension strength;
    private final double[] periods;
    private final double[] strengths;
    private final Map<Case, double[][]> maps = new LinkedHashMap<>();

    DuctilityMap(Survey survey, Selection selection, Curves curves, ResultStore store) {
        this.survey = survey;
        this.selection = selection;
        strength = selection.strengths().orElseThrow();
        List<Case> families = curves.all().stream()
                .map(Curve::identity)
                .filter(curve -> curve.settings().containsKey(strength))
                .map(selection::familyOf)
                .distinct()
                .toList();
        strengths = survey.values().get(strength).spread(MOST_STRENGTHS);
        periods = survey.values()
                .get(Dimension.PERIOD)
                .spread(Math.min(MOST_PERIODS, MOST_CELLS / families.size() / strengths.length));
        for (Case family : families) {
            double[][] cells = new double[periods.length][strengths.length];
            Arrays.stream(cells).forEach(column -> Arrays.fill(column, Double.NaN));
            maps.put(family, cells);
        }
        store.cases().forEachOrdered(this::add);
    }

    /** Whether the study varies both period and strength, and leaves ductility to be found. */
    static boolean suits(Selection selection) {
        return selection.abscissa() == Dimension.PERIOD
                && selection
                        .strengths()
                        .filter(given -> given != Dimension.TARGET_DUCTILITY)
                        .isPresent();
    }

    private void add(CaseResults suite) {
        int i = Arrays.binarySearch(periods, suite.asked().value(Dimension.PERIOD));
        int j = Arrays.binarySearch(strengths, suite.asked().value(strength));
        double[][] cells = i < 0 || j < 0 ? null : maps.get(selection.familyOf(suite.asked()));
        if (cells != null) {
            cells[i][j] = suite.statistics(Quantity.DUCTILITY).median().orElse(Double.NaN);
        }
    }

    Figure figure(Captions captions, Scales scales) {
        String shown = survey.isSuite() ? "Median ductility" : "Ductility";
        DoubleSummaryStatistics range = maps.values().stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .summaryStatistics();
        Axis bar = range.getCount() == 0 ? Axis.linear(shown) : Axis.log(shown).between(range.getMin(), range.getMax());
        Axis across = scales.setting(Dimension.PERIOD, periods);
        Axis up = new Scales(AxisScale.AUTO).setting(strength, strengths);
        String missing =
                survey.troubles().equals(List.of(StrengthStatus.COLLAPSED)) ? "collapse" : "collapse, or no value";
        List<Panel> panels = new ArrayList<>();
        maps.forEach((family, cells) -> panels.add(
                Panel.of(selection.name(family), across, up, Layer.heatMap(bar, periods, strengths, cells, missing))));
        String caption = captions.caption(
                shown + " over period and " + Captions.lowerCased(strength.label()),
                "Below 1 the spring does not yield.",
                omission(Dimension.PERIOD, periods, "periods"),
                omission(strength, strengths, "strengths"));
        return Figure.grid("ductility-map", caption, 2, panels);
    }

    private String omission(Dimension dimension, double[] shown, String things) {
        int all = survey.values().get(dimension).size();
        return shown.length < all ? "The map has " + shown.length + " of the " + all + " " + things + "." : "";
    }
}
