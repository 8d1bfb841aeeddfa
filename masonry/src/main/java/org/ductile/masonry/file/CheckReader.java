package org.ductile.masonry.file;

import static org.ductile.records.units.Dimension.AREA;
import static org.ductile.records.units.Dimension.LENGTH;
import static org.ductile.records.units.Dimension.PER_LENGTH;
import static org.ductile.records.units.Dimension.STRESS;
import static org.ductile.records.units.Dimension.TIME;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ductile.masonry.Calculation;
import org.ductile.masonry.FerrocementJacket;
import org.ductile.masonry.FireResistance;
import org.ductile.masonry.Geometry;
import org.ductile.masonry.PierRobustness;
import org.ductile.masonry.Prism;
import org.ductile.masonry.Slenderness;

/** Reads the tables that each ask for one check. A table that is there must be complete. */
record CheckReader(Section top, Optional<WallReader> wall) {
    Stream<Calculation> checks() {
        return Stream.of(
                        read(WallTable.SLENDERNESS, this::slenderness),
                        read(WallTable.PIER, this::pier),
                        read(WallTable.FIRE, CheckReader::fire),
                        read(WallTable.JACKET, CheckReader::jacket),
                        read(WallTable.PRISM, CheckReader::prism),
                        panel(WallTable.OUT_OF_PLANE_BENDING, PanelReader::outOfPlaneBending),
                        panel(WallTable.OUT_OF_PLANE_SHEAR, PanelReader::outOfPlaneShear),
                        panel(WallTable.ECCENTRIC_AXIAL, PanelReader::eccentricAxial),
                        panel(WallTable.TIE_DOWN, PanelReader::tieDown),
                        panel(WallTable.LINTEL, PanelReader::lintel),
                        panel(WallTable.WALL_PLATE, PanelReader::wallPlate),
                        panel(WallTable.BEAM_BENDING, PanelReader::beamBending),
                        panel(WallTable.BEAM_STIFFNESS, PanelReader::beamStiffness))
                .flatMap(Optional::stream);
    }

    private Optional<Calculation> panel(WallTable table, Function<PanelReader, Calculation> reader) {
        return read(table, section -> reader.apply(new PanelReader(section, wall)));
    }

    private Optional<Calculation> read(WallTable table, Function<Section, Calculation> reader) {
        return top.child(table).map(Section::withKnownKeys).map(section -> section.build(() -> reader.apply(section)));
    }

    /** These checks need the overall thickness, which the net area of a hollow wall understates. */
    private Geometry geometryFor(WallTable table) {
        WallReader reader = WallReader.neededBy(top, table.word(), wall);
        reader.section().warnIfGiven("area", "over the length is taken as the thickness in " + table.title());
        return reader.geometry();
    }

    private Slenderness slenderness(Section section) {
        section.refuseTogether("a_h", "opening_height");
        Slenderness free = Slenderness.of(
                geometryFor(WallTable.SLENDERNESS),
                section.number("a_v"),
                section.optionalNumber("k_t").orElse(1));
        if (section.has("a_h") || section.has("compression_ratio")) {
            return free.withSupportedEdges(section.number("a_h"), section.number("compression_ratio"));
        }
        return section.has("opening_height") ? free.betweenOpenings(section.quantity("opening_height", LENGTH)) : free;
    }

    private PierRobustness pier(Section section) {
        return new PierRobustness(geometryFor(WallTable.PIER), section.flag("reinforced"));
    }

    private static FireResistance fire(Section section) {
        return new FireResistance(
                section.number("slenderness"),
                section.flag("reinforced"),
                section.optionalQuantity("required_period", TIME));
    }

    private static Prism prism(Section section) {
        return new Prism(
                section.quantity("unit_strength", STRESS),
                section.quantity("unit_tensile_strength", STRESS),
                section.quantity("mortar_strength", STRESS),
                section.quantity("joint_thickness", LENGTH),
                section.quantity("unit_height", LENGTH),
                section.number("nonuniformity"));
    }

    private static FerrocementJacket jacket(Section section) {
        return new FerrocementJacket(
                section.quantity("mortar_strength", STRESS),
                section.quantity("specific_surface", PER_LENGTH),
                section.quantity("jacket_area", AREA),
                section.quantity("brickwork_strength", STRESS),
                section.quantity("brickwork_area", AREA));
    }
}
