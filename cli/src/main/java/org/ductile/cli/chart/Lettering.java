package org.ductile.cli.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.LineUtils;
import org.jfree.chart.util.ShapeUtils;

/** Draws a panel's guides and labelled points, keeping their texts inside the panel and off each other. */
final class Lettering {
    private static final Color VEIL = new Color(255, 255, 255, 205);
    private static final double GAP = 3;

    private final Viewport view;
    private final Graphics2D graphics;
    private final Rectangle2D area;
    private final List<Rectangle2D> taken = new ArrayList<>();

    private Lettering(Viewport view, Graphics2D graphics, Rectangle2D area) {
        this.view = view;
        this.graphics = graphics;
        this.area = area;
    }

    /** What lies behind the data, or what lies over them. */
    static XYAnnotation annotation(Viewport view, boolean behind) {
        return new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D graphics,
                    XYPlot plot,
                    Rectangle2D area,
                    ValueAxis across,
                    ValueAxis up,
                    int renderer,
                    PlotRenderingInfo info) {
                Lettering lettering = new Lettering(view, graphics, area);
                if (behind) {
                    lettering.drawGuides();
                } else {
                    lettering.drawPoints();
                }
            }
        };
    }

    private void drawGuides() {
        graphics.setFont(Fonts.small());
        view.panel().layersOf(Guide.class).forEach(this::rule);
        view.panel()
                .layersOf(Guide.class)
                .filter(guide -> !guide.text().isEmpty())
                .forEach(guide -> visiblePart(guide).ifPresent(line -> writeAlong(guide.text(), line)));
    }

    private void rule(Guide guide) {
        graphics.setPaint(Pens.colour(guide.style()));
        graphics.setStroke(Pens.stroke(guide.style()));
        visiblePart(guide).ifPresent(graphics::draw);
    }

    private void drawPoints() {
        graphics.setFont(Fonts.small());
        List<LabelledPoint> points = view.panel()
                .layersOf(LabelledPoint.class)
                .filter(point -> area.outcode(place(point)) == 0
                        && !Double.isNaN(place(point).getX() + place(point).getY()))
                .toList();
        for (LabelledPoint point : points) {
            Point2D at = place(point);
            var marker = ShapeUtils.createTranslatedShape(Pens.marker(point.style()), at.getX(), at.getY());
            graphics.setPaint(Pens.colour(point.style()));
            graphics.fill(marker);
            taken.add(marker.getBounds2D());
        }
        points.stream().filter(point -> !point.text().isEmpty()).forEach(this::writeBeside);
    }

    private Point2D place(LabelledPoint point) {
        return view.place(area, point.x(), point.y());
    }

    private Optional<Line2D> visiblePart(Guide guide) {
        Point2D from = view.place(area, guide.x1(), guide.y1());
        Point2D to = view.place(area, guide.x2(), guide.y2());
        Line2D line;
        if (guide.level()) {
            line = new Line2D.Double(area.getMinX(), from.getY(), area.getMaxX(), from.getY());
        } else if (guide.upright()) {
            line = new Line2D.Double(from.getX(), area.getMaxY(), from.getX(), area.getMinY());
        } else {
            double reach =
                    (from.distance(area.getX(), area.getY()) + area.getWidth() + area.getHeight()) / from.distance(to);
            line = LineUtils.extendLine(new Line2D.Double(from, to), reach, reach);
        }
        return LineUtils.clipLine(line, area) ? Optional.of(line) : Optional.empty();
    }

    private void writeBeside(LabelledPoint point) {
        String text = Fonts.fit(point.text(), Fonts.small(), area.getWidth() / 2);
        Rectangle2D box = freePlace(place(point), Fonts.bounds(text, Fonts.small()));
        taken.add(new Rectangle2D.Double(box.getX() - GAP, box.getY(), box.getWidth() + 2 * GAP, box.getHeight()));
        Point2D at = place(point);
        Point2D nearest = ShapeUtils.getPointInRectangle(at.getX(), at.getY(), box);
        if (nearest.distance(at) > 2 * GAP) {
            graphics.setPaint(Color.DARK_GRAY);
            graphics.setStroke(Pens.HAIRLINE);
            graphics.draw(new Line2D.Double(at, nearest));
        }
        writeVeiled(graphics, text, box.getX(), box.getY(), Color.BLACK);
    }

    /** The nearest free place, trying first the side away from the middle, where a loop or a history leaves room. */
    private Rectangle2D freePlace(Point2D at, Rectangle2D size) {
        int outX = at.getX() < area.getCenterX() ? -1 : 1;
        int outY = at.getY() < area.getCenterY() ? -1 : 1;
        int[][] sides = {
            {outX, outY}, {0, outY}, {outX, 0}, {-outX, outY}, {outX, -outY}, {-outX, 0}, {0, -outY}, {-outX, -outY}
        };
        for (double gap = GAP; gap < area.getHeight() / 2; gap += 2 * GAP) {
            for (int[] side : sides) {
                Rectangle2D box = beside(at, size, side[0], side[1], gap);
                if (isFree(box)) {
                    return box;
                }
            }
        }
        return beside(at, size, -outX, -outY, GAP);
    }

    private static Rectangle2D beside(Point2D at, Rectangle2D size, int sideX, int sideY, double gap) {
        return new Rectangle2D.Double(
                at.getX() + sideX * gap + (sideX - 1) * size.getWidth() / 2,
                at.getY() + sideY * gap + (sideY - 1) * size.getHeight() / 2,
                size.getWidth(),
                size.getHeight());
    }

    private boolean isFree(Rectangle2D box) {
        return area.contains(box) && taken.stream().noneMatch(box::intersects);
    }

    /** Writes on the line, as near its second end as there is room. A line that only clips a corner gets no text. */
    private void writeAlong(String label, Line2D line) {
        String text = Fonts.fit(label, Fonts.small(), area.getWidth() / 2);
        Rectangle2D size = Fonts.bounds(text, Fonts.small());
        double length = line.getP1().distance(line.getP2());
        double cos = (line.getX2() - line.getX1()) / length;
        double sin = (line.getY2() - line.getY1()) / length;
        double width = Math.abs(cos) * size.getWidth() + Math.abs(sin) * size.getHeight();
        double height = Math.abs(sin) * size.getWidth() + Math.abs(cos) * size.getHeight();
        for (double back = size.getWidth() / 2 + GAP; back < length; back += GAP) {
            double x = line.getX2() - back * cos;
            double y = line.getY2() - back * sin;
            Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
            if (isFree(box)) {
                taken.add(box);
                Graphics2D turned = (Graphics2D) graphics.create();
                turned.translate(x, y);
                turned.rotate(StrictMath.atan(sin / cos));
                writeVeiled(turned, text, -size.getWidth() / 2, -size.getHeight() / 2, Color.DARK_GRAY);
                turned.dispose();
                return;
            }
        }
    }

    private static void writeVeiled(Graphics2D graphics, String text, double left, double top, Color colour) {
        Rectangle2D size = Fonts.bounds(text, Fonts.small());
        graphics.setPaint(VEIL);
        graphics.fill(new Rectangle2D.Double(left - 0.5, top, size.getWidth() + 1, size.getHeight()));
        graphics.setPaint(colour);
        graphics.drawString(text, (float) left, (float) (top - size.getY()));
    }
}
