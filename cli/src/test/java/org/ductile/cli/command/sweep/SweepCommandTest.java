package org.ductile.cli.command.sweep;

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
import org.ductile.cli.study.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under a sudden load p, an undamped oscillator's elastic force is 2 p, and its ductility 1 / (2 (1 - p / Fy)). */
class SweepCommandTest {
    @TempDir
    Path dir;

    @Test
    void printsARowForEachCombinationInOrder() throws IOException {
        Path first = Folders.suddenLoad(dir.resolve("z.csv"), 0.1);
        Path second = Folders.suddenLoad(dir.resolve("a.csv"), 0.075);
        List<CSVRecord> rows = ductile("sweep --period 1,0.5 --damping 0 --yield-ratio 0.125,0.3 --csv", first, second)
                .rows();
        assertThat(rows)
                .map(row -> row.get("record") + " " + row.get("period_s") + " " + row.get("yield_ratio"))
                .containsExactly(
                        "z.csv 1 0.125",
                        "z.csv 1 0.3",
                        "z.csv 0.5 0.125",
                        "z.csv 0.5 0.3",
                        "a.csv 1 0.125",
                        "a.csv 1 0.3",
                        "a.csv 0.5 0.125",
                        "a.csv 0.5 0.3");
        double[] expected = {2.5, 2 / 3.0, 2.5, 2 / 3.0, 1.25, 0.5, 1.25, 0.5};
        for (int i = 0; i < expected.length; i++) {
            assertThat(number(rows.get(i), "ductility")).isCloseTo(expected[i], withinPercentage(0.02));
        }
    }

    @Test
    void theBytesDoNotDependOnTheThreads() {
        String sweep = "sweep --model clough,flag --period log:0.1:3:40 --yield-ratio 0.05:0.5:0.05 --csv --threads";
        assertThat(ductile(sweep, 5).assertDone().out())
                .hasLineCount(801)
                .isEqualTo(ductile(sweep, 1).out());
    }

    @Test
    void aTableForPeopleHasEveryRowHoweverLong() {
        assertThat(ductile("sweep --period 1,2 --length-unit mm").assertDone().out())
                .hasLineCount(2 + 2)
                .contains("peak_disp_mm")
                .doesNotContain("ductility");
        assertThat(ductile("sweep --until 1 --period 1:2.1:0.001")
                        .assertDone()
                        .out()
                        .lines())
                .filteredOn(line -> line.endsWith(" ok"))
                .hasSize(1101);
    }

    @Test
    void countsCollapsesAndUnreachableTargets() throws IOException {
        Path load = Folders.suddenLoad(dir.resolve("load.csv"), 0.1);
        CommandRun collapse = ductile("sweep --period 0.5 --p-delta 0.1 --yield-ratio 0.05,0.09,1 --csv", load);
        assertThat(collapse.rows()).map(row -> row.get("status")).containsExactly("collapsed", "collapsed", "ok");
        assertThat(collapse.err()).contains("2 of 3 rows: collapsed");
        Path still = Folders.suddenLoad(dir.resolve("still.csv"), 0);
        CommandRun search = ductile("sweep --period 0.5 --ductility 2 --csv --quiet", load, still);
        assertThat(search.rows()).map(row -> row.get("status")).containsExactly("ok", "unreachable");
        assertThat(search.err()).contains("warning: 1 of 2 rows: unreachable");
    }

    @Test
    void aSpectrumHasSensibleDefaultsAndStartsAtThePeakGroundAcceleration() throws IOException {
        List<CSVRecord> rows = ductile("spectrum --damping 0 --csv", Folders.suddenLoad(dir.resolve("a.csv"), 0.1))
                .rows();
        assertThat(rows).map(row -> row.get("period_s")).startsWith("0", "0.01").contains("0.1", "1", "10");
        assertThat(number(rows.get(0), "psa_g")).isEqualTo(0.1);
        for (CSVRecord row : rows.subList(1, rows.size())) {
            double omega = 2 * Math.PI / number(row, "period_s");
            assertThat(number(row, "psa_g")).isCloseTo(0.2, withinPercentage(0.02));
            assertThat(number(row, "peak_total_accel_g")).isCloseTo(0.2, withinPercentage(0.02));
            assertThat(number(row, "peak_vel_m_s")).isCloseTo(0.980665 / omega, withinPercentage(0.02));
        }
    }

    @Test
    void aConstantStrengthSpectrumHasTheDisplacementRatio() throws IOException {
        Path load = Folders.suddenLoad(dir.resolve("a.csv"), 0.1);
        List<CSVRecord> rows = ductile("spectrum --period 0.5 --damping 0 --yield-ratio 0.125,0.3 --csv", load)
                .rows();
        assertThat(number(rows.get(0), "displacement_ratio")).isCloseTo(2.5 * 0.125 / 0.2, withinPercentage(0.02));
        assertThat(number(rows.get(1), "displacement_ratio")).isCloseTo(1, withinPercentage(0.02));
    }

    @Test
    void aShardWithoutAFolderSaysThatItIsNotTheWhole() {
        CommandRun half = ductile("sweep --period 1,2 --shard 2/2 --csv --quiet");
        assertThat(half.rows()).map(row -> row.get("period_s")).containsExactly("2");
        assertThat(half.err()).contains("shard 2/2 alone");
    }

    @Test
    void allStrengthsNumbersEveryCrossingFromTheHighest() {
        String spectrum = "spectrum --period 0.2:1.6:0.1 --ductility 1.5,2 --csv";
        List<CSVRecord> all = ductile(spectrum + " --all-strengths").rows();
        assertThat(all).hasSizeGreaterThan(30);
        assertThat(all.stream().filter(row -> row.get("crossing").equals("1")).map(row -> row.get("yield_ratio")))
                .isEqualTo(ductile(spectrum).rows().stream()
                        .map(row -> row.get("yield_ratio"))
                        .toList());
        for (int i = 0; i < all.size(); i++) {
            CSVRecord row = all.get(i);
            assertThat(number(row, "ductility")).isCloseTo(number(row, "target_ductility"), withinPercentage(0.1));
            if (number(row, "crossing") > 1) {
                assertThat(number(row, "yield_ratio")).isLessThan(number(all.get(i - 1), "yield_ratio"));
            }
        }
    }

    @Test
    void skipsBadRecordsOnlyOnRequestAndListsThem() throws IOException {
        Path suite = Folders.suddenLoad(dir.resolve("suite/good.csv"), 0.1).getParent();
        Files.writeString(suite.resolve("bad.csv"), "");
        Path out = dir.resolve("out");
        ductile("sweep --period 1 --out", out, suite).assertRefused("bad.csv");
        assertThat(out).doesNotExist();
        assertThat(ductile("sweep --period 1 --skip-bad --csv --out", out, suite)
                        .rows())
                .map(row -> row.get("record"))
                .containsExactly("good.csv");
        assertThat(Folders.rows(out.resolve("skipped.csv")))
                .map(row -> row.get("file"))
                .containsExactly(suite.resolve("bad.csv").toString());
        assertThat(out.resolve("report.html")).content().contains("bad.csv");
    }

    @Test
    void aStudyKeptInAFileRerunsExactly() throws IOException {
        Path file = Files.writeString(
                dir.resolve("study.args"), "# My study\nsweep --csv\n--period 0.5,1  # seconds\n--reduction 2,4\n");
        assertThat(ductile("", "@" + file).assertDone().out())
                .hasLineCount(5)
                .isEqualTo(ductile("sweep --csv --period 0.5,1 --reduction 2,4").out());
    }

    @Test
    void peopleAreShownOnlyTheFurtherParametersThatWereChanged() {
        String study = "sweep --period 1 --yield-ratio 0.2 --model imk-pinching,imk-bilinear,takeda"
                + " --energy-capacity 50 --energy-capacity-cap none --pinch-force 0.5,0.3";
        assertThat(ductile(study).out())
                .contains("hardening 0", "unloading_exponent", "energy_capacity ", "energy_capacity_cap", "pinch_force")
                .doesNotContain("cap_ductility", "energy_capacity_strength", "pinch_disp");
        assertThat(ductile(study + " --csv").rows().get(0).toMap())
                .containsEntry("cap_ductility", "4")
                .containsEntry("energy_capacity_strength", "50");
    }

    @Test
    void refusesWhatCannotBeRun() {
        ductile("sweep").assertRefused("--period");
        ductile("sweep --period 1 --yield-ratio 0.1 --all-strengths").assertRefused("--all-strengths", "--ductility");
        ductile("spectrum --ductility 4,collapse").assertRefused("--ductility", "ida --limit collapse");
        ductile("sweep --period 1 --resume").assertRefused("--resume", "--out");
        ductile("sweep --period 0.01,1 --step 0.01").assertRefused("--step");
        ductile("sweep --period 1:2000:1 --damping 0:0.999:0.001 --yield-ratio 0.001:1:0.001")
                .assertRefused("2000 periods x 1000 dampings x 1000 strengths", "2,000,000,000", "1,000,000,000");
    }
}
