package org.ductile.masonry;

/** The units that the sources' empirical formulas and ranges are stated in, in SI. */
final class SourceUnits {
    static final double MM = 1e-3;
    static final double MPA = 1e6;
    static final double GPA = 1e9;
    static final double MINUTE = 60;

    private SourceUnits() {}
}
