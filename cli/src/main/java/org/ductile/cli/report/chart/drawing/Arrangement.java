package org.ductile.cli.report.chart.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.cli.report.chart.AxisRange;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Panel;

/** A figure's panels in so many columns, with frames of one size. A shared axis is labelled only at the outside. */
final class Arrangement {
    private static final int MOST_TITLE_LINES = 4;
    private static final double ABOVE_FRAME = 5;
    private static final double BETWEEN_COLUMNS = 3;
    private static final double USUAL_MARGINS = 48;
    private static final double NARROWEST_FRAME = 20;
    /** Enough for the longest word of an axis's label. */
    private static final double LOWEST_FRAME = 54;

    private static final double ROWS_ON_A_PAGE = 550;

    private final Figure figure;
    private final List<Panel> panels;
    private final int columns;
    private final AxisRange[] rangesAcross;
    private final AxisRange[] rangesUp;
    private final Ruler[] across;
    private final Ruler[] up;
    private final List<List<String>> titles = new ArrayList<>();

    // The room beside the frames of each column, and above and below those of each row.
    private final double[] left;
    private final double[] right;
    private final double[] above;
    private final double[] below;
    /** The clauses that all the titles of a row share, if they are set once above it. */
    private final List<List<String>> headings = new ArrayList<>();

    private double frameWidth;
    private double frameHeight;

    Arrangement(Figure figure, double width, int columns) {
        this.figure = figure;
        this.columns = columns;
        panels = figure.panels();
        rangesAcross = Ranges.across(panels);
        rangesUp = Ranges.up(panels);
        across = new Ruler[panels.size()];
        up = new Ruler[panels.size()];
        left = new double[columns];
        right = new double[columns];
        above = new double[(panels.size() + columns - 1) / columns];
        below = new double[above.length];
        // Labels depend on the frames' size, and that on the labels. Margins only grow, so this settles.
        double room = Math.floor(width / columns - USUAL_MARGINS);
        do {
            measure(room);
            room = Math.max(NARROWEST_FRAME, Math.floor((width - sum(left, columns) - sum(right, columns)) / columns));
        } while (room != frameWidth);
        makeRoomInRows();
    }

    double height() {
        return sum(above, above.length) + sum(below, below.length) + above.length * frameHeight;
    }

    /** Each panel's chart, in its place. */
    List<PanelChart> charts(Pens pens) {
        List<PanelChart> charts = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            charts.add(new PanelChart(panels.get(i), across[i], up[i], frame(i), pens));
        }
        return charts;
    }

    void drawTitles(Graphics2D graphics) {
        graphics.setPaint(Color.BLACK);
        for (int i = 0; i < panels.size(); i++) {
            Rectangle2D frame = frame(i);
            across[i].drawTitle(graphics, frame, across[i].depth());
            up[i].drawTitle(graphics, frame, left[i % columns] - 1);
            if (i % columns == 0 && !headings.get(i / columns).isEmpty()) {
                drawHeading(graphics, i / columns, frame.createUnion(frame(Math.min(i + columns, panels.size()) - 1)));
            }
            List<String> title = titles.get(i);
            for (int line = 0; line < title.size(); line++) {
                double middle = frame.getMinY() - 2 - (title.size() - line - 0.5) * Fonts.LINE;
                Fonts.write(graphics, title.get(line), Fonts.title(), frame.getMinX(), middle);
            }
        }
    }

    /** Between two rules, which show that it speaks for the whole row. */
    private void drawHeading(Graphics2D graphics, int row, Rectangle2D frames) {
        String heading = Fonts.fit(String.join(", ", headings.get(row)), Fonts.title(), frames.getWidth());
        double y = frames.getMinY() - above[row] + ABOVE_FRAME + Fonts.LINE / 2 - 2;
        double rule = Math.max(0, (frames.getWidth() - Fonts.width(heading, Fonts.title())) / 2 - ABOVE_FRAME);
        Fonts.writeCentred(graphics, heading, Fonts.title(), frames.getCenterX(), y, 0);
        graphics.setStroke(Pens.HAIRLINE);
        graphics.draw(new Line2D.Double(frames.getMinX(), y, frames.getMinX() + rule, y));
        graphics.draw(new Line2D.Double(frames.getMaxX() - rule, y, frames.getMaxX(), y));
    }

    private Rectangle2D frame(int i) {
        int column = i % columns;
        int row = i / columns;
        return new Rectangle2D.Double(
                sum(left, column + 1) + sum(right, column) + column * frameWidth,
                sum(above, row + 1) + sum(below, row) + row * frameHeight,
                frameWidth,
                frameHeight);
    }

    private void measure(double room) {
        frameWidth = room;
        frameHeight = Math.floor(
                switch (figure.form()) {
                    case SQUARE -> room;
                    case STACKED -> (panels.size() == 1 ? 1.6 : 1) * (52 + 0.11 * room);
                    case TABLE ->
                        Math.max(
                                LOWEST_FRAME,
                                Math.min(
                                        Math.min(0.95 * room, 50 + 0.55 * room),
                                        ROWS_ON_A_PAGE / above.length - 2 * Fonts.LINE));
                    case GRID -> Math.min((columns == 1 && panels.size() > 1 ? 0.65 : 0.95) * room, 50 + 0.55 * room);
                });
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            int column = i % columns;
            boolean sharedBelow =
                    i + columns < panels.size() && panels.get(i + columns).x() == panel.x();
            boolean sharedLeft = column > 0 && panels.get(i - 1).y() == panel.y();
            across[i] = new Ruler(panel.x(), rangesAcross[i], frameWidth, true, !sharedBelow);
            up[i] = new Ruler(panel.y(), rangesUp[i], frameHeight, false, !sharedLeft);
            left[column] = Math.max(left[column], Math.max(up[i].depth() + 1, across[i].overhang(0)));
            right[column] =
                    Math.max(right[column], across[i].overhang(1) + (column + 1 < columns ? BETWEEN_COLUMNS : 0));
        }
    }

    private void makeRoomInRows() {
        boolean crowded = figure.form() == Figure.Form.TABLE
                && columns > 1
                && IntStream.range(0, panels.size())
                        .anyMatch(i ->
                                Fonts.width(title(i, List.of()), Fonts.title()) > frameWidth + right[i % columns] - 1);
        for (int first = 0; first < panels.size(); first += columns) {
            List<String> shared = clauses(first);
            IntStream.range(first, Math.min(first + columns, panels.size())).forEach(i -> shared.retainAll(clauses(i)));
            headings.add(crowded ? shared : List.of());
        }
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            titles.add(Fonts.wrap(
                    title(i, headings.get(row)), Fonts.title(), frameWidth + right[i % columns] - 1, MOST_TITLE_LINES));
            above[row] = Math.max(
                    above[row],
                    ABOVE_FRAME
                            + (titles.get(i).size()
                                            + Math.min(1, headings.get(row).size()))
                                    * Fonts.LINE);
            // Over a gap in the last row, labels need no room of their own.
            if (i + columns < panels.size() || row == below.length - 1) {
                below[row] = Math.max(below[row], across[i].depth());
            }
        }
    }

    /** Panels side by side are lettered, so that a paper can refer to them. */
    private String title(int i, List<String> without) {
        List<String> own = clauses(i);
        own.removeAll(without);
        boolean lettered = figure.form() != Figure.Form.STACKED && panels.size() > 1 && panels.size() <= 26;
        return (lettered ? "(" + (char) ('a' + i) + ")\u00a0" : "") + String.join(", ", own);
    }

    private List<String> clauses(int i) {
        return new ArrayList<>(List.of(panels.get(i).title().split(", ", -1)));
    }

    private static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }
}
