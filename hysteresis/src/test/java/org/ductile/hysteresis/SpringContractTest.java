package org.ductile.hysteresis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.hysteresis.Parameter.CAP_DUCTILITY;
import static org.ductile.hysteresis.Parameter.ENERGY_CAPACITY_RELOADING;
import static org.ductile.hysteresis.Parameter.ENERGY_CAPACITY_UNLOADING;
import static org.ductile.hysteresis.Parameter.HARDENING;
import static org.ductile.hysteresis.Parameter.NEGATIVE_STRENGTH;
import static org.ductile.hysteresis.Parameter.NONE;
import static org.ductile.hysteresis.Parameter.PINCH_FORCE;
import static org.ductile.hysteresis.Parameter.POST_CAP_SLOPE;
import static org.ductile.hysteresis.Parameter.RESIDUAL_STRENGTH;
import static org.ductile.hysteresis.Parameter.ULTIMATE_DUCTILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every spring must do. A model joins this suite by being in the catalogue. */
@ParameterizedClass
@MethodSource("models")
record SpringContractTest(StandardModel model) {
    private static final double ROUNDING = 1e-9;

    /** Each model at its defaults, with each parameter at each end of its usual range, and with all of them at random. */
    static List<StandardModel> models() {
        Random random = new Random(2005);
        List<StandardModel> models = new ArrayList<>();
        for (StandardModel model : StandardModel.all()) {
            models.add(model);
            for (Parameter parameter : model.parameters()) {
                models.add(model.with(parameter, usual(model, parameter, 0)));
                models.add(model.with(parameter, usual(model, parameter, 1)));
            }
            for (int i = 0; i < 6; i++) {
                StandardModel mixed = model.backbone().isPresent() ? model.with(backbone(model, i)) : model;
                for (Parameter parameter : model.parameters()) {
                    mixed = mixed.with(parameter, usual(model, parameter, random.nextDouble()));
                }
                models.add(mixed);
            }
        }
        return models.stream().distinct().toList();
    }

    /** The first three suit Masing's rule. The others fall, dip, steepen and end. */
    private static Backbone backbone(StandardModel model, int choice) {
        List<String> backbones = List.of(
                "2:1.5,4:2",
                "1.5:1.5,1.8:1.6,30:1.6",
                "1.5:1.35,2:1.6,2.5:1.78,3:1.9,4:2.05,5:2.14,7:2.22,10:2.25",
                "3:1.3,8:0.4",
                "1.5:1.1,2:2.5,2.2:0.9,6:1.5",
                "2:1.1,7:0");
        return Backbone.parse(backbones.get(model == StandardModel.MULTILINEAR ? choice % 3 : choice));
    }

    private static double usual(StandardModel model, Parameter parameter, double share) {
        double lowest =
                Math.max(parameter.usualRange().lowest(), model.range(parameter).lowest());
        return lowest + share * (parameter.usualRange().highest() - lowest);
    }

    /** Seeded walks that mix wide swings with small reversals. */
    private static List<double[]> walks() {
        Random random = new Random(1971);
        return IntStream.range(0, 20)
                .mapToObj(walk -> {
                    double[] path = new double[40];
                    for (int i = 1; i < path.length; i++) {
                        path[i] = 0.9 * path[i - 1] + random.nextGaussian() * (random.nextBoolean() ? 0.3 : 3);
                    }
                    return path;
                })
                .toList();
    }

    private double value(Parameter parameter, double otherwise) {
        return model.value(parameter).orElse(otherwise);
    }

    /** The first envelope on the positive side, as the manual gives it. */
    private double envelope(double x) {
        if (model.backbone().isPresent()) {
            ForcePoint from = new ForcePoint(1, 1);
            for (ForcePoint to : model.backbone().get().points()) {
                if (x <= to.displacement()) {
                    return from.force() + slope(from, to) * (x - from.displacement());
                }
                from = to;
            }
            return from.force();
        }
        double hardening = value(HARDENING, 1);
        double cap = Math.min(x, value(CAP_DUCTILITY, x));
        double force = 1 + hardening * (cap - 1) + value(POST_CAP_SLOPE, 0) * (x - cap);
        return Math.max(force, value(RESIDUAL_STRENGTH, 0));
    }

    private static double slope(ForcePoint from, ForcePoint to) {
        return (to.force() - from.force()) / (to.displacement() - from.displacement());
    }

    /** As far along the path as the spring gets. */
    private static List<ForcePoint> push(StandardModel model, double... path) {
        CyclicTest test = CyclicTest.of(model);
        double reachable = model.newSpring() instanceof DeterioratingSpring ? NONE : model.collapseDisplacement(1, 0);
        for (int i = 0; i < path.length && Math.abs(path[i]) < reachable; i++) {
            test.moveTo(path[i]);
        }
        return test.points();
    }

    private static ForcePoint last(StandardModel model, double... path) {
        List<ForcePoint> points = push(model, path);
        return points.get(points.size() - 1);
    }

    @Test
    void isLinearUpToYield() {
        double negativeYield = value(NEGATIVE_STRENGTH, 1);
        assertThat(push(model, 0.9, -0.99 * negativeYield, 0.2, -0.1))
                .hasSize(5)
                .allSatisfy(point -> assertThat(point.force()).isEqualTo(point.displacement()));
    }

    @Test
    void followsTheEnvelopeUnderAPush() {
        double negativeYield = value(NEGATIVE_STRENGTH, 1);
        for (double x : new double[] {1.4, 3, 5}) {
            ForcePoint positive = last(model, x);
            assertThat(positive.displacement()).isEqualTo(Math.min(x, model.collapseDisplacement(1, 0)));
            assertThat(positive.force()).isCloseTo(envelope(positive.displacement()), within(ROUNDING));
            assertThat(last(model, -negativeYield * x).force())
                    .isCloseTo(-negativeYield * positive.force(), within(ROUNDING));
        }
    }

    /** With unequal sides, the mirror image is measured in the other side's units. */
    @Test
    void isSymmetric() {
        double scale = value(NEGATIVE_STRENGTH, 1);
        StandardModel mirror = scale == 1 ? model : model.with(NEGATIVE_STRENGTH, 1 / scale);
        for (Parameter parameter : model.parameters()) {
            if (parameter.id().startsWith("energy-capacity")) {
                mirror = mirror.with(parameter, value(parameter, 0) / (scale * scale));
            }
        }
        for (double[] path : walks()) {
            ForcePoint mirrored =
                    last(mirror, Arrays.stream(path).map(x -> -x / scale).toArray());
            assertThat(-scale * mirrored.force())
                    .isCloseTo(last(model, path).force(), within(scale == 1 ? 0 : ROUNDING));
        }
    }

    @Test
    void ignoresStopsOnTheWay() {
        for (double[] walk : walks()) {
            // Short of where a softening spring's path would be cut off, which a stop would move.
            double shrink = value(HARDENING, 0) < 0 ? Math.min(1, model.collapseDisplacement(1, 0) / 25) : 1;
            double[] path = Arrays.stream(walk).map(x -> shrink * x).toArray();
            double[] withStops = new double[2 * path.length - 1];
            Arrays.setAll(withStops, i -> i % 2 == 0 ? path[i / 2] : 0.3 * path[i / 2] + 0.7 * path[i / 2 + 1]);
            assertThat(last(model, withStops).force())
                    .isCloseTo(last(model, path).force(), within(ROUNDING));
        }
    }

    /** Only a spring that aims at a peak after its unloading has softened can be stiffer than at first. */
    @Test
    void isContinuousAndNoSteeperThanItsRulesAllow() {
        double softest = Math.min(value(POST_CAP_SLOPE, 0), value(HARDENING, 0));
        double steepest = 1;
        ForcePoint from = new ForcePoint(1, 1);
        for (ForcePoint to : model.backbone().map(Backbone::points).orElse(List.of())) {
            softest = Math.min(softest, slope(from, to));
            steepest = Math.max(steepest, slope(from, to));
            from = to;
        }
        boolean unbounded = model.accepts(PINCH_FORCE)
                || (model.accepts(ENERGY_CAPACITY_RELOADING)
                        && (value(ENERGY_CAPACITY_UNLOADING, 0) != NONE || value(NEGATIVE_STRENGTH, 1) != 1));
        for (double[] path : walks()) {
            List<ForcePoint> points = push(model, path);
            for (int i = 1; i < points.size(); i++) {
                double run = points.get(i).displacement() - points.get(i - 1).displacement();
                double rise = Math.signum(run)
                        * (points.get(i).force() - points.get(i - 1).force());
                assertThat(rise)
                        .isBetween(
                                Math.min(0, softest) * Math.abs(run) - ROUNDING,
                                (unbounded ? 1e6 : steepest) * Math.abs(run) + ROUNDING);
            }
        }
    }

    @Test
    void neverGivesBackMoreWorkThanItTookUnlessItsUnloadingDeteriorates() {
        StandardModel steady =
                model.accepts(ENERGY_CAPACITY_UNLOADING) ? model.with(ENERGY_CAPACITY_UNLOADING, NONE) : model;
        for (double[] path : walks()) {
            List<ForcePoint> points = push(steady, path);
            double work = 0;
            for (int i = 1; i < points.size(); i++) {
                ForcePoint from = points.get(i - 1);
                ForcePoint to = points.get(i);
                work += 0.5 * (from.force() + to.force()) * (to.displacement() - from.displacement());
                assertThat(work).isGreaterThan(-ROUNDING);
            }
        }
    }

    @Test
    void unloadsToZeroForce() {
        Spring spring = model.newSpring();
        while (spring.end(1) < 1.9) {
            spring.passEnd(1);
        }
        assertThat(last(model, 1.9, spring.unloadFrom(1.9)).force()).isCloseTo(0, within(ROUNDING));
    }

    @Test
    void collapsesWherePDeltaTakesAllItsStrength() {
        double limit = model.collapseDisplacement(1, 0.2);
        double ultimate = value(ULTIMATE_DUCTILITY, NONE);
        double justShort = Math.min(0.999999 * limit, 1e6);
        assertThat(limit).isLessThanOrEqualTo(ultimate);
        assertThat(envelope(justShort)).isGreaterThan(0.2 * justShort);
        if (limit < ultimate) {
            assertThat(envelope(limit)).isCloseTo(0.2 * limit, within(ROUNDING));
        }
        assertThat(model.collapseDisplacement(-1, 0.2))
                .isCloseTo(value(NEGATIVE_STRENGTH, 1) * limit, within(ROUNDING));
    }

    @Test
    void givesEachAnalysisAFreshSpring() {
        push(model, 3, -3);
        assertThat(last(model, 0.5).force()).isEqualTo(0.5);
    }
}
