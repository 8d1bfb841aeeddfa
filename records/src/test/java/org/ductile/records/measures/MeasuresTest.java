package org.ductile.records.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.records.Accelerogram.GRAVITY;

import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.RecordFile;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuresTest {
    private static final Offset<Double> EXACT = within(1e-11);
    private static final double ARIAS = Math.PI / (2 * GRAVITY);

    /** With a = 1 - t, v = t - t²/2 peaks at t = 1 and d = t²/2 - t³/6 at t = 2, both between samples. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void aStraightLineIsExactAtAnySampling(int samples) {
        double[] times = new double[samples];
        Arrays.setAll(times, i -> 2.2 * Math.pow(i / (samples - 1.0), 2));
        IntensityMeasures measures = IntensityMeasures.of(Accelerogram.of(
                "line", times, Arrays.stream(times).map(t -> 1 - t).toArray()));
        assertThat(measures.peakVelocity()).isCloseTo(0.5, EXACT);
        assertThat(measures.peakDisplacement()).isCloseTo(2.0 / 3, EXACT);
        assertThat(measures.cumulativeAbsoluteVelocity()).isCloseTo((1 + 1.44) / 2, EXACT);
        assertThat(measures.ariasIntensity()).isCloseTo(ARIAS * (1 + 1.728) / 3, EXACT);
        assertThat(measures.significantDuration(0.05, 0.95).orElseThrow())
                .isCloseTo(Math.cbrt(0.95 * 2.728 - 1) - Math.cbrt(0.05 * 2.728 - 1), EXACT);
        assertThat(measures.integrals().velocity(samples - 1)).isCloseTo(2.2 - 2.42, EXACT);
        assertThat(measures.integrals().displacement(samples - 1)).isCloseTo(2.42 - 10.648 / 6, EXACT);
    }

    @Test
    void aSquareWaveWithAJump() {
        IntensityMeasures measures =
                IntensityMeasures.of(Accelerogram.of("square", new double[] {0, 2, 2, 4}, new double[] {3, 3, -3, -3}));
        assertThat(measures.peakVelocity()).isCloseTo(6, EXACT);
        assertThat(measures.peakDisplacement()).isCloseTo(12, EXACT);
        assertThat(measures.cumulativeAbsoluteVelocity()).isCloseTo(12, EXACT);
        assertThat(measures.ariasIntensity()).isCloseTo(ARIAS * 36, EXACT);
        assertThat(measures.significantDuration(0.05, 0.75).orElseThrow()).isCloseTo(2.8, EXACT);
    }

    @Test
    void tenCyclesOfACosine() {
        double omega = 2 * Math.PI;
        double[] values = new double[10_001];
        Arrays.setAll(values, i -> Math.cos(omega * i / 1000));
        IntensityMeasures measures = IntensityMeasures.of(Accelerogram.evenlySpaced("cosine", 0.001, values));
        assertThat(measures.peakVelocity()).isCloseTo(1 / omega, withinPercentage(0.001));
        assertThat(measures.peakDisplacement()).isCloseTo(2 / (omega * omega), withinPercentage(0.001));
        assertThat(measures.ariasIntensity()).isCloseTo(ARIAS * 5, withinPercentage(0.001));
        assertThat(measures.cumulativeAbsoluteVelocity()).isCloseTo(20 / Math.PI, withinPercentage(0.001));
        assertThat(measures.significantDuration(0.05, 0.95).orElseThrow()).isCloseTo(9, within(1e-6));
    }

    @Test
    void stillGroundHasNoDuration() {
        IntensityMeasures measures = IntensityMeasures.of(Accelerogram.evenlySpaced("still", 1, new double[3]));
        assertThat(measures.peakDisplacement()).isZero();
        assertThat(measures.significantDuration(0.05, 0.95)).isEmpty();
        assertThat(measures.meanPeriod()).isEmpty();
    }

    /** The transform of exp(-t) has the magnitude 1 / sqrt(1 + ω²). */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFourierSpectrumOfADecay(boolean even) {
        double[] values = new double[15_000];
        Arrays.setAll(values, i -> Math.exp(-i / 1000.0));
        Accelerogram record = Accelerogram.evenlySpaced("decay", 0.001, values);
        FourierSpectrum spectrum = FourierSpectrum.of(even ? record : Accelerogram.of("", record.times(), values));
        assertThat(spectrum.frequency(spectrum.size() - 1)).isCloseTo(even ? 500 : 2000, within(1e-6));
        for (int i = 0; spectrum.frequency(i) < 5; i++) {
            assertThat(spectrum.amplitude(i))
                    .isCloseTo(1 / Math.hypot(1, 2 * Math.PI * spectrum.frequency(i)), withinPercentage(0.1));
        }
    }

    /** At four samples a cycle, straight lines would give a mean square of 1/3 for the sine's 1/2. */
    @Test
    void aCoarseSineKeepsItsIntensity() {
        double[] values = new double[401];
        Arrays.setAll(values, i -> Math.sin(Math.PI / 2 * i));
        Accelerogram record = Accelerogram.evenlySpaced("sine", 0.025, values);

        IntensityMeasures measures = IntensityMeasures.of(record);

        assertThat(measures.ariasIntensity()).isCloseTo(ARIAS * 5, EXACT);
        assertThat(measures.timeOfArias(0.301).orElseThrow()).isCloseTo(3.01, EXACT);
        assertThat(IntensityMeasures.of(record.until(9.99)).ariasIntensity())
                .as("cut between samples, and so uneven")
                .isCloseTo(ARIAS * 5, withinPercentage(0.2));
    }

    @Test
    void evenSamplesOfOppositeSignCountInFull() {
        Accelerogram record = Accelerogram.evenlySpaced("zigzag", 0.5, new double[] {2, -2, 2, -2, 2});

        assertThat(IntensityMeasures.of(record).cumulativeAbsoluteVelocity()).isCloseTo(4, EXACT);
    }

    /** The values are those of SciPy's trapezoid rule, and of NumPy's transform of 2,048 samples. */
    @NeedsData
    @Test
    void realRecords() {
        IntensityMeasures manjil = measure("records/far-field/RSN1633_MANJIL_ABBAR--T.AT2");

        assertThat(manjil.ariasIntensity()).isCloseTo(7.51, within(0.005));
        assertThat(manjil.cumulativeAbsoluteVelocity()).isCloseTo(31.501, within(0.001));
        assertThat(manjil.significantDuration(0.05, 0.95).orElseThrow()).isCloseTo(29.096, within(0.001));
        assertThat(measure("records/elcentro/chopra.csv").meanPeriod().orElseThrow())
                .isCloseTo(0.5334, within(5e-5));
    }

    /** Tones of 1 Hz and 4 Hz with powers of 4 to 1, and a third beyond the band, tapered so that they do not leak. The longest is taken in pieces. */
    @ParameterizedTest
    @ValueSource(ints = {20_000, 1_100_000})
    void theMeanPeriodWeighsTonesByTheirPower(int samples) {
        double[] values = new double[samples];
        Arrays.setAll(values, i -> Math.sin(Math.PI * i / samples) * (2 * tone(1, i) + tone(4, i) + 3 * tone(30, i)));

        assertThat(IntensityMeasures.of(Accelerogram.evenlySpaced("tones", 0.01, values))
                        .meanPeriod()
                        .orElseThrow())
                .isCloseTo((4 * 1.0 + 0.25) / 5, withinPercentage(0.1));
    }

    private static double tone(double hertz, int sample) {
        return Math.sin(2 * Math.PI * hertz * sample / 100);
    }

    private static IntensityMeasures measure(String file) {
        return IntensityMeasures.of(RecordFile.read(ReferenceData.path(file)).record());
    }
}
