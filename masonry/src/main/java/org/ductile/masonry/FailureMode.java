package org.ductile.masonry;

/** What limits a wall's lateral strength. */
public enum FailureMode {
    /** The vertical bars yield. */
    FLEXURE,
    /** The wall tips about its toe, yielding its anchor bar if it has one. */
    OVERTURNING,
    /** The wall cracks diagonally. */
    SHEAR,
    /** The strength comes from a test or a rating that doesn't say. */
    UNKNOWN
}
