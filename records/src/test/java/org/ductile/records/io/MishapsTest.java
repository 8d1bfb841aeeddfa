package org.ductile.records.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.records.io.ArchiveFixture.tar;
import static org.ductile.records.io.ArchiveFixture.zip;
import static org.ductile.records.io.SeismicFiles.STATION_XML;
import static org.ductile.records.io.SeismicFiles.counts;
import static org.ductile.records.io.SeismicFiles.miniSeed;
import static org.ductile.records.io.SeismicFiles.sac;
import static org.ductile.records.io.Wave.NORTH;
import static org.ductile.records.io.Wave.SAMPLES;
import static org.ductile.records.io.Wave.rows;
import static org.ductile.records.io.Wave.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream.UnicodeExtraFieldPolicy;
import org.ductile.records.io.ArchiveFixture.Packed;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary ways in which real downloads go wrong. */
class MishapsTest extends ReadingTest {
    private static final ReadOptions IN_GAL = ReadOptions.NONE.withUnit(AccelerationUnit.CM_S2);
    private static final String VALUES = rows(SAMPLES, 1, i -> text("%.2f", NORTH.at(i)));
    private static final String MOTION = "dt = 0.02 s, units: gal\n" + VALUES;
    private static final String SPECTRUM =
            rows(40, 1, i -> text("%.1f,%.3f", 0.1 * i, Math.min(0.4 + 0.6 * i, Math.min(1, 5.0 / i))));
    private static final byte[] NORTH_SEED = miniSeed("HNN", counts(NORTH), 3, BIG_ENDIAN);

    private static Origin origin(RecordFile file) {
        return file.origin(file.channels().get(0));
    }

    private static List<String> names(byte[] archive, ReadOptions options) {
        return Download.read("up", archive, options).items().stream()
                .map(Download.Item::name)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"T (s),Sae (g)", "\"<i>T</i>(s)\",\"<i>S</i>\u2090\u2091(g)\"", "T,Sd (g)", "T,S<sub>a</sub> (g)"
            })
    void aDesignSpectrumIsKnownByItsTitles(String titles) {
        assertRefused(titles + "\n" + SPECTRUM, "holds a spectrum");
        assertThat(names(zip(new Packed("a", MOTION), new Packed("b", titles + "\n" + SPECTRUM)), ReadOptions.NONE))
                .containsExactly("a");
    }

    @Test
    void orByItsShape() {
        String pulse = rows(21, 1, i -> text("%.2f,%.3f", 0.05 * i, Math.sin(Math.PI * i / 20)));

        assertThat(read(SPECTRUM, IN_GAL).warnings()).anyMatch(warning -> warning.contains("design spectrum"));
        assertThat(read(pulse, IN_GAL).warnings()).noneMatch(warning -> warning.contains("spectrum"));
        assertThat(read("time,acc\n" + SPECTRUM, IN_GAL).warnings()).noneMatch(warning -> warning.contains("spectrum"));
    }

    @Test
    void aListOfTimesIsNoMotion() {
        String times = rows(SAMPLES, 1, i -> text("%.2f", 0.02 * i));
        ReadOptions options = IN_GAL.withStep(0.02);

        assertThat(names(zip(new Packed("a", VALUES), new Packed("b", times)), options))
                .containsExactly("a");
        assertRefused(times, "only ever rise", "--layout rows");
        assertThat(read(times, options.withLayout(Layout.ROWS)).record().size()).isEqualTo(SAMPLES);
    }

    @ParameterizedTest
    @CsvSource({"090,false", "ver,true"})
    void aSimulationsTwoLinesGiveItsComponentCountAndStep(String component, boolean vertical) {
        RecordFile file = read(
                "ABCD " + component + "\n" + SAMPLES + " 2.0e-02 0 0 -1.0 12.5 0.0 0.0\n"
                        + rows(SAMPLES, 6, i -> text(" %.2f", NORTH.at(i))),
                IN_GAL);

        assertHolds(file.record(), NORTH);
        assertThat(file.channels().get(0).label()).isEqualTo(component);
        assertThat(file.channels().get(0).vertical()).isEqualTo(vertical);
    }

    @ParameterizedTest
    @ValueSource(strings = {"COMP. EW", "Comp: EW", "Direction = EW"})
    void aHeaderNamesTheComponent(String line) {
        assertThat(read(line + "\n" + MOTION).channels().get(0).label()).isEqualTo("EW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"E, (XYZ)", "E (XYZ)", "090"})
    void aPeerTitleMayEndWithItsAgency(String end) {
        RecordFile file = read("PEER STRONG MOTION DATABASE RECORD\nQUAKE 01/02/03 0405, HALL (temp), " + end
                + "\nACCELERATION TIME HISTORY IN UNITS OF G\n3 0.01 NPTS, DT\n0.1 -0.2 0.1\n");

        assertThat(origin(file).station()).isEqualTo("HALL (temp)");
        assertThat(origin(file).azimuth()).hasValue(90);
    }

    @Test
    void aClockChannelIsPassedOver() throws IOException {
        Files.writeString(folder.resolve("station.xml"), STATION_XML);
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.writeBytes(miniSeed("LCQ", counts(NORTH), 3, BIG_ENDIAN));
        both.writeBytes(NORTH_SEED);

        assertThat(RecordFile.read(write(both.toByteArray())).channels())
                .map(Channel::label)
                .containsExactly("HNN");
        assertRefused(write(miniSeed("HN2", counts(NORTH), 3, BIG_ENDIAN)), "sensitivity of XX.TEST..HN2 is missing");
    }

    @Test
    void aFaultyStationXmlIsDescribed() throws IOException {
        Path xml = Files.writeString(
                folder.resolve("station.xml"), STATION_XML.replace("2002-06-01T00:00:00Z", "2004-01-01"));
        assertRefused(
                write(NORTH_SEED),
                "5000 in station.xml from 2001-01-01T00:00:00Z until 2004-01-01",
                "10000 in station.xml from 2002-06-01T00:00:00Z with no end");

        Files.writeString(xml, STATION_XML.replace("M/S**2", "M/S"));
        assertRefused(write(NORTH_SEED), "contradicts itself", "'M/S'");
    }

    @Test
    void sacsScaleIsWarnedOfAndItsOwnUnitIsKnown() {
        Path file = write(sac(NORTH.values(), BIG_ENDIAN).putFloat(12, 0.002f).array());
        ReadOptions inNanometres =
                ReadOptions.NONE.withUnit(AccelerationUnit.named("NM/S/S").orElseThrow());

        assertThat(RecordFile.read(file, IN_GAL).warnings())
                .singleElement()
                .asString()
                .contains("SCALE is 0.002", "--scale 0.002");
        assertThat(RecordFile.read(file, inNanometres).record().acceleration(5))
                .isCloseTo(1e-9 * NORTH.at(5), within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"IBM437,false,false", "windows-1252,false,true", "UTF-8,true,false", "UTF-8,false,false"})
    void aZipsNamesAreReadAsItSays(String encoding, boolean flag, boolean field) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(flag);
            zip.setCreateUnicodeExtraFields(field ? UnicodeExtraFieldPolicy.ALWAYS : UnicodeExtraFieldPolicy.NEVER);
            zip.putArchiveEntry(new ZipArchiveEntry("D\u00FCzce.txt"));
            zip.write(MOTION.getBytes(UTF_8));
            zip.closeArchiveEntry();
        }

        assertThat(names(bytes.toByteArray(), ReadOptions.NONE)).containsExactly("D\u00FCzce.txt");
    }

    @Test
    void aTarIsRefusedWhereverItIsCut() {
        byte[] whole = tar(new Packed("a", MOTION), new Packed("b", MOTION));
        int member = 512 * (2 + MOTION.length() / 512);

        for (int length : new int[] {member - 1, member, member + 100, member + 512, 2 * member}) {
            assertThatThrownBy(() -> names(Arrays.copyOf(whole, length), ReadOptions.NONE))
                    .hasMessageContaining("cut short");
        }
        assertThat(names(Arrays.copyOf(whole, 2 * member + 512), ReadOptions.NONE))
                .containsExactly("a", "b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\n\"data\": [\n[\n0.0,\n0.1\n],\n[\n0.01,\n0.2\n]\n]\n}",
                "{\"dt\":0.01,\"acc\":[0,1]}",
                "[[0,0.1],[0.01,0.2]]"
            })
    void jsonIsNamed(String json) {
        assertRefused(json, "JSON", "CSV");
    }

    /** The limits are those that JDK 24 and later have by default. */
    @Test
    void xmlMayHaveAnyNumberOfEscapes() throws IOException {
        List<String> limits = List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");
        String escapes = "<Description>" + "&lt;".repeat(150_000) + "</Description>";
        byte[] book = new Spreadsheet()
                .with("a", "dt = 0.02 s\nunits: gal\n" + VALUES)
                .bytes(xml -> xml.replace("</worksheet>", escapes + "</worksheet>"));
        Files.writeString(folder.resolve("station.xml"), STATION_XML.replace("</Network>", escapes + "</Network>"));
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            assertHolds(RecordFile.read(write(book)).record(), NORTH);
            assertThat(RecordFile.read(write(NORTH_SEED)).record().size()).isEqualTo(SAMPLES);
        } finally {
            limits.forEach(System::clearProperty);
        }
    }

    private static String overMidnight(String before, String after) {
        return "Time,acc (gal)\n"
                + rows(
                        20,
                        1,
                        i -> text(
                                "%s%05.2f,%d",
                                i < 10 ? before + " 23:59:" : after + " 00:00:",
                                (59.8 + 0.02 * i + 1e-9) % 60,
                                i % 3 - 1));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02-29,2024-03-01",
        "01/02/2024,02/02/2024",
        "02/01/24,02/02/24",
        "31-Dez-2023,01-Jan-2024",
        "2023-365,2024-001"
    })
    void theNextDayFollowsOn(String before, String after) {
        assertThat(read(overMidnight(before, after)).record().step()).hasValue(0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-05,2024-07-09,a gap of 3000 hours",
        "2024-02-28,2024-03-01,a gap of 24 hours",
        "2024-03-05,2024-03-04,time runs backwards",
        "2024-03-05,2024-13-45,cannot follow"
    })
    void noOtherDateDoes(String before, String after, String reason) {
        assertRefused(overMidnight(before, after), "line 12: ", reason);
    }

    @Test
    void everyGapIsReported() {
        String times = rows(40, 1, i -> text("%.2f,%d", 0.01 * (i + i / 10), i % 3 - 1));

        assertThat(read("time,acc (g)\n" + times).warnings())
                .singleElement()
                .asString()
                .contains("line 12: ", "3 gaps (then line 22, line 32)");
    }

    @ParameterizedTest
    @ValueSource(ints = {20_100, 24_000, 60_000})
    void roundingToFiveFiguresIsNoGap(int samples) {
        RecordFile file = read("time,acc (g)\n" + rows(samples, 1, i -> text("%.4e,%d", 0.005 * i, i % 3 - 1)));
        String holed =
                "time,acc (g)\n" + rows(samples, 1, i -> text("%.4e,%d", 0.005 * (i < 50 ? i : i + 9), i % 3 - 1));

        assertThat(file.record().step()).hasValue(0.005);
        assertThat(file.warnings()).isEmpty();
        assertThat(read(holed).warnings())
                .singleElement()
                .asString()
                .contains("line 52: the time jumps from 0.245 to 0.295 s;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -                                 | 2024-03-25T12:15:%06.3f+02:00 | 0.5            | 0.02
            -                                 | 25/03/2024 10:15:%06.3f       | 0.5            | 0.02
            -                                 | %.2f                          | 1711361700.5   | 0.02
            Start time: 2024-03-25 10:15:00.2 | %.2f                          | 0.3            | 0.02
            """)
    void theFirstSampleIsDated(String header, String clock, double first, double step) {
        RecordFile file =
                read(header + "\ntime,acc (g)\n" + rows(30, 1, i -> text(clock + ",%d", first + step * i, i % 3 - 1)));

        assertThat(origin(file).start()).hasValue(Instant.parse("2024-03-25T10:15:00.5Z"));
    }

    @ParameterizedTest
    @CsvSource({"%.2f,0.5", "00:01:%05.2f,60.5", "03/04/2024 00:01:%05.2f,60.5"})
    void orHasOnlyItsTime(String clock, double first) {
        RecordFile file = read("time,acc (g)\n" + rows(30, 1, i -> text(clock + ",%d", 0.5 + 0.02 * i, i % 3 - 1)));

        assertThat(origin(file).start()).isEmpty();
        assertThat(origin(file).firstTime()).hasValue(first);
    }

    @NeedsData
    @ParameterizedTest
    @CsvSource({
        "formats/esm/HL.DLFA..HNE.D.20190728.160908.C.ACC.ASC,2019-07-28T16:09:05.700Z",
        "formats/cosmos/us1000hyfh_akbmrp_AKBMR--n.1000hyfh.BNZ.--.acc.V2c,2018-11-30T17:29:39.137Z",
        "untidy/slist.txt,2024-03-05T10:15:00Z",
        "untidy/excel-serial-days.csv,2024-03-05T10:15:00Z"
    })
    void realFilesStateTheirStart(String file, Instant start) {
        assertThat(origin(RecordFile.read(ReferenceData.path("records/" + file)))
                        .start()
                        .orElseThrow())
                .isBetween(start.minusNanos(10_000), start.plusNanos(10_000));
    }

    @Test
    void wholeSecondsStillGiveTheStart() {
        String content = "time,acc (g)\n" + rows(200, 1, i -> text("00:01:%02d,%d", (i + 20) / 50, i % 3 - 1));

        assertThat(origin(read(content, ReadOptions.NONE.withStep(0.02))).firstTime())
                .hasValueCloseTo(60.4, within(1e-9));
    }
}
