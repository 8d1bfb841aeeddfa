package org.ductile.cli.chart;

/** A drawn figure: the contents of its two files. */
public final class Drawing {
    private final byte[] png;
    private final byte[] svg;

    Drawing(byte[] png, byte[] svg) {
        this.png = png;
        this.svg = svg;
    }

    public byte[] png() {
        return png.clone();
    }

    public byte[] svg() {
        return svg.clone();
    }
}
