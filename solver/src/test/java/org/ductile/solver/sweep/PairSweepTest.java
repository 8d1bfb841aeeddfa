package org.ductile.solver.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.records.Accelerogram.GRAVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.RecordPair;
import org.ductile.records.Records;
import org.ductile.records.io.RecordFile;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PairSweepTest {
    private static final Component[] FOUR = {Component.ROTD00, Component.ROTD50, Component.ROTD100, Component.GEOMEAN};
    private static final Accelerogram ONE = Records.elCentro().until(5).resampled(0.02);
    private static final Accelerogram TWO =
            Records.elCentro().from(3).until(4).resampled(0.02).scaled(1.5);
    private static final Function<SweepResult, OptionalDouble> YIELD_RATIO =
            result -> result.oscillator().yieldRatio();

    private static Accelerogram farField(String name) {
        return RecordFile.read(ReferenceData.path("records/far-field/" + name)).record();
    }

    private static Sweep.Builder northridge() {
        return Sweep.over(Suite.of(farField("RSN953_NORTHR_MUL009.AT2"), farField("RSN953_NORTHR_MUL279.AT2")))
                .periods(1);
    }

    /** RotD00, RotD50, RotD100 and the geometric mean. */
    private static List<PairResult> components(UnaryOperator<Sweep.Builder> lists) {
        return lists.apply(Sweep.over(Suite.of(ONE, TWO))).buildForPairs(FOUR).toList();
    }

    /** The same lists under each turned record, as an ordinary suite. */
    private static List<SweepResult> turned(UnaryOperator<Sweep.Builder> lists) {
        RecordPair pair = RecordPair.of(ONE, TWO);
        Suite suite = Suite.of(IntStream.range(0, 180).mapToObj(pair::rotated).toList());
        return lists.apply(Sweep.over(suite)).build().toList();
    }

    private static double[] expected(List<SweepResult> turned, Function<SweepResult, OptionalDouble> quantity) {
        double[] values = turned.stream()
                .mapToDouble(result -> Math.abs(quantity.apply(result).orElseThrow()))
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return new double[] {sorted[0], (sorted[89] + sorted[90]) / 2, sorted[179], Math.sqrt(values[0] * values[90])};
    }

    private static double[] each(List<PairResult> results, Function<PairResult, OptionalDouble> value) {
        return results.stream()
                .mapToDouble(result -> value.apply(result).orElseThrow())
                .toArray();
    }

    @NeedsData
    @Test
    void matchesTheExactRecurrenceOnElevenPairs() {
        var byPair = ReferenceData.rows("reference/rotd.csv").stream()
                .collect(Collectors.groupingBy(row -> List.of(row.get("record_1"), row.get("record_2"))));
        assertThat(byPair).hasSize(11);
        byPair.forEach((names, rows) -> {
            double[] periods = rows.stream()
                    .mapToDouble(row -> Double.parseDouble(row.get("period_s")))
                    .toArray();
            List<PairResult> results = Sweep.over(Suite.of(farField(names.get(0)), farField(names.get(1))))
                    .periods(periods)
                    .buildForPairs(FOUR)
                    .toList();
            assertThat(results).hasSize(4 * rows.size());
            for (int i = 0; i < results.size(); i++) {
                PairResult result = results.get(i);
                CSVRecord row = rows.get(i / 4);
                assertThat(result.pseudoAcceleration().orElseThrow() / GRAVITY)
                        .as("%s", result)
                        .isCloseTo(
                                Double.parseDouble(row.get(result.component().id() + "_g")), withinPercentage(0.005));
                assertThat(result.status()).isEqualTo(StrengthStatus.OK);
                assertThat(result.errorEstimate().orElseThrow()).isLessThan(1e-4);
            }
        });
    }

    @NeedsData
    @Test
    void givesTheCheckValuesOfNorthridge() {
        List<PairResult> elastic = northridge().buildForPairs(FOUR).toList();
        assertThat(each(
                        elastic,
                        result -> OptionalDouble.of(result.pseudoAcceleration().orElseThrow() / GRAVITY)))
                .containsExactly(new double[] {0.50778, 0.98238, 1.24938, 0.98153}, within(2e-5));
        assertThat(elastic).map(result -> result.angle().orElse(-1)).containsExactly(136, -1, 36, -1);
        List<PairResult> yielding =
                northridge().yieldRatios(0.2).buildForPairs(Component.values()).toList();
        assertThat(each(yielding, result -> result.demand(SweepResult::ductility)))
                .containsExactly(new double[] {1.7909, 3.6989, 4.7021, 4.1034}, within(1e-4));
        assertThat(yielding).map(result -> result.angle().orElse(-1)).containsExactly(133, -1, 7, -1);
    }

    @Test
    void ranksEachQuantityByItselfWithoutItsSign() {
        UnaryOperator<Sweep.Builder> lists = sweep -> sweep.periods(0.4).yieldRatios(0.15);
        Function<SweepResult, OptionalDouble> residual =
                result -> result.response().orElseThrow().residualDisplacement();
        assertThat(each(components(lists), result -> result.demand(residual)))
                .containsExactly(expected(turned(lists), residual), within(1e-12));
    }

    @Test
    void elasticInputEnergyIsThatOfTheTurnedRecords() {
        UnaryOperator<Sweep.Builder> lists = sweep -> sweep.periods(0.7).withInputEnergy();
        assertThat(each(components(lists), result -> result.demand(SweepResult::inputVelocity)))
                .containsExactly(expected(turned(lists), SweepResult::inputVelocity), within(1e-6));
    }

    @Test
    void aReductionGivesEveryAngleItsComponentsStrength() {
        double[] demands = each(components(sweep -> sweep.periods(0.5)), PairResult::pseudoAcceleration);
        List<PairResult> reduced =
                components(sweep -> sweep.periods(0.5).reductions(2, 4)).subList(4, 8);
        for (int i = 0; i < 4; i++) {
            double strength = demands[i] / GRAVITY / 4;
            double ductility =
                    expected(turned(sweep -> sweep.periods(0.5).yieldRatios(strength)), SweepResult::ductility)[i];
            PairResult result = reduced.get(i);
            assertThat(result.reduction()).hasValue(4);
            assertThat(result.strength(YIELD_RATIO)).hasValueCloseTo(strength, within(1e-12));
            assertThat(result.demand(SweepResult::ductility)).hasValueCloseTo(ductility, within(1e-9));
            assertThat(result.demand(SweepResult::displacementRatio)).hasValueCloseTo(ductility / 4, within(1e-9));
        }
    }

    @Test
    void aDuctilityRanksTheStrengthsFoundAtEachAngle() {
        UnaryOperator<Sweep.Builder> lists = sweep -> sweep.periods(0.5).ductilities(3);
        List<PairResult> results = components(lists);
        List<SweepResult> turned = turned(lists);
        double[] strengths = expected(turned, YIELD_RATIO);
        assertThat(each(results, result -> result.strength(YIELD_RATIO))).containsExactly(strengths, within(1e-12));
        assertThat(YIELD_RATIO.apply(turned.get(results.get(2).angle().orElseThrow())))
                .hasValue(strengths[2]);
    }

    @Test
    void aResultAmongTheCollapsesIsACollapse() {
        int splits = 0;
        for (double strength : new double[] {0.04, 0.16, 0.2, 0.24, 0.3}) {
            UnaryOperator<Sweep.Builder> lists =
                    sweep -> sweep.periods(0.5).pDeltas(0.15).yieldRatios(strength);
            List<SweepResult> turned = turned(lists);
            double[] times = turned.stream()
                    .flatMapToDouble(result -> result.response().orElseThrow().collapseTime().stream())
                    .sorted()
                    .toArray();
            boolean eitherHalf = turned.get(0).status() == StrengthStatus.COLLAPSED
                    || turned.get(90).status() == StrengthStatus.COLLAPSED;
            List<PairResult> results = components(lists);
            assertThat(results)
                    .map(result -> result.status() == StrengthStatus.COLLAPSED)
                    .containsExactly(times.length == 180, times.length >= 90, times.length > 0, eitherHalf);
            for (PairResult result : results) {
                assertThat(result.demand(angle -> angle.response().orElseThrow().hystereticEnergy())
                                .isEmpty())
                        .isEqualTo(result.status() == StrengthStatus.COLLAPSED);
            }
            if (times.length > 0 && times.length < 180) {
                splits++;
                assertThat(results.get(2).deciding().response().orElseThrow().collapseTime())
                        .hasValue(times[0]);
            }
        }
        assertThat(splits).isGreaterThan(1);
    }

    @Test
    void aComponentWithNoMotionHasNoStrengthToReduce() {
        List<PairResult> results = Sweep.over(Suite.of(ONE, ONE))
                .periods(0.5)
                .reductions(2)
                .buildForPairs(Component.ROTD00, Component.ROTD100)
                .toList();
        assertThat(results).map(PairResult::status).containsExactly(StrengthStatus.UNREACHABLE, StrengthStatus.OK);
        assertThat(results.get(0).peakDisplacement()).isEmpty();
        assertThat(results.get(1).angle()).hasValue(45);
    }

    @Test
    void resultsDoNotDependOnWhichCasesRunTogether() {
        Study<PairResult> study = Sweep.over(Suite.of(ONE, TWO, TWO, ONE))
                .periods(0.3, 0.9)
                .reductions(2, 3, 5)
                .buildForPairs(Component.GEOMEAN);
        List<String> pieces = new ArrayList<>();
        study.forEachBatch(
                List.of(new Span(0, 1), new Span(1, 8), new Span(8, 12)),
                results -> results.stream().map(PairResult::toString).toList(),
                (span, texts) -> pieces.addAll(texts));
        assertThat(study.toList()).map(PairResult::toString).hasSize(12).isEqualTo(pieces);
    }

    @ParameterizedTest
    @MethodSource("org.ductile.hysteresis.StandardModel#all")
    void aSpringWithEqualSidesNeedsHalfATurn(StandardModel model) {
        PairResult result = Sweep.over(Suite.of(ONE.until(0.5), TWO.until(0.5)))
                .models(model)
                .periods(1)
                .yieldRatios(0.1)
                .buildForPairs(Component.ROTD50)
                .toList()
                .get(0);
        assertThat(result.angles()).hasSize(180);
    }

    @Test
    void refusesARecordLeftOverAndAllStrengths() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sweep.over(Suite.of(ONE, TWO, ONE)).periods(1).buildForPairs(Component.ROTD50));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> components(sweep -> sweep.periods(1).allStrengthsAtDuctilities(2)));
    }
}
