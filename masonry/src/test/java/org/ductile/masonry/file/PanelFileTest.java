package org.ductile.masonry.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.masonry.Walls.amount;
import static org.ductile.masonry.Walls.finding;
import static org.ductile.masonry.Walls.word;
import static org.ductile.masonry.file.WallTexts.assertRefused;
import static org.ductile.masonry.file.WallTexts.edited;
import static org.ductile.masonry.file.WallTexts.parse;

import java.util.Map;
import org.ductile.masonry.Finding;
import org.ductile.records.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rated panel's checks and the prism. Each expected value is the rule's arithmetic, in SI. */
class PanelFileTest {
    private static final Map<String, String> TABLES = Map.of(
            "out_of_plane_bending", """
            pressure = "2 kPa"
            height = "3 m"
            capacity = "2.9 kNm/m"
            """,
            "out_of_plane_shear", """
            pressure = "2 kPa"
            height = "3 m"
            capacity = "4.6 kN/m"
            """,
            "eccentric_axial", """
            demand = "105 kN/m"
            eccentricity = "15 mm"
            height = "2.85 m"
            greatest_height = "2850 mm"
            ratings = [{ eccentricity = "30 mm", capacity = "100 kN/m" },
                       { eccentricity = "0 mm", capacity = "110 kN/m" },
                       { eccentricity = "1.5 cm", capacity = "110 kN/m" }]
            """,
            "tie_down", """
            pressure = "1.1 kPa"
            tributary_area = "10.5 m2"
            anchors = 3
            anchor_capacity = "4.3 kN"
            """,
            "lintel", """
            pressure = "1.1 kPa"
            truss_spacing = "3 m"
            load_width = "3.5 m"
            opening = "1200 mm"
            depth = "0.7 m"
            least_depth = "700 mm"
            ratings = [{ opening = "1.0 m", capacity = "20.9 kN" },
                       { opening = "1.5 m", capacity = "16.8 kN" }]
            """,
            "wall_plate", """
            pressure = "3.4 kPa"
            load_width = "3.5 m"
            capacity = "18.2 kN"
            spacing = "1.5 m"
            """,
            "beam_bending", """
            load = "1.05 kN/m"
            span = "2 m"
            capacity = "0.6 kNm"
            """,
            "beam_stiffness", """
            load = "0.74 kN/m"
            span = "2 m"
            modulus = "200 GPa"
            capacity = "20 cm4"
            """,
            "prism", """
            unit_strength = "60 MPa"
            unit_tensile_strength = "6 MPa"
            mortar_strength = "14 MPa"
            joint_thickness = "10 mm"
            unit_height = "76 mm"
            nonuniformity = 1.5
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out_of_plane_bending | 2.9     | 2.9     | 2250       | 2900      | pass
            out_of_plane_bending | 2.9     | 1.6     | 2250       | 1600      | fail
            out_of_plane_shear   | 4.6     | 4.6     | 3000       | 4600      | pass
            out_of_plane_shear   | 4.6     | 1.4     | 3000       | 1400      | fail
            eccentric_axial      | 15 mm   | 15 mm   | 105000     | 110000    | pass
            eccentric_axial      | 15 mm   | 15.1 mm | 105000     | 100000    | fail
            tie_down             | = 3     | = 3     | 11550      | 12900     | pass
            tie_down             | = 3     | = 2     | 11550      | 8600      | fail
            lintel               | 1200 mm | 1200 mm | 11550      | 16800     | pass
            lintel               | 1200 mm | 1000 mm | 11550      | 20900     | pass
            lintel               | 1.1 kPa | 1.6 kPa | 16800      | 16800     | pass
            lintel               | 1.1 kPa | 1.7 kPa | 17850      | 16800     | fail
            wall_plate           | 1.5 m   | 1.5 m   | 11900      | 12133.33  | pass
            wall_plate           | 1.5 m   | 1.6 m   | 11900      | 11375     | fail
            beam_bending         | 2 m     | 2 m     | 525        | 600       | pass
            beam_bending         | 2 m     | 3 m     | 1181.25    | 600       | fail
            beam_stiffness       | 2 m     | 2 m     | 1.92708e-7 | 2e-7      | pass
            beam_stiffness       | 2 m     | 3 m     | 6.50391e-7 | 2e-7      | fail
            """)
    void eachCheckPassesAndFails(
            String table, String text, String replacement, double demand, double capacity, String outcome) {
        WallFile wall = parse(table(table, text, replacement));

        assertThat(amount(wall, table + "_demand")).isCloseTo(demand, within(demand * 3e-6));
        assertThat(amount(wall, table + "_capacity")).isCloseTo(capacity, within(capacity * 3e-6));
        assertThat(amount(wall, table + "_utilisation")).isCloseTo(demand / capacity, within(1e-5));
        assertThat(word(wall, table + "_check")).isEqualTo(outcome);
        assertThat(wall.findings()).flatExtracting(Finding::cautions).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eccentric_axial | 15 mm   | 31 mm   | beyond the last rating, at 30 mm
            eccentric_axial | 2.85 m  | 2.851 m | taller than the 2850 mm
            lintel          | 1200 mm | 1501 mm | beyond the last rating, at 1500 mm
            lintel          | 0.7 m   | 0.69 m  | shallower than the 700 mm
            """)
    void beyondItsRatingsAPanelFailsEvenUnloaded(String table, String text, String replacement, String reason) {
        WallFile wall = parse(table(table, text, replacement)
                .replaceFirst("105 kN|1.1 kPa", table.equals("lintel") ? "0 kPa" : "0 kN"));

        assertThat(amount(wall, table + "_demand")).isZero();
        assertThat(amount(wall, table + "_capacity")).isZero();
        assertThat(word(wall, table + "_check")).isEqualTo("fail");
        assertThat(finding(wall, table + "_check").cautions())
                .singleElement()
                .asString()
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"0 kN, 0", "0.1 kN, 1", "12.9 kN, 3", "12.901 kN, 4"})
    void countsTheAnchorsThatAGivenDemandNeeds(String demand, int needed) {
        WallFile wall = parse("[tie_down]\nanchors = 3\nanchor_capacity = '4.3 kN'\ndemand = '" + demand + "'");

        assertThat(amount(wall, "tie_down_anchors_needed")).isEqualTo(needed);
        assertThat(word(wall, "tie_down_check")).isEqualTo(needed <= 3 ? "pass" : "fail");
        assertThat(finding(wall, "tie_down_demand").source()).isEqualTo("given");
    }

    @Test
    void aBeamThatIsYetToBeChosenGetsItsDemandAlone() {
        assertThat(parse(table("beam_stiffness", "capacity", "#")).findings())
                .extracting(Finding::quantity)
                .containsExactly("beam_stiffness_demand");
    }

    @Test
    void thePanelHasTheWallsHeightUnlessItGivesItsOwn() {
        String wall = "[wall]\nheight = '2 m'\nlength = '1 m'\nthickness = '0.1 m'\n";

        assertThat(amount(parse(wall + table("out_of_plane_shear", "height", "#")), "out_of_plane_shear_demand"))
                .isEqualTo(2000);
        assertThat(amount(parse(wall + table("out_of_plane_shear", "3 m", "4 m")), "out_of_plane_shear_demand"))
                .isEqualTo(4000);
    }

    @Test
    void thePrismFailsWhereConfiningTheMortarCracksTheUnit() {
        WallFile wall = parse(table("prism", "1.5", "1.5"));
        double peak = 1.5 * amount(wall, "prism_strength") / 1e6;

        assertThat(amount(wall, "prism_strength")).isCloseTo(32.55e6, within(0.005e6));
        assertThat(6 * (1 - peak / 60)).isCloseTo(10 / (4.1 * 76) * (peak - 14), within(1e-12));
        assertThat(finding(wall, "prism_strength").cautions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prism        | 14 MPa  | 61 MPa  | assumes mortar weaker than the unit
            prism        | 6 MPa   | 6 kPa   | check the units
            prism        | 60 MPa  | 60 GPa  | check the units
            wall_plate   | 3.4 kPa | 3.4 Pa  | check their units
            beam_bending | 0.6 kNm | 0.6 Nm  | check their units
            lintel       | 16.8 kN | 26.8 kN | rises with the opening
            """)
    void warnsOfADoubtfulInput(String table, String text, String replacement, String caution) {
        assertThat(parse(table(table, text, replacement)).findings())
                .flatExtracting(Finding::cautions)
                .singleElement()
                .asString()
                .contains(caution);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            out_of_plane_bending | kNm/m     | kNm                        | 4 | is a moment, not a moment per length
            out_of_plane_bending | "2 kPa"   | "-2 kPa"                   | 2 | pressure must be zero or more
            out_of_plane_bending | "3 m"     | "3 mm"                     | 3 | from 5 mm to 200 m
            out_of_plane_shear   | height    | demand = "1 kN/m" #        | 2 | give demand or pressure, not both
            out_of_plane_shear   | height    | #                          | 1 | needs height
            out_of_plane_shear   | height    | span                       | 3 | The keys here are pressure, height
            out_of_plane_shear   | 4.6       | 0                          | 4 | capacity must be greater than zero
            eccentric_axial      | "15 mm"   | "-15 mm"                   | 3 | eccentricity must be zero or more
            eccentric_axial      | 105       | -105                       | 2 | demand must be zero or more
            eccentric_axial      | 1.5 cm    | 3 cm                       | 6 | the same eccentricity twice
            tie_down             | = 3       | = 2.5                      | 4 | whole number
            tie_down             | = 3       | = -1                       | 4 | zero or more
            lintel               | 16.8 kN   | -16.8 kN                   | 9 | capacity must be greater than zero
            lintel               | "1.5 m"   | "1500 m"                   | 8 | from 0 to 200 m
            wall_plate           | capacity  | #                          | 1 | needs capacity
            beam_stiffness       | 200 GPa   | 200 kPa                    | 4 | from 0.1 to 1000 GPa
            beam_stiffness       | 20 cm4    | 10⁶ mm4                    | 5 | has a power or a fraction
            prism                | "6 MPa"   | "60 MPa"                   | 3 | less than the unit_strength
            prism                | 10 mm     | 10 cm                      | 5 | less than the unit_height
            prism                | 1.5       | 0.9                        | 7 | 1 or more
            """)
    void refusesAnImpossibleInputAtItsLine(String table, String text, String replacement, int line, String message) {
        assertRefused(table(table, text, replacement), line, message);
    }

    @Test
    void refusesAnEmptyListOfRatings() {
        assertRefused(table("lintel", "3 m", "3 m").replaceFirst("(?s)\\[\\{.*", "[]"), 8, "at least one rating");
    }

    @ParameterizedTest
    @CsvSource({
        "2 kNm, 2000",
        "2 kN m, 2000",
        "2 kN.m, 2000",
        "2 kN·m, 2000",
        "2 kN-m, 2000",
        "2 kN*m, 2000",
        "2e6 Nmm, 2000",
        "2 MNm, 2e6",
        "2 kNmm, 2",
        "2 kNcm, 20",
        "1 kip-ft, 1355.818",
        "1 ft-kips, 1355.818",
        "1 lbf in, 0.1129848",
        "1 tfm, 9806.65"
    })
    void readsAMomentHoweverItIsSpelt(String text, double newtonMetres) {
        assertThat(Dimension.MOMENT.parse(text)).isCloseTo(newtonMetres, within(1e-6 * newtonMetres));
        assertThat(Dimension.MOMENT_PER_LENGTH.parse(text + "/ft"))
                .isCloseTo(newtonMetres / 0.3048, within(4e-6 * newtonMetres));
    }

    private static String table(String name, String text, String replacement) {
        return "[" + name + "]\n" + edited(TABLES.get(name), text, replacement);
    }
}
