package org.ductile.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.records.Accelerogram.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.solver.internal.Outcome;
import org.ductile.solver.internal.Passes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Corners that the two ends of a stride don't show, that coincide, or that fall on a sample. */
class AwkwardCornersTest {
    private static final double STRENGTH = 0.2 * GRAVITY;
    private static final double OMEGA = 2 * Math.PI;

    static List<StandardModel> models() {
        return Shaking.standingModels();
    }

    /** Under a step load of half the strength, the first peak just touches the yield point. */
    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, 0, 1e-9, 1e-6, 1e-3})
    void grazedLimit(double excess) {
        Oscillator oscillator = Oscillator.of(1, 0).withSpring(StandardModel.ELASTOPLASTIC, 0.2);
        Accelerogram step = Shaking.load(0.9, 7, t -> 0.5 * (1 + excess) * STRENGTH);
        Response response = Solver.of(step, Shaking.TIGHT).analyse(oscillator);
        double yielded = Math.max(0, 1 / (1 - excess) - 1);
        assertThat(response.hystereticEnergy().orElseThrow()).isCloseTo(yielded, within(1e-11));
    }

    /** Under a ramp the velocity touches zero once a period; a slightly earlier start makes it dip just below. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-5})
    void doubleReversalInsideOneStrideOrStep(double lead) {
        List<Double> reversals = new ArrayList<>();
        Supplier<Spring> ratchet = () -> new Spring() {
            {
                followOneWay(0, 0, 1, 1, Double.POSITIVE_INFINITY);
            }

            @Override
            protected void onEnd(int direction, double x, double force) {
                throw new AssertionError("no end was set");
            }

            @Override
            protected void onReversal(int direction, double x, double force) {
                reversals.add(x);
                followOneWay(x, force, 1, direction, direction * Double.POSITIVE_INFINITY);
            }
        };
        Accelerogram ramp = Shaking.load(1.37, 3, t -> STRENGTH * (t + lead));
        Solver.of(ramp, Accuracy.step(1e-4)).analyse(Oscillator.of(1, 0).withSpring(model(ratchet), 0.2));
        // The velocity, 1 - cos(w t) + w lead sin(w t), is negative from t = 1 - 2 atan(w lead) / w to t = 1.
        double first = 1 - 2 * Math.atan(OMEGA * lead) / OMEGA;
        double atFirst = first - Math.sin(OMEGA * first) / OMEGA + lead * (1 - Math.cos(OMEGA * first));
        // The third is the unloading after the record's end.
        assertThat(reversals).hasSize(3);
        assertThat(reversals.get(0)).isCloseTo(atFirst, within(1e-7));
        assertThat(reversals.get(1)).isCloseTo(1, within(1e-7));
    }

    /** A step load of 3/4 of the strength yields at cos(w t) = -1/3, and stops sqrt(8) / w later. */
    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, -1e-15, 0, 1e-15, 1e-9})
    void yieldAndReversalOnSamples(double shift) {
        double yieldTime = Math.acos(-1.0 / 3) / OMEGA + shift;
        double[] times = {0, yieldTime, yieldTime + Math.sqrt(8) / OMEGA, 1.5};
        double load = -0.75 * STRENGTH;
        Accelerogram step = Accelerogram.of("step", times, new double[] {load, load, load, load});
        Oscillator oscillator = Oscillator.of(1, 0).withSpring(StandardModel.CLOUGH, 0.2);
        Response response = Solver.of(step, Shaking.TIGHT).analyse(oscillator);
        assertThat(response.ductility().orElseThrow()).isCloseTo(2, withinPercentage(1e-6));
    }

    /** Undamped under a steady load, the spring comes back to the very corner that it left, cycle after cycle. */
    @ParameterizedTest
    @MethodSource("models")
    void returnsToItsCornerAgainAndAgain(StandardModel model) {
        Accelerogram step = Shaking.load(6, 200, t -> 0.7 * STRENGTH);
        SolverPropertiesTest.assertStridesAreExact(step, Oscillator.of(0.5, 0).withSpring(model, 0.2), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("models")
    void comesToRestWithoutChattering(StandardModel model) {
        Oscillator oscillator = Oscillator.of(0.2, 0.3).withSpring(model, 0.1);
        Response shortTail = Solver.of(Records.elCentro().withTail(30)).analyse(oscillator);
        Response longTail = Solver.of(Records.elCentro().withTail(3000)).analyse(oscillator);
        assertThat(longTail.status()).isEqualTo(Status.OK);
        assertThat(longTail.residualDisplacement().orElseThrow())
                .isCloseTo(shortTail.residualDisplacement().orElseThrow(), within(1e-5 * shortTail.peakDisplacement()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void tangentDampingDoesNotChatter(StandardModel model) {
        Oscillator oscillator = Oscillator.of(0.5, 0.3).withSpring(model, 0.2).withDampingModel(DampingModel.TANGENT);
        Outcome outcome = Passes.withinMoves(100_000, Records.elCentro().withTail(100), oscillator.equation(), 1e-7);
        assertThat(outcome.peak()).isGreaterThan(oscillator.yieldDisplacement().orElseThrow());
    }

    /** Its free vibration dies away to rounding, where one step of the shortest kind moves it by less than an ulp. */
    @ParameterizedTest
    @ValueSource(doubles = {0.07, 0.16, 0.37})
    void creepsOverACornerInFewMoves(double period) {
        StandardModel takedaLike = StandardModel.MODIFIED_CLOUGH.with(Parameter.UNLOADING_EXPONENT, 0.4);
        Oscillator oscillator = Oscillator.of(period, 0).withSpring(takedaLike, 0.1);
        Accelerogram record = Records.elCentro().withTail(100);
        Outcome fine = Passes.withinMoves(1_000_000, record, oscillator.equation(), 1e-9);
        assertThat(fine.peak())
                .isCloseTo(Shaking.everyStep(record, oscillator, 1e-4).peak(), withinPercentage(0.01));
    }

    /** Beyond the yield point it is far stiffer. The work of a step load, 0.7 x, equals the energy stored at the peak. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 2500, 1e6, 1e9})
    void bouncesOffASteepBranch(double slope) {
        Supplier<Spring> buffer = () -> new Spring() {
            @Override
            protected void onEnd(int direction, double x, double force) {
                follow(1, 1, direction > 0 ? slope : 1, 1, direction * Double.POSITIVE_INFINITY);
            }

            @Override
            protected void onReversal(int direction, double x, double force) {
                throw new AssertionError("every branch holds both ways");
            }
        };
        Accelerogram step = Shaking.load(6, 200, t -> 0.7 * STRENGTH);
        Oscillator oscillator = Oscillator.of(0.5, 0).withSpring(model(buffer), 0.2);
        Response response = Solver.of(step).analyseWithMotionPeaks(oscillator);
        double beyond = (Math.sqrt(0.09 + 0.4 * slope) - 0.3) / slope;
        assertThat(response.status()).isEqualTo(Status.OK);
        assertThat(response.ductility().orElseThrow() - 1).isCloseTo(beyond, withinPercentage(0.01));
        assertThat(response.peakTotalAcceleration().orElseThrow())
                .isCloseTo(STRENGTH * (1 + slope * beyond), withinPercentage(0.01));
        SolverPropertiesTest.assertStridesAreExact(step, oscillator, 1e-3);
    }

    @Test
    void aHistoryOfEndlessCornersIsRefusedBeforeItFillsTheMemory() {
        Oscillator oscillator = Oscillator.of(1e-4, 0).withSpring(StandardModel.CLOUGH, 0.2);
        Solver solver = Solver.of(Shaking.load(30, 300, t -> 0.7 * STRENGTH), Accuracy.step(1e-6));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.history(oscillator))
                .withMessageContaining("too many for a history");
    }

    @Test
    void springThatNeverLeavesItsCornerIsAnErrorNotAHang() {
        Supplier<Spring> stuck = () -> new Spring() {
            @Override
            protected void onEnd(int direction, double x, double force) {}

            @Override
            protected void onReversal(int direction, double x, double force) {}
        };
        Oscillator oscillator = Oscillator.of(0.3, 0.05).withSpring(model(stuck), 0.1);
        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.of(Records.elCentro()).analyse(oscillator))
                .withMessageContaining("branches");
    }

    /** The spring interrupts its own thread at its first corner, and the pass must not reach another. */
    @Test
    void anInterruptStopsAPassAndLeavesTheSolverUsable() {
        List<Double> corners = new ArrayList<>();
        Supplier<Spring> interrupting = () -> new Spring() {
            @Override
            protected void onEnd(int direction, double x, double force) {
                corners.add(x);
                Thread.currentThread().interrupt();
                followOneWay(x, force, 0, direction, direction * Double.POSITIVE_INFINITY);
            }

            @Override
            protected void onReversal(int direction, double x, double force) {
                corners.add(x);
                follow(x, force, 1, x, x + 2 * direction);
            }
        };
        SpringModel model = new SpringModel() {
            @Override
            public String name() {
                return "interrupting";
            }

            @Override
            public Spring newSpring() {
                return interrupting.get();
            }

            @Override
            public double collapseDisplacement(int direction, double pDelta) {
                return Double.POSITIVE_INFINITY;
            }
        };
        Solver solver = Solver.of(Records.elCentro(), Accuracy.step(1e-4));
        Oscillator elastic = Oscillator.of(0.5, 0.05);
        try {
            assertThatExceptionOfType(CancellationException.class)
                    .isThrownBy(() -> solver.analyse(elastic.withSpring(model, 0.1)));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(corners).hasSize(1);
        assertThat(solver.analyse(elastic).peakDisplacement())
                .isEqualTo(solver.copy().analyse(elastic).peakDisplacement());
    }

    private static SpringModel model(Supplier<Spring> springs) {
        return new SpringModel() {
            @Override
            public String name() {
                return "test";
            }

            @Override
            public Spring newSpring() {
                return springs.get();
            }
        };
    }
}
