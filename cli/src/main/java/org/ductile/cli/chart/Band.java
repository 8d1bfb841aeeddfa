package org.ductile.cli.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;

/** The area between two curves. */
final class Band implements Layer {
    final String label;
    final Style style;
    final double[] x;
    final double[] lower;
    final double[] upper;

    Band(String label, Style style, double[] x, double[] lower, double[] upper) {
        Series.requireSameLength(label, x, lower);
        Series.requireSameLength(label, x, upper);
        this.label = label;
        this.style = style;
        this.x = x;
        this.lower = lower;
        this.upper = upper;
    }

    /** One polygon for each stretch in which both curves have values, in axis positions. */
    Shape outline(Axis across, Axis up) {
        double[] at = across.positions(x);
        double[] bottom = up.positions(lower);
        double[] top = up.positions(upper);
        Path2D outline = new Path2D.Double();
        int start = 0;
        for (int end = 0; end <= at.length; end++) {
            if (end < at.length && !Double.isNaN(at[end] + bottom[end] + top[end])) {
                continue;
            }
            if (end > start) {
                outline.moveTo(at[start], bottom[start]);
                for (int i = start; i < end; i++) {
                    outline.lineTo(at[i], top[i]);
                }
                for (int i = end - 1; i > start; i--) {
                    outline.lineTo(at[i], bottom[i]);
                }
                outline.closePath();
            }
            start = end + 1;
        }
        return outline;
    }
}
