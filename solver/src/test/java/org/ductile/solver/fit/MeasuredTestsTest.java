package org.ductile.solver.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.units.Unit;
import org.ductile.solver.structure.Property;
import org.ductile.solver.structure.Structure;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real tests, against the fits that another program found by differential evolution. */
@NeedsData
class MeasuredTestsTest {
    static Stream<Named<CSVRecord>> tests() {
        return ReferenceData.rows("tests/expected.csv").stream().map(row -> Named.of(row.get("file"), row));
    }

    @ParameterizedTest
    @MethodSource("tests")
    void eachIsReadMeasuredAndFittedAsWellAsIsKnown(CSVRecord row) {
        ToDoubleFunction<String> number = name -> Double.parseDouble(row.get(name));
        List<String> units = List.of(row.get("disp_unit"), row.get("force_unit"));
        double metres = Unit.named(units.get(0)).orElseThrow().toSi(1);
        double newtons = Unit.named(units.get(1)).orElseThrow().toSi(1);
        boolean stated = !row.get("units_known_from").startsWith("not stated");

        LoopsFile file =
                LoopsFile.read(ReferenceData.path("tests/" + row.get("file")), List.of(), stated ? List.of() : units);

        Loops test = file.loops();
        assertThat(file.warnings()).isEmpty();
        assertThat(test.forces()).hasSize(Integer.parseInt(row.get("samples_kept")));
        assertThat(test.energy() / metres / newtons)
                .isCloseTo(number.applyAsDouble("dissipated_energy"), withinPercentage(0.001));
        assertThat(test.secantStiffness() * metres / newtons)
                .isCloseTo(number.applyAsDouble("secant_stiffness"), withinPercentage(0.01));
        for (String name : List.of("elastoplastic", "takeda", "imk-pinching")) {
            StandardModel model = StandardModel.named(name).orElseThrow();
            String prefix = name.replace('-', '_');
            ToDoubleFunction<String> known = column -> number.applyAsDouble(prefix + "_" + column);
            Structure yield = Structure.of(Property.YIELD_DISP, metres * known.applyAsDouble("yield_disp"))
                    .with(Property.YIELD_FORCE, newtons * known.applyAsDouble("yield_force"));

            Fit measured = holding(Fitter.of(test).holding(yield), row.get(prefix + "_options"))
                    .fit(model);
            Fit fitted = Fitter.of(test).fit(model);

            assertThat(measured.error()).as(name).isCloseTo(known.applyAsDouble("error"), within(1e-5));
            assertThat(measured.stiffnessRatio()).isCloseTo(known.applyAsDouble("stiffness_ratio"), within(0.0051));
            assertThat(measured.peakForceRatio()).isCloseTo(known.applyAsDouble("peak_ratio"), within(0.0051));
            assertThat(measured.energyRatio()).isCloseTo(known.applyAsDouble("energy_ratio"), within(0.0051));
            assertThat(fitted.error()).as(name).isLessThan(1.05 * known.applyAsDouble("error"));
            assertThat(fitted.undetermined())
                    .allMatch(each -> fitted.model().value(each).orElseThrow() == model.defaultValue(each));
        }
    }

    /** Left free, this one's least error comes with a spike at the origin, 45 times as stiff as the wall. */
    @Test
    void aBackboneKeepsToTheShapeOfTheEnvelope() {
        Loops wall =
                LoopsFile.read(ReferenceData.path("tests/RS3_cyclic_data.csv")).loops();

        Fit fit = Fitter.of(wall).fit(StandardModel.HYSTERETIC);

        assertThat(fit.stiffnessRatio()).isBetween(0.5, 3.0);
        assertThat(fit.error()).as("against takeda's best").isLessThan(0.07413);
    }

    private static Fitter holding(Fitter fitter, String options) {
        Fitter held = fitter;
        for (String option : options.split(" ")) {
            String[] parts = option.split("=");
            if (parts.length == 2) {
                held = held.holding(
                        Parameter.valueOf(
                                parts[0].substring(2).replace('-', '_').toUpperCase(Locale.ROOT)),
                        parts[1].equals("none") ? Parameter.NONE : Double.parseDouble(parts[1]));
            }
        }
        return held;
    }
}
