package org.ductile.cli.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** A panel with the ranges that its axes show. */
record Viewport(Panel panel, Span across, Span up) {
    /** A value's place in the area between the axes, in points; NaN if an axis cannot show it. */
    Point2D place(Rectangle2D area, double x, double y) {
        return new Point2D.Double(
                area.getMinX() + area.getWidth() * across.fraction(panel.x().position(x)),
                area.getMaxY() - area.getHeight() * up.fraction(panel.y().position(y)));
    }
}
