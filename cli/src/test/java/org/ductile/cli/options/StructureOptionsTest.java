package org.ductile.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The structure throughout is 180 t on 30 kN/mm, which yields at 270 kN and 9 mm. */
class StructureOptionsTest {
    private static final String PLAIN = "--period 0.486693441117 --yield-ratio 0.152957431947";
    private static final String CURVE = "--backbone 9mm:270kN,36mm:297kN,90mm:135kN";

    @TempDir
    private Path folder;

    private static CSVRecord only(String line, Object... more) {
        List<CSVRecord> rows = ductile(line + " --csv", more).rows();
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    private static void assertSame(CSVRecord row, CSVRecord expected, String column) {
        assertThat(number(row, column)).isCloseTo(number(expected, column), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--mass 180t --stiffness 30kN/mm --yield-force 270kN",
                "--weight 396.832072kip --yield-force 60.6984146kip --yield-disp 0.354330709in",
                "--period 0.486693441117 --yield-disp 9mm --stiffness 30MN/m",
                "--yield-ratio 0.152957431947 --yield-disp 0.9cm --mass 180000kg --weight 1765kN"
            })
    void anySufficientSetGivesTheSameOscillatorWithRealForces(String properties) {
        CommandRun run = ductile("sweep --csv --hardening 0.1 " + properties);
        CSVRecord row = run.rows().get(0);
        assertThat(run.err()).contains("period of 0.4867 s and a yield ratio of 0.153");
        assertSame(row, only("sweep --hardening 0.1 " + PLAIN), "ductility");
        assertThat(number(row, "mass_kg")).isCloseTo(180e3, withinPercentage(1e-4));
        assertThat(number(row, "peak_force_n"))
                .isCloseTo(270e3 * (1 + 0.1 * (number(row, "ductility") - 1)), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --mass 180 --period 1                                       | has no unit
            run --mass 20,30t --period 1                                    | "20" has no unit
            run --stiffness 30kN --period 1                                 | is a force, not a force per length
            run --mass 180t --stiffness 30kN/mm --period 0.6                | --period, --mass, --stiffness: the stiffness
            run --mass 180t --yield-force 270kN                             | Add --period or --stiffness or --yield-disp
            run --period 1 --yield-force 270kN                              | nothing fixes the yield ratio
            run --period 1 --mass 1t --model clough                         | nothing fixes the strength
            run --period 1 --yield-disp 9mm --ductility 2                   | --ductility sets the strength
            run --period 1 --yield-ratio 0.2 --model hysteretic             | needs a --backbone
            run --period 1 --yield-ratio 0.2 --backbone 3:1.2               | does not apply to elastoplastic
            run --period 1 --damping-model secant                           | initial, tangent
            cyclic --path 3 --model multilinear --backbone 3:0.5            | The hysteretic model takes any
            cyclic --path 3 --model hysteretic --backbone 9mm:270,40mm:300  | "270" has no unit
            cyclic --path 3 --model hysteretic --backbone 9mm:2kN,1m:3kN --yield-disp 8mm | first point of --backbone
            cyclic --path 20mm                                              | needs the yield point
            ida elcentro --period 1 --yield-ratio 0.2 --limit 25kN          | not a length
            ida elcentro --period 1 --yield-ratio 0.2 --limit 2%            | a displacement as in 25mm
            run --mass 1t --stiffness 1e20kN/m                              | --mass, --stiffness: the period must
            """)
    void saysWhatToGive(String line, String remedy) {
        ductile(line).assertRefused(remedy);
    }

    @Test
    void aRangeInImperialUnitsReachesItsEnd() {
        assertThat(ductile("sweep --csv --mass 1t --stiffness 1kip/in:7kip/in:1kip/in")
                        .rows())
                .hasSize(7);
    }

    @Test
    void aBackboneIsTheSameTypedInMultiplesOrUnitsOrReadFromATable() throws IOException {
        Path table = Files.writeString(folder.resolve("curve.csv"), "d (mm),V (kN)\n0,0\n9,270\n36,297\n90,135\n");
        String spring = "sweep --model hysteretic --damping-model tangent ";
        CSVRecord typed = only(spring + "--mass 180t " + CURVE);
        assertThat(typed.get("backbone")).isEqualTo("4:1.1,10:0.5");
        assertThat(typed.get("damping_model")).isEqualTo("tangent");
        assertThat(only(spring + "--mass 180t", "--backbone", table).toMap()).isEqualTo(typed.toMap());
        assertSame(typed, only(spring + "--backbone 4:1.1,10:0.5 " + PLAIN), "ductility");
    }

    @Test
    void cyclicTakesAndGivesRealUnits() {
        List<CSVRecord> corners =
                ductile("cyclic --csv --model hysteretic --path 63mm " + CURVE).rows();
        assertThat(corners).map(row -> number(row, "force_n")).containsExactly(0.0, 270e3, 297e3, 216e3);
        CSVRecord cycle = only("cyclic --stiffness 30kN/mm --yield-force 270kN --amplitudes 27mm");
        assertThat(number(cycle, "dissipated_energy_j")).isEqualTo(4 * 270 * 18);
        assertThat(number(cycle, "secant_stiffness_n_m")).isEqualTo(10e6);
    }

    @Test
    void aLimitInDisplacementIsThatDuctilityOfEachOscillator() {
        String study = "ida elcentro --csv --period 0.5 --yield-disp 9mm,18mm --limit ";
        List<CSVRecord> inMillimetres = ductile(study + "36mm").rows();
        List<CSVRecord> inDuctilities = ductile(study + "2,4").rows();
        assertThat(inMillimetres.get(0).get("limit")).isEqualTo("36mm");
        assertSame(inMillimetres.get(0), inDuctilities.get(1), "capacity_psa_g");
        assertSame(inMillimetres.get(1), inDuctilities.get(2), "capacity_psa_g");
    }

    @Test
    void aSpectrumOverMassesIsOneCurveAgainstPeriodInTheUnitsAskedFor() {
        String spectrum = "spectrum --mass 45t,180t --yield-force 270kN --yield-disp 9mm --force-unit kip";
        assertThat(ductile(spectrum + " --plot force --figure-format svg --out", folder)
                        .assertDone()
                        .out())
                .contains("yield_force_kip", "60.698");
        assertThat(folder.resolve("force.svg"))
                .content()
                .contains("Period (s)", "Peak force (kip)")
                .doesNotContain("yield ratio");
    }

    @Test
    void aTableHasARowForEachMassThoughTheYieldRatioChangesAlongIt() {
        String lists = "--mass 45t,180t --stiffness 30kN/mm --yield-force 135kN,270kN";
        assertThat(ductile("sweep --csv --table ductility " + lists).rows())
                .map(row -> row.get("mass_kg"))
                .containsExactly("45000", "180000");
    }

    @Test
    void aRunsHistoryNamesEachOscillatorOfAFile() throws IOException {
        Path out = folder.resolve("out");
        ductile("run --plot none --until 1 --oscillators", stock(""), "--out", out)
                .assertDone();
        assertThat(out.resolve("history.csv")).content().contains(",oscillator,", ",hall,", ",force_n\n");
    }

    private Path stock(String more) throws IOException {
        return Files.writeString(folder.resolve("stock.csv"), """
                oscillator;street;model;mass (t);stiffness_kN_mm;yield_force_kn;damping;backbone
                =school, "old";High St;clough;180;30;270;0,02;
                hall;Low St;hysteretic;180;;;;9mm:270kN,36mm:297kN,90mm:135kN
                """ + more);
    }

    @Test
    void optionsSupplyWhatAFileLeavesOut() throws IOException {
        CommandRun run = ductile("sweep --csv --damping 3%,4% --pinch-x 0.5 --oscillators", stock(""));
        List<CSVRecord> rows = run.rows();
        assertThat(run.err()).contains("not used: street");
        assertThat(rows).map(row -> row.get("damping")).containsExactly("0.02", "0.03", "0.04");
        assertThat(rows).map(row -> row.get("oscillator")).containsExactly("'=school, \"old\"", "hall", "hall");
        assertSame(rows.get(0), only("sweep --model clough --damping 2% " + PLAIN), "ductility");
        assertSame(
                rows.get(2),
                only("sweep --model hysteretic --damping 4% --pinch-x 0.5 --mass 180t " + CURVE),
                "ductility");

        ductile("sweep --mass 1t --oscillators", stock("")).assertRefused("--mass would have no effect");
        ductile("sweep --oscillators", stock("shed;;flag;10;1;;;")).assertRefused("stock.csv: line 4", "strength");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "spectrum", "ida elcentro --limit 25mm"})
    void aFilesRowsArePartOfTheStudyWhichThenDoesWithoutIt(String command) throws IOException {
        Path out = folder.resolve("out");
        Path file = stock("");
        String study = command + " --csv --plot none --oscillators";
        ductile(study, file, "--shard", "1/2", "--out", out).assertDone();
        ductile(study, stock("shed;;;10;1;20;;"), "--shard", "2/2", "--out", out)
                .assertRefused("--oscillators was", "shed");
        ductile(study, stock(""), "--shard", "2/2", "--out", out).assertDone();
        String whole = ductile(command + " --csv --oscillators", file).out();
        Files.delete(file);
        assertThat(ductile("merge --csv --plot none", out).assertDone().out()).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --period 1 --force-unit kip                                       | --force-unit has no effect
            run --period 1 --yield-ratio 0.2 --model hysteretic --backbone 9:270  | no softer after yield
            run --period 1 --model multilinear --backbone 3mm:90kN,9mm:270kN      | no softer after yield
            ida elcentro --period 1 --yield-ratio 0.2 --limit 5,50mm              | without its own unit is a ductility
            """)
    void saysWhatWasProbablyNotMeant(String line, String doubt) {
        assertThat(ductile(line).assertDone().err()).contains(doubt);
    }

    @Test
    void aTableNamesEachRowOfAFileThoughItsNameStartsWithAHash() throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.csv"), "name,period_s,yield_ratio\n#1,0.5,0.2\n# 3,1,\n#old,1,\n#2,1,\n4,1,\n");
        assertThat(ductile("sweep --csv --table ductility --yield-ratio 0.3,0.4 --oscillators", file)
                        .rows())
                .map(row -> row.get("oscillator"))
                .containsExactly("#1", "#2", "4");
    }

    @Test
    void aNameThatLooksLikeACommentIsKeptInTheStudy() throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), "period_s,name\n0.5,# 1\n1,b\n");
        assertThat(ductile("sweep --csv --plot none --oscillators", file, "--out", folder)
                        .rows())
                .map(row -> row.get("oscillator"))
                .containsExactly("# 1", "b");
    }

    @Test
    void aRowThatFallsShortIsToldOfTheColumnsThatWerePassedOver() throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), "name,T (s),yield_ratio\na,0.5,0.2\n");
        ductile("sweep --oscillators", file).assertRefused("line 2: nothing fixes the period", "not used: T (s)");
    }

    @Test
    void equalCapacitiesAreTheirOwnMedian() throws IOException {
        // An oscillator first yields at an intensity that is its yield ratio, under any record.
        ductile("ida elcentro ../examples/pulse.csv --period 1 --yield-ratio 0.2 --limit 1 --plot none --out", folder)
                .assertDone();
        assertThat(folder.resolve("fragility.csv")).content().contains("\n1,2,2,0,0.2,,,,,,");
    }
}
