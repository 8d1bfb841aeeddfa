package org.ductile.records.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Random;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.io.TableFile.Row;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private static TableFile table(String text, String... expected) {
        return TableFile.read("t.csv", text.getBytes(UTF_8), expected);
    }

    private static TableFile spectrum(String text) {
        return table(text, "period_s", "psa_g");
    }

    @Test
    void aRecordGivenByMistakeIsNamedAsOne() {
        for (Fixture record : Fixture.values()) {
            if (record.format() != RecordFormat.TEXT && record.format() != RecordFormat.XLSX) {
                assertThatThrownBy(() -> TableFile.read("t", record.bytes()), record.name())
                        .hasMessageContaining("t: this is a ground motion (" + record.format() + ")");
            }
        }
        assertThatThrownBy(() -> table("ab\1\2\3\4cd")).hasMessageEndingWith("export it as CSV or .xlsx");
    }

    private static void assertIsTheSpectrum(TableFile table) {
        assertThat(table.numbers(table.require("period_s"))).containsExactly(0.1, 1.25);
        assertThat(table.numbers(table.require("psa_g"))).containsExactly(0.5, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "period_s,psa_g\n0.1,0.5\n1.25,2",
                "\uFEFFPERIOD_S;PSA_G\r\n0,1;0,5\r\n1,250;2\r\n",
                "sep=;\nPeriod (sec);PSA [g];\n0.1;0.5;\n;;\n1.25;2\n",
                "Period\tPSA\n(s)\tg\n0,1\t0,5\n1,25\t\t2\n",
                "Spectrum by period_s\nSite:,B\n\n psa_g , period_s \n5e-1 , .1\n2 , 1.25D0\n\n\n",
                "# period_s psa_g\n0.1   0.5\n#0.2 0.7\n1.25  2\n",
                "period (s) psa (g)\n-------- ----\n0,1 0,5\n1,25 2\n",
                "\"period_s\",\"psa_g\",note\n\"0,1\",\"0,5\",\"a, \"\"b\"\"\nc\"\n\"1,25\",2,\n",
                "\"Period\n(s)\",psa_g\n0.1,50%\n1.25\u00A0,2\n",
                "\"# a, comment\",\n,period_s,psa_g\n0,0.1,0.5\n1,1.25,2\n",
                "```csv\nperiod (s),psa_g\ns,-\n0.1,0.5\n1.25,2\n```\n",
                "period_s,psa_g,\n-,-,\n0.1,0.5,\n1.25,2,\n",
                "| period_s | psa_g |\n|---|---|\n| 0.1 | 0.5 |\n| 1.25 | 2 |\n"
            })
    void everyDialectGivesTheSameNumbers(String text) {
        assertIsTheSpectrum(spectrum(text));
        assertIsTheSpectrum(TableFile.read("t", text.getBytes(UTF_16), "period_s", "psa_g"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "period_s,psa_g/0.1,1/#REF!,2 > line 3: period_s is '#REF!', which is not a number",
                "period_s psa_g/0.1 1/#NAME? 2 > line 3: period_s is '#NAME?'",
                "period_s,psa_g/0.1,1/####,2 > line 3: period_s is '####'",
                "period_s,psa_g//,1 > line 3: period_s is empty",
                "period_s,psa_g/1e999,1 > line 2: period_s is '1e999'",
                "period_s,psa_g/0,1,0,5 > line 2: '0,1,0,5' has 4 cells, but the table has 2 columns; write numbers with",
                "period_s,psa_g/0.1,1/0.2 > line 3: '0.2' has 1 cell,",
                "period_s,psa_g/0.1,\"1/0.2,1 > line 2: a quote is opened",
                "period_s;psa_g/1,250;2 > line 2: the mark in '1,250' may be for decimals or thousands",
                "period_s;psa_g/1.250;0,2 > line 2: the mark in '1.250'",
                "name,period_s/a,1/b,2/Total,3 > line 4: this is a row of totals",
                "period_s,Period (s)/1,2 > 2 columns named period_s",
                "period_s (ms),psa_g/1,2 > 'period_s (ms)' is in ms",
                "T,psa_g/1,2 > a column headed period_s, but its headings are 'T', 'psa_g'",
                "1,2.5/2,3.5 > has no line of headings"
            })
    void aFaultIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> {
                    TableFile table = spectrum(text.replace('/', '\n'));
                    table.numbers(table.require("period_s"));
                })
                .isInstanceOf(RecordException.class)
                .hasMessageStartingWith("t.csv: ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Test unit,3\nReference,Louren\u00E7o (2009)\nTop displacement,Force\n[mm],[kN]\n0.5,-2\nNaN,NaN\n1,3.5\n",
                "Wall 1\n3\nTop displacement (mm)\tForce (kN)\n0,5\t-2\nNaN\t\n1\t3,5\n",
                "Top displacement (mm)   Force (kN)\n 0,5 -2\n nan nan\n 1 3,5\n",
                "% top_displacement [mm], force [kN]\n0.5 -2\nNA NA\n1 3.5\n",
                "Top displacement (mm),Force (kN)\nmm,-\n0.5,-2\n,NaN\n1,3.5\n",
                "Top displacement;Force;Step\nmm;kN;\n0.5;-2;a 1\n;;a 2\n1;3.5;b 1\n"
            })
    void unknownHeadingsAreFoundAboveTheNumbers(String text) {
        TableFile table = TableFile.read("t", text.getBytes(ISO_8859_1));

        List<Field> fields = table.fields().subList(0, 2);
        assertThat(fields).map(Field::name).containsExactly("top_displacement", "force");
        assertThat(fields).map(Field::unit).containsExactly("mm", "kN");
        assertThat(table.rows()).map(row -> row.numberOrNaN(fields.get(1))).containsExactly(-2.0, Double.NaN, 3.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.th\t0.01\nb.th\t0.02",
                "a.th 0,01\nb.th 0,02",
                "a.th, 0.01\nb.th, 0.02",
                "a.th,0.01\nb.th,0.02"
            })
    void aTableNeedsNoHeadings(String text) {
        TableFile table = table(text, "record");

        assertThat(table.fields()).map(Field::heading).containsExactly("", "");
        assertThat(table.rows()).map(row -> row.text(table.fields().get(0))).containsExactly("a.th", "b.th");
        assertThat(table.numbers(table.fields().get(1))).containsExactly(0.01, 0.02);
    }

    @Test
    void aDamagedFirstRowIsNoTitle() {
        TableFile table = table("0.1,#N/A\n0.2,1\n0.3,2\n");

        assertThatThrownBy(() -> table.rows().get(0).numberOrNaN(table.fields().get(1)))
                .hasMessageContaining("line 1: column 2 is '#N/A'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Record\n", "Record list\nrecord\n", ""})
    void namesStayAsTheyWereTyped(String top) {
        TableFile table = table(top + "Chi\u2013Chi, east.AT2\nEl Centro #11.AT2\n", "record");

        assertThat(table.rows())
                .map(row -> row.text(table.fields().get(0)))
                .containsExactly("Chi\u2013Chi, east.AT2", "El Centro #11.AT2");
    }

    @Test
    void aNumberKeepsItsPrintedDigits() {
        TableFile table = table("x;y\n1,250;1.234,5\n12e-3;0,1\n", "x");
        Field x = table.require("x");

        assertThat(table.rows()).map(row -> row.decimal(x).ulp().doubleValue()).containsExactly(0.001, 0.001);
        assertThat(table.numbers(table.require("y"))).containsExactly(1234.5, 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x;y\n1,500;1,210.5", "x;y\n1.500;1.210,5", "x;y\n1.500;1.210.500"})
    void anotherCellMayShowThatAMarkGroupsThousands(String text) {
        TableFile table = table(text, "x");

        assertThat(table.numbers(table.require("x"))).containsExactly(1500);
    }

    @Test
    void aMangledTableIsReadOrRefusedButNeverCrashes() {
        String marks = "\n\n\r\t ,,;|\"#%()[]-+.eD0123456789g\u00A0";
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            StringBuilder text = new StringBuilder("Title\nperiod_s,psa_g\n(s),g\n0.1,1.5e-3\n\"1,5\",2\n3,4\n"
                    .substring(random.nextInt(40))
                    .replace(',', ",; \t".charAt(round % 4)));
            for (int edit = random.nextInt(6); edit > 0 && text.length() > 1; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(2), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            Throwable fault = catchThrowable(() -> {
                TableFile table = spectrum(text.toString());
                table.rows().forEach(row -> table.fields().forEach(row::decimal));
            });
            assertThat(fault == null || fault instanceof RecordException)
                    .as("%s on %s", fault, text)
                    .isTrue();
        }
    }

    @Test
    void aWorkbookGivesTheSheetThatHasTheHeadings() {
        String rows = "Site B\n\n,period_s,psa_g,,peak\n,0.1,0.5,,2\n,1.25,2";
        Spreadsheet book = new Spreadsheet().with("notes", "made by,me\n1,2").with("B", rows);

        assertIsTheSpectrum(TableFile.read("t.xlsx", book.bytes(), "period_s", "psa_g"));
        assertThatThrownBy(() -> TableFile.read("t.xlsx", book.with("C", rows).bytes(), "period_s", "psa_g"))
                .hasMessageContaining("the sheets 'B' and 'C' each have such a table");
    }

    @Test
    void aWorkbooksNumbersAreAsTheyWereTyped() {
        String rows = "mw\n8.1999999999999993\n7.0000000000000007E-2\n0.30000000000000004\n4.0";
        TableFile table =
                TableFile.read("t.xlsx", new Spreadsheet().with("A", rows).bytes(), "mw");

        assertThat(table.rows())
                .extracting(row -> row.text(table.require("mw")))
                .containsExactly("8.2", "0.07", "0.30000000000000004", "4.0");
    }

    @NeedsData
    @Test
    void peersReportEndsAtItsFirstGap() {
        TableFile table = TableFile.read(
                ReferenceData.path("records/peer-search/_SearchResults.csv"), "record_sequence_number", "magnitude");

        List<Row> rows = table.rowsToFirstGap();
        assertThat(rows).hasSize(21);
        assertThat(rows.get(1).text(table.require("earthquake_name"))).isEqualTo("Friuli_ Italy-01");
        assertThat(rows.get(1).number(table.require("vs30_m_s"))).isEqualTo(505.23);
        assertThat(rows.get(1).isMissing(table.require("tp_pulse_period_s"))).isTrue();
    }

    @NeedsData
    @Test
    void measuredTestsHaveTheirCountedSamples() {
        TableFile expected = TableFile.read(ReferenceData.path("tests/expected.csv"), "file", "samples");
        for (Row test : expected.rows()) {
            String name = test.text(expected.require("file"));
            TableFile table = TableFile.read(ReferenceData.path("tests/" + name));
            List<Field> two = name.startsWith("RS3")
                    ? List.of(table.require("u_mm"), table.require("fh_kn"))
                    : table.fields().subList(0, 2);

            assertThat(table.rows().stream()
                            .filter(row -> !Double.isNaN(row.numberOrNaN(two.get(0)) + row.numberOrNaN(two.get(1))))
                            .count())
                    .as(name)
                    .isEqualTo((long) test.number(expected.require("samples")));
        }
    }
}
