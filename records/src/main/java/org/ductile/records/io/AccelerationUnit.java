package org.ductile.records.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.internal.scan.UnitText;

/** A unit in which a file may give its accelerations. */
public enum AccelerationUnit {
    /** Standard gravity, 9.80665 m/s². */
    G("g", Accelerogram.GRAVITY),
    /** Metres per second squared. */
    M_S2("m/s2", 1),
    /** Centimetres per second squared, or gal. */
    CM_S2("cm/s2", 0.01),
    /** Millimetres per second squared. */
    MM_S2("mm/s2", 0.001),
    /** Inches per second squared. */
    IN_S2("in/s2", 0.0254),
    /** Feet per second squared. */
    FT_S2("ft/s2", 0.3048),
    /** Nanometres per second squared, which is SAC's own unit. */
    NM_S2("nm/s2", 1e-9);

    private final String symbol;
    private final double inSi;

    AccelerationUnit(String symbol, double inSi) {
        this.symbol = symbol;
        this.inSi = inSi;
    }

    /** The unit with a symbol such as {@code g}, {@code gal}, {@code m/s2} or {@code cm/sec/sec}, in any case. */
    public static Optional<AccelerationUnit> named(String symbol) {
        String name = symbol.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equals(name))
                .findFirst()
                .or(() -> UnitText.whole(name))
                .or(() -> UnitText.whole(name.replaceFirst("^nm", "m")).map(metres -> NM_S2));
    }

    /** The symbol, such as {@code cm/s2}. */
    public String symbol() {
        return symbol;
    }

    /** The same as {@link #symbol()}. */
    @Override
    public String toString() {
        return symbol;
    }

    /** A value in this unit, in m/s². */
    public double toSi(double value) {
        return value * inSi;
    }
}
