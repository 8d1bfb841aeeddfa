package org.ductile.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.masonry.Walls.INCH;
import static org.ductile.masonry.Walls.KIP;
import static org.ductile.masonry.Walls.MM2;
import static org.ductile.masonry.Walls.MPA;
import static org.ductile.masonry.Walls.PSI;
import static org.ductile.masonry.Walls.amount;
import static org.ductile.masonry.Walls.cautions;
import static org.ductile.masonry.Walls.millimetres;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlexureTest {
    private static final Geometry WALL = millimetres(2000, 1000, 100);

    @ParameterizedTest(name = "wall {0}")
    @CsvSource({
        "1, 45, 44, 186, 4, 0, 10",
        "2, 45, 44, 186, 4, 125, 20.6",
        "3, 45, 44, 186, 4, 250, 31.3",
        "5, 45, 44, 186, 4, 500, 52.6",
        "CB1, 48, 48, 172, 4, 0, 10",
        "CB2, 48, 48, 172, 4, 125, 20",
        "CB3, 48, 48, 172, 4, 250, 30",
        "B3, 47, 26, 108, 2, 125, 6.2",
        "B1, 47, 26, 108, 2, 250, 9.7",
        "B2, 47, 26, 108, 2, 500, 16.7",
        "D1, 38, 73, 300, 6, 0, 30",
        "D2, 38, 73, 300, 6, 250, 98"
    })
    void givesTheYieldLoadsOfTheThesisWithinFourPercent(
            String name, double height, double length, double area, int count, double bearing, double kips) {
        Geometry geometry = new Geometry((height + 3) * INCH, length * INCH, area / length * INCH, Fixity.CANTILEVER);
        List<Flexure.Bar> bars = IntStream.range(0, count)
                .mapToObj(i -> new Flexure.Bar(0.11 * INCH * INCH, (i + 0.5) / count * length * INCH))
                .toList();
        Flexure wall = new Flexure(geometry, bearing * PSI * geometry.area(), bars, 50_000 * PSI, 260 * PSI);

        assertThat(wall.flexuralStrength() / KIP).as(name).isCloseTo(kips, withinPercentage(4));
        assertThat(cautions(wall)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.9})
    void theWeakerDirectionGovernsWhicheverEndTheBarIsAt(double position) {
        // A 50 kN bar on lever arms of 0.1 and 0.9 m, and 20 kN on 0.5 m, over a height of 2 m.
        Flexure wall = wall(20e3, 1 * MPA, position);

        assertThat(wall.strength().lateral()).isCloseTo(7500, within(1e-6));
        assertThat(amount(wall, "flexural_strength_stronger_direction")).isCloseTo(27_500, within(1e-6));
        assertThat(wall.strength().yieldsInFlexure()).isTrue();
    }

    @Test
    void shearInTheStrongerDirectionRulesOutDuctility() {
        Strength strength = wall(20e3, 0.2 * MPA, 0.1).strength();

        assertThat(strength.governs()).isEqualTo(FailureMode.FLEXURE);
        assertThat(strength.yieldsInFlexure()).isFalse();
    }

    @Test
    void shearGovernsWhenItIsTheLesser() {
        assertThat(wall(400e3, 1 * MPA, 0.5).strength())
                .isEqualTo(new Strength(1 * MPA * WALL.area(), OptionalDouble.empty(), FailureMode.SHEAR, false));
    }

    @Test
    void aWallWithoutBarsRocksAndHasNoDuctility() {
        Flexure wall = new Flexure(WALL, 20e3, List.of(), 500 * MPA, 1 * MPA);

        assertThat(wall.strength())
                .isEqualTo(new Strength(5000, OptionalDouble.empty(), FailureMode.OVERTURNING, false));
        assertThat(cautions(wall)).singleElement().asString().contains("without bars");
    }

    @Test
    void saysWhenItIsOutsideTheRangeOfTheThesis() {
        List<Flexure.Bar> bars = List.of(new Flexure.Bar(100 * MM2, 0.5));
        Geometry squatAndFixed = new Geometry(0.4, 1, 0.1, Fixity.FIXED);

        assertThat(cautions(new Flexure(squatAndFixed, 400e3, bars, 50 * PSI, 3 * MPA)))
                .satisfiesExactly(
                        caution -> assertThat(caution).contains("cantilever"),
                        caution -> assertThat(caution).contains("yield stress"),
                        caution -> assertThat(caution).contains("bearing stress"),
                        caution -> assertThat(caution).contains("H/L"),
                        caution -> assertThat(caution).contains("shear stress"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 0, 1, 1.1, Double.NaN})
    void refusesABarOutsideTheWall(double position) {
        assertThatThrownBy(() -> wall(0, 1 * MPA, position)).hasMessageContaining("outside the wall");
    }

    private static Flexure wall(double verticalLoad, double shearStress, double barPosition) {
        return new Flexure(
                WALL, verticalLoad, List.of(new Flexure.Bar(100 * MM2, barPosition)), 500 * MPA, shearStress);
    }
}
