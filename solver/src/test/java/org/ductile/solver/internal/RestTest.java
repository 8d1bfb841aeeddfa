package org.ductile.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.hysteresis.StandardModel.CLOUGH;
import static org.ductile.hysteresis.StandardModel.ELASTOPLASTIC;
import static org.ductile.hysteresis.StandardModel.IMK_PEAK_ORIENTED;

import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.DeterioratingSpring;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.StandardModel;
import org.junit.jupiter.api.Test;

/** Each answer is where a line worked out by hand meets f = 0.1 x. */
class RestTest {
    private static final double P_DELTA = 0.1;
    private static final StandardModel LEVEL_IMK =
            IMK_PEAK_ORIENTED.with(Parameter.HARDENING, 0).with(Parameter.CAP_DUCTILITY, 20);

    @Test
    void stopsShortOfZeroForce() {
        assertThat(restAfter(ELASTOPLASTIC, 3)).isCloseTo(20.0 / 9, within(1e-12));
        assertThat(restAfter(ELASTOPLASTIC, -3)).isCloseTo(-20.0 / 9, within(1e-12));
    }

    /** From (2.1, 0.1) the spring reloads toward (3, 1). From (1, -1/3) it first unloads to 4/3. */
    @Test
    void goesOutwardAndPastZeroForce() {
        assertThat(restAfter(CLOUGH, 3, 2.1)).isCloseTo(20.0 / 9, within(1e-12));
        assertThat(restAfter(CLOUGH, 3, 1)).isCloseTo(1.6, within(1e-12));
    }

    /** The 2 units dissipated up to (3, 1) exhaust a capacity of 1.5. */
    @Test
    void theFirstReversalCannotCollapseTheSpring() {
        StandardModel spent = LEVEL_IMK.with(Parameter.ENERGY_CAPACITY_UNLOADING, 1.5);
        assertThat(restAfter(spent, 3)).isCloseTo(20.0 / 9, within(1e-12));
    }

    /** The way back from (1, -1/3) crosses zero force, where this spring fails for the second time or the first. */
    @Test
    void aSpringThatCollapsesOnTheWayHasNoRest() {
        assertThat(restAfter(LEVEL_IMK, 3, 1)).isCloseTo(1.6, within(1e-12));
        assertThat(Rest.from(new BreaksAtZeroForce(false), 1, P_DELTA)).isNaN();
        assertThat(Rest.from(new BreaksAtZeroForce(true), 1, P_DELTA)).isNaN();
    }

    private static final class BreaksAtZeroForce extends DeterioratingSpring {
        private final boolean failsInTurning;

        BreaksAtZeroForce(boolean failsInTurning) {
            this.failsInTurning = failsInTurning;
            followOneWay(2, 0, 1.0 / 3, -1, -1);
        }

        @Override
        protected void onEnd(int direction, double x, double force) {
            collapse(CollapseCause.ENERGY);
        }

        @Override
        protected void onReversal(int direction, double x, double force) {
            if (failsInTurning) {
                collapse(CollapseCause.ENERGY);
            }
            follow(x, force, 1, x, x - force);
        }

        @Override
        public double collapseDisplacement(int direction, double pDelta) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static double restAfter(StandardModel model, double... path) {
        Spring spring = model.newSpring();
        double x = 0;
        for (double next : path) {
            int direction = next > x ? 1 : -1;
            if (spring.direction() == -direction) {
                spring.reverseAt(x);
            }
            while (direction * (next - spring.end(direction)) > 0) {
                spring.passEnd(direction);
            }
            x = next;
        }
        return Rest.from(spring, x, P_DELTA);
    }
}
