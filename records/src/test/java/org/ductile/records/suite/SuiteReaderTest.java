package org.ductile.records.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ductile.records.Records;
import org.ductile.records.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteReaderTest {
    private static final String SINGLE = "time_s,accel_g\n0,0\n0.1,0.4\n0.2,-0.1\n0.3,0.3\n0.4,-0.5\n";
    private static final String TRIPLE =
            "Time (s),NS (g),UD (g),EW (g)\n0,0,0,0\n0.1,0.1,0.2,-0.3\n0.2,-0.05,0.1,0.1\n0.3,0,0,0\n";

    @TempDir
    Path folder;

    private final SuiteReader reader = new SuiteReader(ReadOptions.NONE);

    @Test
    void aFolderGivesItsHorizontalChannelsAndSaysWhatItLeftOut() throws IOException {
        Files.writeString(folder.resolve("three.csv"), TRIPLE);
        Files.writeString(folder.resolve("one.csv"), SINGLE);
        RecordSuite suite = RecordSuite.read(folder);

        assertThat(suite.records())
                .extracting(SuiteRecord::name)
                .containsExactly("one.csv", "three.csv#1", "three.csv#3");
        assertThat(suite.notes().get(0))
                .isEqualTo("Read 3 records from 2 files: text; 4 to 5 samples, step 0.1 s, peak 0.1 to 0.5 g");
        assertThat(suite.notes()).anyMatch(note -> note.contains("channel 2 (UD) is vertical"));
    }

    @Test
    void aRecordThatIsNotKeptIsReadAgainUnlessItHasChanged() throws IOException {
        Path file = Files.writeString(folder.resolve("three.csv"), TRIPLE);
        SuiteRecord east = reader.add(file)
                .processing(Processing.NONE.scaled(2))
                .keepingAtMost(0)
                .read()
                .records()
                .get(1);

        assertThat(east.load().acceleration(1)).isEqualTo(-0.6 * 9.80665);
        Files.writeString(file, TRIPLE.replace("-0.3", "-0.4"));
        assertThatThrownBy(east::load).isInstanceOf(SuiteException.class).hasMessageContaining("has changed");
    }

    @Test
    void aMemberThatIsNotKeptIsUnpackedAgain() throws IOException {
        Path file = folder.resolve("set.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String value : List.of("0.2", "0.4")) {
                zip.putNextEntry(new ZipEntry(value + ".csv"));
                zip.write(SINGLE.replace(",0.4", "," + value).getBytes(UTF_8));
            }
        }
        List<SuiteRecord> records = reader.add(file).keepingAtMost(0).read().records();

        assertThat(records.get(1).load().acceleration(1)).isEqualTo(0.4 * 9.80665);
        assertThat(records.get(0).load().acceleration(1)).isEqualTo(0.2 * 9.80665);
    }

    @Test
    void aRecordThatFailsARequirementTakesItsPartnerWithIt() throws IOException {
        Files.writeString(folder.resolve("a.csv"), TRIPLE);
        Files.writeString(folder.resolve("b.csv"), TRIPLE);
        RecordSuite suite = reader.add(folder)
                .pairs(true)
                .skipBad(true)
                .requiring(record -> !record.name().equals("a.csv#3"), "it is unwanted")
                .read();

        assertThat(suite.records()).extracting(SuiteRecord::name).containsExactly("b.csv#1", "b.csv#3");
        assertThat(suite.skipped())
                .extracting(RecordSuite.Skipped::reason)
                .containsExactly("its partner a.csv#3 cannot be used", "it is unwanted");
    }

    @Test
    void theBuiltInRecordsHashIsThatOfItsTable() throws IOException, NoSuchAlgorithmException {
        try (InputStream table = Records.class.getResourceAsStream("elcentro.csv")) {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(table.readAllBytes());
            assertThat(reader.addElCentro().read().records().get(0).sha256())
                    .isEqualTo(HexFormat.of().formatHex(hash));
        }
    }

    @Test
    void aResumedStudyKeepsTheNamesThatAnEarlierReleaseReadFromAZip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
            zip.putNextEntry(new ZipEntry("Viña.csv"));
            zip.write("time (s),acceleration (g)\n0,0\n0.1,0.2\n0.2,-0.1\n0.3,0\n".getBytes(StandardCharsets.UTF_8));
        }

        // The byte A4 is ñ in CP437, and ¤ in Windows-1252.
        for (String name : List.of("Viña.csv", "Vi¤a.csv")) {
            RecordSuite suite = new SuiteReader(ReadOptions.NONE)
                    .add("old.zip", new ByteArrayInputStream(bytes.toByteArray()))
                    .keepingTo(List.of(name))
                    .read();
            assertThat(suite.records()).extracting(SuiteRecord::name).containsExactly(name);
        }
    }
}
