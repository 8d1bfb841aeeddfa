package org.ductile.cli.options.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordOptionsTest {
    private static final String SINGLE = "time_s,accel_g\n0,0\n1,0.4\n2,0.1\n3,0.3\n4,-0.8\n";
    private static final String TRIPLE =
            "Time (s),NS (g),UD (g),EW (g)\n0,0,0,0\n0.1,0.1,0.2,-0.3\n0.2,-0.05,0.1,0.1\n0.3,0,0,0\n";

    @TempDir
    Path folder;

    @Test
    void saysWhatWasReadUnlessQuiet() throws IOException {
        Path file = write("my record.csv", SINGLE.replace("0.3", "0"));
        assertThat(ductile("record", file).err())
                .isEqualTo("Read " + file.getFileName() + ": text; 5 samples, step 1 s, peak 0.8 g\n");
        assertThat(ductile("record --quiet", file).err()).isEmpty();
        assertThat(ductile("record --quiet --dt 2", file).err())
                .startsWith("warning: ")
                .contains("--dt 2 is used");
    }

    @Test
    void namesTheOptionsThatAFileNeeds() throws IOException {
        Path file = write("bare.txt", "0\n50\n-98.0665\n0\n");
        ductile("run --period 1", file).assertRefused("bare.txt", "--dt", "--units");
        CSVRecord row =
                ductile("record --csv --dt 0.5 --units gal", file).rows().get(0);
        assertThat(number(row, "pga_g")).isCloseTo(0.1, within(1e-9));
        assertThat(number(row, "pga_time_s")).isEqualTo(1);
    }

    @Test
    void analysesTakeTheHorizontalChannels() throws IOException {
        Path file = write("three.csv", TRIPLE);
        CommandRun sweep = ductile("sweep --csv --period 1", file);
        assertThat(sweep.rows()).extracting(row -> row.get("record")).containsExactly("three.csv#1", "three.csv#3");
        assertThat(sweep.err()).contains("channel 2 (UD) is vertical and is left out");
        ductile("run --period 1", file).assertRefused("--channel: 1 (NS), 3 (EW)");
        assertThat(ductile("run --csv --period 1 --channel 2", file)
                        .rows()
                        .get(0)
                        .get("record"))
                .isEqualTo("three.csv#2");
        ductile("record --channel 4", file).assertRefused("no channel '4'", "1 (NS), 2 (UD), 3 (EW)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"all|123", "horizontal|13", "vertical|2", "3,1|13", "ew|3"})
    void channelChooses(String choice, String numbers) throws IOException {
        assertThat(ductile("record --csv --channel " + choice, write("three.csv", TRIPLE))
                        .rows())
                .extracting(row -> row.get("channel"))
                .containsExactly(numbers.split(""));
    }

    @Test
    void aVerticalFileAloneNeedsAsking() throws IOException {
        Path file = write("up.csv", SINGLE.replace("accel", "vertical_accel"));
        ductile("run --period 1", file).assertRefused("no horizontal channel", "--channel vertical");
    }

    @Test
    void aFolderIsASuiteWithDistinctNamesAndOneSummary() throws IOException {
        write("b/same.csv", SINGLE);
        write("a/same.csv", SINGLE);
        write("other.csv", SINGLE);
        write(".DS_Store", "\0");
        write("README.txt", "Notes");
        CommandRun run = ductile("record --csv", folder);
        assertThat(run.rows())
                .extracting(row -> row.get("record"))
                .containsExactly("a/same.csv", "b/same.csv", "other.csv");
        assertThat(run.err()).containsOnlyOnce("Read ").contains("Read 3 records", "README.txt: left out");
    }

    @Test
    void everyBadFileIsListedBeforeAnyWork(@TempDir Path elsewhere) throws IOException {
        write("a.csv", SINGLE);
        write("b.csv", SINGLE.replace("0.1", "NaN"));
        write("c.csv", "");
        ductile("sweep --period 1 --out", elsewhere.resolve("out"), folder)
                .assertRefused("2 of the 3 files", "b.csv: line 4: 'NaN'", "c.csv: the file is empty");
        assertThat(elsewhere).isEmptyDirectory();
        CommandRun skipping = ductile("record --csv --skip-bad", folder);
        assertThat(skipping.rows()).hasSize(1);
        assertThat(skipping.err()).contains("warning: skipped", "b.csv", "c.csv");
    }

    /** The cut leaves 0.4, 0.1, 0.3, whose mean over time is 0.225. Less that, the peak of 0.175 comes first. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tail 2 --scale -2 --baseline 0 --until 3 --from 1 | 4   | 0.35 | 0
            --scale-pga 0.5 --until 3                           | 3   | 0.5  | 1
            --from 0.5                                          | 3.5 | 0.8  | 3.5
            """)
    void processingHasAFixedOrder(String options, double duration, double peak, double time) throws IOException {
        CSVRecord row = ductile("record --csv " + options, write("a.csv", SINGLE))
                .rows()
                .get(0);
        assertThat(number(row, "duration_s")).isEqualTo(duration);
        assertThat(number(row, "pga_g")).isCloseTo(peak, within(1e-9));
        assertThat(number(row, "pga_time_s")).isEqualTo(time);
    }

    @Test
    void theFilterSaysWhatItDoesAndScalingFollowsIt() {
        CommandRun run = ductile("record --csv --bandpass 0.5,10,2 --keep-pads --scale-pga 0.2");
        assertThat(number(run.rows().get(0), "duration_s")).isCloseTo(12.112 + 2 * 6, within(1e-9));
        assertThat(number(run.rows().get(0), "pga_g")).isCloseTo(0.2, within(1e-9));
        assertThat(run.err()).contains("resampled every 0.002 s").doesNotContain("warning");
        assertThat(ductile("record --bandpass 0.5,10").err()).contains("warning", "--keep-pads");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --scale 2 --scale-pga 1 | Give one of them
            --scale 0               | no motion
            --from 5 --until 2      | earlier
            --from 50               | the record ends at 12.113 s
            --tail -1               | --tail
            --baseline 11           | --baseline
            --bandpass 25,0.1       | below the upper
            --bandpass 0.1,300      | half the sampling rate
            --keep-pads             | needs --bandpass
            --units furlongs        | m/s2
            --format segy           | peer-at2
            --layout time,time,acc  | at most one time
            --channel 0             | count from 1
            --dt 0                  | --dt
            """)
    void refusesAnOption(String options, String message) {
        ductile("record " + options).assertRefused(message);
    }

    private Path write(String name, String content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    @Test
    void anOffsetIsWarnedOfUntilItIsRemoved() throws IOException {
        Path file = write("offset.txt", "dt = 0.02 s, units: g\n" + "0.3\n0.5\n".repeat(10));

        assertThat(ductile("record --quiet", file).err()).contains("warning: ", "0.4 g", "--baseline");
        assertThat(ductile("record --quiet --baseline 0", file).err()).isEmpty();
    }
}
