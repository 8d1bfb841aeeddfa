package org.ductile.cli.options.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ductile.cli.CommandRun.ductile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ductile.cli.CommandRun;
import org.ductile.cli.Main;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.io.RunManifest;
import org.ductile.records.suite.SuiteRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives, standard input, and what a folder holds beside records. */
class FindingRecordsTest {
    private static final String RECORD = "time_s,accel_g\n0,0\n0.1,0.4\n0.2,-0.1\n0.3,0.3\n0.4,-0.5\n";
    private static final String OTHER = RECORD.replace("0.4\n", "0.2\n");
    private static final String CORRECTED = """
            EVENT_DATE_YYYYMMDD: 20030102
            STATION_CODE: TEST
            SAMPLING_INTERVAL_S: 0.1
            NDATA: 4
            STREAM: HNE
            UNITS: cm/s^2
            DATA_TYPE: ACCELERATION
            PROCESSING: manual
            0.0
            -20.0
            20.0
            0.0
            """;
    private static final String UNCORRECTED = CORRECTED.replace("manual", "none");

    @TempDir
    Path folder;

    @Test
    void anArchivesMembersAreHashedAndResumedOneByOne() throws IOException, NoSuchAlgorithmException {
        Path zip = Files.write(folder.resolve("set.zip"), zip("b.csv", OTHER, "in/a.csv", RECORD));
        Path out = folder.resolve("out");
        ductile("sweep --period 1 --plot none --shard 1/2 --out", out, zip).assertDone();
        assertThat(RunFile.read(out).records())
                .contains(new RunManifest.Input("a.csv", zip + "!in/a.csv", sha256(RECORD)));

        Files.write(zip, zip("b.csv", RECORD, "in/a.csv", RECORD));
        ductile("sweep --period 1 --plot none --shard 2/2 --resume --out", out, zip)
                .assertRefused("b.csv has changed");
        Files.write(zip, zip("in/a.csv", RECORD, "README", "Packed again", "b.csv", OTHER));
        ductile("sweep --period 1 --plot none --shard 2/2 --resume --out", out, zip)
                .assertDone();
        assertThat(names(ductile("merge --csv", out))).containsExactly("b.csv", "a.csv");
    }

    @Test
    void anArchivesMembersArePairedPastItsCompanionsAndCopies() throws IOException {
        String north = CORRECTED.replace("HNE", "HNN");
        String[] members = {"e.asc", CORRECTED, "e.pdf", "%PDF-1.4", "e.raw", UNCORRECTED, "n.asc", north};
        Path zip = Files.write(folder.resolve("set.zip"), zip(members));
        assertThat(names(ductile("spectrum --csv --pairs --period 1", zip))).containsExactly("e.asc+n.asc");
        Files.write(zip, zip("e.asc", CORRECTED, "n.asc", north.replace("TEST", "ELSE")));
        ductile("spectrum --pairs --period 1", zip).assertRefused("different stations");
    }

    @Test
    void aMotionInTwoFormatsIsPointedOut() throws IOException {
        String text = "dt = 0.1 s, units: m/s2\n0\n-0.2\n0.2\n0\n";
        Path zip = Files.write(folder.resolve("set.zip"), zip("a.asc", CORRECTED, "b.txt", text, "c.csv", RECORD));
        assertThat(ductile("spectrum --period 1", zip).err().lines())
                .filteredOn(line -> line.contains("counts twice"))
                .singleElement()
                .asString()
                .startsWith("b.txt (as a.asc): ");
    }

    @Test
    void aChannelsNameChoosesAmongFilesOfOneChannel() throws IOException {
        Path zip = Files.write(
                folder.resolve("set.zip"), zip("e.asc", CORRECTED, "n.asc", CORRECTED.replace("HNE", "HNN")));
        ductile("run --period 1", zip).assertRefused("holds 2 records", "--channel");
        CommandRun run = ductile("run --csv --period 1 --channel HNN", zip);
        assertThat(names(run)).containsExactly("n.asc");
        assertThat(run.err()).contains("e.asc: left out by --channel");
        ductile("record --channel HN1", zip).assertRefused("no file has a channel named hn1");
        ductile("record --channel HNN", write("e.asc", CORRECTED)).assertRefused("no channel 'hnn'");
    }

    @Test
    void aSuiteThatFitsIsReadOnce() throws IOException {
        Path file = write("a.csv", RECORD);
        Console silent = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        SuiteRecord record = new RecordOptions().single(file.toString(), silent);
        Files.delete(file);
        assertThat(record.load().size()).isEqualTo(5);
        assertThatThrownBy(() -> new RecordOptions().single(file.toString(), silent))
                .hasMessageContaining("no such file");
    }

    @Test
    void companionsGetOneNoteAndTheCorrectedCopyIsTaken() throws IOException {
        Path raw = write("su/raw.asc", UNCORRECTED);
        Path velocity = write("su/vel.asc", CORRECTED.replace("ACCELERATION", "VELOCITY"));
        write("su/plot.pdf", "%PDF-1.4");
        assertThat(ductile("record", folder.resolve("su")).err()).contains("uncorrected", "--baseline");

        Path vertical = write("su/up.asc", UNCORRECTED.replace("HNE", "HNZ"));
        Path zip = Files.write(folder.resolve("processed.zip"), zip("acc.asc", CORRECTED));
        CommandRun run = ductile("sweep --csv --period 1", folder.resolve("su"), zip);
        assertThat(names(run)).containsExactly("acc.asc");
        assertThat(run.err())
                .contains("raw.asc: left out: uncorrected", "plot.pdf, vel.asc: left out")
                .doesNotContain("--baseline");

        CommandRun named = ductile("sweep --csv --quiet --period 1", raw, zip);
        assertThat(names(named)).containsExactly("raw.asc", "acc.asc");
        assertThat(named.err()).contains("counts twice");
        ductile("record", velocity, zip).assertRefused("vel.asc", "holds velocity");
        Files.delete(raw);
        Files.delete(vertical);
        ductile("record", folder.resolve("su")).assertRefused("no accelerations", "velocity");
    }

    /** That release took both copies of a channel, and could not open the zip. Its study.json has no "joined". */
    @Test
    void aStudyOfTheFirstReleaseKeepsItsRecords() throws IOException {
        Path raw = write("su/a.asc", UNCORRECTED);
        Path out = folder.resolve("out");
        String study = "sweep --period 1 --plot none --skip-bad --resume --shard ";
        ductile(study + "1/2 --out", out, raw, write("su/b.asc", CORRECTED)).assertDone();
        Files.write(folder.resolve("su/c.zip"), zip("c.csv", RECORD));
        ductile(study + "2/2 --out", out, raw.getParent()).assertRefused("c.csv is new", "a.asc is missing");

        Path plan = out.resolve("study.json");
        Files.writeString(plan, Files.readString(plan).replaceFirst(",\\s*\"joined\": \\[]", ""));
        Path run = out.resolve("run.json");
        Files.writeString(run, Files.readString(run).replaceFirst("(\"program_version\": \")[^\"]*", "$11.0.0"));
        assertThat(ductile(study + "2/2 --out", out, raw.getParent())
                        .assertDone()
                        .err())
                .contains("c.csv: left out", "counts twice");
        assertThat(names(ductile("merge --csv", out))).containsExactly("a.asc", "b.asc");
    }

    @Test
    void onlyOurOwnFilesArePassedOver() throws IOException {
        Path near = write("su/near/a.csv", RECORD).getParent();
        write("su/far/b.csv", OTHER);
        write("su/far/run.json", "{\"note\": \"the user's own\"}");
        ductile("sweep --period 1 --shard 1/2 --yield-ratio 0.1,0.2 --figure-format svg --out", near, near)
                .assertDone();
        assertThat(names(ductile("record --csv", near.getParent()))).containsExactly("b.csv", "a.csv");
        ductile("sweep --period 1 --shard 2/2 --yield-ratio 0.1,0.2 --figure-format svg --resume --out", near, near)
                .assertDone();
        ductile("merge", near).assertDone();
        assertThat(names(ductile("record --csv", near.getParent()))).containsExactly("b.csv", "a.csv");
    }

    @Test
    void junkAndOverflowAreNamedAndCanBeSkipped() throws IOException {
        write("a.csv", RECORD);
        write("huge.csv", RECORD.replace("0.4\n", "1e305\n"));
        write("slow.txt", "dt = 1e200 s, units: g\n0.1\n-0.1\n0.1\n");
        write("cut.zip", "PK\3\4 and no more");
        try (RandomAccessFile junk =
                new RandomAccessFile(folder.resolve("junk.bin").toFile(), "rw")) {
            junk.write(new byte[] {1, 0, 2, 0, 0, 3, 4});
            junk.setLength(100 << 20);
        }
        ductile("sweep --period 1", folder)
                .assertRefused(
                        "4 of the 5 files",
                        "slow.txt: it lasts",
                        "huge.csv: ",
                        "overflow",
                        "junk.bin: this is a binary",
                        "cut.zip: ");
        assertThat(names(ductile("sweep --csv --period 1 --skip-bad", folder))).containsExactly("a.csv");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameNeedNotBeUtf8() throws IOException {
        Files.writeString(Path.of(URI.create(folder.toUri() + "Concepci%F3n.csv")), RECORD);
        Files.writeString(Path.of(URI.create(folder.toUri() + "Concepci%F2n.csv")), OTHER);
        assertThat(names(ductile("record --csv", folder)))
                .containsExactly("Concepci\u00F2n.csv", "Concepci\u00F3n.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run --period 1", "sweep --period 1", "spectrum --period 1", "record"})
    void aDashIsStandardInput(String command) throws IOException {
        CommandRun fromFile = ductile(command + " --csv", write("stdin", RECORD));
        assertThat(piped(RECORD, command + " --csv -").assertDone().out()).isEqualTo(fromFile.out());
    }

    @Test
    void standardInputIsHashedAndMayBeAnArchive() throws IOException, NoSuchAlgorithmException {
        String study = "sweep - --period 1,2 --plot none --resume --out " + folder.resolve("out") + " --shard ";
        piped(RECORD, study + "1/2").assertDone();
        assertThat(RunFile.read(folder.resolve("out")).records())
                .containsExactly(new RunManifest.Input("stdin", "stdin", sha256(RECORD)));
        piped(OTHER, study + "2/2").assertRefused("stdin has changed");
        piped("", study + "2/2").assertRefused("stdin: the file is empty");
        piped(RECORD, study + "2/2").assertDone();
        InputStream zip = new ByteArrayInputStream(zip("a.csv", RECORD, "b.csv", OTHER));
        assertThat(names(piped(zip, "record --csv - elcentro -"))).containsExactly("a.csv", "b.csv", "elcentro");
    }

    @Test
    void dataOnStandardInputIsNeverIgnoredInSilence() {
        assertThat(piped(RECORD, "record --quiet").err())
                .containsOnlyOnce("warning: ")
                .contains("elcentro", "give -");
        assertThat(piped("", "record --quiet").err()).isEmpty();
        assertThat(piped(RECORD, "record --quiet elcentro").err()).isEmpty();
        InputStream slow = new ByteArrayInputStream(new byte[1]) {
            private int looks;

            @Override
            public synchronized int available() {
                return looks++;
            }
        };
        assertThat(piped(slow, "record --quiet").err()).contains("elcentro");
    }

    private static CommandRun piped(String input, String line) {
        return piped(new ByteArrayInputStream(input.getBytes(UTF_8)), line);
    }

    private static CommandRun piped(InputStream in, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(line.split(" ")), Map.of(), new Console(in, out, err));
        return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static List<String> names(CommandRun run) {
        return run.rows().stream().map(row -> row.get("record")).toList();
    }

    private static String sha256(String content) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8)));
    }

    private static byte[] zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }
}
