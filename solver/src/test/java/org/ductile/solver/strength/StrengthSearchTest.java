package org.ductile.solver.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.hysteresis.StandardModel.CLOUGH;
import static org.ductile.hysteresis.StandardModel.ELASTOPLASTIC;
import static org.ductile.hysteresis.StandardModel.TOTAL_DEGRADING;

import java.util.List;
import java.util.stream.Stream;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrengthSearchTest {
    private static final Solver EL_CENTRO = Solver.of(Records.elCentro());

    /** An undamped oscillator under a steady 0.1 g, whose elastic demand is twice that. */
    private static StrengthSearch underStepLoad(double pDelta) {
        double load = 0.1 * Accelerogram.GRAVITY;
        Accelerogram step = Accelerogram.of("step", new double[] {0, 60}, new double[] {load, load});
        return StrengthSearch.of(Solver.of(step), Oscillator.of(0.5, 0).withPDelta(pDelta), ELASTOPLASTIC);
    }

    private static StrengthSearch underElCentro(double period, SpringModel model) {
        return StrengthSearch.of(EL_CENTRO, Oscillator.of(period, 0.05), model);
    }

    /** The work of the load equals the spring's, which gives R = 2 - 1 / ductility. */
    @ParameterizedTest
    @ValueSource(doubles = {1.001, 1.5, 4, 30})
    void matchesTheEnergyBalanceUnderAStepLoad(double ductility) {
        double reduction = 2 - 1 / ductility;
        StrengthSearch search = underStepLoad(0);

        for (StrengthResult result : List.of(search.atDuctility(ductility), search.atReduction(reduction))) {
            assertThat(result.status()).isEqualTo(StrengthStatus.OK);
            assertThat(result.yieldRatio()).hasValueCloseTo(0.2 / reduction, withinPercentage(0.01));
            assertThat(result.reduction()).hasValueCloseTo(reduction, withinPercentage(0.01));
            assertThat(result.displacementRatio()).hasValueCloseTo(ductility / reduction, withinPercentage(0.02));
            assertThat(ductilityOf(result)).isCloseTo(ductility, withinPercentage(0.02));
        }
    }

    /** By the same balance, it stands up to a ductility of 1 / sqrt(theta), at R = 2 / (1 + sqrt(theta)). */
    @ParameterizedTest
    @ValueSource(doubles = {10, 100, Double.POSITIVE_INFINITY})
    void aTargetBeyondWhatCanStandGivesTheStrengthAtCollapse(double ductility) {
        StrengthResult result = underStepLoad(0.04).atDuctility(ductility);

        assertThat(result.status()).isEqualTo(StrengthStatus.COLLAPSED);
        assertThat(result.reduction()).hasValueCloseTo(2 / 1.2, withinPercentage(0.02));
        assertThat(result.displacementRatio()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.ductile.hysteresis.StandardModel#all")
    void belowYieldTheDuctilityIsTheReduction(StandardModel model) {
        StrengthSearch search =
                StrengthSearch.of(EL_CENTRO, Oscillator.of(0.4, 0.02).withPDelta(0.05), model);

        for (double target : new double[] {0.4, 1}) {
            assertThat(search.allAtDuctility(target)).singleElement().satisfies(result -> {
                assertThat(result.status()).isEqualTo(StrengthStatus.OK);
                assertThat(result.reduction()).hasValue(target);
                assertThat(ductilityOf(result)).isCloseTo(target, within(1e-4));
            });
        }
    }

    @Test
    void aSearchKeepsTheDampingModel() {
        Oscillator tangent = Oscillator.of(0.5, 0.05).withDampingModel(DampingModel.TANGENT);

        double strength = StrengthSearch.of(EL_CENTRO, tangent, CLOUGH)
                .atDuctility(4)
                .yieldRatio()
                .orElseThrow();

        assertThat(EL_CENTRO.analyse(tangent.withSpring(CLOUGH, strength)).ductility())
                .hasValueCloseTo(4.0, withinPercentage(0.01));
        assertThat(strength)
                .isGreaterThan(1.02
                        * underElCentro(0.5, CLOUGH).atDuctility(4).yieldRatio().orElseThrow());
    }

    @Test
    void theMotionPeaksComeWithEveryResultAndMoveNoStrength() {
        StrengthSearch sliding = underElCentro(0.4, TOTAL_DEGRADING.with(Parameter.HARDENING, 0.1));
        for (StrengthSearch search : List.of(sliding, underElCentro(0.4, CLOUGH))) {
            for (double target : new double[] {0.5, 1.2, 3}) {
                StrengthResult result = search.withMotionPeaks().atDuctility(target);

                assertThat(result.response().orElseThrow().peakVelocity()).isPresent();
                assertThat(result.reduction())
                        .hasValueCloseTo(search.atDuctility(target).reduction().orElseThrow(), withinPercentage(1e-4));
            }
        }
    }

    @Test
    void anAnswerDoesNotDependOnWhatElseWasAsked() {
        StrengthSearch used = underElCentro(0.3, CLOUGH);
        used.allAtDuctility(4.01);
        used.atDuctility(8);
        used.atDuctility(3.99, 3);

        assertThat(used.atDuctility(4).yieldRatio())
                .isEqualTo(underElCentro(0.3, CLOUGH).atDuctility(4).yieldRatio());
    }

    @Test
    void aJumpAcrossTheTargetIsStatedWithTheDuctilityReached() {
        StrengthSearch search = underElCentro(0.4, TOTAL_DEGRADING);

        StrengthResult result = search.atDuctility(1.5);

        assertThat(result.status()).isEqualTo(StrengthStatus.JUMPED);
        assertThat(ductilityOf(result)).isGreaterThan(1.51);
        assertThat(ductilityOf(search.atReduction(result.reduction().orElseThrow() * (1 - 1e-6))))
                .isLessThan(1.49);
    }

    @Test
    void aSearchOnUnconvergedAnalysesSaysSo() {
        StrengthSearch search = underElCentro(0.5, new FickleModel());

        assertThat(search.atReduction(2).status()).isEqualTo(StrengthStatus.UNCONVERGED);
        assertThat(search.atDuctility(2).status()).isEqualTo(StrengthStatus.UNCONVERGED);
    }

    @Test
    void aTargetMissedByLessThanTheErrorIsNotCalledUnreachable() {
        StrengthSearch search = underElCentro(0.5, new FickleModel());
        double reached = FickleModel.SPRINGS.stream()
                .mapToDouble(model -> ductilityOf(underElCentro(0.5, model).atReduction(2)))
                .max()
                .orElseThrow();

        StrengthResult justBeyond = search.atDuctility(1.001 * reached, 2);

        assertThat(justBeyond.status()).isEqualTo(StrengthStatus.UNCONVERGED);
        assertThat(justBeyond.response()).isEmpty();
        assertThat(search.atDuctility(10 * reached, 2).status()).isEqualTo(StrengthStatus.UNREACHABLE);
    }

    @Test
    void whatCannotBeReachedHasNoStrength() {
        Solver quiet = Solver.of(Accelerogram.evenlySpaced("quiet", 0.01, new double[100]));
        StrengthSearch atRest = StrengthSearch.of(quiet, Oscillator.of(1, 0.05), ELASTOPLASTIC);
        StrengthSearch search = underElCentro(1, ELASTOPLASTIC);

        assertThat(List.of(
                        atRest.atReduction(2),
                        atRest.atDuctility(1),
                        atRest.allAtDuctility(4).get(0),
                        search.atDuctility(1e9),
                        search.atDuctility(Double.POSITIVE_INFINITY),
                        search.atDuctility(8, 2),
                        search.atDuctility(1, 0.5)))
                .allSatisfy(result -> {
                    assertThat(result.status()).isEqualTo(StrengthStatus.UNREACHABLE);
                    assertThat(result.response()).isEmpty();
                    assertThat(result.yieldRatio()).isEmpty();
                });
        assertThat(atRest.atReduction(2).reduction()).hasValue(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -2, Double.NaN})
    void refusesTargetsAndReductionsThatAreNotPositive(double value) {
        StrengthSearch search = underElCentro(1, ELASTOPLASTIC);

        assertThatIllegalArgumentException().isThrownBy(() -> search.atDuctility(value));
        assertThatIllegalArgumentException().isThrownBy(() -> search.atReduction(value));
    }

    @Test
    void refusesARigidOscillator() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> underElCentro(0, ELASTOPLASTIC))
                .withMessageContaining("positive period");
    }

    private static double ductilityOf(StrengthResult result) {
        return result.response().orElseThrow().ductility().orElseThrow();
    }

    /** Stands in for a chaotic response: each spring differs from the last four. */
    private static final class FickleModel implements SpringModel {
        static final List<StandardModel> SPRINGS = Stream.of(0.0, 0.025, 0.05, 0.075, 0.1)
                .map(hardening -> ELASTOPLASTIC.with(Parameter.HARDENING, hardening))
                .toList();

        private int passes;

        @Override
        public String name() {
            return "fickle";
        }

        @Override
        public Spring newSpring() {
            return SPRINGS.get(passes++ % SPRINGS.size()).newSpring();
        }
    }
}
