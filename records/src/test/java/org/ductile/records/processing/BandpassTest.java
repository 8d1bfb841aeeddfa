package org.ductile.records.processing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.records.measures.Integrals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandpassTest {
    private static final double STEP = 0.005;

    /** A digital Butterworth filter, run both ways, multiplies a sine by its squared gain and does not shift it. */
    @ParameterizedTest
    @CsvSource({
        "0.5,20,4,0.25",
        "0.5,20,4,0.5",
        "0.5,20,4,3",
        "0.5,20,4,20",
        "0.5,20,4,40",
        "1,2,1,1.5",
        "1,2,3,2.5",
        "0,10,2,12",
        "0,90,5,85",
        "0.5,Infinity,10,0.48"
    })
    void aSineIsScaledByTheGainAndNotShifted(double low, double high, int order, double frequency) {
        double[] sine = new double[40_000];
        Arrays.setAll(sine, i -> Math.sin(2 * Math.PI * frequency * i * STEP));
        double gain = 1 / (1 + Math.pow(warped(low) / warped(frequency), 2 * order));
        if (Double.isFinite(high)) {
            gain /= 1 + Math.pow(warped(frequency) / warped(high), 2 * order);
        }
        Accelerogram filtered = new Bandpass(low, high, order).apply(Accelerogram.evenlySpaced("sine", STEP, sine));
        assertThat(filtered.size()).isEqualTo(sine.length);
        for (int i = 19_500; i < 20_500; i++) {
            assertThat(filtered.acceleration(i)).isCloseTo(gain * sine[i], within(1e-8));
        }
    }

    /** The pads must be long enough that the ends are filtered as the middle is. */
    @ParameterizedTest
    @CsvSource({"0.1,25,4", "0.05,25,2", "0.1,25,10", "0,5,4", "0,25,1", "0,99,4"})
    void addedQuietChangesNothing(double low, double high, int order) {
        double[] pulse = {1, 1, 1, 1, 1, 1, 1, 1, 1};
        Bandpass filter = new Bandpass(low, high, order);
        Accelerogram record = Accelerogram.evenlySpaced("pulse", STEP, pulse);
        assertThat(filter.apply(record).accelerations())
                .containsExactly(
                        filter.apply(record.withTail(300))
                                .until(record.duration())
                                .accelerations(),
                        within(1e-6));
    }

    @Test
    void withItsPadsAFilteredRecordEndsAtRest() {
        Accelerogram padded = Bandpass.between(0.2, 25).applyKeepingPads(Records.elCentro());
        assertThat(padded.step()).hasValue(0.002);
        assertThat(padded.duration()).isCloseTo(12.112 + 2 * 30, within(1e-9));
        assertThat(Integrals.of(padded).displacement(padded.size() - 1)).isCloseTo(0, within(1e-5));
    }

    @Test
    void refusesCornersThatCannotBeMet() {
        Accelerogram record = Accelerogram.evenlySpaced("short", 0.02, new double[] {0, 1, 0});
        assertThatIllegalArgumentException().isThrownBy(() -> Bandpass.between(5, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bandpass.between(0.1, 25).apply(record))
                .withMessageContaining("half the sampling rate");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bandpass.between(1e-9, 10).apply(record))
                .withMessageContaining("raise the lowest corner");
    }

    private static double warped(double frequency) {
        return Math.tan(Math.PI * frequency * STEP);
    }
}
