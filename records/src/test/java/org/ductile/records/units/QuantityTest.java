package org.ductile.records.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    /** The imperial values are those of NIST Special Publication 811. */
    @ParameterizedTest
    @CsvSource({
        "2400 mm, LENGTH, 2.4",
        "2.4m, LENGTH, 2.4",
        "+2.4e2 CM, LENGTH, 2.4",
        "2400\u00a0mm, LENGTH, 2.4",
        ".5 ft, LENGTH, 0.1524",
        "113 mm\u00b2, AREA, 113e-6",
        "1 in^2, AREA, 6.4516e-4",
        "1 ft2, AREA, 9.290304e-2",
        "5.6 KN, FORCE, 5600",
        "2 MN, FORCE, 2e6",
        "1 kip, FORCE, 4448.222",
        "1 lb, FORCE, 4.448222",
        "1 tf, FORCE, 9806.65",
        "1 psi, STRESS, 6894.757",
        "1 ksi, STRESS, 6.894757e6",
        "1 psf, STRESS, 47.88026",
        "1 lbf/in2, STRESS, 6894.757",
        "3 N/mm2, STRESS, 3e6",
        "3 Mpa, STRESS, 3e6",
        "1 kgf/cm2, STRESS, 98066.5",
        "1 lbf/ft, FORCE_PER_LENGTH, 14.5939",
        "110 kN / m, FORCE_PER_LENGTH, 110e3",
        "0.033 /mm, PER_LENGTH, 33",
        "0.033 1/mm, PER_LENGTH, 33",
        "0.033 mm\u207b\u00b9, PER_LENGTH, 33",
        "0.033 mm2/mm3, PER_LENGTH, 33",
        "1 kip/in, FORCE_PER_LENGTH, 175126.8",
        "180t, MASS, 180000",
        "1 lbm, MASS, 0.4535924",
        "1 lbf-s\u00b2/ft, MASS, 14.5939",
        "1.5 h, TIME, 5400"
    })
    void convertsToSi(String text, Dimension dimension, double si) {
        assertThat(dimension.parse(text)).isCloseTo(si, withinPercentage(1e-4));
    }

    @Test
    void everyUnitThatIsOfferedIsKnown() {
        for (Dimension dimension : Dimension.values()) {
            assertThat(dimension.symbols())
                    .allSatisfy(symbol ->
                            assertThat(Unit.named(symbol).map(Unit::dimension)).contains(dimension));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2400 | LENGTH | has no unit",
                "2,400 mm | LENGTH | separator",
                "2 400 mm | LENGTH | separator",
                "5,6 kN | FORCE | separator",
                "3 ft 6 in | LENGTH | unknown unit",
                "1.2.3 m | LENGTH | unknown unit",
                "5 mN | FORCE | unknown unit",
                "5 ton | FORCE | unknown unit",
                "0.0331/mm2 | PER_LENGTH | unknown unit",
                "NaN m | LENGTH | must be a length",
                "113 mm | AREA | is a length, not an area",
                "5.6 kN/m | FORCE | is a force per length, not a force",
                "400 kip | MASS | give it as the weight",
                "2000 kg | FORCE | that mass weighs \"19.61 kN\"",
                "3 t | FORCE | that mass weighs \"29.42 kN\""
            })
    void refusesWhatCouldBeMisread(String text, Dimension dimension, String message) {
        assertThatThrownBy(() -> dimension.parse(text)).hasMessageContaining(message);
    }
}
