package org.ductile.solver.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardCurveTest {
    private static final Fragility FRAGILITY = fragility(0.8, 0.4);

    /** Cornell's closed form for the hazard 1e-4 s^-2.5. */
    private static final double WHOLE_RATE = 1e-4 * Math.pow(0.8, -2.5) * Math.exp(0.5);

    private static Fragility fragility(double median, double dispersion) {
        return new Fragility(new Estimate(median, median, median), new Estimate(dispersion, dispersion, dispersion));
    }

    private static HazardCurve powerLaw(double... intensities) {
        return HazardCurve.of(
                intensities,
                Arrays.stream(intensities).map(s -> 1e-4 * Math.pow(s, -2.5)).toArray());
    }

    @Test
    void aPowerLawGivesTheClosedFormHoweverFewItsPoints() {
        for (HazardCurve curve : new HazardCurve[] {powerLaw(0.001, 100), powerLaw(0.01, 0.3, 0.8, 0.81, 2, 30)}) {
            Risk risk = curve.risk(FRAGILITY);
            assertThat(risk.annualRate()).isCloseTo(WHOLE_RATE, withinPercentage(1e-9));
            assertThat(risk.missingShare()).isLessThan(1e-12);
            assertThat(risk.probabilityIn(50)).isCloseTo(1 - Math.exp(-50 * WHOLE_RATE), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.6, 30", "0.01, 0.6", "0.5, 0.9", "5, 9", "0.001, 0.002"})
    void whatAShortCurveMissesMakesUpTheWhole(double from, double to) {
        Risk risk = powerLaw(from, to).risk(FRAGILITY);
        assertThat(risk.annualRate() + risk.missingBelow() + risk.missingAbove())
                .isCloseTo(WHOLE_RATE, withinPercentage(1e-9));
        assertThat(risk.missingShare())
                .isGreaterThan(0.1)
                .isCloseTo(1 - risk.annualRate() / WHOLE_RATE, withinPercentage(1e-6));
    }

    /** The sum of the probability times the rate of each thin slice of intensity, on a curve with a step and a cliff. */
    @Test
    void aBentCurveMatchesASumOverSlices() {
        double[] intensities = {0.05, 0.3, 0.5, 0.9, 0.9001, 2};
        double[] rates = {0.02, 3e-3, 3e-3, 2e-4, 1e-5, 1e-7};
        double sum = rates[5] * FRAGILITY.probability(intensities[5]);
        int slices = 4000;
        for (int piece = 0; piece < 5; piece++) {
            double fall = Math.pow(rates[piece + 1] / rates[piece], 1.0 / slices);
            for (int i = 0; i < slices; i++) {
                double middle =
                        intensities[piece] * Math.pow(intensities[piece + 1] / intensities[piece], (i + 0.5) / slices);
                sum += FRAGILITY.probability(middle) * rates[piece] * Math.pow(fall, i) * (1 - fall);
            }
        }
        assertThat(HazardCurve.of(intensities, rates).risk(FRAGILITY).annualRate())
                .isCloseTo(sum, withinPercentage(1e-4));
    }

    @Test
    void aSharpFragilityIsReachedAsOftenAsItsMedian() {
        assertThat(powerLaw(0.01, 0.5, 10).risk(fragility(2, 1e-9)).annualRate())
                .isCloseTo(1e-4 * Math.pow(2, -2.5), withinPercentage(1e-4));
    }

    @Test
    void leavesOutZerosAtTheEndAndRefusesWhatIsNoHazard() {
        double[] intensities = {0.1, 1, 2};
        assertThat(HazardCurve.of(intensities, new double[] {0.1, 0.01, 0}).highestIntensity())
                .isEqualTo(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HazardCurve.of(intensities, new double[] {0.1, 0.2, 0.01}))
                .withMessageContaining("rise");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HazardCurve.of(intensities, new double[] {0.1, 0, 0}))
                .withMessageContaining("two points");
        assertThatIllegalArgumentException().isThrownBy(() -> powerLaw(1, 1)).withMessageContaining("rising");
    }

    @Test
    void oneCapacityIsReachedAsOftenAsItIsExceeded() {
        // The rate is 1e-4 / s^2.
        HazardCurve curve = HazardCurve.of(new double[] {0.1, 0.5, 1, 2}, new double[] {1e-2, 4e-4, 1e-4, 0});

        assertThat(curve.riskAt(0.8).annualRate()).isCloseTo(1e-4 / 0.64, within(1e-15));
        assertThat(curve.riskAt(0.05).missingBelow()).isCloseTo(0.03, within(1e-12));
        assertThat(curve.riskAt(2).missingShare()).isEqualTo(1);
    }

    @Test
    void probabilitiesAreNotTakenForRates(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("site.csv");
        String rows = "\n0,3;0,4\n0,01;1\n0,02;1\n";

        Files.writeString(file, "PSA (g);PoE in 50 years" + rows);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HazardCurve.read(file))
                .withMessageContainingAll("site.csv", "rate = -ln(1 - p) / years");
        HazardCurve mislabelled = HazardCurve.read(Files.writeString(file, "PSA (g);Annual rate (1/yr)" + rows));
        assertThat(mislabelled.intensities()).containsExactly(0.01, 0.02, 0.3);
        assertThat(mislabelled.warnings()).singleElement().asString().contains("flat at 1");
        assertThat(HazardCurve.read(Files.writeString(file, "psa_g annual_rate\n0.01 1\n0.02 0.4"))
                        .warnings())
                .isEmpty();
    }
}
