package org.ductile.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVRecord;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.io.RecordFile;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Default accuracy against OpenSees and against brute-force integration, on the textbook's El Centro. */
@NeedsData
class ReferenceAnswersTest {
    /** What the older files call the residual. With P-delta, the mass rests elsewhere. */
    private static final ToDoubleFunction<Response> UNLOADED =
            response -> response.oscillator().pDelta() == 0
                    ? response.residualDisplacement().orElseThrow()
                    : response.outcome().unloaded();

    private static Solver solver() {
        return Solver.of(RecordFile.read(ReferenceData.path("records/elcentro/chopra.csv"))
                .record());
    }

    @Test
    void matchesOpenSeesOverTheBenchmarkGrid() {
        Solver solver = solver();
        List<CSVRecord> rows = ReferenceData.rows("reference/opensees-grid.csv");
        assertThat(rows).hasSize(6000);
        rows.forEach(row -> {
            Response response = solver.analyse(oscillator(row));
            assertThat(response.status()).isEqualTo(Status.OK);
            assertPeaks(response, row);
        });
    }

    @Test
    void matchesBruteForceForEverySpringAndOption() {
        Solver solver = solver();
        List<CSVRecord> rows = ReferenceData.rows("reference/models.csv");
        assertThat(rows).hasSize(283);
        rows.forEach(row -> assertResponse(solver, oscillator(row).withPDelta(number(row, "p_delta")), row, UNLOADED));
    }

    @Test
    void matchesBruteForceForSpringsThatDeteriorate() {
        assertRowsWithOptions("springs-dynamic.csv", 81, UNLOADED);
    }

    @Test
    void matchesBruteForceForBackbonesTangentDampingAndTheResidualWithPDelta() {
        assertRowsWithOptions(
                "backbone-dynamic.csv",
                74,
                response -> response.residualDisplacement().orElseThrow());
    }

    private static void assertRowsWithOptions(String file, int size, ToDoubleFunction<Response> residualOf) {
        Solver solver = solver();
        List<CSVRecord> rows = ReferenceData.rows("reference/" + file);
        assertThat(rows).hasSize(size);
        for (CSVRecord row : rows) {
            List<String> options = List.of(row.get("options").split("[ =]"));
            int pDelta = options.indexOf("--p-delta");
            Oscillator oscillator = Oscillator.of(number(row, "period_s"), number(row, "damping"))
                    .withSpring(ReferenceLoopsTest.modelOf(row), number(row, "yield_ratio"))
                    .withPDelta(pDelta < 0 ? 0 : Double.parseDouble(options.get(pDelta + 1)))
                    .withDampingModel(options.contains("tangent") ? DampingModel.TANGENT : DampingModel.INITIAL);
            Response response = assertResponse(solver, oscillator, row, residualOf);
            assertThat(response.collapseCause().map(CollapseCause::id).orElse(""))
                    .isEqualTo(row.get("cause"));
        }
    }

    private static Response assertResponse(
            Solver solver, Oscillator oscillator, CSVRecord row, ToDoubleFunction<Response> residualOf) {
        Response response = solver.analyse(oscillator);
        assertPeaks(response, row);
        if (!row.get("collapse_time_s").isEmpty()) {
            assertThat(response.status()).isEqualTo(Status.COLLAPSED);
            assertThat(response.collapseTime().orElseThrow()).isCloseTo(number(row, "collapse_time_s"), within(3e-4));
            return response;
        }
        double residual = number(row, "residual_over_yield")
                * oscillator.yieldDisplacement().orElseThrow();
        double energy = number(row, "hysteretic_energy");
        assertThat(response.status()).isEqualTo(Status.OK);
        assertThat(residualOf.applyAsDouble(response))
                .as("%s", row)
                .isCloseTo(residual, within(3e-4 * response.peakDisplacement()));
        assertThat(response.hystereticEnergy().orElseThrow()).isCloseTo(energy, within(3e-4 * energy));
        return response;
    }

    /** Brute force at 1e-5 s and at 2.5e-6 s differ by 2% here. */
    @Test
    void chaoticResponseIsUnconverged() {
        StandardModel model = StandardModel.TOTAL_DEGRADING.with(Parameter.HARDENING, 0.05);
        Response response = solver().analyse(Oscillator.of(0.1, 0.05).withSpring(model, 0.3));
        assertThat(response.status()).isEqualTo(Status.UNCONVERGED);
        assertThat(response.errorEstimate().orElseThrow()).isGreaterThan(1e-4);
    }

    /** On each of these, successive passes can agree within the tolerance though they are wrong by more. */
    @ParameterizedTest
    @CsvSource({
        "RSN1633_MANJIL_ABBAR--T, 3, 0.2",
        "RSN1633_MANJIL_ABBAR--T, 6, 0.15",
        "RSN169_IMPVALL.H_H-DLT262, 10, 0.25",
        "RSN725_SUPER.B_B-POE360, 8, 0.45"
    })
    void aSlidingSpringIsNotCalledConvergedByLuck(String name, int gridPeriod, double yieldRatio) {
        Solver solver = Solver.of(RecordFile.read(ReferenceData.path("records/far-field/" + name + ".AT2"))
                .record());
        Oscillator oscillator = Oscillator.of(0.05 * Math.pow(100, gridPeriod / 99.0), 0.02)
                .withSpring(StandardModel.TOTAL_DEGRADING, yieldRatio);
        Response response = solver.analyse(oscillator);
        double truth =
                solver.withAccuracy(Accuracy.step(1e-8)).analyse(oscillator).peakDisplacement();
        assertThat(response)
                .satisfiesAnyOf(
                        found -> assertThat(found.status()).isEqualTo(Status.UNCONVERGED),
                        found -> assertThat(found.peakDisplacement()).isCloseTo(truth, withinPercentage(0.01)));
    }

    private static void assertPeaks(Response response, CSVRecord row) {
        assertThat(response.ductilityPositive().orElseThrow())
                .as("%s", row)
                .isCloseTo(number(row, "ductility_pos"), withinPercentage(0.03));
        assertThat(response.ductilityNegative().orElseThrow())
                .as("%s", row)
                .isCloseTo(number(row, "ductility_neg"), withinPercentage(0.03));
    }

    private static Oscillator oscillator(CSVRecord row) {
        StandardModel model = StandardModel.named(row.get("model")).orElseThrow();
        for (Parameter parameter : Parameter.values()) {
            String column = parameter.id().replace('-', '_');
            if (row.isMapped(column) && !row.get(column).isEmpty()) {
                model = model.with(parameter, number(row, column));
            }
        }
        return Oscillator.of(number(row, "period_s"), number(row, "damping"))
                .withSpring(model, number(row, "yield_ratio"));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
