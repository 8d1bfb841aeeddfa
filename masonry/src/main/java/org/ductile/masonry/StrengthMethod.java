package org.ductile.masonry;

/** A way to obtain a wall's lateral strength. */
public sealed interface StrengthMethod extends Calculation permits Flexure, As3700, Tested, Rated {
    /** Returns the strength, and what governs it. */
    Strength strength();
}
