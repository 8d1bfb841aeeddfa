package org.ductile.cli.report;

/** The text of a table's cell. A marked cell stands out; the table's caption should say why. */
public record Cell(String text, boolean marked) {
    public static Cell plain(String text) {
        return new Cell(text, false);
    }
}
