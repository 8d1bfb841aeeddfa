package org.ductile.solver.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.hysteresis.Parameter.CAP_DUCTILITY;
import static org.ductile.hysteresis.Parameter.ENERGY_CAPACITY;
import static org.ductile.hysteresis.Parameter.FLAG_HEIGHT;
import static org.ductile.hysteresis.Parameter.HARDENING;
import static org.ductile.hysteresis.Parameter.NEGATIVE_STRENGTH;
import static org.ductile.hysteresis.Parameter.PINCH_DISP;
import static org.ductile.hysteresis.Parameter.PINCH_FORCE;
import static org.ductile.hysteresis.Parameter.PINCH_X;
import static org.ductile.hysteresis.Parameter.PINCH_Y;
import static org.ductile.hysteresis.Parameter.POST_CAP_SLOPE;
import static org.ductile.hysteresis.Parameter.RELOADING_FACTOR;
import static org.ductile.hysteresis.Parameter.RESIDUAL_STRENGTH;
import static org.ductile.hysteresis.Parameter.UNLOADING_EXPONENT;
import static org.ductile.hysteresis.StandardModel.CLOUGH;
import static org.ductile.hysteresis.StandardModel.ELASTIC;
import static org.ductile.hysteresis.StandardModel.ELASTOPLASTIC;
import static org.ductile.hysteresis.StandardModel.HYSTERETIC;
import static org.ductile.hysteresis.StandardModel.IMK_PEAK_ORIENTED;
import static org.ductile.hysteresis.StandardModel.MULTILINEAR;
import static org.ductile.hysteresis.StandardModel.TAKEDA;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.structure.Property;
import org.ductile.solver.structure.Structure;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FitterTest {
    private static final Structure TRUE_YIELD =
            Structure.of(Property.YIELD_DISP, Rig.YIELD_DISPLACEMENT).with(Property.YIELD_FORCE, Rig.YIELD_FORCE);
    /** None is a default. A new parameter that is fitted needs a value here. */
    private static final Map<Parameter, Double> TRUTH = Map.ofEntries(
            Map.entry(HARDENING, 0.08),
            Map.entry(UNLOADING_EXPONENT, 0.3),
            Map.entry(FLAG_HEIGHT, 0.7),
            Map.entry(RELOADING_FACTOR, 0.25),
            Map.entry(CAP_DUCTILITY, 3.0),
            Map.entry(POST_CAP_SLOPE, -0.15),
            Map.entry(RESIDUAL_STRENGTH, 0.45),
            Map.entry(NEGATIVE_STRENGTH, 0.85),
            Map.entry(ENERGY_CAPACITY, 100.0),
            Map.entry(PINCH_FORCE, 0.35),
            Map.entry(PINCH_DISP, 0.7),
            Map.entry(PINCH_X, 0.7),
            Map.entry(PINCH_Y, 0.3));

    static Stream<StandardModel> yielding() {
        return StandardModel.all().stream().filter(model -> model != ELASTIC);
    }

    private static StandardModel truth(StandardModel model) {
        StandardModel spring = model;
        for (Parameter parameter : model.parameters()) {
            spring = parameter.isFitted() ? spring.with(parameter, TRUTH.get(parameter)) : spring;
        }
        Backbone falling = Backbone.parse("3:1.4,7:0.8");
        return model.backbone().isEmpty()
                ? spring
                : spring.with(model.accepts(falling) ? falling : Backbone.parse("3:1.5,7:1.8"));
    }

    private static double value(Fit fit, Parameter parameter) {
        return fit.model().value(parameter).orElseThrow();
    }

    static Stream<StandardModel> simple() {
        return yielding()
                .filter(model ->
                        model.backbone().isEmpty() && model.parameters().size() <= 3);
    }

    static Stream<StandardModel> intricate() {
        return yielding().filter(model -> simple().noneMatch(model::equals));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("intricate")
    void soDoesThatOfASpringWithManyParameters(StandardModel model) {
        aSpringsOwnNoisyOutputGivesItsParametersBack(model);
    }

    @ParameterizedTest
    @MethodSource("simple")
    void aSpringsOwnNoisyOutputGivesItsParametersBack(StandardModel model) {
        StandardModel truth = truth(model);
        Loops test = Rig.push(truth, 0.02, Rig.CYCLES).loops();

        Fit fit = Fitter.of(test).fit(model);

        assertThat(fit.error()).isCloseTo(0.02 * Rig.YIELD_FORCE / test.peakForce(), withinPercentage(8));
        assertThat(fit.yieldDisplacement()).isCloseTo(Rig.YIELD_DISPLACEMENT, withinPercentage(3));
        assertThat(fit.yieldForce()).isCloseTo(Rig.YIELD_FORCE, withinPercentage(3));
        assertThat(fit.error())
                .as("against the error of the truth")
                .isLessThan(1.001 * test.error(Rig.push(truth, 0, Rig.CYCLES).forces()));
        assertThat(fit.undetermined()).isEmpty();
        assertThat(fit.bounded()).isEmpty();
        for (Parameter parameter : model.parameters()) {
            double expected = truth.value(parameter).orElseThrow();
            assertThat(value(fit, parameter)).as(parameter.id()).isCloseTo(expected, withinPercentage(8));
        }
        truth.backbone().ifPresent(backbone -> assertBackbone(fit, backbone, 4));
    }

    private static void assertBackbone(Fit fit, Backbone expected, double percent) {
        List<ForcePoint> points = fit.model().backbone().orElseThrow().points();
        assertThat(points).hasSameSizeAs(expected.points());
        for (int i = 0; i < points.size(); i++) {
            ForcePoint point = expected.points().get(i);
            assertThat(points.get(i).displacement()).isCloseTo(point.displacement(), withinPercentage(percent));
            assertThat(points.get(i).force()).isCloseTo(point.force(), withinPercentage(percent));
        }
    }

    @ParameterizedTest
    @MethodSource("yielding")
    void theSumsByBranchGiveTheErrorOfEachSampleInTurn(StandardModel model) {
        double[] path = {0.3, -2, 1, 0.5, 5, -4, -1, -3, 9.5, -9.5};
        Loops test = Rig.push(ELASTOPLASTIC, 0.1, path).loops();
        StandardModel spring = model.accepts(POST_CAP_SLOPE) ? model.with(POST_CAP_SLOPE, -0.3) : truth(model);
        double expected = test.error(Rig.push(spring, 0, path).forces());

        assertThat(new Misfit(test)
                        .score(spring, Rig.YIELD_DISPLACEMENT, Rig.YIELD_FORCE)
                        .error())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void aSpringCarriesNothingOnceItHasNoStrengthLeft() {
        Loops test = Rig.push(ELASTOPLASTIC, 0, 2, -5, 5).loops();

        Fit fit = Fitter.of(test).holding(TRUE_YIELD).holding(HARDENING, -0.5).fit(ELASTOPLASTIC);

        assertThat(fit.collapses()).isTrue();
        assertThat(fit.isPoor()).isTrue();
        assertThat(fit.loops().forces()[20]).isCloseTo(100e3, within(1e-6));
        assertThat(Arrays.copyOfRange(fit.loops().forces(), 71, 191)).containsOnly(0);
    }

    @Test
    void whatTheTestNeverReachesIsNamedAndLeftAtItsDefaultOrAsNearAsFits() {
        StandardModel truth = IMK_PEAK_ORIENTED.with(HARDENING, 0.1).with(CAP_DUCTILITY, 30);
        Loops test = Rig.push(truth, 0.02, 2, -2, 4, -4, 8, -8, 0).loops();

        Fit fit = Fitter.of(test).holding(POST_CAP_SLOPE, -0.2).fit(IMK_PEAK_ORIENTED);

        assertThat(fit.undetermined()).containsExactly(RESIDUAL_STRENGTH);
        assertThat(value(fit, RESIDUAL_STRENGTH)).isZero();
        assertThat(fit.bounded()).containsExactly(CAP_DUCTILITY);
        assertThat(value(fit, CAP_DUCTILITY)).isCloseTo(8, withinPercentage(3));
        assertThat(value(fit, POST_CAP_SLOPE)).isEqualTo(-0.2);
    }

    @Test
    void whatIsHeldStaysAndWithAllHeldItOnlyMeasures() {
        Fitter fitter = Fitter.of(Rig.push(truth(CLOUGH), 0, Rig.CYCLES).loops());

        Fit stiff = fitter.holding(Structure.of(Property.STIFFNESS, 100e6)).fit(CLOUGH);
        Fit strong = fitter.holding(Structure.of(Property.YIELD_FORCE, 212_345)).fit(CLOUGH.with(HARDENING, 0.01));
        Fit measured = fitter.holding(TRUE_YIELD).holding(HARDENING, 0.08).fit(CLOUGH);

        assertThat(stiff.stiffness()).isCloseTo(100e6, withinPercentage(1e-10));
        assertThat(stiff.missesStiffness()).isTrue();
        assertThat(strong.yieldForce()).isEqualTo(212_345);
        assertThat(value(strong, HARDENING)).isEqualTo(0.01);
        assertThat(measured.error()).isCloseTo(0, within(1e-12));
        assertThat(measured.energyRatio()).isCloseTo(1, within(1e-12));
        assertThat(measured.peakForceRatio()).isCloseTo(1, within(1e-12));
        assertThat(measured.missesStiffness() || measured.collapses()).isFalse();
    }

    @Test
    void threadsChangeNothing() {
        Fitter fitter = Fitter.of(Rig.push(truth(TAKEDA), 0.05, 2, -3, 5, -5).loops());

        Fit one = fitter.onThreads(1).fit(TAKEDA);
        Fit many = fitter.onThreads(5).fit(TAKEDA);

        assertThat(one.model()).isEqualTo(many.model());
        assertThat(one.loops().forces()).isEqualTo(many.loops().forces());
    }

    @Test
    void aPushoverCurveGetsItsCornersAndNoClaimAboutCycles() {
        Loops curve = Loops.of(new double[] {0, -0.009, -0.036, -0.09}, new double[] {0, -270e3, -324e3, -135e3});
        Fitter fitter = Fitter.of(curve);

        Fit fit = fitter.fit(HYSTERETIC);

        assertThat(fitter.candidates()).containsExactly(MULTILINEAR, HYSTERETIC);
        assertThat(fit.yieldDisplacement()).isCloseTo(0.009, withinPercentage(0.1));
        assertBackbone(fit, Backbone.parse("4:1.2,10:0.5"), 0.1);
        assertThat(fit.undetermined()).containsExactly(UNLOADING_EXPONENT, PINCH_X, PINCH_Y);
        assertThat(fit.loops().cycles()).isEmpty();
    }

    @Test
    void aStraightLineAndRandomNumbersAreRefused() {
        Loops elastic = Rig.push(ELASTIC, 0.5, Rig.CYCLES).loops();
        Random random = new Random(1);
        Loops record = Loops.of(
                IntStream.range(0, 2000).mapToDouble(i -> i * 0.02).toArray(),
                random.doubles(2000, -1, 1).toArray());

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fitter.of(elastic))
                .withMessageContaining("never yields");
        assertThatIllegalArgumentException().isThrownBy(() -> Fitter.of(record)).withMessageContaining("not a test");
    }

    @Test
    void anInterruptEndsTheFit() {
        Fitter fitter = Fitter.of(Rig.push(CLOUGH, 0, Rig.CYCLES).loops());
        Thread caller = Thread.currentThread();

        assertThatThrownBy(() -> fitter.fit(HYSTERETIC, share -> {
                    if (share < 0.01) {
                        caller.interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
