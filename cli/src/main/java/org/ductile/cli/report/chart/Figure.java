package org.ductile.cli.report.chart;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Panels with one legend beneath them. Layers of the same label share a legend entry, so give them the same style.
 * Panels that are given the same {@link Axis} object share its range.
 *
 * @param name that of its files, without extension
 * @param caption for the report
 * @param columns at its usual width; a narrower figure has fewer
 */
public record Figure(String name, String caption, Form form, int columns, List<Panel> panels) {
    /** The shape of the panels. */
    public enum Form {
        GRID,
        /** A grid whose rows and columns mean something, and so are kept as long as they can be read. */
        TABLE,
        SQUARE,
        STACKED
    }

    private static final Pattern FILE_STEM = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    // Points: the text width of a two-column journal page, and a size for one panel alone.
    private static final int PAGE_WIDTH = 500;
    private static final int SINGLE_WIDTH = 380;

    public Figure {
        if (!FILE_STEM.matcher(name).matches()) {
            throw new IllegalArgumentException("A figure's name must be a plain file name, not '" + name + "'");
        }
        if (panels.isEmpty() || columns < 1) {
            throw new IllegalArgumentException("The figure '" + name + "' needs a panel and a column");
        }
        panels = List.copyOf(panels);
    }

    public static Figure of(String name, String caption, Panel panel) {
        return grid(name, caption, 1, List.of(panel));
    }

    /** One square panel. */
    public static Figure square(String name, String caption, Panel panel) {
        return new Figure(name, caption, Form.SQUARE, 1, List.of(panel));
    }

    /** One square panel of logarithmic axes whose decades are of equal length, so that a slope of 1 is at 45 degrees. */
    public static Figure logarithmicPaper(String name, String caption, Panel panel) {
        AxisRange across = panel.dataAcross().shownOn(panel.x(), 0);
        AxisRange up = panel.dataUp().shownOn(panel.y(), AxisRange.MARGIN);
        double decades = Math.max(across.length(), up.length());
        return square(
                name,
                caption,
                new Panel(
                        panel.title(),
                        panel.x().around(across.middle(), decades),
                        panel.y().around(up.middle(), decades),
                        panel.layers(),
                        panel.settings()));
    }

    /** Wide, low panels one above another, as for histories. */
    public static Figure stacked(String name, String caption, List<Panel> panels) {
        return new Figure(name, caption, Form.STACKED, 1, panels);
    }

    /** Three panels to a row, unless two fill the rows better. */
    public static Figure grid(String name, String caption, List<Panel> panels) {
        return grid(name, caption, panels.size() > 4 ? 3 : 2, panels);
    }

    /** Panels in so many rows, if that makes several full rows of several; otherwise an ordinary grid. */
    public static Figure table(String name, String caption, int rows, List<Panel> panels) {
        return rows > 1 && rows < panels.size() && panels.size() % rows == 0
                ? new Figure(name, caption, Form.TABLE, panels.size() / rows, panels)
                : grid(name, caption, panels);
    }

    /** Panels in rows of so many columns; three are the most that stay readable. */
    public static Figure grid(String name, String caption, int columns, List<Panel> panels) {
        // Three in two columns would leave a hole.
        int used = columns == 2 && panels.size() == 3 ? 3 : Math.min(columns, panels.size());
        return new Figure(name, caption, Form.GRID, used, panels);
    }

    public Figure with(String otherCaption, List<Panel> otherPanels) {
        return new Figure(name, otherCaption, form, columns, otherPanels);
    }

    /** In points. */
    public double usualWidth() {
        return panels.size() == 1 && form != Form.STACKED ? SINGLE_WIDTH : PAGE_WIDTH;
    }
}
