package org.ductile.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.masonry.Walls.MM2;
import static org.ductile.masonry.Walls.MPA;
import static org.ductile.masonry.Walls.cautions;
import static org.ductile.masonry.Walls.millimetres;
import static org.ductile.masonry.Walls.word;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    private static final Geometry WALL = millimetres(3000, 1200, 100);

    @Test
    void slendernessOfAWallThatSpansVertically() {
        assertThat(Slenderness.of(WALL, 0.85, 1.25).ratio()).isCloseTo(20.4, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1.0, 0.2, 11.5022, 0", "2.5, 0.1, 18.1865, 0", "1.0, 0.21, 22.5, 1", "9.0, 0.1, 22.5, 1"})
    void supportedEdgesHelpOnlyALightlyLoadedWall(double factor, double compression, double expected, int cautions) {
        Slenderness wall = Slenderness.of(WALL, 0.75, 1).withSupportedEdges(factor, compression);

        assertThat(wall.ratio()).isCloseTo(expected, within(1e-4));
        assertThat(cautions(wall)).hasSize(cautions);
    }

    @ParameterizedTest
    @CsvSource({"1.2, 24", "2.1, 30"})
    void aPierBetweenOpeningsTakesTheLesserRatio(double opening, double expected) {
        assertThat(Slenderness.of(WALL, 1, 1).betweenOpenings(opening).ratio()).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1485, false, true", "1486, false, false", "3300, true, true", "3301, true, false"})
    void aPierIsRobustUpToItsLimit(double height, boolean reinforced, boolean passes) {
        assertThat(new PierRobustness(millimetres(height, 400, 110), reinforced).passes())
                .isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({
        "19.5, false, 30, 0",
        "18, false, 60, 30",
        "17, false, 90, 60",
        "16, false, 120, 90",
        "15.5, false, 180, 120",
        "15, false, 240, 180",
        "36, true, 240, 0"
    })
    void eachFirePeriodHoldsUpToItsLimit(double limit, boolean reinforced, double minutes, double minutesBeyond) {
        FireResistance at = new FireResistance(limit, reinforced, OptionalDouble.of(minutes * 60));
        FireResistance beyond = new FireResistance(limit + 0.01, reinforced, OptionalDouble.of(minutes * 60));

        assertThat(at.longestPeriod()).isEqualTo(minutes * 60);
        assertThat(word(at, "fire_check")).isEqualTo("pass");
        assertThat(beyond.longestPeriod()).isEqualTo(minutesBeyond * 60);
        assertThat(word(beyond, "fire_check")).isEqualTo("fail");
    }

    @ParameterizedTest
    @CsvSource({"29.6, 0.033, 21143", "61.7, 0.0165, 28894"})
    void jacketModulusOfAlRifaieAndMohammad(double mortar, double surface, double modulus) {
        assertThat(jacket(mortar, surface).jacketModulus() / MPA).isCloseTo(modulus, within(0.5));
        assertThat(cautions(jacket(mortar, surface))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"40.12, 0.033, 662e3", "42, 0.0247, 639e3", "42.5, 0.0165, 605e3"})
    void axialCapacityOfTheirWalls(double mortar, double surface, double capacity) {
        assertThat(jacket(mortar, surface).axialCapacity()).isCloseTo(capacity, within(500.0));
    }

    @Test
    void aJacketOutsideThePapersRangeIsCautionedAndOneWithNoStiffnessRefused() {
        assertThat(cautions(jacket(20, 0.05))).hasSize(2);
        assertThatThrownBy(() -> jacket(2, 0.0165)).hasMessageContaining("mortar_strength is too low");
    }

    private static FerrocementJacket jacket(double mortar, double surface) {
        return new FerrocementJacket(mortar * MPA, surface * 1000, 40_000 * MM2, 5.2 * MPA, 119_000 * MM2);
    }
}
