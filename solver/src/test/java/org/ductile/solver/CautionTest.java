package org.ductile.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.RecordPair;
import org.ductile.records.Records;
import org.junit.jupiter.api.Test;

class CautionTest {
    private static Accelerogram pulse(double seconds, double tail) {
        double[] values = new double[(int) Math.round((seconds + tail) / 0.01) + 1];
        Arrays.setAll(values, i -> i * 0.01 < seconds ? 2 * Math.sin(Math.PI * i * 0.01 / seconds) : 0);
        return Accelerogram.evenlySpaced("pulse", 0.01, values);
    }

    private static double missed(Oscillator oscillator, Response cut) {
        return Solver.of(pulse(1, 40)).analyse(oscillator).peakDisplacement() / cut.peakDisplacement() - 1;
    }

    @Test
    void anElasticOscillatorIsCautionedJustWhenATailRaisesItsPeak() {
        Solver solver = Solver.of(pulse(1, 0));
        PairSolver pair = PairSolver.of(RecordPair.of(pulse(1, 0), pulse(1, 0).scaled(0.5)), Accuracy.DEFAULT);
        for (double damping : new double[] {0, 0.05, 0.6}) {
            for (double period = 0.2; period < 10; period *= 1.15) {
                Oscillator oscillator = Oscillator.of(period, damping);
                Response cut = solver.analyse(oscillator);
                Set<Caution> expected = missed(oscillator, cut) > 0.01 ? Set.of(Caution.PEAK_AFTER_THE_END) : Set.of();

                assertThat(cut.cautions()).as("%s", oscillator).isEqualTo(expected);
                assertThat(pair.analyseElastic(oscillator).get(30).cautions()).isEqualTo(expected);
            }
        }
        assertThat(solver.analyse(Oscillator.of(8, 0.05)).cautions()).isNotEmpty();
        assertThat(Solver.of(pulse(1, 40)).analyse(Oscillator.of(8, 0.05)).cautions())
                .isEmpty();
    }

    @Test
    void aYieldingOneIsCautionedWheneverATailRaisesItsPeakMuch() {
        for (StandardModel model : List.of(StandardModel.ELASTOPLASTIC, StandardModel.CLOUGH, StandardModel.FLAG)) {
            for (double period : new double[] {0.2, 0.5, 1, 2, 4}) {
                for (double strength : new double[] {0.02, 0.1, 0.18, 0.3}) {
                    Oscillator oscillator = Oscillator.of(period, 0.05).withSpring(model, strength);
                    Response cut = Solver.of(pulse(1, 0)).analyse(oscillator);
                    double missed = missed(oscillator, cut);

                    if (missed > 0.02 || missed < 0.001) {
                        assertThat(cut.cautions().contains(Caution.PEAK_AFTER_THE_END))
                                .as("%s", oscillator)
                                .isEqualTo(missed > 0.02);
                    }
                }
            }
        }
    }

    @Test
    void negativeEnergyOrAResidualBeyondThePeakIsNotPhysical() {
        StandardModel worn = StandardModel.IMK_PEAK_ORIENTED
                .with(Parameter.HARDENING, 0.03)
                .with(Parameter.CAP_DUCTILITY, 8)
                .with(Parameter.RESIDUAL_STRENGTH, 0.2)
                .with(Parameter.ENERGY_CAPACITY, 50);
        Solver solver = Solver.of(Records.elCentro());
        Response weak = solver.analyse(Oscillator.of(0.5, 0.05).withSpring(worn, 0.05));

        assertThat(weak.status()).isEqualTo(Status.OK);
        assertThat(weak.hystereticEnergy().orElseThrow() < 0
                        || Math.abs(weak.residualDisplacement().orElseThrow()) > weak.peakDisplacement())
                .isTrue();
        assertThat(weak.cautions()).containsExactly(Caution.NOT_PHYSICAL);
        assertThat(solver.analyse(Oscillator.of(0.5, 0.05).withSpring(worn, 0.3))
                        .cautions())
                .isEmpty();
    }
}
