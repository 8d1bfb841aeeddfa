package org.ductile.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.masonry.Walls.cautions;
import static org.ductile.masonry.Walls.word;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strengths that come from a test or a rating. */
class GivenStrengthTest {
    @ParameterizedTest
    @CsvSource({"25.0e3, 14.0e3", "12.3e3, 6.9e3"})
    void oneTestIsDividedByItsFactor(double load, double design) {
        Tested wall = new Tested(List.of(load), 1.79, FailureMode.UNKNOWN);

        assertThat(wall.strength().lateral()).isEqualTo(load);
        assertThat(wall.strength().design()).hasValueCloseTo(design, within(50.0));
        assertThat(wall.strength().yieldsInFlexure()).isFalse();
        assertThat(cautions(wall)).isEmpty();
    }

    @Test
    void theLowestOfSeveralTestsCounts() {
        Tested wall = new Tested(List.of(16e3, 14.6e3, 15e3, 17e3, 18e3), 1.46, FailureMode.FLEXURE);

        assertThat(wall.strength().design()).hasValueCloseTo(10e3, within(1e-6));
        assertThat(wall.strength().yieldsInFlexure()).isTrue();
        assertThat(cautions(wall)).isEmpty();
    }

    @Test
    void theFactorForFiveSpecimensOnOneIsQuestioned() {
        assertThat(cautions(new Tested(List.of(25e3), 1.46, FailureMode.UNKNOWN)))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"7.65e3, 15.7e3, pass", "20.5e3, 110e3, pass", "20.6e3, 111e3, fail"})
    void aRatedPanelPassesUpToItsCapacities(double shear, double compression, String outcome) {
        assertThat(word(new Rated(20.5e3).shearCheck(shear), "shear_check")).isEqualTo(outcome);
        assertThat(word(Rated.axialCheck(110e3, compression), "axial_check")).isEqualTo(outcome);
    }
}
