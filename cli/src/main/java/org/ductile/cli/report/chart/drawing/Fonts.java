package org.ductile.cli.report.chart.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.report.chart.CannotDrawException;
import org.ductile.cli.report.chart.PlainText;

/** The type of figures, the same size at any width, and the fitting of any text to it. */
final class Fonts {
    /** From one baseline to the next, in points. */
    static final double LINE = 10;

    private static final int LONGEST_TEXT = 300;
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

    // They travel in the jar, so that the font a PDF embeds is the one its text was measured in.
    private static final class Regular {
        static final Font NORMAL = load(false);
        static final Font SMALL = NORMAL.deriveFont(7f);
    }

    private static final class Bold {
        static final Font TITLE = load(true);
    }

    private Fonts() {}

    /** Fails with advice where Java cannot set type, as on a bare cluster node. */
    static void require() {
        System.setProperty("java.awt.headless", "true");
        try {
            bounds("0", small());
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new CannotDrawException(
                    "the numbers are saved, but the figures and the report could not be made: Java finds no fonts on"
                            + " this machine, or no library to draw them. On Debian or Ubuntu: apt install fontconfig"
                            + " libharfbuzz0b fonts-dejavu-core. On Red Hat or Rocky: dnf install fontconfig harfbuzz"
                            + " dejavu-sans-fonts.",
                    e);
        }
    }

    static Font small() {
        return Regular.SMALL;
    }

    static Font normal() {
        return Regular.NORMAL;
    }

    static Font title() {
        return Bold.TITLE;
    }

    static InputStream file(boolean bold) {
        return Fonts.class.getResourceAsStream(FOLDER + (bold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf"));
    }

    /** Ours, or the machine's own for a text with letters that ours lacks, such as a record's Japanese name. */
    static Font showing(String text, Font font) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
    }

    static Rectangle2D bounds(String text, Font font) {
        return showing(text, font).getStringBounds(text, new FontRenderContext(null, true, true));
    }

    static double width(String text, Font font) {
        return bounds(text, font).getWidth();
    }

    /** Writes from a point that is level with the middle of the digits. */
    static void write(Graphics2D graphics, String text, Font font, double x, double y) {
        graphics.setFont(showing(text, font));
        graphics.drawString(text, (float) x, (float) (y + 0.365 * font.getSize()));
    }

    /** Writes around a point, turned clockwise by so many radians. */
    static void writeCentred(Graphics2D graphics, String text, Font font, double x, double y, double angle) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.translate(x, y);
        turned.rotate(angle);
        write(turned, text, font, -width(text, font) / 2, 0);
        turned.dispose();
    }

    /** The text made printable and, if it is wider than so many points, shortened in the middle. */
    static String fit(String text, Font font, double width) {
        int[] characters = PlainText.printable(text).codePoints().toArray();
        int kept = Math.min(characters.length, LONGEST_TEXT);
        while (kept > 1 && width(shortened(characters, kept), font) > width) {
            kept--;
        }
        return shortened(characters, kept);
    }

    /** The text in lines that fit the width. Only what the last line cannot hold is shortened. */
    static List<String> wrap(String text, Font font, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = PlainText.printable(text).strip();
        while (lines.size() + 1 < mostLines && width(rest, font) > width) {
            int end = endOfLine(rest, font, width);
            if (end == 0) {
                break;
            }
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).replaceFirst("^\u00a0", "").strip();
        }
        if (!rest.isEmpty()) {
            lines.add(fit(rest, font, width));
        }
        return lines;
    }

    /** After a comma if the line has one, else after a word, else within a compound word or a name; 0 if nowhere. */
    private static int endOfLine(String text, Font font, double width) {
        int room = 0;
        while (room < text.length() && width(text.substring(0, room + 1), font) <= width) {
            room++;
        }
        int comma = text.lastIndexOf(", ", room - 1) + 1;
        if (3 * comma > room) {
            return comma;
        }
        int space = text.lastIndexOf(' ', room);
        int bracket = text.lastIndexOf('(', space);
        if (bracket > text.lastIndexOf(')', space) && text.lastIndexOf(' ', bracket) > room / 4) {
            space = text.lastIndexOf(' ', bracket);
        }
        // A unit stays with the word before it.
        if (space > 0 && text.startsWith("(", space + 1) && text.lastIndexOf(' ', space - 1) > room / 4) {
            return text.lastIndexOf(' ', space - 1);
        }
        int joint = Math.max(text.lastIndexOf('-', room - 1), text.lastIndexOf('_', room - 1)) + 1;
        // A panel's letter stands alone rather than have the word after it cut.
        joint = joint > 0 ? joint : Math.max(0, text.lastIndexOf('\u00a0', room));
        return 3 * space > room ? space : Math.max(space, joint);
    }

    private static Font load(boolean bold) {
        try (InputStream in = file(bold)) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(bold ? Font.BOLD : Font.PLAIN, 8);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    // Record names tend to differ at their ends, so the middle goes.
    private static String shortened(int[] characters, int kept) {
        if (kept == characters.length) {
            return new String(characters, 0, kept);
        }
        int tail = kept / 2;
        return new String(characters, 0, kept - tail) + "…" + new String(characters, characters.length - tail, tail);
    }
}
