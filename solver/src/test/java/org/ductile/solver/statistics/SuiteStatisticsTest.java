package org.ductile.solver.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class SuiteStatisticsTest {
    private static final double[] POWERS_OF_TWO = {8, 1, 16, 4, 2};

    @Test
    void matchesValuesWorkedByHand() {
        SuiteStatistics suite = SuiteStatistics.of(POWERS_OF_TWO, 0);

        assertThat(suite.count()).isEqualTo(5);
        assertIs(suite.mean(), 31.0 / 5);
        assertIs(suite.median(), 4);
        assertIs(suite.geometricMean(), 4);
        // Ranks 1.64 and 4.36.
        assertIs(suite.percentile(16), 1 + 0.64 * (2 - 1));
        assertIs(suite.percentile(84), 8 + 0.36 * (16 - 8));
        // The logarithms are 0 to 4 times ln 2, whose squared deviations add up to 10.
        assertIs(suite.logStandardDeviation(), Math.log(2) * Math.sqrt(10.0 / 4));
    }

    @Test
    void collapsesRankAboveEverySurvivor() {
        SuiteStatistics suite = SuiteStatistics.of(POWERS_OF_TWO, 3);

        assertThat(suite.count()).isEqualTo(8);
        assertThat(suite.collapsed()).isEqualTo(3);
        // Ranks 2.12, 4.5 and 6.88 of eight.
        assertIs(suite.percentile(16), 2 + 0.12 * (4 - 2));
        assertIs(suite.median(), 12);
        assertThat(suite.percentile(84)).isEmpty();
        assertIs(suite.mean(), 31.0 / 5);
    }

    @Test
    void theMedianLastsUntilHalfHaveCollapsed() {
        assertIs(SuiteStatistics.of(POWERS_OF_TWO, 4).median(), 16);
        assertThat(SuiteStatistics.of(POWERS_OF_TWO, 5).median()).isEmpty();
    }

    @Test
    void zerosAndNegativeValuesHaveNoLogarithmicStatistics() {
        for (double lowest : new double[] {0, -3}) {
            SuiteStatistics suite = SuiteStatistics.of(new double[] {6, lowest, 3}, 0);

            assertIs(suite.mean(), (9 + lowest) / 3);
            assertIs(suite.median(), 3);
            assertThat(suite.geometricMean()).isEmpty();
            assertThat(suite.logStandardDeviation()).isEmpty();
        }
    }

    @Test
    void oneRecordHasNoSpread() {
        SuiteStatistics suite = SuiteStatistics.of(new double[] {3}, 0);

        assertIs(suite.percentile(84), 3);
        assertIs(suite.geometricMean(), 3);
        assertThat(suite.logStandardDeviation()).isEmpty();
    }

    @Test
    void withoutSurvivorsOnlyTheCountsRemain() {
        SuiteStatistics suite = SuiteStatistics.of(new double[0], 1);

        assertThat(suite.count()).isEqualTo(1);
        assertThat(suite.mean()).isEmpty();
        assertThat(suite.percentile(16)).isEmpty();
        assertThat(suite.geometricMean()).isEmpty();
    }

    @Test
    void refusesWhatIsNotASample() {
        assertThatIllegalArgumentException().isThrownBy(() -> SuiteStatistics.of(new double[] {Double.NaN}, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> SuiteStatistics.of(POWERS_OF_TWO, -1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SuiteStatistics.of(POWERS_OF_TWO, 0).percentile(101));
    }

    private static void assertIs(OptionalDouble actual, double expected) {
        assertThat(actual).hasValueCloseTo(expected, within(1e-12));
    }
}
