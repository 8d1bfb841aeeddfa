package org.ductile.cli.report.chart.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.FigureLook;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.PlainText;
import org.jfree.chart.text.TextUtils;

/** Fits a figure's panels and legend to its width: text keeps its size, and the frames and columns give way. */
final class Sheet {
    // Points. Columns are dropped to keep panels readable, and come back as far as they can to keep to a page.
    private static final double GOOD_COLUMN = 160;
    private static final double NARROWEST_COLUMN = 110;
    private static final double NARROWEST_IN_A_TABLE = 78;
    private static final double PAGE_HEIGHT = 650;
    private static final int MOST_TITLE_LINES = 3;

    private final Figure figure;
    private final double width;
    private final List<String> title;
    private final Legend legend;
    private final Arrangement panels;
    private final List<PanelChart> charts;

    static {
        // Four lines of samples in a pixel, for eight, are enough at print resolution.
        System.setProperty("sun.java2d.renderer.subPixel_log2_Y", "2");
        // Otherwise JFreeChart rounds each letter's width to a whole point, and the text of an SVG is out of place.
        TextUtils.setUseFontMetricsGetStringBounds(true);
        // Otherwise upright text becomes outlines, which cannot be edited.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    Sheet(Figure figure, FigureLook look) {
        this.figure = look.title().isPresent() ? untitled(figure) : figure;
        width = look.width().orElse(figure.usualWidth());
        title = Fonts.wrap(look.title().orElse(""), Fonts.title(), width - 4, MOST_TITLE_LINES);
        Pens pens = new Pens(figure, look.greyscale());
        legend = new Legend(figure.panels(), pens, width);
        panels = arrange();
        charts = panels.charts(pens);
    }

    double width() {
        return width;
    }

    double height() {
        return Math.ceil(title.size() * Fonts.LINE + panels.height() + legend.height() + 1);
    }

    String caption() {
        return PlainText.printable(figure.caption());
    }

    /** On a white ground, which is the caller's to paint. */
    void paint(Graphics2D graphics) {
        setHints(graphics);
        for (String line : title) {
            graphics.setPaint(Color.BLACK);
            Fonts.writeCentred(graphics, line, Fonts.title(), width / 2, 2 + Fonts.LINE / 2, 0);
            graphics.translate(0, Fonts.LINE);
        }
        for (PanelChart chart : charts) {
            chart.draw(graphics);
        }
        panels.drawTitles(graphics);
        legend.draw(graphics, panels.height());
    }

    /** A title that only the first panel has is the figure's own. Titles that tell panels apart stay. */
    private static Figure untitled(Figure figure) {
        List<Panel> panels = new ArrayList<>(figure.panels());
        if (panels.stream().skip(1).allMatch(panel -> panel.title().isEmpty())) {
            panels.set(0, panels.get(0).titled(""));
        }
        return figure.with(figure.caption(), panels);
    }

    private Arrangement arrange() {
        // A row that is too long for the width is broken into equal parts.
        for (int part = figure.columns(); figure.form() == Figure.Form.TABLE && part > 1; part--) {
            if (figure.columns() % part == 0 && width / part >= NARROWEST_IN_A_TABLE) {
                return new Arrangement(figure, width, part);
            }
        }
        int columns = Math.max(1, Math.min(figure.columns(), (int) (width / GOOD_COLUMN)));
        int most = figure.form() == Figure.Form.STACKED ? 1 : (int) (width / NARROWEST_COLUMN);
        Arrangement tried = new Arrangement(figure, width, columns);
        while (tried.height() + legend.height() > PAGE_HEIGHT
                && columns < Math.min(most, figure.panels().size())) {
            columns++;
            tried = new Arrangement(figure, width, columns);
        }
        return tried;
    }

    private static void setHints(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }
}
