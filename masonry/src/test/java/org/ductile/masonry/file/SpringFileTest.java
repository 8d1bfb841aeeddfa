package org.ductile.masonry.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.masonry.Walls.finding;
import static org.ductile.masonry.Walls.word;
import static org.ductile.masonry.file.WallTexts.assertRefused;
import static org.ductile.masonry.file.WallTexts.parse;

import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SpringFileTest {
    private static final String WALL = """
            strength = { method = "rated", shear_capacity = "20 kN" }
            wall = { height = "2 m", length = "1 m", thickness = "0.1 m", fixity = "fixed", \
            modulus = "4 GPa", seismic_weight = "50 kN" }
            [spring]
            """;

    @ParameterizedTest
    @MethodSource("org.ductile.hysteresis.StandardModel#all")
    void readsEveryParameterOfEverySpringInEitherSpelling(StandardModel named) {
        boolean onBackbone = named.backbone().isPresent();
        StandardModel model = onBackbone ? named.with(Backbone.parse("3:1.2")) : named;
        StringBuilder keys = new StringBuilder();
        StandardModel expected = model;
        for (Parameter parameter : model.parameters()) {
            double value = 0.1 * parameter.usualRange().lowest()
                    + 0.9 * parameter.usualRange().highest();
            keys.append(parameter.id() + " = " + value + "\n");
            expected = expected.with(parameter, value);
        }
        String start = WALL + "model = '" + model.name() + "'\n" + (onBackbone ? "backbone = '3:1.2'\n" : "");

        assertThat(parse(start).furtherSpring()).contains(model);
        assertThat(parse(start + keys).furtherSpring()).contains(expected);
        assertThat(parse(start + keys.toString().replaceAll("-(?=[a-z])", "_")).furtherSpring())
                .contains(expected);
    }

    @Test
    void noneTurnsOffOneModeOfDeterioration() {
        WallFile wall = parse(WALL + "model = 'imk-bilinear'\nenergy_capacity_cap = 'none'\nenergy_capacity = 50");
        StandardModel model = wall.furtherSpring().orElseThrow();

        assertThat(model.value(Parameter.ENERGY_CAPACITY_CAP)).hasValue(Parameter.NONE);
        assertThat(model.value(Parameter.ENERGY_CAPACITY_STRENGTH)).hasValue(50);
        assertThat(word(wall, "spring_energy_capacity_cap")).isEqualTo("none");
        assertThat(finding(wall, "spring_cap_ductility").source()).contains("default");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hardening = 0.1                                         | 3 | needs model
            model = "imk"                                           | 4 | "imk-pinching"
            model = "clough" ~ pinch_force = 0.3                    | 5 | the clough model, which takes hardening
            model = "clough" ~ hardning = 0.3                       | 5 | did you mean "hardening"?
            model = "clough" ~ hardening = "none"                   | 5 | must be from -1 to below 1
            model = "clough" ~ hardening = nan                      | 5 | must be from -1 to below 1
            model = "clough" ~ hardening = "5%"                     | 5 | plain number
            model = "hysteretic"                                    | 3 | needs backbone
            model = "multilinear" ~ backbone = "3:0.5"              | 5 | never falls
            model = "clough" ~ backbone = "3:1.2"                   | 5 | does not apply
            model = "flag" ~ hardening = -0.1                       | 5 | from 0 to below 1 for the flag model
            model = "flag" ~ flag-height = 0.1 ~ flag_height = 0.2  | 6 | not both
            model = "imk-bilinear" ~ energy_capacity = none         | 5 | quotes around any word
            """)
    void refusesABadSpringAtItsLine(String keys, int line, String message) {
        assertRefused(WALL + keys.replace(" ~ ", "\n"), line, message);
    }

    @Test
    void warnsOfASpringThatNothingShakes() {
        WallFile wall = parse(WALL.replaceFirst("wall = .*", "") + "model = 'takeda'");

        assertThat(wall.furtherSpring()).isEmpty();
        assertThat(wall.warnings()).singleElement().asString().contains("line 3: spring has no effect");
    }
}
