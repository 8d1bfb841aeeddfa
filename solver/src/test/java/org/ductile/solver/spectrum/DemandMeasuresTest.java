package org.ductile.solver.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;
import org.ductile.testing.NeedsData;
import org.junit.jupiter.api.Test;

@NeedsData
class DemandMeasuresTest {
    private static Sweep.Builder chopra() {
        return Sweep.over(Suite.of(RealRecords.chopra())).periods(0.5).withInputEnergy();
    }

    private static double reduction(SweepResult result) {
        return result.strength().orElseThrow().reduction().orElseThrow();
    }

    private static double median(Sweep.Builder sweep, ToDoubleFunction<SweepResult> value) {
        return new Median()
                .evaluate(sweep.build().toList().stream().mapToDouble(value).toArray());
    }

    @Test
    void parkAngAndInputEnergyHaveTheirCheckValues() {
        SweepResult yielding = chopra().yieldRatios(0.2).build().toList().get(0);
        assertThat(new ParkAng(8, 0.15).of(yielding.response().orElseThrow())).hasValueCloseTo(0.7293, within(6e-5));
        assertThat(yielding.inputVelocity()).hasValueCloseTo(1.1243, within(6e-5));
        assertThat(chopra().build().toList().get(0).inputVelocity()).hasValueCloseTo(1.2119, within(6e-5));
    }

    @Test
    void aCollapseHasNeither() {
        SweepResult fallen =
                chopra().pDeltas(0.3).yieldRatios(0.02).build().toList().get(0);
        assertThat(new ParkAng(8, 0.15).of(fallen.response().orElseThrow())).isEmpty();
        assertThat(fallen.inputVelocity()).isEmpty();
    }

    @Test
    void theFarFieldMediansHaveTheirCheckValues() {
        Sweep.Builder sweep = Sweep.over(Suite.of(RealRecords.farField("RSN"))).periods(0.5);
        assertThat(median(sweep.ductilities(4), DemandMeasuresTest::reduction)).isCloseTo(3.69, within(0.005));
        assertThat(median(
                        sweep.reductions(4),
                        result -> result.displacementRatio().orElseThrow()))
                .isCloseTo(1.12, within(0.005));
    }

    /** At the periods of the worked example. The mean is jagged, so three periods cannot stand for a band. */
    @Test
    void theFarFieldMeanReductionIsWithinATenthOfNassarAndKrawinklersInEachBand() {
        Suite suite = Suite.of(RealRecords.farField("RSN"));
        Relation relation = Relation.parse("nassar-krawinkler");
        double[] periods = IntStream.range(0, 30)
                .mapToDouble(i -> 0.05 * Math.pow(60, i / 29.0))
                .toArray();
        double[] bandEnds = {0.1, 0.2, 0.5, 3.001};
        Map<String, Double> ratios = Sweep.over(suite).periods(periods).ductilities(2, 4, 6).build().toList().stream()
                .collect(Collectors.groupingBy(
                        result -> result.targetDuctility() + " below "
                                + Arrays.stream(bandEnds)
                                        .filter(end -> result.oscillator().period() < end)
                                        .min(),
                        Collectors.averagingDouble(result -> reduction(result)
                                / relation.reductionAtDuctility(
                                                result.oscillator().period(),
                                                result.targetDuctility().orElseThrow(),
                                                0)
                                        .orElseThrow())));
        assertThat(ratios)
                .hasSize(12)
                .allSatisfy((band, ratio) -> assertThat(ratio).isCloseTo(1, withinPercentage(10)));
    }
}
