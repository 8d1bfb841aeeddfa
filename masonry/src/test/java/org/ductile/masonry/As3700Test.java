package org.ductile.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.masonry.Walls.MM2;
import static org.ductile.masonry.Walls.MPA;
import static org.ductile.masonry.Walls.amount;
import static org.ductile.masonry.Walls.cautions;
import static org.ductile.masonry.Walls.millimetres;

import org.junit.jupiter.api.Test;

/** The worked values of the report on Timbercrete walls, to their printed digits. */
class As3700Test {
    private static final As3700.ShearSteel BARS = new As3700.HorizontalBars(113 * MM2);
    private static final As3700.ShearSteel LINKS = new As3700.Links(0.780, 84.3 * MM2, 22.5 * MM2, 0.343);

    @Test
    void findsTheMasonryStrengthFromTheUnits() {
        assertThat(As3700.masonryStrengthOf(3 * MPA, 1.04, 1.4) / MPA).isCloseTo(2.52, within(0.005));
    }

    @Test
    void theLongWallOverturns() {
        As3700 wall = wall(1800, BARS);

        assertThat(amount(wall, "shear_design_strength")).isCloseTo(202.6e3, within(50.001));
        assertThat(wall.strength().lateral()).isCloseTo(30.2e3, within(50.0));
        assertThat(wall.strength().design()).hasValueCloseTo(22.6e3, within(50.0));
        assertThat(wall.strength().governs()).isEqualTo(FailureMode.OVERTURNING);
        assertThat(cautions(wall)).isEmpty();
    }

    @Test
    void theShortWallIsABeamInShearAndOverturns() {
        As3700 wall = wall(880, LINKS);

        assertThat(amount(wall, "shear_design_strength")).isCloseTo(51.0e3, within(50.0));
        assertThat(wall.strength().lateral()).isCloseTo(13.0e3, within(50.0));
        assertThat(wall.strength().design()).hasValueCloseTo(9.7e3, within(50.0));
        assertThat(wall.strength().yieldsInFlexure()).isTrue();
    }

    @Test
    void theAreaThatTheReportUsedGivesMoreThanItPrints() {
        // H/L = 4/3 on a section of 2100 x 150 mm. The report prints 224 kN.
        As3700 wall = new As3700(millimetres(2800, 2100, 150), 5600, 2.52 * MPA, 500 * MPA, 84.3 * MM2, 0.1, BARS);

        assertThat(amount(wall, "shear_design_strength")).isCloseTo(230.8e3, within(50.0));
    }

    @Test
    void shearGovernsAHeavilyAnchoredWall() {
        Strength strength =
                new As3700(millimetres(2400, 1800, 150), 0, 2.52 * MPA, 500 * MPA, 1000 * MM2, 0.1, BARS).strength();

        assertThat(strength.lateral()).isCloseTo(225e3 + 45.2e3, within(1e-6));
        assertThat(strength.governs()).isEqualTo(FailureMode.SHEAR);
        assertThat(strength.yieldsInFlexure()).isFalse();
    }

    @Test
    void anUnanchoredWallHasNoSteelToYield() {
        As3700 wall = new As3700(millimetres(2400, 880, 150), 5600, 2.52 * MPA, 500 * MPA, 0, 0.1, LINKS);

        assertThat(wall.strength().yieldsInFlexure()).isFalse();
        assertThat(cautions(wall)).singleElement().asString().contains("without an anchor");
    }

    @Test
    void anAspectRatioOfExactlyTheLimitIsSquatWhateverTheRounding() {
        for (int length = 500; length <= 3000; length += 10) {
            assertThat(As3700.isSquat(millimetres(length * 23 / 10, length, 150)))
                    .isTrue();
            assertThat(As3700.isSquat(millimetres(length * 23 / 10 + 1, length, 150)))
                    .isFalse();
        }
    }

    @Test
    void refusesTheShearSteelOfTheOtherFormula() {
        assertThatThrownBy(() -> wall(880, BARS)).hasMessageContaining("H/L");
        assertThatThrownBy(() -> wall(1800, LINKS)).hasMessageContaining("H/L");
    }

    private static As3700 wall(double length, As3700.ShearSteel steel) {
        return new As3700(millimetres(2400, length, 150), 5600, 2.52 * MPA, 500 * MPA, 84.3 * MM2, 0.1, steel);
    }
}
