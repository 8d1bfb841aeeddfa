package org.ductile.solver.structure;

import java.util.Locale;
import java.util.Optional;
import org.ductile.records.units.Dimension;

/** What may be known of a {@link Structure}. Values are in SI. Of two that nearly agree, the earlier one counts. */
public enum Property {
    /** The initial period, in s. */
    PERIOD("period", Dimension.TIME, "s"),
    /** The yield force over the weight. */
    YIELD_RATIO("yield ratio", null, ""),
    /** In kg. */
    MASS("mass", Dimension.MASS, "kg"),
    /** In N. */
    WEIGHT("weight", Dimension.FORCE, "N"),
    /** The initial stiffness without P-delta, in N/m. */
    STIFFNESS("stiffness", Dimension.FORCE_PER_LENGTH, "N/m"),
    /** In N. */
    YIELD_FORCE("yield force", Dimension.FORCE, "N"),
    /** The yield displacement, in m. */
    YIELD_DISP("yield displacement", Dimension.LENGTH, "m"),
    /** The fraction of critical damping; 0.05 unless it is given. */
    DAMPING("damping", null, ""),
    /** The stability coefficient; 0 unless it is given. */
    P_DELTA("P-delta coefficient", null, "");

    final String words;
    final String unit;
    private final Dimension dimension;

    Property(String words, Dimension dimension, String unit) {
        this.words = words;
        this.dimension = dimension;
        this.unit = unit;
    }

    /** The name in options, such as {@code yield-force}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The heading of its column in SI, such as {@code yield_force_n}. */
    public String column() {
        return (name() + (unit.isEmpty() ? "" : "_" + unit))
                .toLowerCase(Locale.ROOT)
                .replace('/', '_');
    }

    /** What it measures, or empty for a ratio. */
    public Optional<Dimension> dimension() {
        return Optional.ofNullable(dimension);
    }
}
