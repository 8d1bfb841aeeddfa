package org.ductile.cli.command.ida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.cli.study.Folders;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdaCommandTest {
    private static final String IDA = "ida --period 0.5 --damping 0 --yield-ratio 0.2 --levels 0.05:0.3:0.05";

    /** The 5%-damped pseudo-acceleration of a sudden load, over the load. */
    private static final double OVERSHOOT = 1 + Math.exp(-0.05 * Math.PI / Math.sqrt(1 - 0.05 * 0.05));

    @TempDir
    Path dir;

    @Test
    void findsTheClosedFormCapacityOrSaysThatItIsCensored() throws IOException {
        // A sudden load p gives a ductility of 1 / (2 (1 - p / Fy)): 2 at 0.75 Fy, and 10 at 0.95 Fy.
        CommandRun run = ductile(IDA + " --limit 2,10 --csv", Folders.suddenLoad(dir.resolve("a.csv"), 0.07));
        List<CSVRecord> rows = run.rows();
        assertThat(rows).map(row -> row.get("limit") + " " + row.get("status")).containsExactly("2 ok", "10 censored");
        assertThat(number(rows.get(0), "capacity_psa_g")).isCloseTo(0.15 * OVERSHOOT, withinPercentage(0.1));
        assertThat(rows.get(1).get("capacity_psa_g")).isEmpty();
        assertThat(run.err()).contains("1 of 2 rows: censored", "only one record reached the limit");
    }

    @Test
    void showsTheFitAndSavesItWithTheCurves() throws IOException {
        Path load = Folders.suddenLoad(dir.resolve("a.csv"), 0.07);
        String ida = "ida elcentro --period 0.5 --yield-ratio 0.2 --p-delta 0.1 --levels 0.5:4:0.5 --limit 2,collapse";
        String shown = ductile(ida, load).assertDone().out();
        assertThat(shown).contains("capacity_psa_g", "median_psa_g", "dispersion");
        Path out = dir.resolve("out");
        assertThat(ductile(ida, load, "--out", out).assertDone().out()).isEqualTo(shown);

        List<CSVRecord> results = Folders.rows(out.resolve("results.csv"));
        double first = number(results.get(1), "capacity_psa_g");
        double second = number(results.get(3), "capacity_psa_g");
        CSVRecord fit = Folders.rows(out.resolve("fragility.csv")).get(1);
        assertThat(fit.get("limit")).isEqualTo("collapse");
        assertThat(number(fit, "median_psa_g")).isCloseTo(Math.sqrt(first * second), withinPercentage(1e-4));
        assertThat(number(fit, "dispersion")).isCloseTo(Math.abs(Math.log(first / second)) / 2, withinPercentage(1e-4));
        assertThat(Folders.rows(out.resolve("curves.csv"))).hasSize(16);

        // More shards than records: the third has nothing to do.
        Path sharded = dir.resolve("sharded");
        for (String shard : List.of("3/3", "1/3", "2/3")) {
            ductile(ida, load, "--out", sharded, "--shard", shard).assertDone();
        }
        assertThat(ductile("merge", sharded).assertDone().out()).isEqualTo(shown);
        Folders.assertSameResults(sharded, out);
    }

    @Test
    void aRecordWithoutMotionIsRefusedOrSkippedBeforeAnyWork() throws IOException {
        Path still = Folders.suddenLoad(dir.resolve("still.csv"), 0);
        ductile(IDA + " --limit 2 --csv elcentro", still).assertRefused("still.csv", "no motion");
        CommandRun skipping = ductile(IDA + " --limit 2 --csv --skip-bad elcentro", still);
        assertThat(skipping.rows()).hasSize(1);
        assertThat(skipping.err()).contains("skipped still.csv");
    }

    @Test
    void refusesWhatCannotBeRun() {
        ductile(IDA + " elcentro").assertRefused("--limit");
        ductile(IDA + " --limit 2").assertRefused("RECORD");
        ductile(IDA + " elcentro --limit 0").assertRefused("--limit");
        ductile(IDA + " elcentro --limit collapse").assertRefused("--limit collapse", "--p-delta");
        ductile(IDA + " elcentro --limit collapse --model imk-bilinear --residual-strength 0.2")
                .assertRefused("cannot collapse");
        ductile("ida elcentro --period 1 --limit 2 --levels 1").assertRefused("--yield-ratio");
        ductile(IDA + " elcentro --limit 2 --intensity pgv").assertRefused("--intensity", "psa-avg");
        ductile(IDA + " elcentro --limit 2 --intensity psa-avg:0,1").assertRefused("--intensity");
        ductile(IDA + " elcentro --limit 2 --intensity psa-avg:0.01,1 --step 0.01")
                .assertRefused("--intensity");
    }

    @Test
    void listsGiveEachOscillatorWhatItGetsAloneAndASpectrum() throws IOException {
        Path load = Folders.suddenLoad(dir.resolve("a.csv"), 0.07);
        String ida = "ida elcentro --model imk-pinching --p-delta 0.05 --limit collapse --csv ";
        String lists = ida + "--period 0.5,1 --yield-ratio 0.1,0.2 --energy-capacity 30,none";
        Path out = dir.resolve("out");
        List<CSVRecord> rows = ductile(lists, load, "--out", out).rows();
        CSVRecord alone = ductile(ida + "--period 1 --yield-ratio 0.2 --energy-capacity 30")
                .rows()
                .get(0);

        assertThat(rows).hasSize(16).map(CSVRecord::toMap).contains(alone.toMap());
        assertThat(number(alone, "relative_capacity"))
                .isCloseTo(number(alone, "capacity_psa_g") / 0.2, withinPercentage(1e-8));
        assertThat(alone.get("collapse_cause")).isEqualTo("p-delta");
        List<CSVRecord> fits = Folders.rows(out.resolve("fragility.csv"));
        assertThat(fits).hasSize(8);
        assertThat(fits.get(3).toMap())
                .containsEntry("period_s", "1")
                .containsEntry("yield_ratio", "0.2")
                .containsEntry("energy_capacity", "30");
        assertThat(number(fits.get(3), "median_psa_g"))
                .isCloseTo(
                        Math.sqrt(number(rows.get(3), "capacity_psa_g") * number(rows.get(11), "capacity_psa_g")),
                        withinPercentage(1e-6));
        assertThat(Folders.rows(out.resolve("statistics.csv")))
                .hasSize(16)
                .map(row -> row.get("quantity"))
                .containsOnly("capacity_psa_g", "relative_capacity");
        assertThat(out.resolve("capacity-spectrum.svg")).content().contains("<svg");

        Path sharded = dir.resolve("sharded");
        for (String shard : List.of("2/2", "1/2")) {
            ductile(lists, load, "--out", sharded, "--shard", shard).assertDone();
        }
        ductile("merge", sharded).assertDone();
        Folders.assertSameResults(sharded, out);
    }

    @Test
    void anOscillatorThatCannotCollapseIsCensoredAmongOthersThatCan() {
        CommandRun run = ductile("ida elcentro --period 1 --yield-ratio 0.1 --p-delta 0,0.1 --limit collapse --csv");
        assertThat(run.rows()).map(row -> row.get("status")).containsExactly("censored", "collapsed");
        assertThat(run.err()).contains("cannot collapse, such as elastoplastic with P-delta 0");
    }

    @Test
    void aHazardCurveGivesTheClosedFormRateOrSaysWhatIsMissing() throws IOException {
        Path load = Folders.suddenLoad(dir.resolve("a.csv"), 0.07);
        String ida = "ida elcentro --period 0.5 --yield-ratio 0.2 --limit 3 --intensity psa-avg:1,2";
        // The rate is 1e-4 s^-2.
        Path whole = Files.writeString(dir.resolve("whole.csv"), "annual_rate, psa_g\r\n1e-8,100\r\n100,0.001\r\n");
        Path out = dir.resolve("out");
        ductile(ida, load, "--hazard", whole, "--out", out, "--shard", "1/2").assertDone();
        ductile(ida, load, "--hazard", whole, "--out", out, "--shard", "2/2").assertDone();
        Files.delete(whole);
        assertThat(ductile("merge", out).assertDone().err()).doesNotContain("too short");

        CSVRecord fit = Folders.rows(out.resolve("fragility.csv")).get(0);
        double median = number(fit, "median_psa_g");
        double rate = 1e-4 / (median * median) * Math.exp(2 * Math.pow(number(fit, "dispersion"), 2));
        assertThat(number(fit, "annual_rate")).isCloseTo(rate, withinPercentage(1e-6));
        assertThat(number(fit, "probability_50_years")).isCloseTo(1 - Math.exp(-50 * rate), withinPercentage(1e-6));

        // Far above every capacity, all that it knows is its first rate.
        Path late = Files.writeString(
                dir.resolve("late.csv"),
                "psa_g,annual_rate\n" + 2 * median + "," + 1e-4 / (4 * median * median) + "\n100,1e-8\n");
        assertThat(ductile(ida, load, "--hazard", late).assertDone().err())
                .containsPattern("too short for ductility 3: about [78]\\d% of the annual rate is missing.*below");
    }

    /** Every record yields when its 5% spectrum reaches the yield ratio, and the hazard is 1e-4 / s^2. */
    @Test
    void equalCapacitiesHaveTheRateOfTheirIntensity() throws IOException {
        Path file = Files.writeString(dir.resolve("hazard.csv"), "PSA_g;Annual_rate\n0,005;1\n0,01;1\n1;0,0001\n");
        Path out = dir.resolve("out");
        String ida = "ida elcentro ../examples/pulse.csv --period 1 --yield-ratio 0.2 --limit 1 --hazard";

        assertThat(ductile(ida, file, "--out", out).assertDone().err())
                .contains("flat at 1")
                .doesNotContain("no annual rate");
        assertThat(number(
                        ReferenceData.parse(Files.readString(out.resolve("fragility.csv")))
                                .get(0),
                        "annual_rate"))
                .isCloseTo(0.0025, within(1e-7));
    }

    /** The rate falls as the intensity's square, and one record's rate is that at its capacity. */
    @Test
    void aCurveOfPgaServesThatIntensityAlone() throws IOException {
        Path file = Files.writeString(dir.resolve("hazard.csv"), "PGA (g),annual_rate\n0.01,1\n1,0.0001\n");
        Path load = Folders.suddenLoad(dir.resolve("a.csv"), 0.07);
        String ida = "ida --period 0.5 --damping 0 --yield-ratio 0.2 --limit 1 --hazard";
        Path out = dir.resolve("out");

        ductile(ida, file, load).assertRefused("--hazard", "peak ground acceleration", "--intensity pga");
        ductile(
                        ida,
                        file,
                        load,
                        Folders.suddenLoad(dir.resolve("b.csv"), 0.3),
                        "--intensity=pga",
                        "--plot=none",
                        "--out",
                        out)
                .assertDone();
        assertThat(number(Folders.rows(out.resolve("fragility.csv")).get(0), "annual_rate"))
                .isCloseTo(0.01, within(1e-4));
    }

    @Test
    void refusesAHazardCurveThatItCannotUse() throws IOException {
        String ida = "ida elcentro --yield-ratio 0.2 --limit 3 --period ";
        Path file = Files.writeString(dir.resolve("hazard.csv"), "psa_g,annual_rate\n0.1,0.01\n1,0.001\n");
        ductile(ida + "1,2 --hazard", file).assertRefused("--hazard", "one period");
        ductile(ida + "1 --hazard", dir.resolve("absent.csv")).assertRefused("--hazard", "absent.csv");
        Files.writeString(file, "psa_g,return_period\n0.1,100\n1,1000\n");
        ductile(ida + "1 --hazard", file).assertRefused("hazard.csv", "no column annual_rate");
        Files.writeString(file, "psa_g,annual_rate\n0.1,100\n1,1000\n");
        ductile(ida + "1 --hazard", file).assertRefused("hazard.csv", "rise");
        Files.writeString(file, "psa_g,annual_rate\n0.1,0.01\n1,n/a\n");
        ductile(ida + "1 --hazard", file).assertRefused("line 3", "n/a");
    }

    @Test
    void aCurveOfVeryManyLevelsIsSplitWithoutLosingOne() throws IOException {
        Path out = dir.resolve("out");
        Path load = Files.writeString(dir.resolve("load.csv"), "time (s),acceleration (g)\n0,0.07\n1,0.07\n");
        String ida = "ida --period 0.5 --damping 0 --yield-ratio 0.2 --levels 0.00002:0.41:0.00002 --limit 2 --csv";
        List<CSVRecord> rows = ductile(ida, load, "--out", out).rows();

        assertThat(rows).hasSize(1);
        assertThat(number(rows.get(0), "capacity_psa_g")).isCloseTo(0.15 * OVERSHOOT, withinPercentage(0.1));
        assertThat(Folders.rows(out.resolve("curves.csv")))
                .map(row -> Math.round(number(row, "level_psa_g") / 0.00002))
                .isEqualTo(LongStream.rangeClosed(1, 20_500).boxed().toList());
    }
}
