package org.ductile.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.DataSeries;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlayCurvesTest {
    private static final Axis PERIOD = Axis.log("").showing("period_s", 1);
    private static final Axis IN_MM = Axis.linear("").showing("residual_disp_m", 1000);
    private static final double[] ONE = {1};

    @TempDir
    private Path folder;

    private List<List<DataSeries>> laidOver(String csv, Panel... panels) throws IOException {
        OverlayCurves overlay = new OverlayCurves(Files.writeString(folder.resolve("mine.csv"), csv));
        return overlay.over(Figure.grid("a", "", 2, List.of(panels)), 0).panels().stream()
                .map(panel -> panel.layersOf(DataSeries.class).stream()
                        .filter(series -> series.style().hollow())
                        .toList())
                .toList();
    }

    @Test
    void valuesAreSortedConvertedAndTakenAsTheStudysOwnAre() throws IOException {
        DataSeries curve = laidOver("""
                        \uFEFFresidual_disp_m, period_s,status
                        -0.02,2,ok
                        9,3,collapsed
                        0.01,1,ok
                        """, Panel.of("", PERIOD, IN_MM)).get(0).get(0);

        assertThat(curve.label()).isEqualTo("mine");
        assertThat(curve.x()).containsExactly(1, 2, 3);
        assertThat(curve.y()).containsExactly(10, 20, Double.NaN);
    }

    @Test
    void aCurveGoesToItsOwnPanelInTheColourOfItsCompanion() throws IOException {
        Layer four = Layer.line("R = 4", Style.series(1), ONE, ONE);
        List<List<DataSeries>> panels = laidOver(
                """
                period_s,damping,reduction,yield_ratio,residual_disp_m
                1,0.05,2,0.11,1
                1,0.05,4,0.12,2
                2,0.05,2,0.13,3
                2,0.05,4,0.14,4
                """,
                Panel.of("", PERIOD, IN_MM, four).about(Map.of("damping", "2% damping")),
                Panel.of("", PERIOD, IN_MM, four).about(Map.of("damping", "5% damping")),
                Panel.of("", PERIOD, Axis.linear("").showing("ductility", 1)));

        assertThat(panels.get(0)).isEmpty();
        assertThat(panels.get(2)).isEmpty();
        assertThat(panels.get(1)).extracting(DataSeries::label).containsExactly("mine, R = 2", "mine, R = 4");
        assertThat(panels.get(1).get(1).y()).containsExactly(2000, 4000);
        assertThat(panels.get(1).get(1).style().rgb()).isEqualTo(Style.series(1).rgb());
    }

    @Test
    void aCurveWhoseSettingTheStudyLacksSaysWhatItIs() throws IOException {
        List<List<DataSeries>> panels = laidOver(
                "period_s,reduction,residual_disp_m\n1,3,1\n2,3,2\n",
                Panel.of("", PERIOD, IN_MM).about(Map.of("reduction", "R = 2")),
                Panel.of("", PERIOD, IN_MM, Layer.line("R = 4", Style.series(1), ONE, ONE))
                        .about(Map.of("reduction", "")));

        assertThat(panels).extracting(curves -> curves.get(0).label()).containsExactly("mine, R = 3", "mine, R = 3");
    }

    @Test
    void labelsNameCurvesAndRepeatedPeriodsAreNotJoined() throws IOException {
        List<DataSeries> curves = laidOver(
                        "label,period_s,residual_disp_m\ntests,1,1\ntests,1,2\nfit,1,1\nfit,2,2\n",
                        Panel.of("", PERIOD, IN_MM))
                .get(0);

        assertThat(curves).extracting(DataSeries::label).containsExactly("tests", "fit");
        assertThat(curves).extracting(DataSeries::joined).containsExactly(false, true);
    }
}
