package org.ductile.cli.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private record Row(String name, double peak, OptionalDouble speed) {}

    private static final Table<Row> TABLE = new Table<>(List.of(
            Column.text("record", Row::name),
            Column.number("peak_m", Row::peak),
            Column.optional("speed_m_s", Row::speed)));

    private static final List<Row> ROWS =
            List.of(new Row("Kobe", 0.0254, OptionalDouble.empty()), new Row("Düzce 1", -0.5, OptionalDouble.of(2.54)));

    @Test
    void csvIsInSiWithEmptyCellsWhereNothingApplies() {
        assertThat(csv(ROWS)).isEqualTo("record,peak_m,speed_m_s\nKobe,0.0254,\nDüzce 1,-0.5,2.54\n");
    }

    @Test
    void peopleGetAlignedColumnsInTheirUnit() {
        StringBuilder text = new StringBuilder();
        TABLE.writeAligned(ROWS, new Units(LengthUnit.IN, ForceUnit.KN), text::append);
        assertThat(text).hasToString("""
                record   peak_in  speed_in_s
                Kobe           1           -
                Düzce 1  -19.685         100
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2", "@SUM(A1)", "\t=1", " =1", "'=1", "=a,\"b\""})
    void textIsNeverAFormula(String name) {
        assertThat(readBack(name)).isEqualTo("'" + name);
        assertThat(CsvText.original(readBack(name))).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b", "say \"x\"", "two\nlines", "a;=1", "'quoted'", "<1"})
    void otherTextReadsBackAsItWas(String name) {
        assertThat(readBack(name)).isEqualTo(name);
        assertThat(CsvText.original(name)).isEqualTo(name);
    }

    private static String readBack(String name) {
        return ReferenceData.parse(csv(List.of(new Row(name, 1, OptionalDouble.empty()))))
                .get(0)
                .get("record");
    }

    private static String csv(List<Row> rows) {
        StringBuilder text = new StringBuilder();
        TABLE.writeCsv(rows, text::append);
        return text.toString();
    }
}
