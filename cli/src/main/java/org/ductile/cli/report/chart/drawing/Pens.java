package org.ductile.cli.report.chart.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ductile.cli.report.chart.DataSeries;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.jfree.chart.util.ShapeUtils;

/** One figure's styles as Java 2D's colours, strokes and shapes, in colour or in grey. */
final class Pens {
    static final Stroke HAIRLINE = new BasicStroke(0.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

    /** Without colour, more lines than this need markers as well as dashes. */
    private static final int MOST_TOLD_BY_DASHES = 3;

    private static final int MID_GREY = 0x707070;

    private static final float[][] DASHES = {
        null,
        {5, 2},
        {1.2f, 1.5f},
        {6, 1.5f, 1.2f, 1.5f},
        {2.8f, 1.5f},
        {10, 2},
        {5, 1.5f, 1, 1.5f, 1, 1.5f},
        {1.2f, 3.5f}
    };

    private final boolean greyscale;
    private final boolean crowded;
    private final boolean hasBlackLine;

    Pens(Figure figure, boolean greyscale) {
        this.greyscale = greyscale;
        Set<Style> lines = new HashSet<>();
        for (Panel panel : greyscale ? figure.panels() : List.<Panel>of()) {
            panel.layersOf(DataSeries.class).stream()
                    .filter(DataSeries::joined)
                    .forEach(line -> lines.add(line.style()));
        }
        crowded = lines.size() > MOST_TOLD_BY_DASHES
                && lines.stream().filter(Style::isSeries).count() > MOST_TOLD_BY_DASHES;
        hasBlackLine = lines.contains(Style.BLACK);
    }

    boolean greyscale() {
        return greyscale;
    }

    Color colour(Style style) {
        // The first series is solid, as a black line beside it is.
        boolean likeBlack = hasBlackLine && style.rgb() == Style.series(0).rgb();
        return new Color(likeBlack ? MID_GREY : greyscale ? style.grey() : style.rgb());
    }

    Color shade(Style style) {
        return new Color(0x38000000 | (greyscale ? MID_GREY : style.rgb()), true);
    }

    /** The inside of a marker. */
    Color fill(Style style) {
        return style.hollow() ? Color.WHITE : colour(style);
    }

    /** Whether a line of this style carries a few markers, to tell it from the others. */
    boolean marksLine(Style style) {
        return (style.hollow() && !style.isBehind()) || (crowded && style.isSeries());
    }

    /** Round corners cost much to paint, and don't show on a fine line. */
    static Stroke stroke(Style style) {
        int corners = style.width() < 1 ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND;
        return new BasicStroke((float) style.width(), BasicStroke.CAP_BUTT, corners, 1, DASHES[style.dashes()], 0);
    }

    static Shape marker(Style style) {
        if (style.equals(Style.BACKGROUND)) {
            return new Ellipse2D.Double(-1.1, -1.1, 2.2, 2.2);
        }
        return switch (style.marker()) {
            case 0 -> new Ellipse2D.Double(-2, -2, 4, 4);
            case 1 -> new Rectangle2D.Double(-1.8, -1.8, 3.6, 3.6);
            case 2 -> ShapeUtils.createUpTriangle(2.3f);
            case 3 -> ShapeUtils.createDiamond(2.6f);
            case 4 -> ShapeUtils.createDownTriangle(2.3f);
            case 5 -> new Ellipse2D.Double(-1.2, -2.6, 2.4, 5.2);
            case 6 -> ShapeUtils.createRegularCross(2.5f, 0.6f);
            default -> ShapeUtils.createDiagonalCross(1.8f, 0.4f);
        };
    }
}
