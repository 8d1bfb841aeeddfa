package org.ductile.masonry.file;

import static org.ductile.records.units.Dimension.AREA;
import static org.ductile.records.units.Dimension.FORCE;
import static org.ductile.records.units.Dimension.LENGTH;
import static org.ductile.records.units.Dimension.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.masonry.EquivalentOscillator;
import org.ductile.masonry.Fixity;
import org.ductile.masonry.Geometry;
import org.ductile.masonry.Stiffness;
import org.ductile.masonry.StrengthMethod;

/** Reads the [wall] table. */
record WallReader(Section section, Geometry geometry) {
    static WallReader of(Section table) {
        Section section = table.withKnownKeys();
        section.refuseTogether("thickness", "area");
        section.refuseTogether("vertical_load", "bearing_stress");
        double height = section.quantity("height", LENGTH);
        double length = section.quantity("length", LENGTH);
        double thickness =
                section.has("area") ? section.quantity("area", AREA) / length : section.quantity("thickness", LENGTH);
        // Fixity can halve the period, so it has no default where there is a stiffness to find.
        Fixity fixity = section.has("fixity") || section.has("modulus")
                ? section.choice("fixity", List.of(Fixity.values()))
                : Fixity.CANTILEVER;
        return new WallReader(section, section.build(() -> new Geometry(height, length, thickness, fixity)));
    }

    /** The wall that another table's formulas need. */
    static WallReader neededBy(Section user, String key, Optional<WallReader> wall) {
        return wall.orElseThrow(
                () -> user.refusal(key, "this needs a [wall] table with the height, length and thickness"));
    }

    double verticalLoad() {
        return section.has("bearing_stress")
                ? section.quantity("bearing_stress", STRESS) * geometry.area()
                : section.quantity("vertical_load", FORCE);
    }

    void warnOfUnusedVerticalLoad() {
        if (section.has("vertical_load") || section.has("bearing_stress")) {
            verticalLoad(); // an unused value must still have the right unit
            String problem = "has no effect: only the flexure and as3700 methods use it";
            section.warnIfGiven("vertical_load", problem);
            section.warnIfGiven("bearing_stress", problem);
        }
    }

    Optional<Stiffness> stiffness() {
        return section.has("modulus")
                ? Optional.of(section.build(() -> new Stiffness(geometry, section.quantity("modulus", STRESS))))
                : Optional.empty();
    }

    Optional<EquivalentOscillator> oscillator(Optional<StrengthMethod> method) {
        OptionalDouble weight = section.optionalQuantity("seismic_weight", FORCE);
        OptionalDouble capacity = section.optionalNumber("ductility_capacity");
        Optional<Stiffness> stiffness = stiffness();
        if (weight.isPresent() && stiffness.isPresent() && method.isPresent()) {
            return Optional.of(section.build(
                    () -> new EquivalentOscillator(stiffness.get(), method.get(), weight.getAsDouble(), capacity)));
        }
        String missing =
                weight.isEmpty() ? "a seismic_weight" : stiffness.isEmpty() ? "a modulus" : "a [strength] table";
        String problem = "has no effect: the seismic demand also needs " + missing;
        section.warnIfGiven("seismic_weight", problem);
        section.warnIfGiven("ductility_capacity", problem);
        return Optional.empty();
    }
}
