package org.ductile.records.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.suite.Grouping.Group;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteTableTest {
    private static final String BARE = "0\n0.4\n-0.1\n0.3\n-0.5\n0.1\n";
    private static final String TIMED = "time_s,accel_g\n0,0\n0.1,0.4\n0.2,-0.1\n0.3,0.3\n0.4,-0.5\n";
    private static final String TRIPLE =
            "Time (s),NS (g),UD (g),EW (g)\n0,0,0,0\n0.1,0.1,0.2,-0.4\n0.2,-0.05,0.1,0.1\n0.3,0,0,0\n";
    private static final String PEERS = """
             PEER Ground Motion Database, Time Series Search Report
            Record Sequence Number:, 1, 2

            Result ID, Record Sequence Number, Scale Factor, Tp-Pulse Period (sec), Earthquake Name, Vs30 (m/sec),\
             Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename, Vertical Acc. Filename
            1, 1, 1.0, -, "Made up", 300.5, a1.csv, a2.csv , av.csv
            2, 2, 2.5, 1.5, "Invented", -999.0, b1.csv, b2.csv ,  -----

             -- Unscaled spectra --
            Period (sec), RSN-1
            0.01, 0.2
            """;

    @TempDir
    Path folder;

    private final SuiteReader reader = new SuiteReader(ReadOptions.NONE.withUnit(AccelerationUnit.G));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.th\t0.01\nb.th\t0.02\n",
                "a.th 0.01\nb.th   0.02\n",
                "\uFEFFRecord;dt (s)\r\na.th;0,01\r\n.\\b.th;0,02\r\n"
            })
    void aListOfStepsServesAloneAndBesideItsFolder(String list) throws IOException {
        write("a.th", BARE);
        write("b.th", BARE);
        Path table = write("steps.txt", list);
        ReadOptions inG = ReadOptions.NONE.withUnit(AccelerationUnit.G);

        for (SuiteReader each : List.of(new SuiteReader(inG), new SuiteReader(inG.withStep(0.5)).add(folder))) {
            assertThat(each.table(SuiteTable.read(table)).read().records())
                    .extracting(
                            record -> record.name() + " " + record.load().step().orElseThrow())
                    .containsExactly("a.th 0.01", "b.th 0.02");
        }
        assertThatThrownBy(reader.add(folder)::read)
                .hasMessageContainingAll("give it as --suite " + table, "often differ");
    }

    @Test
    void aLongListAmongItsRecordsIsNeverTakenForAMotion() throws IOException {
        StringBuilder list = new StringBuilder("file,magnitude\n");
        for (int i = 0; i < 30; i++) {
            list.append(write("r" + i + ".th", BARE).getFileName() + "," + (5 + i % 3) + "." + i % 7 + "\n");
        }
        write("list.csv", list.toString());

        assertThatThrownBy(new SuiteReader(
                                ReadOptions.NONE.withUnit(AccelerationUnit.G).withStep(0.01))
                        .add(folder)::read)
                .hasMessageContainingAll("1 of the 31 files", "list.csv: this lists records");
    }

    @Test
    void aRowGivesItsOwnUnitChannelScaleAndPair() throws IOException {
        write("in/three.csv", TRIPLE);
        write("x.th", BARE);
        write("y.th", BARE);
        RecordSuite suite = reader.table(table("suite.csv", """
                record,dt_s,units,channel,scale,pair,Vs30 (m/s),soil
                x.th,0.01,m/s2,,2,p,400,=rock
                in/three.csv,,,EW,,q,100,clay
                y.th,0.01,m/s2,,2,p,400,=rock
                in/three.csv#1,,,,,q,400,sand
                """)).pairs(true).read();

        assertThat(suite.records())
                .extracting(SuiteRecord::name)
                .containsExactly("x.th", "y.th", "three.csv#1", "three.csv#3");
        assertThat(suite.records().get(0).load().peakAcceleration()).isEqualTo(1);
        assertThat(suite.warnings()).noneMatch(warning -> warning.contains("check them"));
        assertThat(suite.statedAttributes()).containsExactly("vs30_m_s", "soil", "folder");
        assertThat(suite.attribute("Vs30-m-s").values()).containsExactly("400", "200");
        assertThat(suite.attribute("soil").values()).containsExactly("=rock", "sand+clay");
        assertThat(suite.attribute("folder").values())
                .containsExactly(folder.getFileName().toString(), "in");
        assertThat(suite.scaled(1, 3).attribute("pga_g").number(1).orElseThrow())
                .isCloseTo(3 * 0.2, within(1e-9));
    }

    @Test
    void whatDoesNotMatchIsNamed() throws IOException {
        write("su/near/a.csv", TIMED);
        write("su/far/a.csv", TIMED);
        write("su/B.csv", TIMED);
        RecordSuite suite = reader.add(folder.resolve("su"))
                .table(table("suite.csv", "record,dt_s,m\nC:\\data\\near\\a.csv,0.2,6\nb,,7\ngone.csv,,8\n"))
                .read();

        assertThat(suite.attribute("m").values()).containsExactly("7", "", "6");
        assertThat(String.join("\n", suite.warnings()))
                .contains(
                        "gone.csv: listed in",
                        "far/a.csv: not listed in",
                        "near/a.csv: the file's step is 0.1 s, but the suite file's 0.2 is used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            station,m;x,6                   | a column headed record
            record,dt_s;one/a.csv,-1        | line 2: the step must be
            record,units;one/a.csv,kN       | line 2: 'kN' is not a unit
            record,scale;one/a.csv,0        | line 2: a scale of 0
            record,m;one/a.csv,6;one/a.csv,7 | lines 2 and 3
            record,m;a.csv,6                | Put its folder before its name
            record,pair;one/a.csv,1;two/a.csv,2 | the pair '1' has one/a.csv
            """)
    void aFaultyTableIsRefused(String rows, String message) throws IOException {
        write("su/one/a.csv", TIMED);
        write("su/two/a.csv", TIMED);
        Path table = write("suite.csv", rows.replace(';', '\n'));

        assertThatThrownBy(() -> reader.add(folder.resolve("su"))
                        .table(SuiteTable.read(table))
                        .pairs(true)
                        .read())
                .isInstanceOf(SuiteException.class)
                .hasMessageContaining(message);
    }

    @Test
    void peersTableIsFoundInAnArchiveAndItsFactorsAreNotApplied() throws IOException {
        Path file = folder.resolve("download.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : List.of("_SearchResults.csv", "a1.csv", "a2.csv", "b1.csv", "b2.csv")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write((name.startsWith("_") ? PEERS : TIMED).getBytes(UTF_8));
            }
        }
        RecordSuite suite = reader.add(file).pairs(true).read();

        assertThat(suite.attribute("earthquake").values()).containsExactly("Made up", "Invented");
        assertThat(suite.attribute("vs30_m_s").values()).containsExactly("300.5", "");
        assertThat(suite.records().get(2).load().peakAcceleration()).isEqualTo(0.5 * Accelerogram.GRAVITY);
        assertThat(suite.warnings()).anyMatch(warning -> warning.contains("scale factors are not applied"));
        assertThatThrownBy(new SuiteReader(ReadOptions.NONE).add(file).requiringPositive("pulse_period_s")::read)
                .hasMessageContainingAll("a1.csv, a2.csv: there is no pulse_period_s", "--skip-bad");
        assertThat(new SuiteReader(ReadOptions.NONE)
                        .table(table("members.csv", "record\ndownload.zip!b2.csv\n"))
                        .read()
                        .records())
                .extracting(SuiteRecord::name)
                .containsExactly("b2.csv");
    }

    @Test
    void aTableDescribesTheRecordsOfAFinishedStudyByName() throws IOException {
        SuiteTable table = SuiteTable.read(write("_SearchResults.csv", PEERS));

        assertThat(table.attribute("rsn", List.of("b1.csv+b2.csv", "x/a2.csv", "other.csv#2"))
                        .values())
                .containsExactly("2", "1", "");
    }

    @Test
    void groupsGoByBandOrByValueWithTheMissingLast() {
        Attribute vs30 = new Attribute("vs30", List.of("760", "", "1000", "360.0", "360", "90"));

        assertThat(Grouping.by("vs30", 180, 360, 760).groups(vs30))
                .extracting(Group::label, Group::members)
                .containsExactly(
                        tuple("vs30 < 180", List.of(5)),
                        tuple("360 <= vs30 < 760", List.of(3, 4)),
                        tuple("vs30 >= 760", List.of(0, 2)),
                        tuple("no vs30", List.of(1)));
        assertThat(Grouping.by("vs30").groups(vs30))
                .extracting(Group::label)
                .containsExactly("vs30 = 90", "vs30 = 360.0", "vs30 = 760", "vs30 = 1000", "no vs30");
        assertThatThrownBy(() -> Grouping.by("vs30", 360).groups(new Attribute("vs30", List.of("36O"))))
                .hasMessageContaining("'36O'");
    }

    private SuiteTable table(String name, String content) throws IOException {
        return SuiteTable.read(write(name, content));
    }

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }
}
