package org.ductile.cli.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.statistics.Statistic;

/** The way every figure draws a suite: a band and a statistic over a line for each record. */
public final class SuiteLayers {
    /** So few records are told apart by name, and have no band. */
    private static final int MOST_NAMED = 4;

    private SuiteLayers() {}

    public static boolean namesRecords(StudyResults results) {
        return results.records().size() <= MOST_NAMED;
    }

    /** Of a record that is named. The third style is black, which the median has. */
    static Style styleOf(String record, StudyResults results) {
        int place = results.records().indexOf(record);
        return Style.series(place < 2 ? place : place + 1);
    }

    /** With no statistic chosen, the means stand beside the median. */
    static List<Layer> againstAbscissa(Captions captions, Curve curve, ResultColumn quantity) {
        StudyResults results = captions.results();
        double[] x = curve.x();
        List<Layer> layers = recordLines(results, curve, i -> x, i -> curve.ofSample(i, quantity));
        if (!namesRecords(results)) {
            double[] p16 = curve.statistic(quantity, Statistic.P16);
            double[] p84 = curve.statistic(quantity, Statistic.P84);
            // The edges are drawn too, because the lower one goes on where the upper one is a collapse.
            String band = "16th, 84th percentiles";
            layers.add(Layer.band("", Style.series(0), x, p16, p84));
            layers.add(Layer.line(band, Style.series(0).thin(), x, p16));
            layers.add(Layer.line(band, Style.series(0).thin(), x, p84));
        }
        Statistic statistic = captions.statistic();
        layers.add(Layer.line(statistic.words(), Style.BLACK, x, curve.statistic(quantity, statistic)));
        if (!namesRecords(results) && captions.chosen().isEmpty()) {
            addIfAny(layers, Statistic.MEAN.words(), Style.series(1), x, curve.statistic(quantity, Statistic.MEAN));
            addIfAny(
                    layers,
                    Statistic.GEOMEAN.words(),
                    Style.series(3),
                    x,
                    curve.statistic(quantity, Statistic.GEOMEAN));
        }
        return layers;
    }

    private static void addIfAny(List<Layer> layers, String label, Style style, double[] x, double[] y) {
        if (Arrays.stream(y).anyMatch(Double::isFinite)) {
            layers.add(Layer.line(label, style.thin(), x, y));
        }
    }

    /** A line for each of the curve's sampled records. */
    static List<Layer> recordLines(
            StudyResults results, Curve curve, IntFunction<double[]> x, IntFunction<double[]> y) {
        int[] sampled = curve.sampled();
        String many = sampled.length < curve.records().size()
                ? sampled.length + " of the " + curve.records().size() + " " + results.member() + "s"
                : "each " + results.member();
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < sampled.length; i++) {
            String record = curve.records().get(sampled[i]);
            layers.add(
                    namesRecords(results)
                            ? Layer.line(record, styleOf(record, results).thin(), x.apply(i), y.apply(i))
                            : Layer.line(many, Style.BACKGROUND, x.apply(i), y.apply(i)));
        }
        return layers;
    }
}
