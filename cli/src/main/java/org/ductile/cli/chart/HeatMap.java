package org.ductile.cli.chart;

import java.util.Arrays;

/** A value at each crossing of two rising lists. */
final class HeatMap implements Layer {
    final Axis colourBar;
    final double[] x;
    final double[] y;
    final double[][] values;
    final String missingLabel;

    HeatMap(Axis colourBar, double[] x, double[] y, double[][] values, String missingLabel) {
        if (values.length != x.length || Arrays.stream(values).anyMatch(column -> column.length != y.length)) {
            throw new IllegalArgumentException("A heat map needs " + x.length + " by " + y.length + " values");
        }
        this.colourBar = colourBar;
        this.x = x;
        this.y = y;
        this.values = values;
        this.missingLabel = missingLabel;
    }

    /** The cell around one of some rising positions: half-way to each neighbour. Empty if the position is NaN. */
    static Span cell(double[] positions, int i) {
        double before = i > 0 ? positions[i] - positions[i - 1] : Double.NaN;
        double after = i + 1 < positions.length ? positions[i + 1] - positions[i] : Double.NaN;
        if (Double.isNaN(before) && Double.isNaN(after)) {
            before = positions[i] == 0 ? 1 : Math.abs(positions[i]) / 2;
        }
        return Span.of(
                positions[i] - (Double.isNaN(before) ? after : before) / 2,
                positions[i] + (Double.isNaN(after) ? before : after) / 2);
    }

    static Span cells(double[] positions) {
        Span all = Span.EMPTY;
        for (int i = 0; i < positions.length; i++) {
            all = all.union(cell(positions, i));
        }
        return all;
    }

    Span colourSpan() {
        return Arrays.stream(values)
                .map(column -> Span.of(colourBar.positions(column)))
                .reduce(Span.EMPTY, Span::union)
                .shownOn(colourBar, 0);
    }

    boolean hasMissing() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    }
}
