package org.ductile.solver.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrialsTest {
    /** Two seconds of strong, quick shaking hold nearly all of the intensity. Then comes a weak sine, for a minute. */
    private static Solver under(double laterPeriod) {
        double[] accelerations = new double[6200];
        Arrays.setAll(
                accelerations,
                i -> i < 200
                        ? 30 * Math.sin(2 * Math.PI * i / 10)
                        : 0.3 * Math.sin(2 * Math.PI * 0.01 * i / laterPeriod));
        return Solver.of(Accelerogram.evenlySpaced("burst and sine", 0.01, accelerations));
    }

    @ParameterizedTest
    @EnumSource(DampingModel.class)
    void aLookGoesOnWhileAWeakResonanceStillRaisesThePeak(DampingModel dampingModel) {
        Oscillator linear = Oscillator.of(1, 0.02).withDampingModel(dampingModel);
        Trials trials =
                new Trials(under(1), 1, reduction -> linear.withSpring(StandardModel.ELASTOPLASTIC, 0.7 / reduction));
        for (double reduction : new double[] {1.1, Math.pow(2, 3.0 / 16)}) {
            double ductility = trials.analysis(reduction).ductility().orElseThrow();
            assertThat(trials.look(reduction).settled()).isGreaterThan(10);
            assertThat(trials.look(reduction).ductility()).isCloseTo(ductility, withinPercentage(0.1));
            assertThat(trials.closeLook(reduction).ductility()).isCloseTo(ductility, withinPercentage(1e-8));
        }
    }

    @Test
    void aLookStopsOnceItsPeakIsSettled() {
        Kept clough = new Kept();
        Trials trials =
                new Trials(under(0.3), 1, reduction -> Oscillator.of(1, 0.05).withSpring(clough, 0.1 / reduction));

        double whole = trials.wholeLook(1.1).ductility();
        double wholeWork = clough.last.work(0);
        double stopped = trials.look(1.1).ductility();

        assertThat(stopped).isEqualTo(whole).isGreaterThan(2);
        assertThat(trials.look(1.1).settled()).isLessThan(10);
        assertThat(clough.last.work(0)).isNotEqualTo(wholeWork);
    }

    /** Keeps its last spring, whose work shows how far the pass went. */
    private static final class Kept implements SpringModel {
        private Spring last;

        @Override
        public String name() {
            return "kept";
        }

        @Override
        public Spring newSpring() {
            last = StandardModel.CLOUGH.newSpring();
            return last;
        }
    }
}
