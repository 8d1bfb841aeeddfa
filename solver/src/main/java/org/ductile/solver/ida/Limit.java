package org.ductile.solver.ida;

import org.ductile.solver.Oscillator;

/**
 * A limit state: a ductility, or {@link #COLLAPSE}. A collapse reaches every limit.
 *
 * @param ductility positive; infinite for collapse
 */
public record Limit(double ductility) {
    /** The limit that only a collapse reaches. It needs a spring that {@linkplain org.ductile.hysteresis.SpringModel#canCollapse can}. */
    public static final Limit COLLAPSE = new Limit(Double.POSITIVE_INFINITY);

    /** Checks that the ductility is positive. */
    public Limit {
        if (!(ductility > 0)) {
            throw new IllegalArgumentException("a limit must be a positive ductility, but is " + ductility);
        }
    }

    /**
     * The limit at which an oscillator reaches a peak displacement, in m.
     *
     * @throws IllegalArgumentException if it has no strength, or the displacement is not positive and finite
     */
    public static Limit ofDisplacement(double displacement, Oscillator oscillator) {
        if (!(displacement > 0 && Double.isFinite(displacement))
                || oscillator.yieldRatio().isEmpty()) {
            throw new IllegalArgumentException(
                    "a limit needs an oscillator with a strength, and a positive displacement, not " + displacement);
        }
        return new Limit(displacement / oscillator.yieldDisplacement().orElseThrow());
    }

    /** Whether this is {@link #COLLAPSE}. */
    public boolean isCollapse() {
        return Double.isInfinite(ductility);
    }
}
