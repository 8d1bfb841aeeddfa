package org.ductile.solver.strength;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.hysteresis.StandardModel.ELASTOPLASTIC;

import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.ductile.records.io.RecordFile;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** El Centro as Chopra's Dynamics of Structures has it, against the book and independently computed spectra. */
@NeedsData
class ReferenceSpectraTest {
    private static final double INCH = 0.0254;

    private final Solver solver = Solver.of(
            RecordFile.read(ReferenceData.path("records/elcentro/chopra.csv")).record());

    @Test
    void elasticSpectrum() {
        assertThat(ReferenceData.rows("reference/elastic-spectrum.csv"))
                .hasSize(100)
                .allSatisfy(row -> assertThat(solver.analyse(oscillatorOf(row)).peakDisplacement())
                        .isCloseTo(number(row, "peak_disp_m"), withinPercentage(0.03)));
    }

    @Test
    void constantDuctilitySpectra() {
        List<CSVRecord> rows = ReferenceData.rows("reference/constant-ductility.csv");
        Map<Oscillator, List<CSVRecord>> byOscillator =
                rows.stream().collect(groupingBy(ReferenceSpectraTest::oscillatorOf));

        assertThat(rows).hasSize(400);
        byOscillator.forEach((oscillator, targets) -> {
            StrengthSearch search = StrengthSearch.of(solver, oscillator, ELASTOPLASTIC);
            assertThat(targets).allSatisfy(row -> assertMatches(search, row));
        });
    }

    private static void assertMatches(StrengthSearch search, CSVRecord row) {
        double target = number(row, "target_ductility");
        StrengthResult highest = search.atDuctility(target);
        List<StrengthResult> all = search.allAtDuctility(target);

        assertThat(highest.yieldRatio()).hasValueCloseTo(number(row, "yield_ratio"), withinPercentage(0.1));
        assertThat(all.get(0).yieldRatio()).isEqualTo(highest.yieldRatio());
        assertThat(all).hasSize((int) number(row, "crossings_seen")).allSatisfy(crossing -> {
            assertThat(crossing.status()).isEqualTo(StrengthStatus.OK);
            assertThat(crossing.response().orElseThrow().ductility()).hasValueCloseTo(target, withinPercentage(0.01));
        });
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.02, 2.67", "1, 0.02, 5.97", "2, 0.02, 7.47", "2, 0, 9.91", "2, 0.05, 5.37"})
    void chopraElasticPeaks(double period, double damping, double inches) {
        assertThat(solver.analyse(Oscillator.of(period, damping)).peakDisplacement())
                .isCloseTo(inches * INCH, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.37", "4, 0.195", "8, 0.12"})
    void chopraNormalisedStrengths(double ductility, double fractionOfElastic) {
        StrengthSearch search = StrengthSearch.of(solver, Oscillator.of(0.5, 0.05), ELASTOPLASTIC);

        assertThat(search.atDuctility(ductility).yieldRatio())
                .hasValueCloseTo(fractionOfElastic * search.elasticYieldRatio(), withinPercentage(1));
    }

    private static Oscillator oscillatorOf(CSVRecord row) {
        return Oscillator.of(number(row, "period_s"), number(row, "damping"));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
