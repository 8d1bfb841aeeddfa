package org.ductile.cli.chart;

/** Points, joined or not. */
final class Series implements Layer {
    final String label;
    final Style style;
    final double[] x;
    final double[] y;
    final boolean joined;

    Series(String label, Style style, double[] x, double[] y, boolean joined) {
        requireSameLength(label, x, y);
        this.label = label;
        this.style = style;
        this.x = x;
        this.y = y;
        this.joined = joined;
    }

    static Series staircase(String label, Style style, double[] x, double[] y) {
        requireSameLength(label, x, y);
        int corners = Math.max(0, 2 * x.length - 1);
        double[] cornerX = new double[corners];
        double[] cornerY = new double[corners];
        for (int i = 0; i < corners; i++) {
            cornerX[i] = x[(i + 1) / 2];
            cornerY[i] = y[i / 2];
        }
        return new Series(label, style, cornerX, cornerY, true);
    }

    /** Whether this is a line that never turns back along x. */
    boolean runsAcross() {
        for (int i = 1; i < x.length; i++) {
            if (x[i] < x[i - 1]) {
                return false;
            }
        }
        return joined;
    }

    static void requireSameLength(String label, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "The layer '" + label + "' has " + x.length + " x values and " + y.length + " y values");
        }
    }
}
