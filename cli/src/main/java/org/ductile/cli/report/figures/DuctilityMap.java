package org.ductile.cli.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.ResultQuantity;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.strength.StrengthStatus;

/** Ductility over period and strength, with a panel for each family that the curves show. */
public final class DuctilityMap {
    private static final int MOST_CELLS = 15_000;
    private static final int MOST_LISTED = 12;
    private static final int MOST_STRENGTHS = 50;
    private static final int MOST_PERIODS = 250;
    /** The same in every study, so that maps can be compared. */
    private static final double[] LEVELS = {1, 1.5, 2, 3, 4, 6, 10, 20};

    /** Where an analysis is unconverged. */
    private record Doubt(Case family, double period, double strength) {}

    private final Captions captions;
    private final StudyResults results;
    private final Selection selection;
    private final ResultColumn strength;
    private final double[] periods;
    private final double[] strengths;
    private final Map<Case, double[][]> maps = new LinkedHashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();

    public DuctilityMap(Captions captions, Curves curves) {
        this.captions = captions;
        results = captions.results();
        selection = captions.selection();
        strength = selection.strengths().orElseThrow();
        List<Case> families = curves.all().stream()
                .map(Curve::identity)
                .filter(curve -> curve.settings().containsKey(strength))
                .map(selection::familyOf)
                .distinct()
                .toList();
        strengths = results.grid().values().get(strength).spread(MOST_STRENGTHS);
        periods = results.grid()
                .values()
                .get(Columns.PERIOD)
                .spread(Math.min(MOST_PERIODS, MOST_CELLS / families.size() / strengths.length));
        for (Case family : families) {
            double[][] cells = new double[periods.length][strengths.length];
            Arrays.stream(cells).forEach(column -> Arrays.fill(column, Double.NaN));
            maps.put(family, cells);
        }
        results.cases().forEachOrdered(this::add);
    }

    /** Whether the study varies both period and strength, and leaves ductility to be found. */
    public static boolean suits(Selection selection) {
        return selection.abscissa() == Columns.PERIOD
                && selection
                        .strengths()
                        .filter(given -> given != Columns.TARGET_DUCTILITY)
                        .isPresent();
    }

    private void add(CaseResults<Case> suite) {
        int i = Arrays.binarySearch(periods, suite.asked().value(Columns.PERIOD));
        int j = Arrays.binarySearch(strengths, suite.asked().value(strength));
        double[][] cells = i < 0 || j < 0 ? null : maps.get(selection.familyOf(suite.asked()));
        if (cells == null) {
            return;
        }
        // Rounded, because at R = 1 the last digits would scatter the ductility across the level of 1.
        double ductility =
                suite.statistic(ResultQuantity.DUCTILITY, captions.statistic()).orElse(Double.NaN);
        cells[i][j] = Math.rint(1000 * ductility) / 1000;
        if (suite.count(StrengthStatus.UNCONVERGED) > 0) {
            doubts.add(new Doubt(
                    selection.familyOf(suite.asked()), periods[i], strength.shown(strengths[j], captions.unit())));
        }
    }

    public Figure figure(Scales scales) {
        String shown = captions.central(Columns.DUCTILITY.title());
        Axis across = axis(scales, Columns.PERIOD, periods);
        double[] rows = Arrays.stream(strengths)
                .map(value -> strength.shown(value, captions.unit()))
                .toArray();
        Axis up = axis(new Scales(AxisScale.AUTO, captions.unit()), strength, rows);
        String missing = (captions.statistic() == Statistic.MEDIAN ? "collapse" : "a record collapses")
                + (results.troubles().contains(StrengthStatus.UNREACHABLE) ? ", or no value" : "");
        List<Panel> panels = new ArrayList<>();
        maps.forEach((family, cells) -> panels.add(selection.panel(
                family,
                across,
                up,
                List.of(Layer.heatMap(shown, LEVELS, periods, rows, cells, missing), doubtsOf(family)))));
        String caption = captions.caption(
                shown + " over period and " + Captions.lowerCased(strength.title()),
                "Each cell is one case. Up to 1 the spring does not yield.",
                omission(Columns.PERIOD, periods, "periods"),
                omission(strength, strengths, "strengths"));
        return QuantityFigures.grid(FigureCatalogue.MAP.name(), caption, panels);
    }

    /** On a scale, the wide cells of a few values would seem to speak for the values between them. */
    private static Axis axis(Scales scales, ResultColumn setting, double[] values) {
        return values.length <= MOST_LISTED
                ? Axis.listing(setting.label(scales.units()), values)
                : scales.setting(setting, values);
    }

    private Layer doubtsOf(Case family) {
        List<Doubt> own =
                doubts.stream().filter(doubt -> doubt.family.equals(family)).toList();
        String label = results.isSuite() ? "a record is unconverged" : "unconverged";
        return Layer.markers(own.isEmpty() ? "" : label, Style.ON_A_MAP, own, Doubt::period, Doubt::strength);
    }

    private String omission(ResultColumn dimension, double[] shown, String things) {
        int all = results.grid().values().get(dimension).size();
        return shown.length < all ? "The map has " + shown.length + " of the " + all + " " + things + "." : "";
    }
}
