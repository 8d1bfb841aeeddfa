package org.ductile.cli.command.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;
import static org.ductile.cli.report.SvgTexts.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.cli.io.RunFile;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void aSuddenLoadDoublesTheStaticDisplacement() throws IOException {
        Path step = Files.writeString(folder.resolve("step.txt"), "0 1\n1 1\n2 1\n");
        String line = "run --units m/s2 --period 1 --damping 0";
        CSVRecord row = ductile(line + " --csv", step).rows().get(0);
        assertThat(number(row, "peak_disp_m")).isCloseTo(2 / Math.pow(2 * Math.PI, 2), withinPercentage(0.01));
        assertThat(row.toMap())
                .containsEntry("model", "elastic")
                .containsEntry("ductility", "")
                .containsEntry("status", "ok");
        assertThat(ductile(line + " --length-unit mm", step).out()).containsPattern("peak_disp_mm +50\\.66");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--yield-ratio 0.2", "--reduction 3", "--ductility 4"})
    void givesTheRowsOfASweep(String strength) {
        String options = " --period 0.4 --model elastic,clough --hardening 5% --p-delta 0.02 --csv " + strength;
        assertThat(ductile("run" + options).assertDone().out())
                .hasLineCount(3)
                .isEqualTo(ductile("sweep" + options).out());
    }

    @Test
    void modelMayBeRepeated() {
        assertThat(ductile("run --period 0.4 --yield-ratio 0.2 --csv --model clough --model flag,elastic elcentro")
                        .rows())
                .extracting(row -> row.get("model"))
                .containsExactly("clough", "flag", "elastic");
    }

    @Test
    void aHintSuitsWhatWasTyped() {
        ductile("run --period 1 --damping 100%").assertRefused("--damping", "below 1");
        ductile("run --period 1 --baseline linear").assertRefused("--baseline", "whole number");
    }

    @Test
    void onlyACommandThatCanSkipBadFilesOffersTo() throws IOException {
        Files.writeString(folder.resolve("good.csv"), "time_s,accel_g\n0,0\n0.1,0.1\n0.2,0\n");
        Files.writeString(folder.resolve("bare.txt"), "0.0\n0.1\n0.0\n");
        assertThat(ductile("sweep --period 1", folder).err()).contains("Add --skip-bad", "hold for every file");
        assertThat(ductile("run --period 1", folder).err()).contains("bare.txt").doesNotContain("--skip-bad");
    }

    /** From Chopra's Dynamics of Structures: the share of the elastic strength that each ductility needs. */
    @NeedsData
    @ParameterizedTest
    @CsvSource({"2, 0.37", "4, 0.195", "8, 0.12"})
    void findsTheTextbooksStrengths(double ductility, double share) {
        CSVRecord row = ductile(
                        "run --period 0.5 --units g --csv --ductility " + ductility,
                        ReferenceData.path("records/elcentro/chopra.csv"))
                .rows()
                .get(0);
        assertThat(1 / number(row, "reduction")).isCloseTo(share, withinPercentage(1));
        assertThat(number(row, "ductility")).isCloseTo(ductility, withinPercentage(0.1));
    }

    @Test
    void collapseIsAResultWithAWarning() {
        CommandRun run = ductile("run --period 0.5 --yield-ratio 0.05 --p-delta 0.2 --csv --quiet");
        CSVRecord row = run.rows().get(0);
        assertThat(row.get("status")).isEqualTo("collapsed");
        assertThat(number(row, "ductility")).isCloseTo(1 / 0.2, within(1e-6));
        assertThat(run.err()).startsWith("warning").contains("1 of 1 collapsed");
    }

    @NeedsData
    @Test
    void anAnalysisThatNeverSettlesIsCountedEvenWhenQuiet() {
        // Undamped, the total degrading spring rattles chaotically in its gap.
        CommandRun run = ductile(
                "run --units g --period 0.1 --damping 0 --yield-ratio 0.3 --model clough,total-degrading --csv --quiet",
                ReferenceData.path("records/elcentro/chopra.csv"));
        assertThat(run.rows()).map(row -> row.get("status")).containsExactly("ok", "unconverged");
        assertThat(run.err()).startsWith("warning: 1 of 2 unconverged (total-degrading)");
    }

    /** Under a sudden load the undamped peak is (1 - cos ωt) / ω², with ωt at most π. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 100})
    void theShortestAndLongestPeriodsWorkUndamped(double period) throws IOException {
        Path step = Files.writeString(folder.resolve("step.txt"), "0 1\n1 1\n2 1\n");
        CSVRecord row = ductile("run --units m/s2 --damping 0 --csv --period " + period, step)
                .rows()
                .get(0);
        double omega = 2 * Math.PI / period;
        double peak = (1 - Math.cos(Math.min(2 * omega, Math.PI))) / (omega * omega);
        assertThat(number(row, "peak_disp_m")).isCloseTo(peak, withinPercentage(0.01));
    }

    @Test
    void savesAHistoryThatHoldsThePeaksAndBalancesItsEnergy() throws IOException {
        List<CSVRecord> results = ductile(
                        "run --until 4 --period 0.3 --yield-ratio 0.3 --model elastoplastic,clough --csv --out", folder)
                .rows();
        List<CSVRecord> history = ReferenceData.parse(Files.readString(folder.resolve("history.csv")));
        for (CSVRecord result : results) {
            assertThat(history.stream()
                            .filter(row -> row.get("model").equals(result.get("model")))
                            .mapToDouble(row -> Math.abs(number(row, "disp_m")))
                            .max())
                    .hasValueCloseTo(number(result, "peak_disp_m"), withinPercentage(1e-4));
        }
        assertThat(history)
                .allSatisfy(row -> assertThat(Stream.of("kinetic", "damping", "spring")
                                .mapToDouble(kind -> number(row, kind + "_energy_j_kg"))
                                .sum())
                        .isCloseTo(number(row, "input_energy_j_kg"), within(1e-4)));
        RunFile run = RunFile.read(folder);
        assertThat(run.files()).contains("results.csv", "report.html", "loop.png", "history.svg", "energy.png");
        assertThat(run.options()).containsEntry("--damping", "0.05").containsEntry("--tolerance", "0.0001");
    }

    private List<String> titles(String options, String figure) {
        ductile(
                        "run --until 3 --force --figure-format svg --figure-width 30cm " + options + " --plot " + figure
                                + " --out",
                        folder)
                .assertDone();
        return texts(folder.resolve(figure + ".svg")).stream()
                .filter(text -> text.matches("\\(.\\) .*"))
                .map(text -> text.substring(4))
                .toList();
    }

    @Test
    void listsAreDrawnWithTheStrengthAcrossOrAsAsked() throws IOException {
        String lists = "--period 0.3,1 --reduction 2,4";

        assertThat(titles(lists, "loops"))
                .containsExactly("T = 0.3 s, R = 2", "T = 0.3 s, R = 4", "T = 1 s, R = 2", "T = 1 s, R = 4");
        assertThat(titles(lists + " --across period", "history"))
                .containsExactly("T = 0.3 s, R = 2", "T = 1 s, R = 2", "T = 0.3 s, R = 4", "T = 1 s, R = 4");
        assertThat(ReferenceData.parse(Files.readString(folder.resolve("history.csv"))).stream()
                        .map(row -> row.get("period_s") + " " + row.get("reduction"))
                        .distinct())
                .containsExactly("0.3 2", "0.3 4", "1 2", "1 4");
    }

    @Test
    void aMassGivesRealForcesAndABackboneLiesBehindTheLoop() throws IOException {
        ductile(
                        "run --until 3 --mass 100t --stiffness 20kN/mm --yield-force 100kN --model multilinear --backbone 2:1.2,3:1.2"
                                + " --force-unit MN --plot loop --figure-format svg --out",
                        folder)
                .assertDone();

        assertThat(texts(folder.resolve("loop.svg"))).contains("Force (MN)", "backbone");
        assertThat(ReferenceData.parse(Files.readString(folder.resolve("history.csv"))).stream()
                        .mapToDouble(row -> Math.abs(number(row, "force_n")))
                        .max())
                .hasValueCloseTo(120_000.0, within(1e-3));
    }

    @Test
    void aTitleHasOnlyWhatDiffersAndFewDigits() {
        assertThat(titles("--period log:0.1:1:3 --model clough --hardening 0.05 --yield-ratio 0.2", "loops"))
                .containsExactly("T = 0.1 s", "T = 0.316 s", "T = 1 s");
    }

    @Test
    void aPanelIsNamedByWhatWasGiven() throws IOException {
        Path stock = Files.writeString(folder.resolve("stock.csv"), "oscillator,period_s\nshed,0.2\ntower,2\n");

        assertThat(titles("--mass 100t,200t --stiffness 20kN/mm --yield-force 200kN", "loops"))
                .containsExactly("mass 100 t", "mass 200 t");
        assertThat(titles("--oscillators " + stock, "loops")).containsExactly("shed", "tower");
    }

    @Test
    void whatCannotBeLaidOutIsRefusedBeforeAFolderIsMade() {
        Path out = folder.resolve("out");

        ductile("run --period 0.1:1:0.1 --yield-ratio 0.1,0.2,0.3 --out", out).assertRefused("30 oscillators", "24");
        ductile("run --period 1,2 --across reduction --out", out).assertRefused("reduction is no setting of this run");
        ductile("run --period 1,2 --across period").assertRefused("--out");
        assertThat(out).doesNotExist();
    }

    @Test
    void aRigidOscillatorHasAReportWithoutFigures() {
        ductile("run --period 0 --out", folder).assertDone();
        assertThat(folder.resolve("report.html")).content().contains("no motion to draw");
    }
}
