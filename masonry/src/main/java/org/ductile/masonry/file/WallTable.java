package org.ductile.masonry.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.hysteresis.Parameter;

/** The tables of a wall file and their keys. Version 1 is a stored format: a key keeps its name and meaning. */
enum WallTable {
    TOP("top level", key("version", "1, the file format (optional)"), key("name", "a title for reports (optional)")),
    WALL(
            "[wall]",
            key("height", "length: H, from the base to the lateral load"),
            key("length", "length: L, along the lateral load"),
            key("thickness", "length: t"),
            key("area", "area: the net section, instead of thickness"),
            key("vertical_load", "force: P; flexure and as3700 need it"),
            key("bearing_stress", "stress: P / (L t), instead of vertical_load"),
            key("modulus", "stress: E, for the stiffness (optional)"),
            key("fixity", "\"cantilever\" or \"fixed\" (top held); with modulus"),
            key("seismic_weight", "force: W, for the seismic demand (optional)"),
            key("ductility_capacity", "number, for the verdict (optional)")),
    STRENGTH("[strength]", key("method", "\"flexure\", \"as3700\", \"tested\" or \"rated\"")),
    FLEXURE(
            "[strength] with method = \"flexure\"",
            key("yield_stress", "stress: the bars' f_y"),
            key("shear_stress", "stress at failure in shear; thesis: 140 to 260 psi"),
            key("bars", "list of { area, position }; [] for none")),
    BAR(
            "each of the bars",
            key("area", "area of steel at this position"),
            key("position", "length: from the left end of the wall")),
    AS3700(
            "[strength] with method = \"as3700\"",
            key("unit_strength", "stress: f'uc of the masonry units"),
            key("k_h", "number: factor for unit height over joint thickness"),
            key("k_m", "number: factor for the kind of unit and mortar"),
            key("masonry_strength", "stress: f'm, instead of the three above"),
            key("yield_stress", "stress: the steel's f_sy"),
            key("anchor_area", "area of the anchor bar at each end"),
            key("anchor_distance", "length: l', from the end to the anchor bar"),
            key("horizontal_steel_area", "area: A_s, crossing the crack (H/L <= 2.3)"),
            key("effective_depth", "length: d (H/L > 2.3)"),
            key("tension_steel_area", "area: A_st (H/L > 2.3)"),
            key("link_area", "area: A_sv, horizontal, at one level (H/L > 2.3)"),
            key("link_spacing", "length: s, between those levels (H/L > 2.3)")),
    TESTED(
            "[strength] with method = \"tested\"",
            key("loads", "list of forces, one for each specimen"),
            key("factor", "number that divides the lowest load, such as 1.79"),
            key("failure_mode", "\"flexure\" or \"shear\" (optional)")),
    RATED(
            "[strength] with method = \"rated\"",
            key("shear_capacity", "force: design capacity, in-plane"),
            key("shear_demand", "force to check against it (optional)"),
            key("axial_capacity", "force per length: design capacity (optional)"),
            key("axial_demand", "force per length to check against it (optional)")),
    SLENDERNESS(
            "[slenderness]",
            key("a_v", "number: 0.75, 0.85, 1.0, 1.5 or 2.5"),
            key("k_t", "number, for engaged piers (default 1)"),
            key("a_h", "1.0 (both edges supported) or 2.5 (one) (optional)"),
            key("compression_ratio", "number: compression / basic capacity; with a_h"),
            key("opening_height", "length: H_1, for a pier between openings (optional)")),
    PIER("[pier]", key("reinforced", "true or false: vertical steel")),
    FIRE(
            "[fire]",
            key("slenderness", "number: the ratio of AS 3700 clause 6.3.2.2"),
            key("reinforced", "true or false"),
            key("required_period", "time: 30, 60, 90, 120, 180 or 240 min (optional)")),
    JACKET(
            "[jacket]",
            key("mortar_strength", "stress: f_cu of the jacket's mortar"),
            key("specific_surface", "per length: S of the mesh"),
            key("jacket_area", "area: A_f"),
            key("brickwork_strength", "stress: f_k"),
            key("brickwork_area", "area: A_b")),
    PRISM(
            "[prism]",
            key("unit_strength", "stress: f_b, the unit's, in compression"),
            key("unit_tensile_strength", "stress: f_bt, in biaxial tension"),
            key("mortar_strength", "stress: f_j"),
            key("joint_thickness", "length: j"),
            key("unit_height", "length: b"),
            key("nonuniformity", "number: U, the peak stress over the mean")),
    OUT_OF_PLANE_BENDING(
            "[out_of_plane_bending]",
            key("pressure", "stress: p, on the panel's face"),
            key("height", "length: H, the span; [wall]'s if left out"),
            key("demand", "moment per length, instead of the two above"),
            key("capacity", "moment per length")),
    OUT_OF_PLANE_SHEAR(
            "[out_of_plane_shear]",
            key("pressure", "stress: p, on the panel's face"),
            key("height", "length: H, the span; [wall]'s if left out"),
            key("demand", "force per length, instead of the two above"),
            key("capacity", "force per length")),
    ECCENTRIC_AXIAL(
            "[eccentric_axial]",
            key("demand", "force per length: the compression"),
            key("eccentricity", "length: from the panel's centre to the load"),
            key("height", "length: the panel's; [wall]'s if left out"),
            key("greatest_height", "length: the most that the ratings allow"),
            key("ratings", "list of { eccentricity, capacity }")),
    AXIAL_RATING(
            "each of the ratings in [eccentric_axial]",
            key("eccentricity", "length"),
            key("capacity", "force per length")),
    TIE_DOWN(
            "[tie_down]",
            key("pressure", "stress: the net uplift"),
            key("tributary_area", "area of roof that these anchors hold"),
            key("demand", "force, instead of the two above"),
            key("anchors", "whole number"),
            key("anchor_capacity", "force, for one anchor")),
    LINTEL(
            "[lintel]",
            key("pressure", "stress: on the roof"),
            key("truss_spacing", "length"),
            key("load_width", "length: of roof that this wall carries"),
            key("demand", "force, instead of the three above"),
            key("opening", "length: its width"),
            key("depth", "length: the lintel's"),
            key("least_depth", "length: the least that the ratings allow"),
            key("ratings", "list of { opening, capacity }")),
    LINTEL_RATING("each of the ratings in [lintel]", key("opening", "length"), key("capacity", "force")),
    WALL_PLATE(
            "[wall_plate]",
            key("pressure", "stress: on the roof"),
            key("load_width", "length: of roof that this wall carries"),
            key("demand", "force per length, instead of the two above"),
            key("capacity", "force, at each fixing"),
            key("spacing", "length: between the fixings")),
    BEAM_BENDING(
            "[beam_bending]",
            key("load", "force per length: w, for strength"),
            key("span", "length: L"),
            key("demand", "moment, instead of the two above"),
            key("capacity", "moment (optional)")),
    BEAM_STIFFNESS(
            "[beam_stiffness]",
            key("load", "force per length: w, in service"),
            key("span", "length: L"),
            key("modulus", "stress: the beam's E"),
            key("demand", "second moment, instead of the three above"),
            key("capacity", "second moment: the beam's I (optional)")),
    SPRING("[spring]", springKeys());

    /** The tables that have a heading of their own in a file. */
    static final List<WallTable> HEADED = Arrays.stream(values())
            .filter(table -> table.title.equals("[" + table.word() + "]"))
            .toList();

    /** The keys of [strength], by method. */
    static final List<WallTable> METHODS = List.of(FLEXURE, AS3700, TESTED, RATED);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Key> keys;

    private record Key(String name, String meaning) {}

    WallTable(String title, Key... keys) {
        this.title = title;
        this.keys = List.of(keys);
    }

    private static Key key(String name, String meaning) {
        return new Key(name, meaning);
    }

    private static Key[] springKeys() {
        return Stream.concat(
                        Stream.of(
                                key("model", "a further spring, named as for run's --model"),
                                key(
                                        SpringReader.BACKBONE,
                                        "for multilinear and hysteretic, the points after yield, such as \"3:1.2,8:0.5\"")),
                        Arrays.stream(Parameter.values())
                                .map(each -> key(SpringReader.keyOf(each), each.range() + " (optional)")))
                .toArray(Key[]::new);
    }

    String title() {
        return title;
    }

    /** The name of the heading, or of the method. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean has(String key) {
        return keys.stream().anyMatch(known -> known.name().equals(key));
    }

    /** Everything that may be written in this table. */
    List<String> allowed() {
        Stream<String> own = keys.stream().map(Key::name);
        if (this == TOP) {
            return Stream.concat(own, HEADED.stream().map(WallTable::word)).toList();
        }
        return METHODS.contains(this)
                ? Stream.concat(STRENGTH.allowed().stream(), own).toList()
                : own.toList();
    }

    String meaningOf(String key) {
        return keys.stream()
                .filter(known -> known.name().equals(key))
                .map(Key::meaning)
                .findFirst()
                .orElseThrow();
    }

    static String reference() {
        return Arrays.stream(values()).map(WallTable::describe).collect(Collectors.joining());
    }

    private String describe() {
        return keys.stream()
                .map(key -> String.format(Locale.ROOT, "  %-22s %s\n", key.name(), key.meaning()))
                .collect(Collectors.joining("", title + "\n", ""));
    }
}
