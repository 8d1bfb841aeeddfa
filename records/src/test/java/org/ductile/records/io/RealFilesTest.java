package org.ductile.records.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.records.Accelerogram.GRAVITY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@NeedsData
class RealFilesTest {
    @TestFactory
    Stream<DynamicTest> everyFormat() {
        List<CSVRecord> rows = ReferenceData.rows("records/formats/expected.csv");
        return DynamicTest.stream(rows.stream(), row -> row.get("file") + "#" + row.get("channel"), row -> {
            Path path = ReferenceData.path("records/formats/" + row.get("file"));
            RecordFile file = RecordFile.read(path, options(row.get("needs")));
            assertThat(file.channels()).hasSize((int) rows.stream()
                    .filter(other -> other.get("file").equals(row.get("file")))
                    .count());
            assertMatches(file, row);
            if (!row.get("needs").isEmpty()) {
                assertThatThrownBy(() -> RecordFile.read(path))
                        .hasMessageContainingAll(row.get("needs")
                                .replaceAll("(\\w+)=\\S+", "--$1")
                                .split(" "));
            }
        });
    }

    /** An archive's channels are numbered through its members. */
    @TestFactory
    Stream<DynamicTest> everyFurtherFormat() {
        Map<String, List<CSVRecord>> files = ReferenceData.rows("records/formats/expected-more.csv").stream()
                .collect(Collectors.groupingBy(row -> row.get("file")));
        return DynamicTest.stream(files.keySet().stream().sorted(), name -> name, name -> {
            List<CSVRecord> rows = files.get(name);
            Download download = Download.read(
                    ReferenceData.path("records/formats/" + name),
                    options(rows.get(0).get("needs")));
            assertThat(download.items()).hasSameSizeAs(rows);
            for (CSVRecord row : rows) {
                Download.Item item = download.items().get(Integer.parseInt(row.get("channel")) - 1);
                assertMatches(item.record(), row);
                assertThat(row.get("format"))
                        .isIn("archive", item.file().format().id());
            }
            assertThat(download.horizontalRecords()).hasSize(rows.size() == 3 ? 2 : 1);
            assertThat(download.warnings()).noneMatch(warning -> warning.contains("but the header"));
        });
    }

    private static void assertMatches(RecordFile file, CSVRecord row) {
        Accelerogram record =
                file.channels().get(Integer.parseInt(row.get("channel")) - 1).record();
        assertThat(file.format())
                .isEqualTo(RecordFormat.named(row.get("format")).orElse(RecordFormat.TEXT));
        assertMatches(record, row);
        // Two files hold a row more than their headers say.
        assertThat(file.warnings()).hasSize(row.get("file").matches(".*(DIAM.ACC|0444a.smc)") ? 1 : 0);
    }

    private static void assertMatches(Accelerogram record, CSVRecord row) {
        assertThat(record.size()).isEqualTo(Integer.parseInt(row.get("samples")));
        assertThat(record.step().stream().mapToObj(String::valueOf).findFirst().orElse(""))
                .isEqualTo(row.get("dt_s"));
        assertThat(record.peakAcceleration() / GRAVITY)
                .isCloseTo(Double.parseDouble(row.get("pga_g")), withinPercentage(1e-4));
        assertThat(record.peakTime()).isCloseTo(Double.parseDouble(row.get("time_of_pga_s")), within(1e-9));
    }

    @Test
    void theFarFieldSetAgreesWithSplittingAtBlanks() throws IOException {
        try (Stream<Path> files = Files.list(ReferenceData.path("records/far-field"))) {
            assertThat(files).hasSize(42).allSatisfy(RealFilesTest::assertReadsAsPeer);
        }
    }

    @Test
    void peersElCentro() throws IOException {
        assertReadsAsPeer(ReferenceData.path("records/elcentro/RSN6_IMPVALL.I_I-ELC180.AT2"));
    }

    @Test
    void bergsElCentroIsTheBuiltInRecord() {
        ReadOptions inG = ReadOptions.NONE.withUnit(AccelerationUnit.G);
        for (Accelerogram record :
                List.of(elCentro("berg.csv", ReadOptions.NONE), elCentro("berg-three-pairs-a-row.txt", inG))) {
            assertThat(record.times()).isEqualTo(Records.elCentro().times());
            assertThat(record.accelerations()).isEqualTo(Records.elCentro().accelerations());
        }
    }

    @Test
    void choprasElCentroIsTheSameInBothFiles() {
        Accelerogram table = elCentro("chopra.csv", ReadOptions.NONE);
        Accelerogram prose = elCentro("chopra-prose-header.at2", ReadOptions.NONE);
        assertThat(table.peakAcceleration() / GRAVITY).isCloseTo(0.31882, within(1e-12));
        assertThat(table.step()).isEqualTo(prose.step()).hasValue(0.02);
        assertThat(prose.accelerations()).isEqualTo(Arrays.copyOfRange(table.accelerations(), 1, 1560));
    }

    private static Accelerogram elCentro(String name, ReadOptions options) {
        return RecordFile.read(ReferenceData.path("records/elcentro/" + name), options)
                .record();
    }

    private static void assertReadsAsPeer(Path path) throws IOException {
        String[] parts = Files.readString(path).split("\n", 5);
        RecordFile file = RecordFile.read(path);
        assertThat(file.record().accelerations())
                .containsExactly(
                        Arrays.stream(parts[4].strip().split("\\s+"))
                                .mapToDouble(value -> Double.parseDouble(value) * GRAVITY)
                                .toArray(),
                        within(0.0));
        assertThat(file.record().step()).hasValue(Double.parseDouble(parts[3].replaceAll("(?s).*DT=|SEC.*", "")));
        assertThat(file.horizontalChannels()).hasSize(1);
        assertThat(file.warnings()).isEmpty();
    }

    private static ReadOptions options(String needs) {
        ReadOptions options = ReadOptions.NONE;
        for (String need : needs.split(" ", -1)) {
            String value = need.substring(need.indexOf('=') + 1);
            if (need.startsWith("dt=")) {
                options = options.withStep(Double.parseDouble(value));
            } else if (!need.isEmpty()) {
                options = options.withUnit(AccelerationUnit.named(value).orElseThrow());
            }
        }
        return options;
    }
}
