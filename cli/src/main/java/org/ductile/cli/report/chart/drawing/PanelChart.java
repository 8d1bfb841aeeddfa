package org.ductile.cli.report.chart.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ductile.cli.report.chart.Band;
import org.ductile.cli.report.chart.DataSeries;
import org.ductile.cli.report.chart.Guide;
import org.ductile.cli.report.chart.HeatMap;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** One panel as a JFreeChart plot. */
final class PanelChart {
    private static final org.jfree.chart.ui.Layer BEHIND = org.jfree.chart.ui.Layer.BACKGROUND;

    /** A marked line of so few points has a marker on each, and a longer one has them about so many points apart. */
    private static final int MOST_MARKED_POINTS = 25;

    private static final double MARKER_SPACING = 45;

    private final Viewport view;
    private final Panel panel;
    private final Rectangle2D frame;
    private final Pens pens;
    private final XYPlot plot;
    private final DefaultXYDataset points = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);

    PanelChart(Panel panel, Ruler across, Ruler up, Rectangle2D frame, Pens pens) {
        this.panel = panel;
        this.frame = frame;
        this.pens = pens;
        view = new Viewport(panel, across.range(), up.range());
        plot = new XYPlot(points, across, up, renderer);
        setUpPlot();
        for (HeatMap map : panel.layersOf(HeatMap.class)) {
            ColourBar colours = new ColourBar(map, pens.greyscale());
            renderer.addAnnotation(annotation((graphics, area) -> colours.drawCells(graphics, area, view)), BEHIND);
        }
        renderer.addAnnotation(annotation(this::drawGuides), BEHIND);
        panel.layersOf(Band.class).forEach(this::add);
        panel.layersOf(DataSeries.class).stream()
                .sorted(Comparator.comparing(series -> !series.style().isBehind()))
                .forEach(this::add);
        plot.addAnnotation(annotation((graphics, area) -> Lettering.draw(view, pens, graphics, area)));
        if (panel.dataAcross().isEmpty() || panel.dataUp().isEmpty()) {
            XYTextAnnotation notice = new XYTextAnnotation(
                    "No values to show", view.across().middle(), view.up().middle());
            notice.setFont(Fonts.normal());
            plot.addAnnotation(notice);
        }
    }

    /** JFreeChart moves a frame to whole points, and so the frame is moved to it. */
    void draw(Graphics2D graphics) {
        Graphics2D moved = (Graphics2D) graphics.create();
        moved.translate(frame.getX(), frame.getY());
        plot.draw(moved, new Rectangle2D.Double(0, 0, frame.getWidth(), frame.getHeight()), null, null, null);
        moved.dispose();
    }

    private void drawGuides(Graphics2D graphics, Rectangle2D area) {
        for (Guide guide : panel.layersOf(Guide.class)) {
            graphics.setPaint(pens.colour(guide.style()));
            graphics.setStroke(Pens.stroke(guide.style()));
            view.line(area, guide).ifPresent(graphics::draw);
        }
    }

    private static XYAnnotation annotation(BiConsumer<Graphics2D, Rectangle2D> painter) {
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
                painter.accept(graphics, area);
            }
        };
    }

    private void setUpPlot() {
        plot.setBackgroundPaint(null);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(Pens.HAIRLINE);
        plot.setDomainGridlinePaint(new Color(0xe0e0e0));
        plot.setRangeGridlinePaint(new Color(0xe0e0e0));
        plot.setDomainGridlineStroke(new BasicStroke(0.4f));
        plot.setRangeGridlineStroke(new BasicStroke(0.4f));
        plot.setDomainZeroBaselineVisible(!panel.x().logarithmic() && !panel.x().isListed());
        plot.setRangeZeroBaselineVisible(!panel.y().logarithmic() && !panel.y().isListed());
        plot.setDomainZeroBaselinePaint(Color.GRAY);
        plot.setRangeZeroBaselinePaint(Color.GRAY);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        // The axes are drawn outside the area that the plot is given.
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        renderer.setUseFillPaint(true);
    }

    /**
     * A line goes in whole, as an annotation. The renderer would look up its style again at every point, and
     * JFreeChart's own annotation for shapes leaves out a level line, which has no area.
     */
    private void add(DataSeries series) {
        Style style = series.style();
        double[] x = panel.x().positions(series.x());
        double[] y = panel.y().positions(series.y());
        if (series.joined()) {
            Shape line = line(x, y);
            renderer.addAnnotation(
                    annotation((graphics, area) -> {
                        graphics.setPaint(pens.colour(style));
                        graphics.setStroke(Pens.stroke(style));
                        graphics.draw(new AffineTransform(
                                        area.getWidth(), 0, 0, -area.getHeight(), area.getX(), area.getMaxY())
                                .createTransformedShape(line));
                    }),
                    BEHIND);
        }
        if (!series.joined() || (pens.marksLine(style) && x.length <= MOST_MARKED_POINTS)) {
            addMarkers(style, x, y, IntStream.range(0, x.length).toArray());
            return;
        }
        // A value between two gaps makes no line, and must not vanish.
        addMarkers(style, x, y, series.lonePoints(panel));
        if (pens.marksLine(style)) {
            addMarkers(style, x, y, spaced(x, y, style));
        }
    }

    /** In fractions of the frame. */
    private Shape line(double[] x, double[] y) {
        double[] across = new double[x.length];
        double[] up = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            across[i] = view.across().fraction(x[i]);
            up[i] = view.up().fraction(y[i]);
        }
        Path2D line = new Path2D.Double();
        boolean gap = true;
        for (int i : Thinning.keep(across, up)) {
            if (Double.isNaN(x[i] + y[i])) {
                gap = true;
            } else if (gap) {
                line.moveTo(across[i], up[i]);
                gap = false;
            } else {
                line.lineTo(across[i], up[i]);
            }
        }
        return line;
    }

    /** Points spread along a line. Each kind of marker starts at its own distance, so that all show where lines meet. */
    private int[] spaced(double[] x, double[] y, Style style) {
        double[] along = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            double step = StrictMath.hypot(
                    frame.getWidth() * (x[i] - x[i - 1]) / view.across().length(),
                    frame.getHeight() * (y[i] - y[i - 1]) / view.up().length());
            along[i] = along[i - 1] + (Double.isNaN(step) ? 0 : step);
        }
        double whole = along[x.length - 1];
        double spacing = Math.max(Math.min(MARKER_SPACING, whole / 3), whole / MOST_MARKED_POINTS);
        double start = (0.5 + (3 * style.marker()) % Style.DISTINCT) / Style.DISTINCT;
        return IntStream.range(1, x.length - 1)
                .filter(i -> Math.floor(along[i] / spacing - start) > Math.floor(along[i - 1] / spacing - start))
                .toArray();
    }

    private void addMarkers(Style style, double[] x, double[] y, int[] chosen) {
        if (chosen.length == 0) {
            return;
        }
        int index = points.getSeriesCount();
        points.addSeries(index, new double[][] {
            Arrays.stream(chosen).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(chosen).mapToDouble(i -> y[i]).toArray()
        });
        renderer.setSeriesShape(index, Pens.marker(style));
        renderer.setSeriesPaint(index, pens.colour(style));
        renderer.setSeriesFillPaint(index, pens.fill(style));
        renderer.setSeriesOutlineStroke(index, Pens.HAIRLINE);
    }

    private void add(Band band) {
        renderer.addAnnotation(
                new XYShapeAnnotation(Areas.outline(band, panel.x(), panel.y()), null, null, pens.shade(band.style())),
                BEHIND);
    }
}
