package org.ductile.solver.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.hysteresis.StandardModel.CLOUGH;
import static org.ductile.hysteresis.StandardModel.ELASTIC;
import static org.ductile.hysteresis.StandardModel.ELASTOPLASTIC;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.solver.Accuracy;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.strength.StrengthStatus;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final Accelerogram EL_CENTRO = Records.elCentro();
    /** A ground acceleration of 0.1 g, applied suddenly and held. */
    private static final Accelerogram STEP = Accelerogram.evenlySpaced("step", 5, new double[] {0.980665, 0.980665});

    @Test
    void givesEveryCombinationInOrderAsSingleAnalysesWould() {
        List<String> expected = new ArrayList<>();
        for (Accelerogram record : List.of(EL_CENTRO, STEP)) {
            for (SpringModel model : List.of(CLOUGH, ELASTOPLASTIC)) {
                for (double period : new double[] {1, 0.3, 2}) {
                    expected.addAll(singleAnalyses(record, model, period));
                }
            }
        }
        Sweep sweep = Sweep.over(Suite.of(EL_CENTRO, STEP).withThreads(3))
                .models(CLOUGH, ELASTOPLASTIC)
                .periods(1, 0.3, 2)
                .dampings(0.02, 0.1)
                .pDeltas(0, 0.1)
                .yieldRatios(0.3, 0.05, 0.15)
                .build();
        assertThat(sweep.size()).isEqualTo(144);
        assertThat(sweep.toList())
                .map(result -> describe(result.recordName(), result.response().orElseThrow()))
                .isEqualTo(expected);
    }

    @Test
    void dampingModelsChangeBetweenDampingsAndPDeltas() {
        List<Oscillator> expected = new ArrayList<>();
        for (double damping : new double[] {0.02, 0.1}) {
            for (DampingModel dampingModel : DampingModel.values()) {
                Oscillator oscillator =
                        Oscillator.of(1, damping).withDampingModel(dampingModel).withSpring(CLOUGH, 0.1);
                expected.addAll(List.of(oscillator, oscillator.withPDelta(0.1)));
            }
        }
        Sweep sweep = Sweep.over(Suite.of(EL_CENTRO))
                .models(CLOUGH)
                .periods(1)
                .dampings(0.02, 0.1)
                .dampingModels(DampingModel.values())
                .pDeltas(0, 0.1)
                .yieldRatios(0.1)
                .build();
        assertThat(sweep.toList())
                .map(SweepResult::oscillator)
                .isEqualTo(expected)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSuddenLoadGivesTheClosedFormsForEachWayOfGivingStrength() {
        // Undamped: the elastic force is twice the load p, and the elastoplastic ductility is 1 / (2 (1 - p / Fy)).
        Sweep.Builder undamped = Sweep.over(Suite.of(STEP)).periods(0.5).dampings(0);
        Response elastic = only(undamped.withMotionPeaks()).response().orElseThrow();
        assertThat(elastic.peakTotalAcceleration().orElseThrow()).isCloseTo(2 * 0.980665, withinPercentage(0.02));
        assertThat(only(undamped.yieldRatios(0.125)).ductility().orElseThrow()).isCloseTo(2.5, withinPercentage(0.02));
        assertThat(only(undamped.reductions(1.6)).ductility().orElseThrow()).isCloseTo(2.5, withinPercentage(0.05));
        SweepResult searched = only(undamped.ductilities(2.5));
        assertThat(searched.status()).isEqualTo(StrengthStatus.OK);
        assertThat(searched.oscillator().yieldRatio().orElseThrow()).isCloseTo(0.125, withinPercentage(0.02));
        assertThat(searched.response().orElseThrow().peakVelocity()).isPresent();
    }

    @Test
    void aDisplacementRatioIsTheDuctilityOverTheReduction() {
        // As above, a yield ratio of 0.125 is a reduction of 1.6 and gives a ductility of 2.5.
        Sweep.Builder undamped = Sweep.over(Suite.of(STEP)).periods(0.5).dampings(0);
        assertThat(only(undamped.reductions(1.6)).displacementRatio().orElseThrow())
                .isCloseTo(2.5 / 1.6, withinPercentage(0.05));
        assertThat(only(undamped.yieldRatios(0.125)).displacementRatio()).isEmpty();
        assertThat(only(undamped.withDisplacementRatios()).displacementRatio().orElseThrow())
                .isCloseTo(2.5 / 1.6, withinPercentage(0.02));
        SweepResult collapsed = only(undamped.pDeltas(0.1).yieldRatios(0.05));
        assertThat(collapsed.status()).isEqualTo(StrengthStatus.COLLAPSED);
        assertThat(collapsed.displacementRatio()).isEmpty();
    }

    @Test
    void anySpanGivesWhatTheWholeGivesThere() {
        Sweep sweep = Sweep.over(Suite.of(EL_CENTRO))
                .periods(0.5, 1, 2)
                .ductilities(2, 3, 4)
                .build();
        List<String> whole = sweep.toList().stream().map(String::valueOf).toList();
        List<String> some = new ArrayList<>();
        sweep.forEachBatch(
                List.of(new Span(1, 2), new Span(5, 8)),
                results -> results.stream().map(String::valueOf).toList(),
                (span, lines) -> some.addAll(lines));
        assertThat(some).containsExactly(whole.get(1), whole.get(5), whole.get(6), whole.get(7));
    }

    @Test
    void aTargetThatCannotBeReachedIsAResult() {
        Accelerogram still = Accelerogram.evenlySpaced("still", 1, new double[] {0, 0});
        SweepResult result =
                only(Sweep.over(Suite.of(still)).models(CLOUGH).periods(1).ductilities(4));
        assertThat(result.status()).isEqualTo(StrengthStatus.UNREACHABLE);
        assertThat(result.response()).isEmpty();
        assertThat(result.model()).isEqualTo(CLOUGH);
        assertThat(result.targetDuctility()).hasValue(4);
    }

    @Test
    void takesAModelOfTheUsersOwn() {
        SpringModel own = new SpringModel() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public Spring newSpring() {
                return ELASTOPLASTIC.newSpring();
            }
        };
        SweepResult result = only(
                Sweep.over(Suite.of(STEP)).models(own).periods(0.5).dampings(0).yieldRatios(0.125));
        assertThat(result.model()).isSameAs(own);
        assertThat(result.ductility().orElseThrow()).isCloseTo(2.5, withinPercentage(0.02));
    }

    @Test
    void refusesBadListsBeforeAnyWork() {
        assertRefused(lists -> lists, "at least one period");
        assertRefused(lists -> lists.periods(1, Double.NaN), "period");
        assertRefused(lists -> lists.periods(1).dampings(0.05, 5), "damping");
        assertRefused(lists -> lists.periods(1).pDeltas(-1), "P-delta");
        assertRefused(lists -> lists.periods(1).yieldRatios(0.1, 0), "yield ratio");
        assertRefused(lists -> lists.periods(1).reductions(), "at least one reduction");
        assertRefused(lists -> lists.periods(1).ductilities(Double.NaN), "target ductility");
        assertRefused(lists -> lists.periods(1).models(ELASTIC, CLOUGH), "clough model needs a strength");
        assertRefused(lists -> lists.periods(0, 1).yieldRatios(0.1), "period of 0");
        assertRefused(lists -> lists.periods(1, 0.01), "unstable");
    }

    private static void assertRefused(UnaryOperator<Sweep.Builder> lists, String message) {
        Suite suite = Suite.of(STEP).withAccuracy(Accuracy.step(0.01));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lists.apply(Sweep.over(suite)).build())
                .withMessageContaining(message);
    }

    private static List<String> singleAnalyses(Accelerogram record, SpringModel model, double period) {
        List<String> lines = new ArrayList<>();
        for (double damping : new double[] {0.02, 0.1}) {
            for (double pDelta : new double[] {0, 0.1}) {
                for (double ratio : new double[] {0.3, 0.05, 0.15}) {
                    Oscillator oscillator =
                            Oscillator.of(period, damping).withPDelta(pDelta).withSpring(model, ratio);
                    lines.add(describe(record.name(), Solver.of(record).analyse(oscillator)));
                }
            }
        }
        return lines;
    }

    private static String describe(String record, Response response) {
        return record + response.oscillator() + response.peakDisplacement() + response.residualDisplacement();
    }

    private static SweepResult only(Sweep.Builder lists) {
        List<SweepResult> results = lists.build().toList();
        assertThat(results).hasSize(1);
        return results.get(0);
    }
}
