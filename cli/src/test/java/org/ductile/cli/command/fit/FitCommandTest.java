package org.ductile.cli.command.fit;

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
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final Path WALL = Path.of("../examples/wall-test.csv");

    @TempDir
    Path folder;

    @Test
    void theSavedSpringHasThePrintedErrorAndShakesWithAMass() throws IOException {
        CommandRun run = ductile("fit --model origin-oriented,takeda --csv --plot none --out", folder, WALL);
        String saved = "@" + folder.resolve("takeda.args");

        CSVRecord best = run.assertDone().rows().get(0);
        CSVRecord measured =
                ductile("fit --csv", WALL, saved).assertDone().rows().get(0);
        CSVRecord shaken =
                ductile("sweep --mass 60t --csv", saved).assertDone().rows().get(0);

        assertThat(best.get("model")).isEqualTo("takeda");
        assertThat(measured.toMap()).isEqualTo(best.toMap());
        assertThat(number(shaken, "period_s"))
                .isCloseTo(2 * Math.PI * Math.sqrt(60e3 / number(best, "stiffness_n_m")), withinPercentage(1e-8));
        assertThat(shaken.get("unloading_exponent")).isEqualTo(best.get("unloading_exponent"));
        assertThat(run.err()).contains("misrepresents the test: origin-oriented (");
        assertThat(folder.resolve("takeda.args"))
                .content()
                .contains("tested is 24 mm")
                .doesNotContain("Warning");
        assertThat(folder.resolve("origin-oriented.args")).content().contains("# Warning: the error is above");
        assertThat(folder.resolve("results.csv")).hasContent(run.out());
        assertThat(errorOf(ReferenceData.parse(Files.readString(folder.resolve("forces.csv")))))
                .isCloseTo(number(best, "fit_error"), withinPercentage(1e-6));
    }

    /** The definition, sample by sample. */
    private static double errorOf(List<CSVRecord> rows) {
        double sum = 0;
        double distance = 0;
        double peak = 0;
        for (int i = 1; i < rows.size(); i++) {
            double step = Math.abs(number(rows.get(i), "disp_m") - number(rows.get(i - 1), "disp_m"));
            for (CSVRecord end : rows.subList(i - 1, i + 1)) {
                sum += step * Math.pow(number(end, "takeda_force_n") - number(end, "force_n"), 2) / 2;
                peak = Math.max(peak, Math.abs(number(end, "force_n")));
            }
            distance += step;
        }
        return Math.sqrt(sum / distance) / peak;
    }

    @Test
    void anOptionIsHeldEvenAtItsDefault() {
        CommandRun run = ductile("fit --model clough --hardening 0 --stiffness 200kN/mm --csv", WALL);

        assertThat(number(run.assertDone().rows().get(0), "hardening")).isZero();
        assertThat(number(run.rows().get(0), "stiffness_n_m")).isEqualTo(2e8);
        assertThat(run.err()).contains("sets the period", "clough (3.2 times)");
    }

    @Test
    void aPushoverCurveGetsABackboneAndNoClaimAboutCycles() throws IOException {
        Path curve = Files.writeString(folder.resolve("curve.txt"), "0 0\n270 9\n324 36\n135 90\n");
        Path out = folder.resolve("out");

        CommandRun run = ductile("fit --model hysteretic --test-units mm,kN --figure-format svg --out", out, curve);

        assertThat(run.assertDone().err()).contains("displacement in mm from column 2", "says nothing about cycles");
        assertThat(Files.readAllLines(out.resolve("hysteretic.args")))
                .filteredOn(line -> !line.startsWith("#"))
                .containsExactly(
                        "--model hysteretic", "--yield-disp 9mm", "--yield-force 270kN", "--backbone 4:1.2,10:0.5");
        assertThat(out.resolve("loops.svg")).exists();
        assertThat(out.resolve("cycle-energy.svg")).doesNotExist();
    }

    @Test
    void aSpringThatCannotTakeAnOptionIsLeftOutAloud() throws IOException {
        Path curve = Files.writeString(folder.resolve("curve.csv"), "u (mm),V (kN)\n0,0\n9,270\n36,324\n90,135\n");

        CommandRun run = ductile("fit --backbone 9mm:270kN,36mm:324kN,90mm:135kN --csv", curve);

        assertThat(run.assertDone().err()).contains("cannot take the values given: multilinear");
        assertThat(run.rows()).singleElement().matches(row -> number(row, "fit_error") < 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --model elastic                                         | never yields
            --model flag --hardening -0.1                           | must not be negative
            --model takeda --pinch-x 0.5                            | does not apply
            --model takeda --backbone 2:1                           | does not apply
            --hardening 0,0.1                                       | one value
            --hardening 7                                           | --hardening
            --stiffness 50                                          | unit
            --stiffness 50kN/mm --yield-force 9kN --yield-disp 2mm  | Leave one of them out
            --yield-disp 1e-9mm                                     | Check the units
            --test-units m,kN                                       | is not in m
            """)
    void badOptionsAreRefused(String options, String reason) {
        ductile("fit " + options, WALL).assertRefused(reason);
    }
}
