package org.ductile.cli.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The units that people are shown. Files have {@link #SI}. */
public record Units(LengthUnit length, ForceUnit force) {
    public static final Units SI = new Units(LengthUnit.M, ForceUnit.N);
    public static final Units DEFAULT = new Units(LengthUnit.M, ForceUnit.KN);

    private static final List<String> IN_NAMES = List.of("N/m", "m/s2", "m/s", "m", "N", "kg", "s", "g");

    public static List<Units> all() {
        return Stream.of(LengthUnit.values())
                .flatMap(length -> Stream.of(ForceUnit.values()).map(force -> new Units(length, force)))
                .toList();
    }

    /** The unit that a column's name ends in, such as N/m for {@code stiffness_n_m}; empty for a ratio. */
    public static String ofColumn(String name) {
        for (String unit : IN_NAMES) {
            if (name.endsWith(suffix(unit))) {
                return unit;
            }
        }
        return "";
    }

    static String suffix(String unit) {
        return unit.isEmpty() ? "" : "_" + unit.toLowerCase(Locale.ROOT).replace('/', '_');
    }

    /** What stands for an SI unit, such as kN/mm for N/m. */
    public String symbol(String siUnit) {
        return siUnit.replace("m", length.symbol()).replace("N", force.symbol());
    }

    /** A value in that unit. */
    public double shown(double value, String siUnit) {
        if (siUnit.startsWith("N")) {
            return force.fromNewtons(value) / (siUnit.equals("N") ? 1 : length.fromMetres(1));
        }
        return siUnit.startsWith("m") ? length.fromMetres(value) : value;
    }
}
