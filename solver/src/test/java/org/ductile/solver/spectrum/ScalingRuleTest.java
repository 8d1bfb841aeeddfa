package org.ductile.solver.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.records.measures.IntensityMeasures;
import org.ductile.solver.sweep.Component;
import org.ductile.solver.sweep.Suite;
import org.ductile.testing.NeedsData;
import org.junit.jupiter.api.Test;

class ScalingRuleTest {
    private static final TargetSpectrum EUROCODE = TargetSpectrum.parse("ec8:type=1,ground=B,ag=0.3");
    private static final TargetSpectrum ASCE = TargetSpectrum.parse("asce7-16:sds=1,sd1=0.6,tl=8");

    @NeedsData
    @Test
    void fitsAPairAtOnePeriodAndAtSeveral() {
        Suite pair = Suite.of(RealRecords.farField("RSN953_"));
        assertThat(ScalingRule.fit(EUROCODE, 1)
                        .factorsOfPairs(pair, Component.ROTD50)
                        .get(0)
                        .factor())
                .isCloseTo(0.4581, within(6e-5));
        assertThat(ScalingRule.fit(EUROCODE, 0.2, 0.5, 1, 2)
                        .factorsOfPairs(pair, Component.ROTD50)
                        .get(0)
                        .factor())
                .isCloseTo(0.6762, within(6e-5));
    }

    @NeedsData
    @Test
    void asceLiftsTheMeanOfRotD100ToNineTenths() {
        Suite pairs = Suite.of(RealRecords.farField("RSN68_", "RSN953_", "RSN1111_"));
        double[] periods = {0.2, 0.5, 1, 2};
        List<ScaleFactor> factors = ScalingRule.asce716(ASCE, periods).factorsOfPairs(pairs, Component.ROTD50);
        assertThat(factors.stream().mapToDouble(ScaleFactor::factor).toArray())
                .containsExactly(new double[] {2.951, 0.8890, 1.238}, within(5e-4));
        double fitted = ScalingRule.fit(ASCE, periods)
                .factorsOfPairs(pairs, Component.ROTD100)
                .get(0)
                .factor();
        assertThat(factors.get(0).factor() / fitted).isCloseTo(1.356, within(5e-4));
        assertThat(ScalingRule.asce716(ASCE, 1).factorsOfPairs(pairs, Component.ROTD50))
                .as("it never lowers")
                .isEqualTo(ScalingRule.fit(ASCE, 1).factorsOfPairs(pairs, Component.ROTD100));
    }

    @NeedsData
    @Test
    void normalisesTheFarFieldPairsToTheirMedianVelocity() {
        List<Accelerogram> records = RealRecords.farField("RSN");
        List<ScaleFactor> factors = ScalingRule.medianPgv().factorsOfPairs(Suite.of(records), Component.ROTD50);
        assertThat(factors).hasSize(21);
        assertThat(factorOf("RSN68_", factors)).isCloseTo(2.088, within(5e-4));
        assertThat(factorOf("RSN953_", factors)).isCloseTo(0.6371, within(1e-4));
        assertThat(factorOf("RSN1244_", factors)).isCloseTo(0.4758, within(1e-4));
        double firstPair = Math.sqrt(IntensityMeasures.of(records.get(0)).peakVelocity()
                * IntensityMeasures.of(records.get(1)).peakVelocity());
        assertThat(firstPair * factors.get(0).factor()).isCloseTo(0.40074, within(1e-5));
    }

    private static double factorOf(String prefix, List<ScaleFactor> factors) {
        return factors.stream()
                .filter(each -> each.name().startsWith(prefix))
                .findFirst()
                .orElseThrow()
                .factor();
    }

    @Test
    void theMedianOfAnEvenNumberLiesBetweenTheMiddleTwo() {
        Suite suite = Suite.of(Records.elCentro(), Records.elCentro().scaled(-3));
        assertThat(ScalingRule.medianPgv().factors(suite).stream()
                        .mapToDouble(ScaleFactor::factor)
                        .toArray())
                .containsExactly(new double[] {2, 2.0 / 3}, within(1e-12));
    }

    @NeedsData
    @Test
    void reportsTheUnscaledAverage() {
        double[] periods = IntStream.range(0, 10)
                .mapToDouble(i -> 0.2 * Math.pow(10, i / 9.0))
                .toArray();
        ScaleFactor factor = ScalingRule.fit(EUROCODE, periods)
                .factors(Suite.of(RealRecords.chopra()))
                .get(0);
        assertThat(factor.averagePsaG().orElseThrow()).isCloseTo(0.47949, withinPercentage(0.003));
    }

    @Test
    void aPairWithAStillHalfHasNoGeometricMeanToFit() {
        Accelerogram still = Accelerogram.evenlySpaced("still", 0.01, new double[9]);
        for (Suite pair : List.of(Suite.of(Records.elCentro(), still), Suite.of(still, Records.elCentro()))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ScalingRule.fit(EUROCODE, 0, 1).factorsOfPairs(pair, Component.GEOMEAN))
                    .withMessageContaining("its spectrum is 0");
            assertThat(ElasticSpectrum.ofPairs(pair, Component.GEOMEAN, 0, 1)
                            .get(0)
                            .psaG())
                    .containsExactly(0, 0);
        }
    }

    @Test
    void refusesWhatCannotBeScaled() {
        Suite still = Suite.of(Records.elCentro(), Accelerogram.evenlySpaced("still", 0.01, new double[9]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ScalingRule.fit(EUROCODE, 1).factors(still))
                .withMessageContaining("still cannot be scaled");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ScalingRule.medianPgv().factors(still))
                .withMessageContaining("still cannot be scaled");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ScalingRule.asce716(ASCE, 1).factors(still))
                .withMessageContaining("pairs");
        TargetSpectrum table = TargetSpectrum.of("site", new double[] {0.5, 2}, new double[] {0.8, 0.2});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ScalingRule.fit(table, 0.2, 1))
                .withMessageContaining("no ordinate at 0.2 s");
    }
}
