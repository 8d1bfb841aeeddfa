package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The records are sudden loads, under which an undamped elastic oscillator's pseudo-acceleration is twice the load. */
class GroupsTest {
    private static final String SPECTRUM = "spectrum --damping 0 --period 0.5,1 ";

    @TempDir
    Path dir;

    private Path table;

    @BeforeEach
    void writeASuite() throws IOException {
        for (int i = 1; i <= 6; i++) {
            Folders.suddenLoad(dir.resolve((i <= 2 ? "su/near/r" : "su/far/r") + i + ".csv"), 0.1 * i);
        }
        table = Files.writeString(dir.resolve("suite.csv"), """
                record,Vs30,tp,site
                su/near/r1.csv,200,1,=<b>&
                su/near/r2.csv,300,1,=<b>&
                su/far/r3.csv,360,2,rock
                su/far/r4.csv,700,2,rock
                su/far/r5.csv,,-,rock
                su/far/r6.csv,,-,rock
                """);
    }

    private static List<CSVRecord> psa(List<CSVRecord> statistics) {
        return statistics.stream()
                .filter(row -> row.get("quantity").equals("psa_g"))
                .toList();
    }

    private static double[] numbers(List<CSVRecord> rows, String column) {
        return rows.stream().mapToDouble(row -> number(row, column)).toArray();
    }

    @Test
    void eachGroupHasItsOwnStatisticsAndThoseWithoutAValueAreOne() {
        List<CSVRecord> rows =
                psa(ductile("spectrum --damping 0 --period 1 --csv --statistics --group-by VS30:360 --suite", table)
                        .rows());

        assertThat(rows)
                .extracting(row -> row.get("group") + ": " + row.get("records"))
                .containsExactly("vs30 < 360: 2", "vs30 >= 360: 2", "no vs30: 2");
        assertThat(numbers(rows, "mean")).containsExactly(new double[] {0.3, 0.7, 1.1}, within(1e-3));
    }

    @Test
    void aTargetsRangeAndAFixedStepGoByTheTruePeriods() throws IOException {
        Path target = Files.writeString(dir.resolve("target.csv"), "period_s,psa_g\n0.4,1\n1.5,0.5\n");
        String spectrum = "spectrum --period-unit tp --skip-bad --period ";
        assertThat(ductile(spectrum + "1 --suite", table, "--target", target)
                        .assertDone()
                        .err())
                .contains("does not cover");
        Files.writeString(table, "record,tp\nsu/near/r1.csv,10\n");
        assertThat(ductile(spectrum + "0.1 --step 0.05 --suite", table, "--target", target)
                        .assertDone()
                        .err())
                .doesNotContain("does not cover");
    }

    @Test
    void aNumberSignInAFilesNameIsNoChannelAndTheGroupMayBeChosen() throws IOException {
        Folders.suddenLoad(dir.resolve("Array #11.csv"), 0.2);
        Files.writeString(table, "record,site\nArray #11.csv,soil\nsu/near/r1.csv,rock\n");
        assertThat(psa(ductile(
                                "spectrum --period 1 --csv --statistics --columns group,quantity,max_record --group-by site --suite",
                                table)
                        .rows()))
                .extracting(row -> row.get("group") + ": " + row.get("max_record"))
                .containsExactly("rock: r1.csv", "soil: Array #11.csv");
    }

    @Test
    void anAttributeWithAResultsNameIsRefusedAsThat() throws IOException {
        Files.writeString(table, "record,group\nsu/near/r1.csv,near\n");
        ductile(SPECTRUM + "--columns record,group --suite", table).assertRefused("name of a result", "Rename");
    }

    @Test
    void wordsAreNoAxisAndASpeedIsNoPeriod() {
        Path out = dir.resolve("out");
        ductile(SPECTRUM + "--plot none --suite", table, "--out", out).assertDone();
        ductile("plot --plot psa:site", out).assertRefused("site is not a number");
        ductile(SPECTRUM + "--period-unit pgv_m_s --suite", table).assertRefused("not in seconds");
    }

    @Test
    void anAttributeMayBeNamedWhenAStudyIsResumedOrMerged() {
        Path out = dir.resolve("out");
        Path near = dir.resolve("su/near");
        ductile(SPECTRUM + "--plot none --out", out, near).assertDone();
        for (String again :
                List.of(SPECTRUM + "--resume " + near + " --out", "merge", SPECTRUM + "--resume " + near + " --out")) {
            assertThat(numbers(
                            ductile(again, out, "--plot=none", "--csv", "--columns=pga_g")
                                    .rows(),
                            "pga_g"))
                    .containsExactly(0.1, 0.1, 0.2, 0.2);
        }
    }

    @Test
    void aChangeInPeersTableBetweenShardsIsNoticed() throws IOException {
        String peers = "Earthquake Name,Vs30 (m/sec),Horizontal-1 Acc. Filename\n\" \"\"Kobe\"\"\",%d,r1.csv\n";
        Path file = Files.writeString(dir.resolve("su/near/_SearchResults.csv"), peers.formatted(300));
        String shard = SPECTRUM + "--csv --columns earthquake,vs30_m_s --shard ";
        Path out = dir.resolve("out");

        assertThat(ductile(shard + "1/2 --out", out, file.getParent())
                        .rows()
                        .get(0)
                        .values())
                .containsExactly("Kobe", "300");
        Files.writeString(file, peers.formatted(400));
        ductile(shard + "2/2 --out", out, file.getParent()).assertRefused("attributes");
    }

    @Test
    void regroupingNamesTheRowsAndRecordsThatDoNotMeet() throws IOException {
        Path out = dir.resolve("out");
        ductile(SPECTRUM + "--plot none --out", out, dir.resolve("su/near")).assertDone();
        Files.writeString(table, "record,kind\nr1,a\nr22,a\n");
        assertThat(ductile("table --group-by kind --suite", table, out)
                        .assertDone()
                        .err())
                .contains("r2.csv: not listed", "r22: listed in");
    }

    @Test
    void aPairTakesItsHalvesGroupAndUnit() {
        List<CSVRecord> rows = ductile(
                        "spectrum --damping 0 --period 0.5 --csv --pairs --component srss --period-unit tp --skip-bad --group-by folder --suite",
                        table)
                .rows();

        assertThat(rows)
                .extracting(row -> row.get("group") + " " + row.get("period_s") + " " + row.get("period_ratio"))
                .containsExactly("near 0.5 0.5", "far 1 0.5");
        assertThat(numbers(rows, "psa_g")).containsExactly(new double[] {2 * Math.sqrt(0.05), 1}, within(1e-3));
    }

    @Test
    void statisticsGoByTheRatioOfThePeriod() {
        ductile(SPECTRUM + "--period-unit tp --suite", table).assertRefused("r5.csv, r6.csv", "no tp", "--skip-bad");
        List<CSVRecord> rows = psa(ductile(
                        SPECTRUM + "--damping-model tangent --csv --statistics --skip-bad --period-unit tp --suite",
                        table)
                .rows());

        assertThat(rows)
                .extracting(row -> row.get("period_ratio") + ": " + row.get("records"))
                .containsExactly("0.5: 4", "1: 4");
        assertThat(numbers(rows, "mean")).containsExactly(new double[] {0.5, 0.5}, within(1e-3));
    }

    /** A sudden load of 0.75 of the strength gives a ductility of 2, and one of 0.875 gives 4. */
    @Test
    void anIdaHasAFragilityForEachGroup() throws IOException {
        Path out = dir.resolve("out");
        ductile(
                        "ida --damping 0 --period 0.2 --period-unit tp --skip-bad --yield-ratio 0.2,0.4 --limit 2,4"
                                + " --intensity pga --group-by folder --plot none --out",
                        out,
                        "--suite",
                        table)
                .assertDone();
        List<CSVRecord> fits = Folders.rows(out.resolve("fragility.csv"));

        assertThat(fits)
                .extracting(row -> row.get("group"))
                .containsExactly("far", "far", "near", "near", "far", "far", "near", "near");
        assertThat(numbers(fits, "p50_psa_g"))
                .containsExactly(new double[] {0.15, 0.175, 0.15, 0.175, 0.3, 0.35, 0.3, 0.35}, within(1e-3));
        assertThat(Folders.rows(out.resolve("results.csv")))
                .extracting(row -> row.get("period_s"))
                .containsOnly("0.2", "0.4");
    }

    @Test
    void shardsGiveWhatOneRunDoesAndNoticeAChangedTable() throws IOException {
        String study = SPECTRUM + "--group-by site --plot none --resume --suite " + table + " --out";
        Path whole = dir.resolve("whole");
        Path parts = dir.resolve("parts");
        ductile(study, whole).assertDone();
        ductile(study, parts, "--shard", "1/2").assertDone();
        String rows = Files.readString(table);
        Files.writeString(table, rows.replace("700,2,rock", "700,2,clay"));
        ductile(study, parts, "--shard", "2/2").assertRefused("--suite");
        Files.writeString(table, rows);
        ductile(study, parts, "--shard", "2/2").assertDone();
        Files.delete(table);
        ductile("merge --plot none", parts).assertDone();

        Folders.assertSameResults(parts, whole);
        assertThat(Files.readString(parts.resolve("results.csv"))).contains(",'=<b>&,'=<b>&\n");
        assertThat(Files.readString(parts.resolve("statistics.csv"))).contains(",'=<b>&,");
        assertThat(Files.readString(parts.resolve("report.html")))
                .contains("=&lt;b&gt;&amp; (n = 2)")
                .doesNotContain("=<b>");
    }

    @Test
    void aFinishedStudyIsGroupedAnewWithOrWithoutItsRecords() throws IOException {
        Path plain = dir.resolve("plain");
        Path described = dir.resolve("described");
        ductile(SPECTRUM + "--plot none --scale pgv --out", plain, dir.resolve("su"))
                .assertDone();
        ductile(SPECTRUM + "--plot none --group-by site --out", described, "--suite", table)
                .assertDone();
        assertThat(plain.resolve("attributes.csv")).doesNotExist();
        // Scaled to one peak velocity, every load is the median's.
        assertThat(ductile("table --csv --columns record,pga_g,group --group-by folder", plain)
                        .rows())
                .hasSize(12)
                .allSatisfy(row -> assertThat(number(row, "pga_g")).isCloseTo(0.35, within(1e-9)))
                .filteredOn(row -> row.get("group").equals("near"))
                .extracting(row -> row.get("record"))
                .containsOnly("r1.csv", "r2.csv");

        Files.delete(dir.resolve("su/far/r3.csv"));
        ductile("table --group-by folder", plain).assertRefused("--suite");
        assertThat(ductile("table --group-by vs30:360 --suite", table, plain)
                        .assertDone()
                        .out())
                .contains("no vs30 (n = 2)");
        assertThat(numbers(
                        psa(ductile("table --csv --statistics --group-by pga_g:0.45", described)
                                .rows()),
                        "mean"))
                .containsExactly(new double[] {0.5, 1.1, 0.5, 1.1}, within(1e-3));
        assertThat(psa(ductile("table --csv --statistics --group-by none", described)
                        .rows()))
                .extracting(row -> row.get("records"))
                .containsExactly("6", "6");
        assertThat(ductile("table --table psa_g --table-format latex", described)
                        .assertDone()
                        .out())
                .contains("\\& (n = 2)");
        ductile("plot --plot psa_g:vs30 --group-by folder --figure-format svg", described)
                .assertDone();
        assertThat(Files.readString(described.resolve("psa_g-vs-vs30.svg")))
                .contains("near (n = 2)")
                .doesNotContain("rock");
    }

    @Test
    void anAttributeThatIsNamedIsAColumnAndALostFileOfThemComesBack() throws IOException {
        Path out = dir.resolve("out");
        String study = SPECTRUM + "--plot none --group-by site --resume --suite " + table + " --out " + out;
        ductile(study + " --columns record,Vs30,pga-g").assertDone();
        Files.delete(out.resolve("attributes.csv"));
        ductile(study).assertDone();

        assertThat(Folders.rows(out.resolve("results.csv")).get(0).toMap())
                .containsEntry("vs30", "200")
                .containsEntry("pga_g", "0.1");
        assertThat(out.resolve("attributes.csv")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --group-by soil                        | They have vs30, tp, site, folder
            --columns record,soil                  | neither a column nor an attribute
            --group-by site:3                      | which is no number
            --group-by vs30:360,180                | rise
            --period-unit site                     | no site above 0
            --period-unit tp --skip-bad --mass 10t | would contradict
            --pairs --component srss --reduction 2 | elastic
            --pairs --component rotd00,rotd50,rotd100,geomean,srss --reduction 2 | elastic
            """)
    void refuses(String options, String message) {
        ductile(SPECTRUM + options + " --suite", table).assertRefused(message);
    }
}
