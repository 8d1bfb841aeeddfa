package org.ductile.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.records.Accelerogram.GRAVITY;
import static org.ductile.solver.Shaking.TIGHT;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.solver.History.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
    private static final double OMEGA = 2 * Math.PI;
    private static final double K = OMEGA * OMEGA;
    private static final double PERCENT = 1e-6;

    @ParameterizedTest
    @CsvSource({"0.001, 0", "0.001, 0.05", "1, 0", "1, 0.05", "1, 0.7", "100, 0", "100, 0.05"})
    void stepLoadOvershoots(double period, double damping) {
        Response response = Solver.of(Shaking.load(110, 7, t -> 2), TIGHT).analyse(Oscillator.of(period, damping));
        double statical = 2 / Math.pow(OMEGA / period, 2);
        double overshoot = Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
        assertThat(response.status()).isEqualTo(Status.OK);
        assertThat(response.peakPositive()).isCloseTo(statical * (1 + overshoot), withinPercentage(PERCENT));
        assertThat(response.peakNegative()).isCloseTo(0, within(1e-8 * statical));
    }

    @Test
    void stepLoadHasItsVelocityAndAccelerationPeaksBetweenSamples() {
        Response response = Solver.of(Shaking.load(0.7, 1, t -> 2), TIGHT).analyseWithMotionPeaks(Oscillator.of(1, 0));
        assertThat(response.peakVelocity().orElseThrow()).isCloseTo(2 / OMEGA, withinPercentage(PERCENT));
        assertThat(response.peakTotalAcceleration().orElseThrow()).isCloseTo(4, withinPercentage(PERCENT));
        assertThat(response.pseudoAcceleration()).isCloseTo(4, withinPercentage(PERCENT));
    }

    @Test
    void rampLoad() {
        History history = Solver.of(Shaking.load(2.3, 3, t -> 5 * t), TIGHT).history(Oscillator.of(1, 0));
        double[] times = history.values(Quantity.TIME);
        double[] displacements = history.values(Quantity.DISPLACEMENT);
        assertThat(times.length).isGreaterThan(70);
        for (int i = 0; i < times.length; i++) {
            assertThat(displacements[i])
                    .isCloseTo(5 / K * (times[i] - Math.sin(OMEGA * times[i]) / OMEGA), within(1e-9));
        }
    }

    @Test
    void freeDecayAfterAPulse() {
        Accelerogram pulse = Accelerogram.of("pulse", new double[] {0, 0.3, 0.3, 6}, new double[] {-1, -1, 0, 0});
        History history = Solver.of(pulse, TIGHT).history(Oscillator.of(1, 0.1));
        double[] times = history.values(Quantity.TIME);
        double[] displacements = history.values(Quantity.DISPLACEMENT);
        for (int i = 0; i < times.length; i++) {
            double expected = stepResponse(times[i]) - stepResponse(Math.max(0, times[i] - 0.3));
            assertThat(displacements[i]).isCloseTo(expected, within(1e-9));
        }
        assertThat(times).isSorted().containsSequence(0.3, 0.3).endsWith(6);
    }

    private static double stepResponse(double t) {
        double damped = OMEGA * Math.sqrt(0.99);
        return (1 - Math.exp(-0.1 * OMEGA * t) * (Math.cos(damped * t) + 0.1 * OMEGA / damped * Math.sin(damped * t)))
                / K;
    }

    @Test
    void undampedResonanceGrowsByPiStaticDeflectionsACycle() {
        int samplesInACycle = 400;
        Accelerogram sine = Shaking.load(10, 10 * samplesInACycle, t -> Math.sin(OMEGA * t));
        // Straight lines between a sine's samples carry sinc squared of its amplitude.
        double half = Math.PI / samplesInACycle;
        double statical = Math.pow(Math.sin(half) / half, 2) / K;
        Response response = Solver.of(sine, TIGHT).analyse(Oscillator.of(1, 0));
        assertThat(response.peakPositive()).isCloseTo(9.5 * Math.PI * statical, withinPercentage(PERCENT));
        assertThat(response.peakNegative()).isCloseTo(10 * Math.PI * statical, withinPercentage(PERCENT));
    }

    /** The load's work equals the spring's at the peak, which gives a ductility of 1 / (2 (1 - load / strength)). */
    @ParameterizedTest
    @ValueSource(doubles = {0.51, 0.75, 0.95})
    void elastoplasticOscillatorUnderAStepLoad(double loadOverStrength) {
        Oscillator oscillator = Oscillator.of(1, 0).withSpring(StandardModel.ELASTOPLASTIC, 0.2);
        Accelerogram step = Shaking.load(20, 50, t -> loadOverStrength * 0.2 * GRAVITY);
        Response response = Solver.of(step, TIGHT).analyse(oscillator);
        double ductility = 0.5 / (1 - loadOverStrength);
        assertThat(response.ductility().orElseThrow()).isCloseTo(ductility, withinPercentage(PERCENT));
        assertThat(response.hystereticEnergy().orElseThrow()).isCloseTo(ductility - 1, within(1e-7));
        assertThat(response.residualDisplacement().orElseThrow())
                .isCloseTo((ductility - 1) * 0.2 * GRAVITY / K, within(1e-8));
    }

    /** On the plateau nothing brakes the mass but the strength less the load, and the damper's force drops away. */
    @Test
    void tangentDampingLeavesAPlateauUndamped() {
        double strength = 0.2 * GRAVITY;
        double load = 0.8 * strength;
        Oscillator oscillator = Oscillator.of(1, 0.1)
                .withSpring(StandardModel.ELASTOPLASTIC, 0.2)
                .withDampingModel(DampingModel.TANGENT);
        Solver solver = Solver.of(Shaking.load(3, 7, t -> load), TIGHT);
        double yieldTime = new BrentSolver(1e-14).solve(100, t -> load * stepResponse(t) - strength / K, 0, 0.5);
        double damped = OMEGA * Math.sqrt(0.99);
        double speed = load / damped * Math.exp(-0.1 * OMEGA * yieldTime) * Math.sin(damped * yieldTime);
        double beforeYield = strength + 0.2 * OMEGA * speed;

        Response response = solver.analyseWithMotionPeaks(oscillator);

        assertThat(response.peakPositive())
                .isCloseTo(strength / K + speed * speed / (2 * (strength - load)), withinPercentage(PERCENT));
        assertThat(response.peakTotalAcceleration().orElseThrow()).isCloseTo(beforeYield, withinPercentage(PERCENT));
        History history = solver.history(oscillator);
        double[] times = history.values(Quantity.TIME);
        double[] totals = history.values(Quantity.TOTAL_ACCELERATION);
        assertThat(IntStream.range(0, times.length)
                        .filter(i -> Math.abs(times[i] - yieldTime) < 1e-7)
                        .mapToDouble(i -> -totals[i])
                        .toArray())
                .containsExactly(new double[] {beforeYield, strength}, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(DampingModel.class)
    void theResidualWithPDeltaIsWhereALongTailEnds(DampingModel dampingModel) {
        Oscillator oscillator = Oscillator.of(1, 0.05)
                .withSpring(StandardModel.ELASTOPLASTIC, 0.17)
                .withPDelta(0.1)
                .withDampingModel(dampingModel);
        History history = Solver.of(Records.elCentro().withTail(100)).history(oscillator);
        double atRest = history.values(Quantity.DISPLACEMENT)[history.size() - 1];
        assertThat(Math.abs(atRest)).isGreaterThan(0.01);
        assertThat(history.response().residualDisplacement().orElseThrow()).isCloseTo(atRest, within(1e-10));
    }

    @Test
    void collapseUnderAStepLoadComesWhenTheFallingBranchSays() {
        double theta = 0.25;
        Oscillator oscillator =
                Oscillator.of(1, 0).withSpring(StandardModel.ELASTOPLASTIC, 0.2).withPDelta(theta);
        Response response =
                Solver.of(Shaking.load(5, 9, t -> 0.2 * GRAVITY), TIGHT).analyse(oscillator);
        // In yield units: x'' = K (1 - (1 - theta) x) up to 1, then x'' = K theta x up to 1 / theta.
        double rising = OMEGA * Math.sqrt(1 - theta);
        double yieldTime = Math.acos(theta) / rising;
        double falling = OMEGA * Math.sqrt(theta);
        double b = rising * Math.sin(rising * yieldTime) / (1 - theta) / falling;
        double growth = (1 / theta + Math.sqrt(1 / (theta * theta) - 1 + b * b)) / (1 + b);
        assertThat(response.status()).isEqualTo(Status.COLLAPSED);
        assertThat(response.collapseTime().orElseThrow())
                .isCloseTo(yieldTime + Math.log(growth) / falling, within(1e-8));
        assertThat(response.ductility().orElseThrow()).isCloseTo(1 / theta, within(1e-12));
        assertThat(response.residualDisplacement()).isEmpty();
    }

    @Test
    void rigidOscillatorMovesWithTheGround() {
        Response response = Solver.of(Shaking.load(1, 4, t -> 3 * t)).analyseWithMotionPeaks(Oscillator.of(0, 0.05));
        assertThat(response.peakDisplacement()).isZero();
        assertThat(response.pseudoAcceleration()).isEqualTo(3);
        assertThat(response.peakTotalAcceleration()).hasValue(3);
    }

    @Test
    void stillGroundMovesNothing() {
        Oscillator oscillator = Oscillator.of(1, 0).withSpring(StandardModel.CLOUGH, 0.2);
        Response response = Solver.of(Shaking.load(1, 40, t -> 0)).analyse(oscillator);
        assertThat(response.status()).isEqualTo(Status.OK);
        assertThat(response.ductility()).hasValue(0);
        assertThat(response.errorEstimate()).hasValue(0);
    }
}
