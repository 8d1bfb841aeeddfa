package org.ductile.cli.command.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.masonry.file.WallFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallCommandTest {
    private static final Path EXAMPLES = Path.of("../examples/walls");

    /** A stiffness of 10 MN/m, with the weight and strength for a period of 0.3 s and a yield ratio of 0.3. */
    private static final String THESIS_OSCILLATOR = """
            name = "<b>Pier</b>"
            [wall]
            height = "2 m"
            length = "1 m"
            thickness = "0.1 m"
            fixity = "cantilever"
            modulus = "3.8 GPa"
            seismic_weight = "223.5648 kN"
            ductility_capacity = 2
            [strength]
            method = "tested"
            loads = ["67.06944 kN"]
            factor = 1.79
            failure_mode = "flexure"
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "thesis-b1, strength, 43.15, 1.7, kN",
        "timbercrete-long, strength, 30.2, 0.05, kN",
        "timbercrete-long, design_strength, 22.6, 0.05, kN",
        "timbercrete-long, masonry_strength, 2.52, 0.005, MPa",
        "timbercrete-long, fire_period, 120, 0, min",
        "timbercrete-short, design_strength, 9.7, 0.05, kN",
        "timbercrete-short, shear_design_strength, 51.0, 0.05, kN",
        "timbercrete-tested, design_strength, 14.0, 0.05, kN",
        "ozwall-panel, shear_utilisation, 0.373, 0.0005, ''",
        "ozwall-panel, axial_demand, 15.7, 0, kN/m",
        "ozwall-panel, out_of_plane_bending_capacity, 2.9, 0, kNm/m",
        "ozwall-panel, lintel_demand, 11.55, 0, kN",
        "ozwall-panel, lintel_capacity, 16.8, 0, kN",
        "ozwall-panel, wall_plate_demand, 11.9, 0, kN/m",
        "ozwall-panel, wall_plate_capacity, 12.13, 0.005, kN/m",
        "ozwall-panel, beam_bending_demand, 0.525, 0, kNm",
        "ozwall-panel, beam_stiffness_demand, 192708, 0.5, mm4",
        "brick-prism, prism_strength, 32.55, 0.005, MPa",
        "jacketed-wall, jacket_axial_capacity, 662, 0.5, kN"
    })
    void eachExampleGivesItsSourcesValue(String wall, String quantity, double value, double tolerance, String unit) {
        CommandRun run = ductile("wall --csv", EXAMPLES.resolve(wall + ".toml"));

        CSVRecord row = row(run.rows(), quantity);
        assertThat(number(row, "value")).isCloseTo(value, within(tolerance));
        assertThat(row.get("unit")).isEqualTo(unit);
        assertThat(row.get("source")).isNotEmpty();
        assertThat(run.err()).doesNotContain("no effect");
    }

    @Test
    void aWallWithTheThesisOscillatorHasItsDuctility() throws IOException {
        List<CSVRecord> rows = ductile("wall --csv --damping 10% --until 12", write("wall.toml", THESIS_OSCILLATOR))
                .rows();

        assertThat(value(rows, "stiffness")).isCloseTo(10_000, within(1e-6));
        assertThat(value(rows, "period")).isCloseTo(0.3, within(1e-6));
        assertThat(value(rows, "yield_disp")).isCloseTo(0.006706944, within(1e-9));
        // By brute-force integration at 1e-6 s. The thesis prints 3.0 for the first.
        assertThat(value(rows, "ductility_clough")).isCloseTo(3.00221, withinPercentage(0.03));
        assertThat(value(rows, "ductility_total_degrading")).isCloseTo(4.03973, withinPercentage(0.03));
        assertThat(row(rows, "verdict").get("value")).isEqualTo("inadequate");
    }

    @Test
    void aSuiteGivesRowsForEachRecordAndAReportOnTheWorst() throws IOException {
        Path wall = write("wall.toml", THESIS_OSCILLATOR);
        Path gentle = write("gentle.txt", "0 0.1\n0.5 0.1\n1 0.1\n");
        Path strong = write("strong.txt", "0 0.2\n0.5 0.2\n1 0.2\n");
        Path out = folder.resolve("out");

        CommandRun run = ductile("wall --csv --units g --damping 0 --out", out, wall, strong, gentle);

        // A sudden steady push doubles its own force, and gives a ductility of 1 / (2 (1 - 0.2 / 0.3)).
        assertThat(run.rows())
                .filteredOn(row -> row.get("quantity").equals("psa"))
                .extracting(row -> row.get("record") + " " + Math.round(1000 * number(row, "value")))
                .containsExactlyInAnyOrder("strong.txt 400", "gentle.txt 200");
        assertThat(value(run.rows(), "elastic_force_max")).isCloseTo(0.4 * 223.5648, withinPercentage(0.03));
        assertThat(value(run.rows(), "ductility_clough_max")).isCloseTo(1.5, withinPercentage(0.03));
        assertThat(out.resolve("results.csv")).hasContent(run.out());
        assertThat(out.resolve("demand.png")).isNotEmptyFile();
        assertThat(out.resolve("run.json")).content().contains("223.5648 kN");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("loops under strong.txt", "covers both", "&lt;b&gt;Pier")
                .doesNotContain("<b>Pier");
    }

    @Test
    void aFurtherSpringsCollapseIsAWarningOnAnUnchangedVerdict() throws IOException {
        Path wall =
                write("wall.toml", THESIS_OSCILLATOR + "[spring]\nmodel = 'imk-pinching'\nultimate_ductility = 1.2");
        Path gentle = write("gentle.txt", "0 0.1\n0.5 0.1\n1 0.1\n");
        Path strong = write("strong.txt", "0 0.2\n0.5 0.2\n1 0.2\n");
        Path out = folder.resolve("out");

        CommandRun run = ductile("wall --csv --units g --damping 0 --out", out, wall, gentle, strong);

        // The pushes ask for ductilities of 2 / 3 and 1.5.
        assertThat(value(run.rows(), "ductility_further")).isCloseTo(2.0 / 3, withinPercentage(0.03));
        assertThat(row(run.rows(), "collapse_cause_further").get("record")).isEqualTo("strong.txt");
        assertThat(row(run.rows(), "verdict").get("value")).isEqualTo("adequate");
        assertThat(run.err()).contains("warning: verdict: With the further spring, imk-pinching, the wall collapses");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("covers both. Warning: ", "the further one is imk-pinching", ">collapsed<");
    }

    @Test
    void aRecordScaledByARuleShakesTheWallAndIsInTheReport() throws IOException {
        Path out = folder.resolve("out");

        CommandRun run = ductile(
                "wall --csv --target ec8:type=1,ground=B,ag=0.3 --scale fit:0.3 --plot scaled-suite --out",
                out,
                write("wall.toml", THESIS_OSCILLATOR));

        // The code's plateau: 2.5 x 1.2 x 0.3
        assertThat(value(run.rows(), "psa")).isCloseTo(0.9, withinPercentage(0.03));
        assertThat(out.resolve("scaling.csv")).isNotEmptyFile();
        assertThat(out.resolve("report.html")).content().contains("scaled-suite");
    }

    @Test
    void printsForPeopleInTheirOwnUnits() {
        // (27 x 13 + 5.5 x 26) / 50 kip, and 1000 x 108 / 26 / (4 (50/26)^3 + 3 x 50/26) kip/in
        assertThat(ductile("wall --force-unit kip --length-unit in", EXAMPLES.resolve("thesis-b1.toml"))
                        .assertDone()
                        .out())
                .containsPattern("strength +9.88 +kip ")
                .containsPattern("stiffness +121.4 +kip/in ")
                .contains("elastic_force_kip", "Don't count on ductility", "not a design certificate");
        // 525 Nm at 1355.82 to the kip-ft, 2.9 kNm/m at 4.44822 to the kip, and 250,000 mm4 at 416,231 to the in4
        assertThat(ductile("wall --force-unit kip", EXAMPLES.resolve("ozwall-panel.toml"))
                        .out())
                .containsPattern("0.3872\\d* +kip-ft ")
                .containsPattern("0.6519\\d* +kip-ft/ft ")
                .containsPattern("0.6006\\d* +in4 ");
    }

    @Test
    void aDoubtReachesBothStandardErrorAndTheCsv() throws IOException {
        CommandRun run = ductile("wall --csv --quiet", write("wall.toml", THESIS_OSCILLATOR.replace("1.79", "1.1")));

        assertThat(run.err()).contains("warning: test_factor", "warning: verdict");
        assertThat(row(run.rows(), "test_factor").get("note")).contains("1.79 for one specimen");
    }

    @Test
    void saysThatRecordsWereNotUsedAndStillWritesAReport() {
        CommandRun run = ductile("wall --quiet --out", folder, EXAMPLES.resolve("ozwall-panel.toml"), "elcentro");

        assertThat(run.assertDone().err()).contains("records were not used");
        assertThat(folder.resolve("report.html")).content().contains("axial_check");
    }

    @Test
    void refusesBadInputByName() throws IOException {
        Path wall = write("wall.toml", THESIS_OSCILLATOR);

        ductile("wall", write("typo.toml", THESIS_OSCILLATOR.replace("modulus", "modulas")))
                .assertRefused("typo.toml, line 7", "did you mean \"modulus\"");
        ductile("wall", folder.resolve("absent.toml")).assertRefused("absent.toml", "no such file");
        ductile("wall elcentro", wall).assertRefused("elcentro", "the wall file comes first");
        ductile("wall --damping 5", wall).assertRefused("--damping", "5%");
        ductile("wall --damping 2%,5%", wall).assertRefused("--damping");
        ductile("wall --step 0.2", wall).assertRefused("--step", "unstable");
    }

    @Test
    void theWallsInTheHelpAndTheManualAreValidAndTheManualHasEveryKey() throws IOException {
        String help = ductile("wall --help-all").assertDone().out();
        String manual = Files.readString(Path.of("../docs/walls.md"));
        String inHelp = help.substring(help.indexOf("  [wall]"), help.indexOf("Each table"));
        String inManual = manual.split("```toml")[1].split("```")[0];

        for (String wall : List.of(inHelp, inManual)) {
            // (40 x 0.6 + 56.5 x 1.2) / 2.4
            assertThat(value(ductile("wall --csv", write("wall.toml", wall)).rows(), "strength"))
                    .isCloseTo(38.25, within(1e-9));
        }
        // The spring's keys come last, and are in the manual of the models.
        assertThat(WallFile.reference().split("\n\\[spring]\n")[0].lines().filter(line -> line.startsWith(" ")))
                .isNotEmpty()
                .allSatisfy(
                        line -> assertThat(manual).contains("`" + line.strip().split(" ")[0] + "`"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static CSVRecord row(List<CSVRecord> rows, String quantity) {
        return rows.stream()
                .filter(row -> row.get("quantity").equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    private static double value(List<CSVRecord> rows, String quantity) {
        return number(row(rows, quantity), "value");
    }
}
