package org.ductile.cli.report.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalesTest {
    @ParameterizedTest
    @CsvSource({
        "AUTO,    0 0.01 0.1 1 10, 100, true,  true",
        "AUTO,    0 0.01 0.1 1 10, 5,   true,  false",
        "AUTO,    0.1 1 2 3 4,     100, false, false",
        "AUTO,    0.2 0.77 3,      5,   true,  false",
        "LINEAR,  0.01 0.1 1 10,   100, false, false",
        "SEMILOG, 1 2 3,           100, true,  false",
        "LOG,     1 2 3,           5,   true,  true",
        "LOG,     0,               5,   false, true"
    })
    void axesAreAsAskedOrSuitTheData(AxisScale asked, String periods, double range, boolean logX, boolean logY) {
        Scales scales = new Scales(asked, Units.DEFAULT);
        Axis across = scales.setting(
                Columns.PERIOD,
                Arrays.stream(periods.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        Axis up = scales.quantity(Columns.PSA, "", across, DoubleStream.of(1, range));

        assertThat(across.logarithmic()).isEqualTo(logX);
        assertThat(up.logarithmic()).isEqualTo(logY);
    }

    @Test
    void energyIsLogarithmicOverAWideRangeAndRoundingErrorCountsAsZero() {
        Scales scales = new Scales(AxisScale.AUTO, Units.DEFAULT);
        Axis wide = scales.quantity(Columns.HYSTERETIC_ENERGY, "", Axis.log(""), DoubleStream.of(0, 1e-12, 0.4, 800));
        Axis narrow = scales.quantity(Columns.HYSTERETIC_ENERGY, "", Axis.log(""), DoubleStream.of(1e-12, 4, 8));

        assertThat(wide.positions(new double[] {1e-12, 1, 100})).containsExactly(Double.NaN, 0, 2);
        assertThat(narrow.logarithmic()).isFalse();
    }
}
