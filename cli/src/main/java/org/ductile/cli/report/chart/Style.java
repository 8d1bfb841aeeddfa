package org.ductile.cli.report.chart;

/**
 * The look of a layer. Series differ in dashes and marker as well as colour, so that they survive greyscale.
 *
 * @param grey the colour in a figure that has none
 * @param hollow whether its markers are outlines; a line of such a style carries some, unless it {@link #isBehind}
 */
public record Style(int rgb, int grey, double width, int dashes, int marker, boolean hollow) {
    /** The number of series that can be told apart; after that the styles repeat. */
    public static final int DISTINCT = 8;

    /** Thin and pale: one of many lines behind a summary. */
    public static final Style BACKGROUND = neutral(0xb0b0b0, 0.4, 0, 0);

    /** Thin, dark and dashed: an envelope, a limit or a curve for comparison. */
    public static final Style REFERENCE = neutral(0x444444, 0.7, 1, 1);

    /** Black and solid. */
    public static final Style BLACK = neutral(0x000000, 1.2, 0, 0);

    /** Heavy, in long dashes: what the results are measured against, such as a code's spectrum. */
    public static final Style TARGET = new Style(0xa50f15, 0x000000, 1.7, 5, 1, false);

    /** Fine dots: the ruling of a grid. */
    public static final Style GRID = neutral(0x707070, 0.4, 2, 0);

    /** Very faint: the ruling between the lines of a {@link #GRID}. */
    public static final Style FINE_GRID = neutral(0xe2e2e2, 0.25, 0, 0);

    /** Small open circles, which show on any shade of a map. */
    public static final Style ON_A_MAP = new Style(0x000000, 0x000000, 0.6, 0, 0, true);

    // Okabe and Ito's palette for colour-blind readers without its yellow, and an indigo.
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x000000, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288
    };

    private static final int[] GREYS = {0x000000, 0x666666, 0x000000, 0x555555, 0x000000, 0x808080, 0x404040, 0x666666};
    private static final double FULL_WIDTH = 1.2;
    private static final int UNMARKED = DISTINCT;

    private static Style neutral(int grey, double width, int dashes, int marker) {
        return new Style(grey, grey, width, dashes, marker, false);
    }

    /** The style of a panel's series, counted from 0. */
    public static Style series(int index) {
        int i = index % DISTINCT;
        return new Style(COLOURS[i], GREYS[i], FULL_WIDTH, i, i, false);
    }

    /** Whether it is one of {@link #series} as that gave it. */
    public boolean isSeries() {
        return equals(series(marker));
    }

    /** This style with a finer line, for a history or loops that cross themselves often. */
    public Style thin() {
        return new Style(rgb, grey, width * 0.6, dashes, marker, hollow);
    }

    /** This style without dashes, for a series that is alone in its panel. */
    public Style solid() {
        return new Style(rgb, grey, width, 0, marker, hollow);
    }

    /** This style's colour, with the dashes and marker of another. */
    public Style dashedAs(Style other) {
        return new Style(rgb, grey, width, other.dashes, other.marker, hollow);
    }

    /** This style's dashes and marker in black. */
    public Style black() {
        return new Style(0, 0, width, dashes, marker, hollow);
    }

    /** For a curve from elsewhere with too many points to mark. It lies behind the results, and is grey, not black. */
    public Style behind(int index) {
        return new Style(rgb == 0 ? 0x808080 : rgb, 0x808080, 0.4, index % DISTINCT, UNMARKED, true);
    }

    public boolean isBehind() {
        return marker == UNMARKED;
    }

    /** A fine line with open markers: a curve from elsewhere, to compare with the one that has this style. */
    public Style companion(int index) {
        return new Style(rgb, grey, 0.6, 0, index % DISTINCT, true);
    }
}
