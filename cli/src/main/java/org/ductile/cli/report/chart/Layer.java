package org.ductile.cli.report.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Something drawn in a panel, in the units of its axes. A layer with an empty label stays out of the legend. NaN stands
 * for a missing value and leaves a gap. Arrays are read when the figure is drawn, and are not copied.
 */
public sealed interface Layer permits DataSeries, Band, LabelledPoint, Guide, HeatMap {
    /** Points joined in the order given, so that a loop keeps its corners. Pass every point: drawing thins them. */
    static Layer line(String label, Style style, double[] x, double[] y) {
        return new DataSeries(label, style, x, y, true);
    }

    static <T> Layer line(String label, Style style, List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return line(label, style, each(points, x), each(points, y));
    }

    /** Points drawn as markers, not joined. */
    static Layer markers(String label, Style style, double[] x, double[] y) {
        return new DataSeries(label, style, x, y, false);
    }

    static <T> Layer markers(String label, Style style, List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return markers(label, style, each(points, x), each(points, y));
    }

    /** A staircase that holds each y until the next x. */
    static Layer steps(String label, Style style, double[] x, double[] y) {
        return DataSeries.staircase(label, style, x, y);
    }

    /** The shaded area between two curves. */
    static Layer band(String label, Style style, double[] x, double[] lower, double[] upper) {
        return new Band(label, style, x, lower, upper);
    }

    /** A marker with a short text beside it, such as a peak or a time on a loop. */
    static Layer point(String text, Style style, double x, double y) {
        return new LabelledPoint(text, style, x, y);
    }

    /** A level line across the panel with its text written along it. The axis widens to include it. */
    static Layer horizontal(String text, Style style, double y) {
        return new Guide(text, style, Double.NaN, y, Double.NaN, y);
    }

    /** An upright line across the panel with its text written along it. The axis widens to include it. */
    static Layer vertical(String text, Style style, double x) {
        return new Guide(text, style, x, Double.NaN, x, Double.NaN);
    }

    /** The straight line through two points, across the panel, with its text along it. It widens no axis. */
    static Layer diagonal(String text, Style style, double x1, double y1, double x2, double y2) {
        return new Guide(text, style, x1, y1, x2, y2);
    }

    /**
     * Cells coloured by the band between rising levels that they fall in, with a labelled key. {@code values[i][j]}
     * belongs to {@code x[i]} and {@code y[j]}, which both rise. A NaN cell is hatched and has its own label in the legend.
     */
    static Layer heatMap(
            String label, double[] levels, double[] x, double[] y, double[][] values, String missingLabel) {
        return new HeatMap(label, levels, x, y, values, missingLabel);
    }

    private static <T> double[] each(List<T> points, ToDoubleFunction<T> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
