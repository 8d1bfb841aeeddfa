package org.ductile.hysteresis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

    static List<StandardModel> models() {
        List<StandardModel> models = new ArrayList<>(StandardModel.all());
        for (Parameter parameter : Parameter.values()) {
            double[] values = parameter == Parameter.HARDENING ? new double[] {0.1} : new double[] {0, 0.4, 1};
            for (StandardModel model : List.copyOf(models)) {
                if (model.accepts(parameter)) {
                    Arrays.stream(values).forEach(value -> models.add(model.with(parameter, value)));
                }
            }
        }
        StandardModel.all().stream()
                .filter(model -> model.accepts(Parameter.HARDENING) && !model.equals(StandardModel.FLAG))
                .forEach(model -> models.add(model.with(Parameter.HARDENING, -0.03)));
        return models.stream().distinct().toList();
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

    private double finalForce(double... path) {
        List<ForcePoint> points = CyclicTest.push(model, path);
        return points.get(points.size() - 1).force();
    }

    @Test
    void isLinearUpToYield() {
        assertThat(CyclicTest.push(model, 0.9, -0.99, 0.2, -0.1))
                .hasSize(5)
                .allSatisfy(point -> assertThat(point.force()).isEqualTo(point.displacement()));
    }

    @Test
    void followsTheEnvelopeUnderAPush() {
        double expected = 1 + 4 * model.value(Parameter.HARDENING).orElse(1);
        assertThat(finalForce(5)).isCloseTo(expected, within(ROUNDING));
    }

    @Test
    void isSymmetric() {
        for (double[] path : walks()) {
            double[] mirrored = Arrays.stream(path).map(x -> -x).toArray();
            assertThat(CyclicTest.push(model, mirrored).stream().map(point -> -point.force() + 0.0))
                    .containsExactlyElementsOf(CyclicTest.push(model, path).stream()
                            .map(point -> point.force() + 0.0)
                            .toList());
        }
    }

    @Test
    void ignoresStopsOnTheWay() {
        for (double[] path : walks()) {
            double[] withStops = new double[2 * path.length - 1];
            Arrays.setAll(withStops, i -> i % 2 == 0 ? path[i / 2] : 0.3 * path[i / 2] + 0.7 * path[i / 2 + 1]);
            assertThat(finalForce(withStops)).isCloseTo(finalForce(path), within(ROUNDING));
        }
    }

    @Test
    void isContinuousAndNeverStifferThanAtFirst() {
        double softest = Math.min(0, model.value(Parameter.HARDENING).orElse(0));
        for (double[] path : walks()) {
            List<ForcePoint> points = CyclicTest.push(model, path);
            for (int i = 1; i < points.size(); i++) {
                double run = points.get(i).displacement() - points.get(i - 1).displacement();
                double rise = Math.signum(run)
                        * (points.get(i).force() - points.get(i - 1).force());
                assertThat(rise).isBetween(softest * Math.abs(run) - ROUNDING, Math.abs(run) + ROUNDING);
            }
        }
    }

    @Test
    void neverGivesBackMoreWorkThanItTook() {
        for (double[] path : walks()) {
            List<ForcePoint> points = CyclicTest.push(model, path);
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
        while (spring.end(1) < 4) {
            spring.passEnd(1);
        }
        assertThat(finalForce(4, spring.unloadFrom(4))).isCloseTo(0, within(ROUNDING));
    }

    @Test
    void collapsesWherePDeltaTakesAllItsStrength() {
        double hardening = model.value(Parameter.HARDENING).orElse(1);
        double expected = hardening < 0.2 ? (1 - hardening) / (0.2 - hardening) : Double.POSITIVE_INFINITY;
        assertThat(model.collapseDisplacement(1, 0.2)).isCloseTo(expected, within(ROUNDING));
        assertThat(model.collapseDisplacement(-1, 0.2)).isCloseTo(expected, within(ROUNDING));
    }

    @Test
    void givesEachAnalysisAFreshSpring() {
        finalForce(6, -6);
        assertThat(finalForce(0.5)).isEqualTo(0.5);
    }
}
