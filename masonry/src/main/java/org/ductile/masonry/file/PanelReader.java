package org.ductile.masonry.file;

import static org.ductile.records.units.Dimension.AREA;
import static org.ductile.records.units.Dimension.FORCE;
import static org.ductile.records.units.Dimension.FORCE_PER_LENGTH;
import static org.ductile.records.units.Dimension.LENGTH;
import static org.ductile.records.units.Dimension.MOMENT;
import static org.ductile.records.units.Dimension.MOMENT_PER_LENGTH;
import static org.ductile.records.units.Dimension.SECOND_MOMENT;
import static org.ductile.records.units.Dimension.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ductile.masonry.Calculation;
import org.ductile.masonry.PanelChecks;
import org.ductile.masonry.PanelChecks.Rating;
import org.ductile.masonry.PanelLoad;
import org.ductile.records.units.Dimension;

/** Reads the table of one of a rated panel's checks. Each gives its demand, or the loads that make it. */
record PanelReader(Section section, Optional<WallReader> wall) {
    Calculation outOfPlaneBending() {
        return PanelChecks.outOfPlaneBending(
                demand(MOMENT_PER_LENGTH, () -> PanelLoad.outOfPlaneMoment(pressure(), height()), "pressure", "height"),
                section.quantity("capacity", MOMENT_PER_LENGTH));
    }

    Calculation outOfPlaneShear() {
        return PanelChecks.outOfPlaneShear(
                demand(FORCE_PER_LENGTH, () -> PanelLoad.outOfPlaneShear(pressure(), height()), "pressure", "height"),
                section.quantity("capacity", FORCE_PER_LENGTH));
    }

    Calculation eccentricAxial() {
        return PanelChecks.eccentricAxial(
                PanelLoad.given(section.quantity("demand", FORCE_PER_LENGTH)),
                length("eccentricity"),
                height(),
                ratings(WallTable.AXIAL_RATING, "eccentricity", FORCE_PER_LENGTH),
                length("greatest_height"));
    }

    Calculation tieDown() {
        Supplier<PanelLoad> uplift = () -> PanelLoad.uplift(pressure(), section.quantity("tributary_area", AREA));
        return PanelChecks.tieDown(
                demand(FORCE, uplift, "pressure", "tributary_area"),
                section.count("anchors"),
                section.quantity("anchor_capacity", FORCE));
    }

    Calculation lintel() {
        Supplier<PanelLoad> truss = () -> PanelLoad.truss(pressure(), length("truss_spacing"), length("load_width"));
        return PanelChecks.lintel(
                demand(FORCE, truss, "pressure", "truss_spacing", "load_width"),
                length("opening"),
                length("depth"),
                ratings(WallTable.LINTEL_RATING, "opening", FORCE),
                length("least_depth"));
    }

    Calculation wallPlate() {
        Supplier<PanelLoad> roof = () -> PanelLoad.roof(pressure(), length("load_width"));
        return PanelChecks.wallPlate(
                demand(FORCE_PER_LENGTH, roof, "pressure", "load_width"),
                section.quantity("capacity", FORCE),
                length("spacing"));
    }

    Calculation beamBending() {
        return PanelChecks.beamBending(
                demand(MOMENT, () -> PanelLoad.beamMoment(load(), length("span")), "load", "span"),
                section.optionalQuantity("capacity", MOMENT));
    }

    Calculation beamStiffness() {
        Supplier<PanelLoad> needed =
                () -> PanelLoad.beamSecondMoment(load(), length("span"), section.quantity("modulus", STRESS));
        return PanelChecks.beamStiffness(
                demand(SECOND_MOMENT, needed, "load", "span", "modulus"),
                section.optionalQuantity("capacity", SECOND_MOMENT));
    }

    private PanelLoad demand(Dimension dimension, Supplier<PanelLoad> fromLoads, String... loadKeys) {
        for (String key : loadKeys) {
            section.refuseTogether("demand", key);
        }
        return section.has("demand") ? PanelLoad.given(section.quantity("demand", dimension)) : fromLoads.get();
    }

    private List<Rating> ratings(WallTable table, String size, Dimension capacity) {
        String example = "[{ " + size + " = \"...\", capacity = \"...\" }]";
        return section.children("ratings", table, example).stream()
                .map(line ->
                        line.build(() -> new Rating(line.quantity(size, LENGTH), line.quantity("capacity", capacity))))
                .toList();
    }

    private double height() {
        return section.has("height") || wall.isEmpty()
                ? length("height")
                : wall.get().geometry().height();
    }

    private double pressure() {
        return section.quantity("pressure", STRESS);
    }

    private double load() {
        return section.quantity("load", FORCE_PER_LENGTH);
    }

    private double length(String key) {
        return section.quantity(key, LENGTH);
    }
}
