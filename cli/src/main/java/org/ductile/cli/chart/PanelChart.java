package org.ductile.cli.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** One panel as a JFreeChart plot. */
final class PanelChart {
    private static final org.jfree.chart.ui.Layer BEHIND = org.jfree.chart.ui.Layer.BACKGROUND;

    // Points kept around the area between the axes.
    private static final double TITLE_LINE = 10;
    private static final double BOTTOM = 29;
    private static final double COLOUR_BAR_WIDTH = 48;

    private final Viewport view;
    private final Panel panel;
    private final List<String> title;
    private final Ruler up;
    private final XYPlot plot;
    private final DefaultXYDataset points = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();

    PanelChart(Viewport view, double width, double height) {
        this.view = view;
        panel = view.panel();
        title = Fonts.inTwoLines(panel.title(), Fonts.title(), width - 8);
        boolean hasMap = panel.layersOf(HeatMap.class).findAny().isPresent();
        Ruler across = new Ruler(panel.x(), view.across(), width - 50 - (hasMap ? COLOUR_BAR_WIDTH : 0), 26);
        up = new Ruler(panel.y(), view.up(), height - BOTTOM - TITLE_LINE, 17);
        plot = new XYPlot(points, across, up, renderer);
        frame();
        panel.layersOf(HeatMap.class).forEach(this::add);
        renderer.addAnnotation(annotation(this::drawGuides), BEHIND);
        panel.layersOf(Band.class).forEach(this::add);
        panel.layersOf(Series.class).forEach(this::add);
        plot.addAnnotation(annotation((graphics, area) -> Lettering.draw(view, graphics, area)));
        if (panel.dataAcross().isEmpty() || panel.dataUp().isEmpty()) {
            XYTextAnnotation notice = new XYTextAnnotation(
                    "No values to show", view.across().middle(), view.up().middle());
            notice.setFont(Fonts.normal());
            plot.addAnnotation(notice);
        }
    }

    /** The room that the y axis needs, in points. */
    double leftMargin() {
        return up.widestLabel() + 23;
    }

    /** The room that the title needs, in points. */
    double topMargin() {
        return title.isEmpty() ? 5 : 7 + TITLE_LINE * title.size();
    }

    void draw(Graphics2D graphics, Rectangle2D cell, double leftMargin, double topMargin) {
        double top = cell.getY() + topMargin;
        HeatMap map = panel.layersOf(HeatMap.class).findFirst().orElse(null);
        double width = cell.getWidth() - (map == null ? 10 : COLOUR_BAR_WIDTH + 4);
        AxisSpace left = new AxisSpace();
        left.setLeft(leftMargin);
        plot.setFixedRangeAxisSpace(left);
        // Keeps the axis titles of a column of panels in line.
        up.setLabelInsets(new RectangleInsets(2, 2, 2, 2 + leftMargin - leftMargin()));
        plot.draw(graphics, new Rectangle2D.Double(cell.getX(), top, width, cell.getMaxY() - top), null, null, null);
        if (map != null) {
            double height = cell.getMaxY() - top - BOTTOM;
            colourBar(map, height)
                    .draw(graphics, new Rectangle2D.Double(cell.getX() + width + 4, top, COLOUR_BAR_WIDTH, height));
        }
        drawTitle(graphics, cell, leftMargin, top);
    }

    private void drawTitle(Graphics2D graphics, Rectangle2D cell, double leftMargin, double frameTop) {
        double widest = title.stream()
                .mapToDouble(line -> Fonts.bounds(line, Fonts.title()).getWidth())
                .max()
                .orElse(0);
        double left = cell.getX() + Math.min(leftMargin, cell.getWidth() - 4 - widest);
        graphics.setFont(Fonts.title());
        graphics.setPaint(Color.BLACK);
        for (int i = 0; i < title.size(); i++) {
            double baseline = frameTop - 5 - TITLE_LINE * (title.size() - 1 - i);
            graphics.drawString(title.get(i), (float) left, (float) baseline);
        }
    }

    private void drawGuides(Graphics2D graphics, Rectangle2D area) {
        panel.layersOf(Guide.class).forEach(guide -> {
            graphics.setPaint(Pens.colour(guide.style()));
            graphics.setStroke(Pens.stroke(guide.style()));
            view.line(area, guide).ifPresent(graphics::draw);
        });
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

    private void frame() {
        plot.setBackgroundPaint(null);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(Pens.HAIRLINE);
        plot.setDomainGridlinePaint(new Color(0xe0e0e0));
        plot.setRangeGridlinePaint(new Color(0xe0e0e0));
        plot.setDomainGridlineStroke(new BasicStroke(0.4f));
        plot.setRangeGridlineStroke(new BasicStroke(0.4f));
        plot.setDomainZeroBaselineVisible(!panel.x().logarithmic());
        plot.setRangeZeroBaselineVisible(!panel.y().logarithmic());
        plot.setDomainZeroBaselinePaint(Color.GRAY);
        plot.setRangeZeroBaselinePaint(Color.GRAY);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        AxisSpace bottom = new AxisSpace();
        bottom.setBottom(BOTTOM);
        plot.setFixedDomainAxisSpace(bottom);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
    }

    private void add(Series series) {
        double[] x = panel.x().positions(series.x);
        double[] y = panel.y().positions(series.y);
        if (!series.joined) {
            addPoints(series.style, x, y, IntStream.range(0, x.length).toArray(), false);
            return;
        }
        int[] kept = Thinning.keep(
                Arrays.stream(x).map(view.across()::fraction).toArray(),
                Arrays.stream(y).map(view.up()::fraction).toArray());
        addPoints(series.style, x, y, kept, true);
        if (series.style != Style.BACKGROUND) {
            // A value between two gaps makes no line, and must not vanish.
            int[] lone = Arrays.stream(kept)
                    .filter(i -> !hasValue(x, y, i - 1) && !hasValue(x, y, i + 1))
                    .toArray();
            addPoints(series.style, x, y, lone, false);
        }
    }

    private static boolean hasValue(double[] x, double[] y, int i) {
        return i >= 0 && i < x.length && !Double.isNaN(x[i] + y[i]);
    }

    private void addPoints(Style style, double[] x, double[] y, int[] chosen, boolean joined) {
        int index = points.getSeriesCount();
        points.addSeries(index, new double[][] {
            Arrays.stream(chosen).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(chosen).mapToDouble(i -> y[i]).toArray()
        });
        renderer.setSeriesPaint(index, Pens.colour(style));
        renderer.setSeriesStroke(index, Pens.stroke(style));
        renderer.setSeriesShape(index, Pens.marker(style));
        renderer.setSeriesLinesVisible(index, joined);
        renderer.setSeriesShapesVisible(index, !joined);
    }

    private void add(Band band) {
        renderer.addAnnotation(
                new XYShapeAnnotation(band.outline(panel.x(), panel.y()), null, null, Pens.shade(band.style)), BEHIND);
    }

    private void add(HeatMap map) {
        double[] x = panel.x().positions(map.x);
        double[] y = panel.y().positions(map.y);
        ColourScale scale = new ColourScale(map.colourSpan());
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                Span wide = HeatMap.cell(x, i);
                Span high = HeatMap.cell(y, j);
                if (!wide.isEmpty() && !high.isEmpty()) {
                    Color colour = scale.colourOf(map.colourBar, map.values[i][j]);
                    // The outline closes the hairline seams that viewers leave between cells.
                    renderer.addAnnotation(
                            new XYBoxAnnotation(
                                    wide.lower(),
                                    high.lower(),
                                    wide.upper(),
                                    high.upper(),
                                    Pens.HAIRLINE,
                                    colour,
                                    colour),
                            BEHIND);
                }
            }
        }
    }

    private static PaintScaleLegend colourBar(HeatMap map, double height) {
        Span span = map.colourSpan();
        PaintScaleLegend bar = new PaintScaleLegend(new ColourScale(span), new Ruler(map.colourBar, span, height, 15));
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        bar.setPadding(RectangleInsets.ZERO_INSETS);
        bar.setBackgroundPaint(null);
        bar.setStripWidth(8);
        bar.setStripOutlineVisible(true);
        bar.setStripOutlinePaint(Color.BLACK);
        return bar;
    }
}
