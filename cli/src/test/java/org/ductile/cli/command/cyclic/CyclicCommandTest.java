package org.ductile.cli.command.cyclic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;
import static org.ductile.cli.report.SvgTexts.texts;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CyclicCommandTest {
    @Test
    void givesEachCornerAndEachPointOfThePath() {
        // By hand: yield, unload at slope 1 to zero force at 2, then head for (-1, -1).
        assertThat(ductile("cyclic --model clough --path 3,0.5,-2 --csv").rows())
                .map(row -> row.get("disp") + " " + row.get("force"))
                .containsExactly("0 0", "1 1", "3 1", "2 0", "0.5 -0.5", "-1 -1", "-2 -1");
    }

    @Test
    void aPathMayStartNegative() {
        assertThat(ductile("cyclic --path -3,-2.5 --hardening -0.1 --csv").rows())
                .map(row -> row.get("force"))
                .containsExactly("0", "-1", "-0.8", "-0.3");
    }

    @Test
    void elastoplasticCyclesMatchTheClosedForm() {
        List<CSVRecord> rows =
                ductile("cyclic --amplitudes 2,5 --cycles 2 --csv").rows();
        assertThat(rows).map(row -> row.get("amplitude")).containsExactly("2", "2", "5", "5");
        for (CSVRecord row : rows) {
            double mu = number(row, "amplitude");
            assertThat(number(row, "secant_stiffness")).isCloseTo(1 / mu, within(1e-10));
            assertThat(number(row, "dissipated_energy")).isCloseTo(4 * (mu - 1), within(1e-10));
            assertThat(number(row, "equivalent_damping")).isCloseTo(2 * (mu - 1) / (Math.PI * mu), within(1e-10));
        }
    }

    @Test
    void aParameterListRepeatsOnlyTheModelsThatHaveIt() {
        assertThat(ductile("cyclic --model clough,flag --flag-height 0.2,0.8 --amplitudes 3 --csv")
                        .rows())
                .map(row -> row.get("model") + " " + row.get("flag_height"))
                .containsExactly("clough ", "flag 0.2", "flag 0.8");
    }

    @Test
    void aDeterioratingSpringStopsWhereItCollapsesAndSaysWhy(@TempDir Path out) {
        String cyclic = "cyclic --model imk-bilinear --ultimate-ductility 3,none --csv ";
        CommandRun pushed = ductile(cyclic + "--path 2,-4,1");
        assertThat(pushed.rows())
                .filteredOn(row -> !row.get("collapse_cause").isEmpty())
                .map(row -> row.get("ultimate_ductility") + " " + row.get("disp") + " " + row.get("collapse_cause"))
                .containsExactly("3 -3 ultimate");
        assertThat(pushed.err()).contains("collapsed (ultimate) at a displacement of -3");

        assertThat(ductile(cyclic + "--amplitudes 3.5,2 --energy-capacity 200 --out", out)
                        .rows())
                .map(row -> row.get("amplitude") + " " + row.get("collapse_cause"))
                .containsExactly("3.5 ultimate", "3.5 ", "2 ");
        assertThat(out.resolve("report.html")).content().contains("deteriorated envelope");
    }

    @Test
    void warnsOfAParameterThatHasNoEffectUnlessPartOfTheGridNeedsIt() {
        String cyclic = "cyclic --model imk-bilinear --path 2 ";
        assertThat(ductile(cyclic + "--deterioration-exponent 2").assertDone().err())
                .contains("deterioration-exponent has no effect");
        assertThat(ductile(cyclic + "--deterioration-exponent 2 --energy-capacity none,50")
                        .assertDone()
                        .err())
                .isEmpty();
        assertThat(ductile(cyclic + "--ultimate-ductility 3 --residual-strength 0.2")
                        .assertDone()
                        .err())
                .contains("breaks before");
        assertThat(ductile(
                                cyclic
                                        + "--energy-capacity 9 --energy-capacity-strength 50 --energy-capacity-cap 50 --energy-capacity-unloading none")
                        .assertDone()
                        .err())
                .contains("energy-capacity has no effect");
    }

    @Test
    void savesTheCyclesTheCornersAndTheLoops(@TempDir Path out) {
        String printed =
                ductile("cyclic --amplitudes 2 --csv --out", out).assertDone().out();
        assertThat(out.resolve("results.csv")).hasContent(printed);
        assertThat(out.resolve("corners.csv")).content().contains("disp,force", ",-2,-1\n");
        assertThat(out.resolve("loops.svg")).content().contains("<svg");
    }

    @Test
    void amplitudesPrintTheirCyclesAloneAndAnIdleUnitIsWarnedOf() {
        CommandRun run =
                ductile("cyclic --amplitudes 2,4 --cycles 2 --length-unit mm").assertDone();

        assertThat(run.out()).contains("equivalent_damping").hasLineCount(1 + 4);
        assertThat(run.err()).contains("warning: --length-unit has no effect");
    }

    @Test
    void aTitleIsTheModelsNameOrTheUsersOrNone(@TempDir Path out) {
        String line =
                "cyclic --model takeda --hardening 0.05 --unloading-exponent 0.3 --path 2,-2 --figure-format svg --force ";

        ductile(line + "--out", out).assertDone();
        assertThat(texts(out.resolve("loops.svg"))).contains("takeda").noneMatch(text -> text.contains("exponent"));
        ductile(line + "--title", "Pier <A>", "--out", out).assertDone();
        assertThat(texts(out.resolve("loops.svg"))).contains("Pier &lt;A&gt;").doesNotContain("takeda");
        ductile(line + "--title none --out", out).assertDone();
        assertThat(texts(out.resolve("loops.svg"))).doesNotContain("takeda", "none");
    }
}
