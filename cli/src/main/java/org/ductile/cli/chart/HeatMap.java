package org.ductile.cli.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYBoxAnnotation;

/** A value at each crossing of two rising lists. */
final class HeatMap implements Layer {
    final ColourBar colourBar;
    final double[] x;
    final double[] y;
    final double[][] values;
    final String missingLabel;

    HeatMap(ColourBar colourBar, double[] x, double[] y, double[][] values, String missingLabel) {
        if (values.length != x.length || Arrays.stream(values).anyMatch(column -> column.length != y.length)) {
            throw new IllegalArgumentException("A heat map needs " + x.length + " by " + y.length + " values");
        }
        this.colourBar = colourBar;
        this.x = x;
        this.y = y;
        this.values = values;
        this.missingLabel = missingLabel;
    }

    /** The range of the cells around some rising values, in axis positions. */
    static Span cells(Axis axis, double[] values) {
        double[] positions = axis.positions(values);
        return IntStream.range(0, values.length)
                .mapToObj(i -> cell(axis, positions, i))
                .reduce(Span.EMPTY, Span::union);
    }

    /** A box for each cell that the axes can show. Its outline closes the hairline seams that viewers leave. */
    List<XYAnnotation> boxes(Axis across, Axis up) {
        double[] columns = across.positions(x);
        double[] rows = up.positions(y);
        List<XYAnnotation> boxes = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                Span wide = cell(across, columns, i);
                Span high = cell(up, rows, j);
                Color colour = colourBar.colourOf(values[i][j]);
                if (!wide.isEmpty() && !high.isEmpty()) {
                    boxes.add(new XYBoxAnnotation(
                            wide.lower(), high.lower(), wide.upper(), high.upper(), Pens.HAIRLINE, colour, colour));
                }
            }
        }
        return boxes;
    }

    /** Half-way to each neighbour, but not from a positive value to below zero. Empty if the position is NaN. */
    private static Span cell(Axis axis, double[] positions, int i) {
        double before = i > 0 ? positions[i] - positions[i - 1] : Double.NaN;
        double after = i + 1 < positions.length ? positions[i + 1] - positions[i] : Double.NaN;
        if (Double.isNaN(before) && Double.isNaN(after)) {
            before = positions[i] == 0 ? 1 : Math.abs(positions[i]) / 2;
        }
        double lower = positions[i] - (Double.isNaN(before) ? after : before) / 2;
        return Span.of(
                !axis.logarithmic() && positions[0] >= 0 ? Math.max(0, lower) : lower,
                positions[i] + (Double.isNaN(after) ? before : after) / 2);
    }

    boolean hasMissing() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    }
}
