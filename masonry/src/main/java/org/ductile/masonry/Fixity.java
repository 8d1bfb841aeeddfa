package org.ductile.masonry;

/** How the top of a wall is held. The base is always fixed. */
public enum Fixity {
    /** The top is free to rotate. */
    CANTILEVER,
    /** The top is held against rotation. */
    FIXED
}
