package org.ductile.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The baseline shares no mechanics with the solver, so their agreement checks both. */
class TextbookTest {
    @ParameterizedTest
    @ValueSource(strings = {"elastic", "elastoplastic", "modified-clough"})
    void convergesOnTheSolversAnswer(String model) {
        Accelerogram record = Records.elCentro().resampled(0.02);
        for (double period : new double[] {0.1, 0.3, 1, 3}) {
            Oscillator oscillator = Oscillator.of(period, 0.05)
                    .withSpring(StandardModel.named(model).orElseThrow(), 0.08);
            assertThat(new Textbook(record).peak(oscillator, 1000))
                    .isCloseTo(Solver.of(record).analyse(oscillator).peakDisplacement(), withinPercentage(0.01));
        }
    }
}
