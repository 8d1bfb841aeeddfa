package org.ductile.cli.report.chart.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.report.chart.Guide;
import org.ductile.cli.report.chart.LabelledPoint;
import org.jfree.chart.util.ShapeUtils;

/** Writes the texts of a panel's points and guides: inside it, off each other, and off the data if there is room. */
final class Lettering {
    private static final Color VEIL = new Color(255, 255, 255, 205);
    private static final double GAP = 3;

    /** How far, in points, a text may stand from its marker. */
    private static final double REACH = 30;

    private final Viewport view;
    private final Pens pens;
    private final Graphics2D graphics;
    private final Rectangle2D area;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private Ink ink;

    private Lettering(Viewport view, Pens pens, Graphics2D graphics, Rectangle2D area) {
        this.view = view;
        this.pens = pens;
        this.graphics = graphics;
        this.area = area;
    }

    static void draw(Viewport view, Pens pens, Graphics2D graphics, Rectangle2D area) {
        Lettering lettering = new Lettering(view, pens, graphics, area);
        List<LabelledPoint> points = view.panel().layersOf(LabelledPoint.class).stream()
                .filter(point -> view.shows(point.x(), point.y()))
                .toList();
        points.forEach(lettering::mark);
        points.stream().filter(point -> !point.text().isEmpty()).forEach(lettering::writeBeside);
        view.panel().layersOf(Guide.class).stream()
                .filter(guide -> !guide.text().isEmpty())
                .forEach(guide -> view.line(area, guide).ifPresent(line -> lettering.writeAlong(guide, line)));
    }

    private void mark(LabelledPoint point) {
        Point2D at = view.place(area, point.x(), point.y());
        Shape marker = ShapeUtils.createTranslatedShape(Pens.marker(point.style()), at.getX(), at.getY());
        graphics.setPaint(pens.colour(point.style()));
        graphics.fill(marker);
        taken.add(marker.getBounds2D());
    }

    private void writeBeside(LabelledPoint point) {
        String clauses = point.text();
        // In a small panel, what follows a comma gives way.
        while (clauses.contains(", ") && Fonts.width(clauses, Fonts.small()) > area.getWidth() - 2 * GAP) {
            clauses = clauses.substring(0, clauses.lastIndexOf(", "));
        }
        String text = Fonts.fit(clauses, Fonts.small(), area.getWidth() - 2 * GAP);
        Point2D at = view.place(area, point.x(), point.y());
        List<Rectangle2D> places = placesAround(at, Fonts.bounds(text, Fonts.small()));
        Rectangle2D box = take(places, true).orElse(places.get(0));
        Point2D nearest = ShapeUtils.getPointInRectangle(at.getX(), at.getY(), box);
        if (nearest.distance(at) > 2 * GAP) {
            graphics.setPaint(Color.DARK_GRAY);
            graphics.setStroke(Pens.HAIRLINE);
            graphics.draw(new Line2D.Double(at, nearest));
        }
        writeCentred(text, box, 0, Color.BLACK);
    }

    /** The nearest first, and first on the side away from the middle, where a loop or a history leaves room. */
    private List<Rectangle2D> placesAround(Point2D at, Rectangle2D size) {
        int outX = at.getX() < area.getCenterX() ? -1 : 1;
        int outY = at.getY() < area.getCenterY() ? -1 : 1;
        int[][] sides = {
            {outX, outY}, {0, outY}, {outX, 0}, {-outX, outY}, {outX, -outY}, {-outX, 0}, {0, -outY}, {-outX, -outY}
        };
        List<Rectangle2D> places = new ArrayList<>();
        for (double gap = GAP; gap < REACH; gap += GAP) {
            for (int[] side : sides) {
                double x = at.getX() + side[0] * (gap + size.getWidth() / 2);
                double y = at.getY() + side[1] * (gap + size.getHeight() / 2);
                places.add(centred(
                        within(x, area.getCenterX(), (area.getWidth() - size.getWidth() - GAP) / 2),
                        within(y, area.getCenterY(), (area.getHeight() - size.getHeight() - GAP) / 2),
                        size.getWidth(),
                        size.getHeight()));
            }
        }
        return places;
    }

    /**
     * Writes on a diagonal, and beside any other line, as near its second end as there is room. A line that only clips a
     * corner gets no text, nor does a diagonal whose text would hide data.
     */
    private void writeAlong(Guide guide, Line2D line) {
        String text = Fonts.fit(guide.text(), Fonts.small(), area.getWidth() - 2 * GAP);
        Rectangle2D size = Fonts.bounds(text, Fonts.small());
        double length = line.getP1().distance(line.getP2());
        double cos = (line.getX2() - line.getX1()) / length;
        double sin = (line.getY2() - line.getY1()) / length;
        double width = Math.abs(cos) * size.getWidth() + Math.abs(sin) * size.getHeight();
        double height = Math.abs(sin) * size.getWidth() + Math.abs(cos) * size.getHeight();
        List<Rectangle2D> places = new ArrayList<>();
        double aside = guide.level() || guide.upright() ? size.getHeight() / 2 + 1 : 0;
        for (double back = size.getWidth() / 2 + GAP; back < length; back += GAP) {
            double x = line.getX2() - back * cos;
            double y = line.getY2() - back * sin;
            places.add(centred(x + aside * sin, y - aside * cos, width, height));
            places.add(centred(x - aside * sin, y + aside * cos, width, height));
        }
        take(places, aside > 0).ifPresent(box -> writeCentred(text, box, StrictMath.atan(sin / cos), Color.DARK_GRAY));
    }

    private Optional<Rectangle2D> take(List<Rectangle2D> places, boolean evenOverData) {
        if (ink == null) {
            ink = new Ink(view, area);
        }
        List<Rectangle2D> free = places.stream()
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .toList();
        Optional<Rectangle2D> best = free.stream()
                .filter(box -> !ink.crosses(box))
                .findFirst()
                .or(() -> evenOverData ? free.stream().findFirst() : Optional.empty());
        best.ifPresent(box ->
                taken.add(centred(box.getCenterX(), box.getCenterY(), box.getWidth() + 2 * GAP, box.getHeight())));
        return best;
    }

    private void writeCentred(String text, Rectangle2D box, double angle, Color colour) {
        Rectangle2D size = Fonts.bounds(text, Fonts.small());
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.translate(box.getCenterX(), box.getCenterY());
        turned.rotate(angle);
        turned.setPaint(VEIL);
        turned.fill(centred(0, 0, size.getWidth() + 1, size.getHeight()));
        turned.setPaint(colour);
        Fonts.write(turned, text, Fonts.small(), -size.getCenterX(), 0);
        turned.dispose();
    }

    private static double within(double value, double middle, double reach) {
        return Math.max(middle - reach, Math.min(middle + reach, value));
    }

    private static Rectangle2D centred(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
