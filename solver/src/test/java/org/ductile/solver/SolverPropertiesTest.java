package org.ductile.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.LongRange;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.internal.Outcome;
import org.ductile.solver.internal.Passes;

/** What holds for every spring on any record. Each try makes its record and oscillator from one number. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@Tag("slow")
class SolverPropertiesTest {
    private static final String SEED = "1940";

    @Property(seed = SEED, tries = 1500)
    void stridesGiveWhatTakingEveryStepGives(@ForAll @LongRange(max = 1L << 40) long seed) {
        Random random = new Random(seed);
        Oscillator oscillator = Shaking.oscillator(random);
        assertStridesAreExact(Shaking.jagged(random), oscillator, oscillator.period() / (8 << random.nextInt(7)));
    }

    @Property(seed = SEED, tries = 500)
    void whatAPassExpectsOfItsPeaksChangesNone(@ForAll @LongRange(max = 1L << 40) long seed) {
        Random random = new Random(seed);
        Oscillator oscillator = Shaking.oscillator(random);
        Accelerogram record = Shaking.jagged(random);
        double step = oscillator.period() / 256;
        Outcome expected = Shaking.everyStep(record, oscillator, step);
        Accelerogram misleading = record.scaled(new double[] {0.9, 1, 1.002, 2}[random.nextInt(4)]);
        Outcome found = Passes.after(
                Passes.after(null, misleading, oscillator.equation(), step), record, oscillator.equation(), step);
        assertThat(found.peakPositive()).isCloseTo(expected.peakPositive(), within(1e-8 * expected.peak()));
        assertThat(found.peakNegative()).isCloseTo(expected.peakNegative(), within(1e-8 * expected.peak()));
        assertThat(found.peakVelocity()).isCloseTo(expected.peakVelocity(), withinPercentage(2e-4));
        assertThat(found.peakTotalAcceleration()).isCloseTo(expected.peakTotalAcceleration(), withinPercentage(2e-4));
    }

    static void assertStridesAreExact(Accelerogram record, Oscillator oscillator, double step) {
        Outcome expected = Shaking.everyStep(record, oscillator, step);
        Solver solver = Solver.of(record, Accuracy.step(step));
        Response withMotion = solver.analyseWithMotionPeaks(oscillator);
        double rounding = 1e-8 * expected.peak();
        for (Response response : new Response[] {solver.analyse(oscillator), withMotion}) {
            assertThat(response.peakPositive()).isCloseTo(expected.peakPositive(), within(rounding));
            assertThat(response.peakNegative()).isCloseTo(expected.peakNegative(), within(rounding));
            assertThat(response.collapseTime().orElse(Double.NaN)).isCloseTo(expected.collapseTime(), within(1e-8));
            assertThat(response.collapseCause().orElse(null)).isEqualTo(expected.collapseCause());
            assertThat(response.residualDisplacement().orElse(Double.NaN))
                    .isCloseTo(expected.residual(), within(100 * rounding));
        }
        // Within a step the velocity and the acceleration are consistent only to the method's own order.
        double stepError = 1e-6 + 0.1 * Math.pow(expected.step() / oscillator.period(), 2) * 100;
        assertThat(withMotion.peakVelocity().orElseThrow())
                .isCloseTo(expected.peakVelocity(), withinPercentage(stepError));
        assertThat(withMotion.peakTotalAcceleration().orElseThrow())
                .isCloseTo(expected.peakTotalAcceleration(), withinPercentage(stepError));
    }

    @Property(seed = SEED, tries = 500)
    void mirroringTheRecordSwapsTheSides(@ForAll @LongRange(max = 1L << 40) long seed) {
        Random random = new Random(seed);
        Oscillator oscillator = Shaking.oscillator(random);
        Accelerogram record = Shaking.jagged(random);
        if (oscillator.model() instanceof StandardModel model && model.accepts(Parameter.NEGATIVE_STRENGTH)) {
            oscillator = oscillator.withSpring(
                    model.with(Parameter.NEGATIVE_STRENGTH, 1),
                    oscillator.yieldRatio().orElseThrow());
        }
        Response plain = Solver.of(record).analyse(oscillator);
        Response mirrored = Solver.of(record.scaled(-1)).analyse(oscillator);
        double rounding = 1e-9 * plain.peakDisplacement();
        assertThat(mirrored.status()).isEqualTo(plain.status());
        assertThat(mirrored.peakPositive()).isCloseTo(plain.peakNegative(), within(rounding));
        assertThat(mirrored.peakNegative()).isCloseTo(plain.peakPositive(), within(rounding));
        assertThat(mirrored.residualDisplacement().orElse(0))
                .isCloseTo(-plain.residualDisplacement().orElse(0), within(rounding));
    }

    @Property(seed = SEED, tries = 500)
    void scalingRecordAndStrengthTogetherChangesNothing(@ForAll @LongRange(max = 1L << 40) long seed) {
        Random random = new Random(seed);
        Oscillator oscillator = Shaking.oscillator(random);
        Accelerogram record = Shaking.jagged(random);
        double scale = Math.pow(10, random.nextDouble(-6, 6));
        Oscillator stronger = oscillator.withSpring(
                oscillator.model(), scale * oscillator.yieldRatio().orElseThrow());
        Response plain = Solver.of(record).analyse(oscillator);
        Response scaled = Solver.of(record.scaled(scale)).analyse(stronger);
        double rounding = 1e-8 * plain.ductility().orElseThrow();
        assertThat(scaled.ductilityPositive().orElseThrow())
                .isCloseTo(plain.ductilityPositive().orElseThrow(), within(rounding));
        assertThat(scaled.ductilityNegative().orElseThrow())
                .isCloseTo(plain.ductilityNegative().orElseThrow(), within(rounding));
    }

    @Property(seed = SEED, tries = 500)
    void thePeakForceIsTheLargestAtAnyStep(@ForAll @LongRange(max = 1L << 40) long seed) {
        Random random = new Random(seed);
        Oscillator oscillator = Shaking.oscillator(random);
        Accelerogram record = Shaking.jagged(random);
        double step = oscillator.period() / 64;
        Solver solver = Solver.of(record, Accuracy.step(step));
        double largest = Passes.largestForce(record, oscillator.equation(), step);
        assertThat(solver.analyse(oscillator).peakForce()).isEmpty();
        assertThat(solver.analyse(oscillator.withMass(2000)).peakForce().orElseThrow())
                .isCloseTo(2000 * largest, withinPercentage(1e-5));
    }

    @Property(seed = SEED, tries = 200)
    void whatWasAnalysedBeforeChangesNoBit(@ForAll @LongRange(max = 1L << 40) long seed) {
        Random random = new Random(seed);
        Solver used = Solver.of(Shaking.jagged(random));
        Oscillator oscillator = Shaking.oscillator(random);
        used.history(Shaking.oscillator(random));
        used.analyseWithMotionPeaks(oscillator);
        used.analyse(oscillator.withSpring(Shaking.oscillator(random).model(), 0.1));
        assertThat(used.analyse(oscillator))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(used.copy().analyse(oscillator));
    }

    @Property(seed = SEED, tries = 300)
    void historyHoldsThePeaksAndItsEnergiesBalance(@ForAll @LongRange(max = 1L << 40) long seed) {
        Random random = new Random(seed);
        History history = Solver.of(Shaking.jagged(random)).history(Shaking.oscillator(random));
        double[] input = history.values(Quantity.INPUT_ENERGY);
        double[] unexplained = input.clone();
        for (Quantity part : new Quantity[] {
            Quantity.KINETIC_ENERGY, Quantity.DAMPING_ENERGY, Quantity.SPRING_ENERGY, Quantity.P_DELTA_ENERGY
        }) {
            double[] energy = history.values(part);
            Arrays.setAll(unexplained, i -> unexplained[i] - energy[i]);
        }
        assertThat(Arrays.stream(unexplained).map(Math::abs).max().orElseThrow())
                .as("%s", history.response())
                .isLessThan(1e-4 * Arrays.stream(input).max().orElseThrow());
        var displacements = Arrays.stream(history.values(Quantity.DISPLACEMENT)).summaryStatistics();
        double rounding = 1e-8 * history.response().peakDisplacement();
        assertThat(displacements.getMax()).isCloseTo(history.response().peakPositive(), within(rounding));
        assertThat(-displacements.getMin()).isCloseTo(history.response().peakNegative(), within(rounding));
        assertThat(history.values(Quantity.TIME)).isSorted();
    }
}
