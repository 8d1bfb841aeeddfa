package org.ductile.solver.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.hysteresis.StandardModel.CLOUGH;
import static org.ductile.hysteresis.StandardModel.ELASTIC;
import static org.ductile.hysteresis.StandardModel.HYSTERETIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.records.Records;
import org.ductile.records.io.RecordException;
import org.ductile.solver.DampingModel;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
    /** 180 t on 30 kN/mm, yielding at 270 kN, worked by hand; in the order of {@link Property}. */
    private static final double[] VALUES = {0.486693441, 0.152957432, 180e3, 1765197, 30e6, 270e3, 0.009};

    /** Each of those as powers of the mass, the stiffness and the yield force. */
    private static final double[][] POWERS = {
        {0.5, -0.5, 0}, {-1, 0, 1}, {1, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, -1, 1}
    };

    private static final Pushover CURVE = new Pushover(0.009, 270e3, Backbone.parse("4:1.1,10:0.5"));

    @TempDir
    private Path folder;

    @Test
    void anySetOfPropertiesGivesAllThatFollowsFromItAndNoMore() {
        for (int set = 1; set < 1 << VALUES.length; set++) {
            Structure structure = Structure.UNKNOWN;
            List<double[]> powers = new ArrayList<>();
            for (int i = 0; i < VALUES.length; i++) {
                if ((set >> i & 1) == 1) {
                    structure = structure.with(Property.values()[i], VALUES[i]);
                    powers.add(POWERS[i]);
                }
            }
            for (int i = 0; i < VALUES.length; i++) {
                List<double[]> more = new ArrayList<>(powers);
                more.add(POWERS[i]);
                assertThat(structure.value(Property.values()[i]).orElse(-1))
                        .isCloseTo(rank(more) == rank(powers) ? VALUES[i] : -1, withinPercentage(1e-6));
            }
        }
    }

    private static int rank(List<double[]> rows) {
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows.toArray(new double[0][]))).getRank();
    }

    @Test
    void theOscillatorHasRealForces() {
        Oscillator oscillator = Structure.of(Property.MASS, 180e3).with(CURVE).oscillator(CLOUGH);
        assertThat(oscillator.period()).isCloseTo(VALUES[0], withinPercentage(1e-6));
        assertThat(oscillator.initialStiffness().orElseThrow()).isCloseTo(30e6, withinPercentage(1e-12));
        assertThat(oscillator.yieldForce().orElseThrow()).isCloseTo(270e3, withinPercentage(1e-12));
    }

    @Test
    void refusesWhatContradictsItselfOrFallsShort() {
        Structure elastic = Structure.of(Property.MASS, 180e3).with(Property.PERIOD, 0.6);
        assertThatThrownBy(() -> elastic.with(Property.STIFFNESS, 30e6))
                .hasMessageContaining("stiffness that follows from the period and mass is 19739000 N/m, not 30000000");
        assertThatThrownBy(() -> elastic.oscillator(CLOUGH)).hasMessageContaining("or the yield force or");
        assertThatThrownBy(() -> Structure.UNKNOWN.with(CURVE).oscillator(CLOUGH))
                .hasMessageEndingWith("Give the period or the yield ratio or the mass or the weight");
        assertThatThrownBy(() -> Structure.of(Property.PERIOD, 1)
                        .with(Property.YIELD_FORCE, 1e3)
                        .oscillator(ELASTIC))
                .hasMessageContaining("nothing fixes the yield ratio");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Displacement (mm),Base shear (kN)\n0,0\n9,270\n36,297\n90,135",
                "step,force_MN,disp_m\n1,0.27,0.009\n2,0.297,0.036\n3,0.135,0.09",
                "Pushover X\nRoof;Shear\n[cm];[kN]\n0;0\n-0,9;-270\n-3,6;-297\n-9;-135"
            })
    void readsAPushoverCurveAsPeopleKeepIt(String text) throws IOException {
        assertThat(Pushover.read(Files.writeString(folder.resolve("curve.csv"), text)))
                .isEqualTo(CURVE)
                .isEqualTo(Pushover.parse("0:0,9mm:270kN, 36 mm:297 kN,0.09m:135000N"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d,f ~ 9,270 ~ 36,297                          | no heading has the unit of a length
            d (mm),top (mm),f (kN) ~ 9,9,270 ~ 36,36,297  | each have the unit of a length
            d (mm),f (kN) ~ 0,0 ~ 9,270                   | at least one corner beyond
            d (mm),f (kN) ~ 9,270 ~ 36,297 ~ 36,50        | line 4: the displacement must be beyond
            d (mm),f (kN) ~ 9,270 ~ 36,0 ~ 40,50          | line 3: the force must be above 0
            d,f ~ 1,1 ~ 2,2 ~ 3,3 ~ 4,4 ~ 5,4 ~ 6,4 ~ 7,4 ~ 8,4 ~ 9,4 ~ 10,4 ~ 11,4 | 'ductile fit' finds
            """)
    void refusesATableThatIsNoBackbone(String text, String reason) throws IOException {
        Path file = Files.writeString(folder.resolve("curve.csv"), text.replace(" ~ ", "\n"));
        assertThatThrownBy(() -> Pushover.read(file))
                .isInstanceOf(RecordException.class)
                .hasMessageContaining(reason);
    }

    private static OscillatorFile stock(String text) {
        return OscillatorFile.read("stock.csv", text.replace(" ~ ", "\n").getBytes(UTF_8));
    }

    @Test
    void eachRowOfAFileIsOneCaseOfASweep() {
        OscillatorFile file = stock("""
                oscillator,street,model,mass_t,Stiffness (kN/mm),yield_force,Damping (%),backbone,pinch_x,damping_model
                school,High St,clough,180,30,270 kN,2,,,tangent
                hall,Low St,hysteretic,180,,,,"9mm:270kN,36mm:297kN,90mm:135kN",0.5,
                shed,,,180,30,,,,,
                """);
        Structure built = Structure.of(Property.MASS, 180e3).with(Property.STIFFNESS, 30e6);
        assertThat(file.unusedColumns()).containsExactly("street");
        assertThat(stock("period_s,damping, ~ 1,0.02,").unusedColumns()).isEmpty();
        assertThat(file.oscillators())
                .containsExactly(
                        built.with(Property.YIELD_FORCE, 270e3)
                                .with(Property.DAMPING, 0.02)
                                .oscillator(CLOUGH)
                                .withDampingModel(DampingModel.TANGENT)
                                .withName("school"),
                        Structure.of(Property.MASS, 180e3)
                                .with(CURVE)
                                .oscillator(HYSTERETIC.with(CURVE.backbone()).with(Parameter.PINCH_X, 0.5))
                                .withName("hall"),
                        built.oscillator(ELASTIC).withName("shed"));

        Sweep.Builder sweep = Sweep.over(Suite.of(Records.elCentro())).oscillators(file.oscillators());
        List<SweepResult> results = new ArrayList<>();
        sweep.build().forEach(results::add);
        assertThat(results).zipSatisfy(file.oscillators(), (result, oscillator) -> {
            assertThat(result.oscillator()).isEqualTo(oscillator);
            assertThat(result.response().orElseThrow().peakDisplacement())
                    .isEqualTo(Solver.of(Records.elCentro()).analyse(oscillator).peakDisplacement());
        });

        results.clear();
        sweep.ductilities(2).build().forEach(results::add);
        assertThat(results).zipSatisfy(file.oscillators(), (result, oscillator) -> {
            assertThat(result.oscillator().withoutSpring()).isEqualTo(oscillator.withoutSpring());
            assertThat(result.model()).isEqualTo(oscillator.model());
            assertThat(result.ductility().orElseThrow()).isCloseTo(2, withinPercentage(0.1));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,0.2 ~ 2,0.1                                     | needs a line of headings
            period_s,mass ~ 1,180                             | the heading mass needs the unit of a mass
            period_s,mass (kN) ~ 1,180                        | needs the unit of a mass
            period_s,mass_t,mass_kg ~ 1,1,1000                | both give the mass
            period_s,damping ~ 1,0.05 ~ 2,5                   | line 3: the damping must be from 0 to below 1
            period_s,mass_t,stiffness_kN_mm ~ 1,180,30        | line 2: the stiffness that follows
            oscillator,period_s ~ a,1 ~ a,2                   | line 3: the name a is on line 2
            model,period_s ~ cluff,1                          | line 2: unknown model
            model,period_s,yield_ratio ~ hysteretic,1,0.2     | line 2: the hysteretic model needs a backbone
            model,period_s,yield_ratio,pinch_x ~ flag,1,0.2,1 | line 2: pinch-x does not apply
            mass_t,yield_ratio ~ 180,0.2                      | line 2: nothing fixes the period
            """)
    void namesTheLineOfABadRow(String text, String reason) {
        assertThatThrownBy(() -> stock(text).oscillators())
                .isInstanceOf(RecordException.class)
                .hasMessageContaining(reason);
    }
}
