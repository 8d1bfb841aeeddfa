package org.ductile.hysteresis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule against a path worked by hand. */
class SpringRulesTest {
    @ParameterizedTest
    @CsvSource({
        "elastic, 3 -2, 3 -2",
        "elastoplastic, 3 2.5 -2 -0.5, 1 0.5 -1 0.5",
        "clough, 3 0.5 -2 1 0.75 2, 1 -0.5 -1 0.5 0.25 0.666666666666667",
        "modified-clough, 3 0.5 -2 1 0.75 2, 1 -0.5 -1 0.5 0.25 0.75",
        "total-degrading, 3 0.5 1.5 2.5 -2 1 -1.5, 1 -0.5 0 0.5 -1 0 -0.5",
        "total-degrading, 3 0.5 1.5 0.25, 1 -0.5 0 -0.5",
        "flag, 3 2.75 1 0.25 -2, 1 0.75 0.5 0.25 -1",
        "flag, 3 1 1.25 2, 1 0.5 0.75 1",
        "origin-oriented, 4 2 -0.5 -2 1, 1 0.5 -0.5 -1 0.25",
        "imk-pinching, 3 0 -3 1 2 3, 1 -0.333333333333333 -1 0.3 0.65 1"
    })
    void followsAPath(String name, String path, String forces) {
        assertForces(StandardModel.named(name).orElseThrow(), numbers(path), numbers(forces));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3:1,5:0.5; 1; 1; 0; 4 1.125 -2 1.5 1.25 3 6; 0.75 -0.5 -1 0.375 0.125 0.6 0.5",
                "2:1; 0.8; 0.25; 0; 3 0.5 -3 1.4 2.2 2 3; 1 -0.208333333333333 -1 0.25 0.625 0.425 1",
                "2:1; 0.25; 0.5; 0; 2 0.5 0 -1; 1 -0.5 -0.692307692307692 -1",
                "4:2; 1; 1; 1; 4 2 -0.5; 2 1 -0.5"
            })
    void hystereticFollowsAPath(String backbone, double x, double y, double exponent, String path, String forces) {
        StandardModel model = StandardModel.HYSTERETIC
                .with(Backbone.parse(backbone))
                .with(Parameter.PINCH_X, x)
                .with(Parameter.PINCH_Y, y)
                .with(Parameter.UNLOADING_EXPONENT, exponent);
        assertForces(model, numbers(path), numbers(forces));
    }

    @Test
    void multilinearIsTheSumOfItsElements() {
        StandardModel model = StandardModel.MULTILINEAR.with(Backbone.parse("2:1.5,4:2"));
        assertForces(model, numbers("4 2 0 2 -1 -5"), numbers("2 0 -1 1 -1.25 -2"));

        double[] slipsAt = {1, 2, 4};
        double[] stiffnesses = {0.5, 0.25, 0.25};
        double[] stretches = new double[3];
        double[] path = new Random(1926).doubles(200, -5, 5).toArray();
        double[] forces = new double[path.length];
        for (int i = 0; i < path.length; i++) {
            for (int j = 0; j < 3; j++) {
                double pulled = stretches[j] + path[i] - (i == 0 ? 0 : path[i - 1]);
                stretches[j] = Math.max(-slipsAt[j], Math.min(slipsAt[j], pulled));
                forces[i] += stiffnesses[j] * stretches[j];
            }
        }
        assertForces(model, path, forces);
    }

    @Test
    void aBackboneOfOneFarPointGivesTheBilinearSprings() {
        double[] path = new Random(1966).doubles(200, -9, 9).toArray();
        Backbone bilinear = Backbone.parse("101:6");
        assertSameForces(
                StandardModel.MULTILINEAR.with(bilinear),
                StandardModel.ELASTOPLASTIC.with(Parameter.HARDENING, 0.05),
                path);
        assertSameForces(
                StandardModel.HYSTERETIC.with(bilinear).with(Parameter.UNLOADING_EXPONENT, 0.4),
                StandardModel.MODIFIED_CLOUGH.with(Parameter.HARDENING, 0.05).with(Parameter.UNLOADING_EXPONENT, 0.4),
                path);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3:1,5:0; Infinity; 0; 5; STRENGTH",
                "3:1,5:0; 5; 0; 5; ULTIMATE",
                "2:1; Infinity; 0.1; 10; P_DELTA",
                "2:1,4:0.2,6:3; Infinity; 0.2; 3; P_DELTA",
                "2:1,3:0.9,6:3; Infinity; 0.3; 3; P_DELTA"
            })
    void aBackboneCollapsesWhereItFirstCeasesToResist(
            String backbone, double ultimate, double pDelta, double limit, CollapseCause cause) {
        DeterioratingSpring spring = (DeterioratingSpring) StandardModel.HYSTERETIC
                .with(Backbone.parse(backbone))
                .with(Parameter.ULTIMATE_DUCTILITY, ultimate)
                .newSpring();
        assertThat(spring.collapseDisplacement(-1, pDelta)).isCloseTo(limit, within(1e-12));
        assertThat(spring.causeAtLimit(-1, pDelta)).isEqualTo(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1:1,3:1.2; starts after the yield point",
                "3:1.2,3:1.3; must rise, but 3:1.3 follows 3:1.2",
                "3:0,4:1; cannot have 3:0",
                "3:-0.1; cannot have 3:-0.1",
                "3:1,; not a point",
                "3:NaN; not a point",
                "1e999:1; finite",
                "2:1,3:1,4:1,5:1,6:1,7:1,8:1,9:1,10:1; 'ductile fit'",
                "3:1.2,5:1.1; falls on its way to point 2",
                "3:1.2,5:1.5; steepens on its way to point 2",
                "2:2.1; steepens on its way to point 1"
            })
    void saysWhyABackboneIsRefused(String backbone, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StandardModel.MULTILINEAR.with(Backbone.parse(backbone)))
                .withMessageContaining(reason);
    }

    @Test
    void unloadingSlopeFallsWithDuctility() {
        StandardModel model = StandardModel.MODIFIED_CLOUGH.with(Parameter.UNLOADING_EXPONENT, 0.5);
        assertForces(model, new double[] {4, 3, 2, 0.5}, new double[] {1, 0.5, 0, -0.5});
    }

    @Test
    void takedaReloadsShortOfTheFurthestPoint() {
        StandardModel model = StandardModel.TAKEDA.with(Parameter.RELOADING_FACTOR, 0.5);
        assertForces(model, numbers("4 3 -4 0.25 3"), numbers("1 0.5 -1 0.5 1"));
    }

    @Test
    void thinTakedaLoopIsModifiedClough() {
        double[] path = new Random(1970).doubles(300, -9, 9).toArray();
        for (double hardening : new double[] {-0.05, 0, 0.2}) {
            StandardModel clough = StandardModel.MODIFIED_CLOUGH.with(Parameter.UNLOADING_EXPONENT, 0.5);
            assertSameForces(
                    StandardModel.TAKEDA.with(Parameter.HARDENING, hardening),
                    clough.with(Parameter.HARDENING, hardening),
                    path);
        }
    }

    @Test
    void imkBilinearWithItsCapOutOfReachIsElastoplastic() {
        assertSameForces(
                StandardModel.IMK_BILINEAR.with(Parameter.HARDENING, 0.05).with(Parameter.CAP_DUCTILITY, 100),
                StandardModel.ELASTOPLASTIC.with(Parameter.HARDENING, 0.05),
                new Random(2005).doubles(300, -9, 9).toArray());
    }

    @Test
    void imkFallsFromItsCapToItsResidualStrength() {
        StandardModel model = StandardModel.IMK_PEAK_ORIENTED
                .with(Parameter.CAP_DUCTILITY, 2)
                .with(Parameter.POST_CAP_SLOPE, -0.25)
                .with(Parameter.RESIDUAL_STRENGTH, 0.25);
        assertForces(model, numbers("4 1.75 -2 2 1.75 3 7"), new double[] {0.5, -7.0 / 18, -1, 0.3, 0.05, 0.4, 0.25});
    }

    @Test
    void imkLosesStiffnessAtAReversalAndStrengthAtZeroForce() {
        assertForces(
                StandardModel.IMK_PEAK_ORIENTED.with(Parameter.ENERGY_CAPACITY, 10),
                numbers("3 2.25 0 -2"),
                new double[] {1, 7.0 / 16, -38.0 / 85, -38.0 / 49});
        assertForces(
                StandardModel.IMK_BILINEAR.with(Parameter.ENERGY_CAPACITY_STRENGTH, 10),
                numbers("3 1.5 -1.75 3"),
                new double[] {1, -0.5, -0.75, 14.0 / 23});
    }

    /** The work to 3 is 2.5, of which 2 is dissipated: a capacity of 10 loses a quarter, and one of 4 loses all. */
    @ParameterizedTest
    @CsvSource({"10, 1.666666666666667", "4, 2"})
    void finalUnloadingSoftensUnlessThatWouldCollapse(double capacity, double residual) {
        Spring spring = StandardModel.IMK_PEAK_ORIENTED
                .with(Parameter.ENERGY_CAPACITY, capacity)
                .newSpring();
        spring.passEnd(1);
        assertThat(spring.unloadFrom(3)).isCloseTo(residual, within(1e-12));
    }

    @Test
    void touchingZeroForceOrTheTurningPointCostsNothing() {
        StandardModel model = StandardModel.IMK_PEAK_ORIENTED.with(Parameter.ENERGY_CAPACITY, 10);
        assertForces(model, new double[] {3, 5.0 / 3, 3, 5.0 / 3, 3, 0}, new double[] {1, 0, 1, 0, 1, -38.0 / 85});
    }

    @Test
    void aModeTakesTheCommonEnergyCapacityUntilItHasItsOwn() {
        StandardModel model = StandardModel.IMK_PINCHING
                .with(Parameter.ENERGY_CAPACITY_UNLOADING, Parameter.NONE)
                .with(Parameter.ENERGY_CAPACITY, 50);
        assertThat(model.value(Parameter.ENERGY_CAPACITY_CAP)).hasValue(50);
        assertThat(model.value(Parameter.ENERGY_CAPACITY_UNLOADING)).hasValue(Parameter.NONE);
        assertThat(model.defaultValue(Parameter.ENERGY_CAPACITY_UNLOADING)).isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "imk-bilinear; ENERGY_CAPACITY_RELOADING; 50; does not apply to the imk-bilinear model",
                "imk-peak-oriented; PINCH_FORCE; 0.5; does not apply",
                "takeda; NEGATIVE_STRENGTH; 0.5; does not apply",
                "imk-pinching; HARDENING; -0.1; must not be negative for the imk-pinching model",
                "imk-bilinear; HARDENING; -0.1; falls by post-cap-slope",
                "imk-pinching; PINCH_DISP; 0; above 0 and at most 1",
                "imk-pinching; POST_CAP_SLOPE; 0; from -1 to below 0",
                "imk-pinching; CAP_DUCTILITY; Infinity; above 1, not none",
                "imk-pinching; ULTIMATE_DUCTILITY; 1; above 1, or none"
            })
    void saysWhyAValueIsRefused(String name, Parameter parameter, double value, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StandardModel.named(name).orElseThrow().with(parameter, value))
                .withMessageContaining(reason);
    }

    /** The work is the flag's area, 1 high and 3 long. */
    @Test
    void flagOfFullHeightStillCentresItself() {
        Spring spring = StandardModel.FLAG.with(Parameter.FLAG_HEIGHT, 1).newSpring();
        spring.passEnd(1);
        assertThat(spring.unloadFrom(4)).isZero();
        assertThat(spring.work(0)).isCloseTo(3, within(1e-12));
    }

    @Test
    void unloadingIsNeverSofterThanTheSecant() {
        StandardModel model = StandardModel.MODIFIED_CLOUGH
                .with(Parameter.UNLOADING_EXPONENT, 1)
                .with(Parameter.HARDENING, 0.25);
        assertForces(model, new double[] {5, 2.5, 0}, new double[] {2, 1, 0});
    }

    @Test
    void hardeningMovesTheElastoplasticRangeWithoutWideningIt() {
        StandardModel model = StandardModel.ELASTOPLASTIC.with(Parameter.HARDENING, 0.1);
        assertForces(model, new double[] {6, 4, 0}, new double[] {1.5, -0.5, -0.9});
    }

    @Test
    void refusesParametersThatAreOutOfRangeOrForeign() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StandardModel.CLOUGH.with(Parameter.HARDENING, 1))
                .withMessageContaining("below 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StandardModel.FLAG.with(Parameter.FLAG_HEIGHT, Double.NaN))
                .withMessageContaining("flag-height");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StandardModel.FLAG.with(Parameter.HARDENING, -0.01))
                .withMessageContaining("negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StandardModel.CLOUGH.with(Parameter.FLAG_HEIGHT, 0.5))
                .withMessageContaining("does not apply");
    }

    @Test
    void refusesARuleWhoseForceJumps() {
        Spring brittle = new YieldingSpring(0) {
            @Override
            protected void onEnd(int direction, double displacement, double force) {
                follow(displacement, 0, 0, -9, 9);
            }

            @Override
            protected void onReversal(int direction, double displacement, double force) {}
        };
        assertThatIllegalStateException().isThrownBy(() -> brittle.passEnd(1)).withMessageContaining("jumps");
    }

    private static void assertForces(SpringModel model, double[] path, double[] forces) {
        for (int i = 0; i < path.length; i++) {
            List<ForcePoint> points = CyclicTest.push(model, Arrays.copyOf(path, i + 1));
            assertThat(points.get(points.size() - 1).force())
                    .as("at %s", path[i])
                    .isCloseTo(forces[i], within(1e-12));
        }
    }

    private static void assertSameForces(SpringModel one, SpringModel other, double[] path) {
        CyclicTest test = CyclicTest.of(other);
        double[] forces = new double[path.length];
        for (int i = 0; i < path.length; i++) {
            test.moveTo(path[i]);
            forces[i] = test.points().get(test.points().size() - 1).force();
        }
        assertForces(one, path, forces);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
