package org.ductile.cli.command.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleRuleTest {
    private static final String SUITE = " elcentro ../examples/pulse.csv";
    private static final String EUROCODE = " --target ec8:type=1,ground=B,ag=0.3";

    @TempDir
    private Path folder;

    @Test
    void everyResultIsForTheRecordFittedAtFivePerCent() {
        List<CSVRecord> rows = ductile("spectrum --period 1 --damping 5%,2% --csv --scale fit:1" + EUROCODE + SUITE)
                .rows();
        List<CSVRecord> unscaled =
                ductile("spectrum --period 1 --damping 5%,2% --csv" + SUITE).rows();

        assertThat(number(rows.get(0), "psa_g")).isCloseTo(0.45, within(1e-9));
        assertThat(number(rows.get(2), "psa_g")).isCloseTo(0.45, within(1e-9));
        for (int i = 0; i < 4; i++) {
            assertThat(number(rows.get(i), "psa_g") / number(unscaled.get(i), "psa_g"))
                    .isCloseTo(number(rows.get(i), "scale_factor"), within(1e-9));
        }
    }

    @Test
    void recordSavesScaledRecordsThatReadBackOnTheTarget() throws IOException {
        ductile("record --scale fit:1" + EUROCODE + SUITE + " --plot scaled-suite --figure-format svg --out", folder)
                .assertDone();

        assertThat(ductile("spectrum --period 1 --csv", folder.resolve("processed"))
                        .rows())
                .hasSize(2)
                .allSatisfy(row -> assertThat(number(row, "psa_g")).isCloseTo(0.45, within(1e-9)));
        assertThat(ReferenceData.parse(Files.readString(folder.resolve("scaling.csv"))))
                .hasSize(2)
                .allSatisfy(row -> assertThat(number(row, "scale_factor") * number(row, "psa_avg_g"))
                        .isCloseTo(0.45, within(1e-9)));
        assertThat(Files.readString(folder.resolve("scaled-suite.svg"))).contains("Eurocode 8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"wall ../examples/walls/timbercrete-short.toml", "ida --period 1 --yield-ratio 0.2 --limit 2"})
    void otherCommandsSaveTheFactorsToo(String command) throws IOException {
        ductile(command + SUITE + " --pairs --scale pgv --plot scaled-suite --figure-format svg --out", folder)
                .assertDone();

        assertThat(Files.readAllLines(folder.resolve("scaling.csv")))
                .containsExactly("record,scale_factor,psa_avg_g", "elcentro+pulse.csv,1,");
        assertThat(folder.resolve("scaled-suite.svg")).exists();
    }

    @NeedsData
    @Test
    void asceGivesTheCheckFactorsAndWarnsOfTooFewPairs() {
        Object[] files = Stream.of(
                        "68_SFERN_PEL090",
                        "68_SFERN_PEL180",
                        "953_NORTHR_MUL009",
                        "953_NORTHR_MUL279",
                        "1111_KOBE_NIS000",
                        "1111_KOBE_NIS090")
                .map(name -> ReferenceData.path("records/far-field/RSN" + name + ".AT2"))
                .toArray();
        CommandRun run = ductile(
                "sweep --pairs --period 1 --csv --target asce7-16:sds=1,sd1=0.6,tl=8 --scale asce7-16:0.2,0.5,1,2",
                files);

        assertThat(run.rows().stream()
                        .mapToDouble(row -> number(row, "scale_factor"))
                        .toArray())
                .containsExactly(new double[] {2.951, 0.8890, 1.238}, within(5e-4));
        assertThat(run.err()).contains("asks for 11 pairs");
    }

    @Test
    void asceWarnsOfADipBetweenItsPeriods() throws IOException {
        String record = "record --pairs --scale asce7-16:0.5,2" + SUITE + " --target";
        // The suite's own RotD100, but 20 times that at 1 s, where its mean is then 5% of the target.
        StringBuilder own = new StringBuilder("period_s,psa_g\n");
        for (CSVRecord row : ductile("spectrum --pairs --component rotd100 --period 0.5,1,2 --csv" + SUITE)
                .rows()) {
            double period = number(row, "period_s");
            own.append(period + "," + number(row, "psa_g") * (period == 1 ? 20 : 1) + "\n");
        }
        Path spiked = Files.writeString(folder.resolve("spiked.csv"), own);

        assertThat(ductile(record, spiked).assertDone().err()).containsPattern("falls to [45]\\.\\d% at (0\\.99|1)");
        assertThat(ductile(record.replace("0.5,2", "1"), spiked).assertDone().err())
                .doesNotContain("falls to");
    }

    @Test
    void aTargetThatIsUnusedOrUnlikelyIsWarnedOf() throws IOException {
        Path inGal = Files.writeString(folder.resolve("gal.csv"), "period_s,psa_g\n0.1,700\n2,200\n");

        assertThat(ductile("sweep --period 1 --scale pgv" + EUROCODE + SUITE)
                        .assertDone()
                        .err())
                .contains("warning: --target: --scale pgv does not use it");
        assertThat(ductile("spectrum --period 1 --scale pgv" + EUROCODE + SUITE)
                        .assertDone()
                        .err())
                .doesNotContain("--target");
        assertThat(ductile("record elcentro --scale fit:1 --target", inGal)
                        .assertDone()
                        .err())
                .contains("warning: --target: gal.csv: it reaches 700.0 g");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep --period 1", "ida --period 1 --yield-ratio 0.2 --limit 2"})
    void aRecordOfZerosCanBeSkipped(String command) throws IOException {
        Path zeros = Files.writeString(folder.resolve("zeros.csv"), "time_s,accel_g\n0,0\n1,0\n");

        ductile(command + " --scale pgv" + SUITE, zeros).assertRefused("zeros.csv", "no motion");
        assertThat(ductile(command + " --csv --skip-bad --scale pgv" + SUITE, zeros)
                        .rows())
                .hasSize(2);
    }

    @Test
    void shardsAndAResumedRunGiveTheBytesOfOneRun() throws IOException {
        Path second = Files.copy(Path.of("../examples/pulse.csv"), folder.resolve("second.csv"));
        Path third =
                Files.writeString(folder.resolve("third.csv"), "time_s,accel_g\n0,0\n0.2,0.3\n0.5,-0.3\n0.7,0\n2,0\n");
        String study = "sweep --pairs --component geomean,rotd100 --period 0.4,0.8 --reduction 2 --scale fit:0.5,1"
                + EUROCODE + SUITE;
        Path whole = folder.resolve("whole");
        Path split = folder.resolve("split");
        ductile(study, second, third, "--out", whole, "--plot", "scaled-suite", "--figure-format", "svg")
                .assertDone();
        for (String shard : List.of("3/3", "1/3", "2/3", "1/3")) {
            ductile(study, second, third, "--out", split, "--threads", 1, "--resume", "--shard", shard)
                    .assertDone();
        }
        ductile("merge --plot scaled-suite --figure-format svg", split).assertDone();

        for (String name : List.of(
                "results.csv",
                "statistics.csv",
                "scaling.csv",
                "scaled-spectra.csv",
                "scaled-suite.svg",
                "report.html")) {
            assertThat(split.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --scale fit:1                                         | needs a spectrum
            --scale fit                                           | needs its periods
            --scale pgv:1                                         | takes no periods
            --scale nzs1170.5:1                                   | fit:LIST, asce7-16:LIST and pgv
            --scale pgv --scale-pga 1                             | Give one of them
            --scale fit:-1 --target as1170.4:ground=A,z=1         | the period must be
            --scale asce7-16:1 --target as1170.4:ground=A,z=1     | Add --pairs
            """)
    void refusesARuleThatCannotWork(String options, String message) {
        ductile("spectrum " + options).assertRefused(message);
    }
}
