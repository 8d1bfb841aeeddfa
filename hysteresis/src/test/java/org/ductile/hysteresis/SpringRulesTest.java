package org.ductile.hysteresis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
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
        "origin-oriented, 4 2 -0.5 -2 1, 1 0.5 -0.5 -1 0.25"
    })
    void followsAPath(String name, String path, String forces) {
        assertForces(StandardModel.named(name).orElseThrow(), numbers(path), numbers(forces));
    }

    @Test
    void unloadingSlopeFallsWithDuctility() {
        StandardModel model = StandardModel.MODIFIED_CLOUGH.with(Parameter.UNLOADING_EXPONENT, 0.5);
        assertForces(model, new double[] {4, 3, 2, 0.5}, new double[] {1, 0.5, 0, -0.5});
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

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
