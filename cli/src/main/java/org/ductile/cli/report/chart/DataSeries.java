package org.ductile.cli.report.chart;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Points, joined or not. */
@SuppressWarnings("ArrayRecordComponent") // Only drawn, never compared.
public record DataSeries(String label, Style style, double[] x, double[] y, boolean joined) implements Layer {
    public DataSeries {
        requireSameLength(label, x, y);
    }

    static DataSeries staircase(String label, Style style, double[] x, double[] y) {
        requireSameLength(label, x, y);
        int corners = Math.max(0, 2 * x.length - 1);
        double[] cornerX = new double[corners];
        double[] cornerY = new double[corners];
        for (int i = 0; i < corners; i++) {
            cornerX[i] = x[(i + 1) / 2];
            cornerY[i] = y[i / 2];
        }
        return new DataSeries(label, style, cornerX, cornerY, true);
    }

    public DataSeries as(String name, Style look) {
        return new DataSeries(name, look, x, y, joined);
    }

    /** Whether this is a line that never turns back along x. */
    public boolean runsAcross() {
        for (int i = 1; i < x.length; i++) {
            if (x[i] < x[i - 1]) {
                return false;
            }
        }
        return joined;
    }

    /** The indices of the points that the panel can show, but neither of whose neighbours it can. */
    public int[] lonePoints(Panel panel) {
        int[] lone = new int[(x.length + 1) / 2];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            if (!isShown(panel, i - 1) && isShown(panel, i) && !isShown(panel, i + 1)) {
                lone[count++] = i;
            }
        }
        return Arrays.copyOf(lone, count);
    }

    /** Whether all that the panel shows of this series is markers. */
    public boolean isMarkersIn(Panel panel) {
        for (int i = 1; joined && i < x.length; i++) {
            if (isShown(panel, i - 1) && isShown(panel, i)) {
                return false;
            }
        }
        return !joined || lonePoints(panel).length > 0;
    }

    /** Whether the panel can show any of its points. */
    public boolean isShownIn(Panel panel) {
        return IntStream.range(0, x.length).anyMatch(i -> isShown(panel, i));
    }

    private boolean isShown(Panel panel, int i) {
        return i >= 0 && i < x.length && panel.x().canShow(x[i]) && panel.y().canShow(y[i]);
    }

    static void requireSameLength(String label, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "The layer '" + label + "' has " + x.length + " x values and " + y.length + " y values");
        }
    }
}
