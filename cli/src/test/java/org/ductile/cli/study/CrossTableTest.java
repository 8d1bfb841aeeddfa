package org.ductile.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.cli.ShellRun;
import org.ductile.cli.report.tables.CrossTable;
import org.ductile.cli.report.tables.CrossTableText;
import org.ductile.cli.report.tables.PublishedValues;
import org.ductile.cli.report.tables.TableEntry;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.records.io.TableFile;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.testing.NeedsTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under a sudden, constant load a and no damping, the ductility at a yield ratio η is η / (2η − 2a) at any period. */
class CrossTableTest {
    private static final String GRID = "sweep --period 0.5,1 --damping 0 --yield-ratio 0.125,0.15 --quiet ";

    @TempDir
    private Path folder;

    private Path load(String name, double g) throws IOException {
        return Files.writeString(folder.resolve(name), "time_s,accel_g\n0," + g + "\n4," + g + "\n");
    }

    private CommandRun table(String options, Object... more) throws IOException {
        return ductile(
                GRID + options,
                Stream.concat(Stream.of(more), Stream.of(load("a.csv", 0.1))).toArray());
    }

    private CommandRun beside(String published, String options) throws IOException {
        return table(options + " --overlay", Files.writeString(folder.resolve("paper.csv"), published));
    }

    @Test
    void aBlockForEachSpringHasPeriodsDownAndStrengthsAcross() throws IOException {
        String block = """
                            Yield ratio
                Period (s)  0.125  0.15
                0.5         2.50   1.50
                1           2.50   1.50
                """;

        assertThat(table("--model elastoplastic,clough --table ductility").out())
                .isEqualTo("Ductility: a.csv; 0% damping\n\nelastoplastic\n" + block + "\nclough\n" + block);
        assertThat(table("--table ductility --across period --table-format markdown --digits 2")
                        .out())
                .contains(
                        "| Yield ratio | T = 0.5 s | T = 1 s |\n|---|---:|---:|\n| 0.125 | 2.5 | 2.5 |\n| 0.15 | 1.5 | 1.5 |\n");
    }

    @Test
    void aSuitesCellsAreItsStatisticOrEachRecordsOwn() throws IOException {
        Path weak = load("b.csv", 0.075);
        // At 0.125 the two have ductilities of 2.5 and 1.25.
        Map<String, Double> expected = Map.of("mean", 1.875, "geomean", Math.sqrt(3.125), "std", 1.25 / Math.sqrt(2));
        for (String statistic : expected.keySet()) {
            CSVRecord row = table("--table ductility --csv --statistic " + statistic, weak)
                    .rows()
                    .get(0);
            assertThat(row.toMap().keySet())
                    .containsExactly("period_s", "ductility:yield_ratio=0.125", "ductility:yield_ratio=0.15");
            assertThat(number(row, "ductility:yield_ratio=0.125")).isCloseTo(expected.get(statistic), within(1e-3));
        }
        assertThat(table("--table peak_disp --statistic cov --length-unit mm", weak)
                        .out())
                .startsWith("Coefficient of variation of peak displacement: 2 records")
                .contains("0.471");
        assertThat(table("--table record,ductility --where period=1", weak).out())
                .containsPattern("b.csv +1.25 +1.00");
        assertThat(table("--statistics --columns quantity,cov --csv", weak).out())
                .contains("ductility,0.471");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--csv", "--table-format=text", "--table-format=markdown"})
    void aCollapseIsNeverAPlainNumber(String format) throws IOException {
        String command =
                "sweep --period 1 --damping 0 --hardening -0.1 --yield-ratio 0.11,0.5 --table ductility " + format;
        Path strong = load("a.csv", 0.1);
        CommandRun alone = ductile(command, strong);
        CommandRun suite = ductile(command, strong, load("b.csv", 0.01), load("c.csv", 0.022));

        assertThat(alone.out()).contains("collapse†");
        assertThat(alone.out() + alone.err()).contains("† The oscillator collapses");
        assertThat(suite.out()).containsPattern("0\\.(4|39)\\d*†");
        assertThat(suite.out() + suite.err()).contains("† Some records collapse");
    }

    @Test
    void anUnconvergedCellIsMarked() {
        TableEntry entry =
                new TableEntry(new Case(Map.of(), Map.of()), Columns.DUCTILITY, 2, Set.of(StrengthStatus.UNCONVERGED));
        CrossTable table =
                new CrossTable("", List.of(entry), List.of(), List.of(), List.of()).explained(status -> "Doubt.");

        assertThat(new CrossTableText(table, Units.SI, 3).plain()).contains("2.00?", "? Doubt.");
    }

    @Test
    void publishedValuesAreMarkedBeyondBothFivePerCentAndTheirRounding() throws IOException {
        String out = beside("""
                T (s);Yield ratio;Ductility
                0,5;0,125;2,6
                0,5;0,15;2
                1;0,125;2,7
                1;0,15;<1
                3;0,15;1,5
                """, "--table ductility").assertDone().out();

        assertThat(out).contains("2.50 (2.6) ", "2.50 (2.7)*", "1.50 (<1)*", "1 of the 5 published values", "line 6");
        assertThat(beside("period_s,yield_ratio,peak_disp_mm\n1,0.125,78\n", "--table peak_disp")
                        .out())
                .contains("0.0776 (0.078)", "Of 1, 1 agree");
    }

    @ParameterizedTest
    @CsvSource({"5, 5.46, 0", "5.0, 5.46, 1", "70, 68.7, 0", "<1, 0.2, 0", "<1, 1.2, 1", ">20, 18, 1", "collapse, 9, 1"
    })
    void theRoundingIsThatOfTheDigitsTyped(String printed, double ours, int differing) {
        TableFile file = TableFile.read(
                "paper.csv", ("label,ductility\na," + printed + "\n").getBytes(StandardCharsets.UTF_8), "ductility");
        TableEntry entry = new TableEntry(new Case(Map.of(), Map.of()), Columns.DUCTILITY, ours, Set.of());

        assertThat(new PublishedValues(List.of(file), List.of(), List.of(Columns.DUCTILITY))
                        .beside(entry)
                        .differs())
                .isEqualTo(differing == 1);
    }

    @Test
    void theCsvCanBeTypedOver() throws IOException {
        String own = table("--table ductility --csv --digits 3").out();

        assertThat(beside(own.replaceFirst("2.50", "3.0"), "--table ductility --across period")
                        .out())
                .contains("2.50 (3.0)*", "Of 4, 3 agree with ours, and 1 differ");
    }

    @Test
    void aFilterMayHaveAUnitAndASpringIsAlwaysNamed() throws IOException {
        String sweep = "sweep --mass 1t --period 1 --damping 0 --digits 3 --csv --table ductility --yield-force ";
        Path load = load("a.csv", 0.1);
        assertThat(ductile(sweep + "2kN,3kN --where yield_force=3kN", load)
                        .assertDone()
                        .out())
                .isEqualTo("ductility\n0.654\n");
        assertThat(ductile(sweep + "2kN --model clough,flag --across flag_height --split none", load)
                        .rows())
                .extracting(row -> row.get("model"))
                .containsExactly("clough", "flag");
    }

    @Test
    void aHeadingWithACommaIsOneCell() throws IOException {
        Path odd = load("Duzce, 1999.csv", 0.05);
        assertThat(table("--table ductility --across record --csv", odd)
                        .rows()
                        .get(0)
                        .toMap())
                .containsKeys("ductility:record=Duzce, 1999.csv", "ductility:record=a.csv");
    }

    @Test
    void anOverlayThatCannotBePlacedIsRefused() throws IOException {
        beside("period_s,ductility\n1,2\n", "--table ductility").assertRefused("line 2", "give its yield_ratio");
        beside("period_s,psa_g\n1,2\n", "--table ductility").assertRefused("no value under ductility");
        beside("period_s,yield_ratio,ductility,peak_disp\n1,0.15,2,60\n", "--table ductility,peak_disp")
                .assertRefused("the unit of", "head it peak_disp_m");
        beside("period_s,ductility:yield_ratio=0.125,ductilty:yield_ratio=0.15\n1,2,2\n", "--table ductility")
                .assertRefused("ductilty", "no known quantity");
        beside("period_s,ductility\n", "--table ductility").assertRefused("no value under ductility");
        beside("period_s,yield_ratio,ductility\n1,0.15,#REF!\n", "--table ductility")
                .assertRefused("line 2", "#REF!");
        beside("period_s,yield_ratio,ductility\n1,0.15,2\n1,0.15,3\n", "--table ductility")
                .assertRefused("line 3", "line 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--table psa_g | computes no 'psa_g'",
                "--table ductility --across reduction | no setting of this study",
                "--table ductility --where period=7 | has no period_s of 7",
                "--table ductility --where period=1,7 | has no period_s of 7",
                "--table ductility --where model=elastoplastic,cluogh | has no model of cluogh",
                "--table ductility --statistic mean | two or more records",
                "--table ductility --hardening 0:0.5:0.001 | --where",
                "--table ductility --hardening 0:0.5:0.01 --across hardening | --across",
                "--table ductility --shard 1/2 | merge",
                "--table ductility --plot none --title Mine | --title is for figures",
                "--digits 4 | needs --table",
                "--columns nothing | nothing"
            })
    void whatCannotBePrintedIsRefusedBeforeAnyWork(String options, String message) throws IOException {
        table(options + " --out", folder.resolve("out")).assertRefused(message);
        assertThat(folder.resolve("out/results.csv")).doesNotExist();
    }

    @Test
    void aFinishedFolderGivesTheSameTableAndItsReportHasItWhole() throws IOException {
        Path out = folder.resolve("out");
        String direct =
                table("--table ductility --plot none --out", out).assertDone().out();

        assertThat(ductile("table", out).out()).isEqualTo(direct);
        assertThat(out.resolve("report.html"))
                .content()
                .contains("yield ratio 0.15</th>", "<td>2.50</td><td>1.50</td>");
        assertThat(out.resolve("run.json")).content().doesNotContain("--table");
        // It unloads by one yield displacement from 2.5.
        assertThat(ductile("table --table residual_ratio", out).out()).contains("0.600");
        ductile("table --table elastic_psa_g", out).assertRefused("run it with its name");
    }

    @Test
    void anIdaHasTablesOfItsCapacitiesAndItsLevels() throws IOException {
        String ida = "ida --period 1 --damping 0 --yield-ratio 0.2 --levels 0.1,0.2 --limit 0.5,90 --table ";
        // The 5%-damped ordinate is 1.8545 times the load, and the undamped peak twice.
        assertThat(ductile(ida + "capacity --across limit", load("a.csv", 0.1)).out())
                .containsPattern("0\\.0927 +-§");
        assertThat(ductile(ida + "ductility", load("a.csv", 0.1)).out()).containsPattern("0\\.1 +0\\.539");
    }

    @Test
    void columnsAreChosenAndTheFolderKeepsAll() throws IOException {
        Path out = folder.resolve("out");
        CSVRecord row = table("--columns elastic_psa_g,period,residual-ratio --csv --plot none --out", out)
                .rows()
                .get(0);

        assertThat(row.toMap().keySet()).containsExactly("elastic_psa_g", "period_s", "residual_ratio");
        assertThat(number(row, "elastic_psa_g")).isCloseTo(0.2, within(1e-4));
        assertThat(number(row, "residual_ratio")).isCloseTo(0.6, within(1e-3));
        assertThat(out.resolve("results.csv")).content().contains("step_s", "elastic_psa_g");
        assertThat(table("--resume --csv --plot none --out", out).assertDone().out())
                .contains("elastic_psa_g");
        assertThat(table("--csv").out()).doesNotContain("elastic_psa_g", "residual_ratio");
    }

    @Test
    void groupsAndAttributesAreSettingsAndColumns() throws IOException {
        Stream.of("a", "b").forEach(name -> folder.resolve(name).toFile().mkdir());
        load("a/1.csv", 0.1);
        load("a/2.csv", 0.075);
        load("b/3.csv", 0.1);
        String suite = GRID + "--group-by folder --table ductility --across group --where period=1";

        assertThat(ductile(suite, folder).out()).contains("a (n = 2)").containsPattern("0.125 +1.8[78] +2.50");
        assertThat(ductile(GRID + "--columns pga_g,ductility --csv", folder).out())
                .startsWith("pga_g,ductility\n0.1,2.")
                .contains("\n0.075,");
    }

    @Test
    void aSettingThatFollowsOthersMakesNoRows() {
        assertThat(ductile(
                                "sweep --mass 100t,200t --stiffness 31kN/mm --yield-force 200kN,300kN --table ductility --csv")
                        .rows())
                .hasSize(2)
                .allMatch(row -> row.isMapped("period_s") && !row.toList().contains(""));
    }

    @Test
    void theUsualRowsFitATerminal() {
        List<String> lines = ductile(
                        "sweep --model elastoplastic,clough --period 0.2,1 --damping 2%,5% --yield-ratio 0.1,0.2")
                .out()
                .lines()
                .toList();

        assertThat(lines).hasSize(2 + 16).allMatch(line -> line.length() <= 132);
        assertThat(lines.get(0)).contains("record elcentro", "p_delta 0");
        assertThat(lines.get(1)).contains("status", "error_estimate").doesNotContain("record", "step_s");
    }

    @Test
    void aRecordsNameStaysText() throws IOException {
        Path odd = load("=1+2_[a]&b.csv", 0.05);

        assertThat(table("--table record,ductility --csv", odd).out()).contains("\n'=1+2_[a]&b.csv,");
        assertThat(table("--table record,ductility --table-format markdown", odd)
                        .out())
                .contains("=1+2\\_\\[a\\]\\&b.csv");
    }

    @Test
    @NeedsTools
    void theLatexCompilesWithBooktabsAlone() throws Exception {
        String table = ductile(
                        "sweep --period 0.1:2:0.1 --hardening -0.1 --model elastoplastic,clough --yield-ratio 0.11,0.5 --table-format latex"
                                + " --table record,ductility,peak_disp --overlay",
                        Files.writeString(
                                folder.resolve("paper.csv"),
                                "record,model,period_s,yield_ratio,ductility\nb.csv,clough,1,0.5,<1\n"),
                        load("[#$%&~_^{\\input}.csv", 0.1),
                        load("b.csv", 0.01))
                .assertDone()
                .out();
        Files.writeString(
                folder.resolve("t.tex"),
                "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n" + table + "\\end{document}\n");
        CommandRun latex = ShellRun.sh(folder, "pdflatex -interaction=nonstopmode -halt-on-error t.tex");

        assertThat(latex.status()).as(latex.out()).isZero();
        assertThat(latex.out()).doesNotContain("Float too large");
    }

    @Test
    void resumingAFinishedStudyKeepsAnEditedTableAndRestoresAMissingOne() throws IOException {
        Path out = folder.resolve("out");
        Object[] rest = {out, load("a.csv", 0.1), load("b.csv", 0.05)};
        String ida = "ida --period 1 --yield-ratio 0.2 --limit 2 --scale pgv --plot none --resume --out";
        ductile(ida, rest).assertDone();
        String scaling = Files.readString(out.resolve("scaling.csv"));
        Files.delete(out.resolve("scaling.csv"));
        Files.writeString(out.resolve("statistics.csv"), "mine");
        Files.writeString(out.resolve("fragility.csv"), "mine too");

        assertThat(ductile(ida, rest).assertDone().err())
                .contains("statistics.csv is not as", "fragility.csv is not as")
                .doesNotContain("statistics.csv and");
        assertThat(out.resolve("statistics.csv")).hasContent("mine");
        assertThat(out.resolve("fragility.csv")).hasContent("mine too");
        assertThat(out.resolve("scaling.csv")).hasContent(scaling);

        Files.delete(out.resolve("statistics.csv"));
        ductile("merge --plot none", out).assertDone();
        assertThat(out.resolve("statistics.csv")).content().contains("capacity_psa_g");
    }
}
