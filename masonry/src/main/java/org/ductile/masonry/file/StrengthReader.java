package org.ductile.masonry.file;

import static org.ductile.records.units.Dimension.AREA;
import static org.ductile.records.units.Dimension.FORCE;
import static org.ductile.records.units.Dimension.FORCE_PER_LENGTH;
import static org.ductile.records.units.Dimension.LENGTH;
import static org.ductile.records.units.Dimension.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.masonry.As3700;
import org.ductile.masonry.Calculation;
import org.ductile.masonry.FailureMode;
import org.ductile.masonry.Flexure;
import org.ductile.masonry.Geometry;
import org.ductile.masonry.Rated;
import org.ductile.masonry.StrengthMethod;
import org.ductile.masonry.Tested;

/** Reads the [strength] table, whose keys depend on its method. */
final class StrengthReader {
    private static final List<String> LINK_KEYS =
            List.of("effective_depth", "tension_steel_area", "link_area", "link_spacing");

    private final WallTable method;
    private final Section section;

    StrengthReader(Section table) {
        if (!table.has("method")) {
            table.withKnownKeys(key -> WallTable.METHODS.stream().anyMatch(other -> other.has(key)));
        }
        method = table.choice("method", WallTable.METHODS);
        section = table.as(method).withKnownKeys();
    }

    StrengthMethod method(Optional<WallReader> wall) {
        return switch (method) {
            case FLEXURE -> flexure(WallReader.neededBy(section, "method", wall));
            case AS3700 -> as3700(WallReader.neededBy(section, "method", wall));
            case TESTED -> tested();
            default -> section.build(this::rated);
        };
    }

    private Flexure flexure(WallReader wall) {
        List<Flexure.Bar> bars =
                section.children("bars", WallTable.BAR, "[{ area = \"113 mm2\", position = \"100 mm\" }]").stream()
                        .map(bar -> bar.build(() -> bar(bar, wall.geometry())))
                        .toList();
        return section.build(
                () -> new Flexure(
                        wall.geometry(),
                        wall.verticalLoad(),
                        bars,
                        section.quantity("yield_stress", STRESS),
                        section.quantity("shear_stress", STRESS)),
                wall.section());
    }

    private static Flexure.Bar bar(Section section, Geometry wall) {
        Flexure.Bar bar = new Flexure.Bar(section.quantity("area", AREA), section.quantity("position", LENGTH));
        bar.requireInside(wall);
        return bar;
    }

    private As3700 as3700(WallReader wall) {
        return section.build(
                () -> new As3700(
                        wall.geometry(),
                        wall.verticalLoad(),
                        masonryStrength(),
                        section.quantity("yield_stress", STRESS),
                        section.quantity("anchor_area", AREA),
                        section.quantity("anchor_distance", LENGTH),
                        shearSteel(wall.geometry())),
                wall.section());
    }

    private double masonryStrength() {
        List.of("unit_strength", "k_h", "k_m").forEach(key -> section.refuseTogether("masonry_strength", key));
        return section.has("masonry_strength")
                ? section.quantity("masonry_strength", STRESS)
                : As3700.masonryStrengthOf(
                        section.quantity("unit_strength", STRESS), section.number("k_h"), section.number("k_m"));
    }

    /** A file may hold both sets of keys, so that its wall's size can be varied. */
    private As3700.ShearSteel shearSteel(Geometry geometry) {
        if (As3700.isSquat(geometry)) {
            LINK_KEYS.forEach(key -> section.warnIfGiven(key, "has no effect, because H/L is at most 2.3"));
            return new As3700.HorizontalBars(section.quantity("horizontal_steel_area", AREA));
        }
        section.warnIfGiven("horizontal_steel_area", "has no effect, because H/L is above 2.3");
        return new As3700.Links(
                section.quantity("effective_depth", LENGTH),
                section.quantity("tension_steel_area", AREA),
                section.quantity("link_area", AREA),
                section.quantity("link_spacing", LENGTH));
    }

    private Tested tested() {
        FailureMode mode = section.has("failure_mode")
                ? section.choice("failure_mode", List.of(FailureMode.FLEXURE, FailureMode.SHEAR))
                : FailureMode.UNKNOWN;
        return section.build(() -> new Tested(
                section.quantities("loads", FORCE, "[\"25.0 kN\", \"26.1 kN\"]"), section.number("factor"), mode));
    }

    private Rated rated() {
        return new Rated(section.quantity("shear_capacity", FORCE));
    }

    /** The checks of a rated panel's capacities against the demands that the file gives. */
    List<Calculation> ratedChecks() {
        List<Calculation> checks = new ArrayList<>();
        if (section.has("shear_demand")) {
            checks.add(section.build(() -> rated().shearCheck(section.quantity("shear_demand", FORCE))));
        }
        if (section.has("axial_demand")) {
            checks.add(section.build(() -> Rated.axialCheck(
                    section.quantity("axial_capacity", FORCE_PER_LENGTH),
                    section.quantity("axial_demand", FORCE_PER_LENGTH))));
        } else if (section.optionalQuantity("axial_capacity", FORCE_PER_LENGTH).isPresent()) {
            section.warnIfGiven("axial_capacity", "has no effect: its check also needs an axial_demand");
        }
        return checks;
    }
}
