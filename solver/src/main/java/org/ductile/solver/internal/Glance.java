package org.ductile.solver.internal;

/**
 * What a search needs of one pass, which may have stopped before the record's end. A side that stays elastic, while the
 * other may not, is given as far as the spring's first corner.
 *
 * @param positive the ductility on that side
 * @param negative the ductility on that side, as a positive number
 * @param settled the record's time, in s, from which the mass kept clear of its peak
 */
public record Glance(double positive, double negative, boolean collapsed, double settled) {
    public double ductility() {
        return Math.max(positive, negative);
    }
}
