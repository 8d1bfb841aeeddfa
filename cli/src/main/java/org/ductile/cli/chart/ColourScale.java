package org.ductile.cli.chart;

import java.awt.Color;
import org.jfree.chart.renderer.PaintScale;

/** Pale yellow through green to dark purple: steadily darker, so that it reads in greyscale. */
record ColourScale(Span span) implements PaintScale {
    static final Color MISSING = new Color(0xd9d9d9);

    // Samples of van der Walt and Smith's viridis, reversed.
    private static final int[] STOPS = {
        0xfde725, 0xaddc30, 0x5ec962, 0x28ae80, 0x21918c, 0x2c728e, 0x3b528b, 0x472d7b, 0x440154
    };

    /** A value too low for a logarithmic bar takes the colour of its lower end. */
    Color colourOf(Axis bar, double value) {
        if (Double.isNaN(value)) {
            return MISSING;
        }
        double position = bar.position(value);
        double end = value > 0 ? span.upper() : span.lower();
        return getPaint(Double.isNaN(position) ? end : position);
    }

    @Override
    public double getLowerBound() {
        return span.lower();
    }

    @Override
    public double getUpperBound() {
        return span.upper();
    }

    @Override
    public Color getPaint(double position) {
        double along = Math.max(0, Math.min(1, span.fraction(position))) * (STOPS.length - 1);
        int stop = Math.min((int) along, STOPS.length - 2);
        float[] from = new Color(STOPS[stop]).getRGBColorComponents(null);
        float[] to = new Color(STOPS[stop + 1]).getRGBColorComponents(null);
        float share = (float) (along - stop);
        for (int i = 0; i < from.length; i++) {
            from[i] = Math.max(0, Math.min(1, from[i] + share * (to[i] - from[i])));
        }
        return new Color(from[0], from[1], from[2]);
    }
}
