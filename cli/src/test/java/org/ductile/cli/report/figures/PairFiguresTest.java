package org.ductile.cli.report.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.report.SvgTexts.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.cli.CommandRun;
import org.ductile.cli.io.FolderLock;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.chart.DataSeries;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.summary.StudySummary;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.cli.table.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PairFiguresTest {
    @TempDir
    private Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    /** A load of so many g that comes at once and stays. */
    private Path push(double g) throws IOException {
        return Files.writeString(
                folder.resolve("push-" + g + ".csv"),
                "time (s),acceleration (g)\n0," + g + "\n2," + g + "\n4," + g + "\n");
    }

    /** The one figure that these options draw of the folder, with its overlays. */
    private Figure figure(String... options) {
        StudyFigureOptions figures = new StudyFigureOptions();
        new CommandLine(figures).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(options);
        try (OutputFolder own = OutputFolder.reopen(FolderLock.whole(out()), false);
                GatheredStudy study =
                        new GatheredStudy(StoredStudy.finished(out()).description(), out())) {
            Report report = new StudySummary(
                            study.read(out()),
                            own,
                            figures,
                            Units.SI,
                            figures.axes().orElse(AxisScale.AUTO),
                            List.of())
                    .report(false);
            return figures.overlaid(report.figures(figures).get(0));
        }
    }

    private static DataSeries series(Figure figure, String label) {
        return figure.panels().get(0).layersOf(DataSeries.class).stream()
                .filter(series -> series.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** A sudden load p takes an undamped spring of strength f to a ductility of 1 / (2 - 2p / f). */
    @Test
    void aYieldPointSpectrumHasTheStrengthAgainstItsDisplacement() throws IOException {
        ductile("sweep --period 0.5,1 --damping 0 --ductility 2 --plot none --out", out(), push(0.3))
                .assertDone();

        DataSeries curve = series(figure("--plot", "yield-ratio:yield_disp_m"), "");

        double atOneSecond = 0.4 * 9.80665 / (4 * Math.PI * Math.PI);
        assertThat(curve.y()).containsExactly(new double[] {0.4, 0.4}, within(1e-3));
        assertThat(curve.x()).containsExactly(new double[] {atOneSecond / 4, atOneSecond}, within(1e-4));
    }

    @Test
    void aSettingThatGoesAcrossMakesACurveOfEachPeriod() throws IOException {
        ductile("sweep --period 0.5,1 --damping 0 --yield-ratio 0.4,0.5 --plot none --out", out(), push(0.3))
                .assertDone();

        DataSeries curve = series(figure("--plot", "ductility_neg:yield_ratio"), "T = 0.5 s");

        assertThat(curve.x()).containsExactly(0.4, 0.5);
        assertThat(curve.y()).containsExactly(new double[] {2, 1.25}, within(1e-3));
    }

    @Test
    void aSuiteAtOneOscillatorShowsEachCollapseAboveTheSurvivors() throws IOException {
        ductile(
                        "sweep --period 1 --damping 0 --yield-ratio 0.4 --p-delta 0.1 --plot ductility --figure-format svg --out",
                        out(),
                        push(0.09),
                        push(0.5),
                        push(0.045),
                        push(0.6))
                .assertDone();

        Figure figure = figure("--plot", "ductility");

        // Twice the static displacement, at nine tenths of the stiffness.
        assertThat(series(figure, "").y()).containsExactly(new double[] {0.5, 0.25}, within(1e-3));
        assertThat(series(figure, "collapsed").x()).containsExactly(2, 4);
        assertThat(series(figure, "collapsed").y()[0]).isGreaterThan(0.55);
        assertThat(texts(out().resolve("ductility.svg")))
                .contains("2 of 4 collapsed")
                .doesNotContain("median", "Period (s)");
    }

    @Test
    void aCollapseKeepsItsGroup() throws IOException {
        String sweep = "sweep --period 1 --yield-ratio 0.4 --p-delta 0.1 --group-by pga_g:0.55 --plot none --out";
        ductile(sweep, out(), push(0.09), push(0.5), push(0.6)).assertDone();

        Figure figure = figure("--plot", "ductility:pga_g");

        assertThat(series(figure, "pga_g < 0.55 (n = 2), collapsed").x()).containsExactly(0.5);
        assertThat(series(figure, "pga_g >= 0.55 (n = 1), collapsed").x()).containsExactly(0.6);
    }

    @Test
    void aStatisticIsDrawnAndAnotherStudysIsLaidOverIt() throws IOException {
        String study = "spectrum --period 0.5,1 --damping 0 --plot none --out";
        ductile(study, out(), push(0.1), push(0.2), push(0.6)).assertDone();
        ductile(study, folder.resolve("near"), push(0.1), push(0.1001), push(0.4))
                .assertDone();
        String near = folder.resolve("near").resolve("statistics.csv").toString();

        Figure scatter = figure("--plot", "pseudo-acceleration", "--statistic", "cov");
        Figure means = figure("--plot", "pseudo-acceleration", "--statistic", "mean", "--overlay", near);
        Figure demand = figure("--plot", "acceleration-displacement", "--axes", "log", "--overlay", near);

        assertThat(scatter.panels().get(0).y().label()).isEqualTo("Coefficient of variation of pseudo-acceleration");
        assertThat(series(scatter, "").y()[0]).isCloseTo(Math.sqrt(0.07) / 0.3, within(1e-3));
        assertThat(series(means, "near").y()).containsExactly(new double[] {0.4, 0.4}, within(1e-3));
        assertThat(series(demand, "near").y()).containsExactly(new double[] {0.2, 0.2}, within(1e-3));
        assertThat(demand.panels().get(0).x().logarithmic()
                        && demand.panels().get(0).y().logarithmic())
                .isTrue();
    }

    @Test
    void theMeanOfSurvivorsIsNoOverlay() throws IOException {
        ductile("sweep --period 0.5,1 --yield-ratio 0.4,4 --p-delta 0.1 --plot none --out", out(), push(0.1), push(0.6))
                .assertDone();

        Figure figure = figure(
                "--plot",
                "ductility",
                "--statistic",
                "mean",
                "--overlay",
                out().resolve("statistics.csv").toString());

        assertThat(figure.panels().get(0).layersOf(DataSeries.class))
                .map(DataSeries::label)
                .contains("out, yield ratio 4")
                .doesNotContain("out, yield ratio 0.4");
    }

    @Test
    void aDenseOverlayLiesBehindAndEachSpringHasARowOfTheMap() throws IOException {
        ductile(
                        "sweep --model elastoplastic,clough --period 0.5,1 --damping 2%,5%,10% --yield-ratio 0.4,0.5 --plot none --out",
                        out(), push(0.3))
                .assertDone();
        Path dense = Files.writeString(
                folder.resolve("dense.csv"),
                IntStream.rangeClosed(1, 99)
                        .mapToObj(i -> i / 100.0 + ",2\n")
                        .collect(Collectors.joining("", "period_s,ductility\n", "")));

        Figure map = figure("--plot", "ductility-map");

        assertThat(series(figure("--plot", "ductility", "--overlay", dense.toString()), "dense")
                        .style()
                        .isBehind())
                .isTrue();
        assertThat(map.panels().subList(0, map.columns()))
                .map(Panel::title)
                .containsExactly(
                        "elastoplastic, 2% damping", "elastoplastic, 5% damping", "elastoplastic, 10% damping");
    }

    @ParameterizedTest
    @CsvSource({
        "sweep --period 1 --plot psa_g:period, no column of numbers named psa_g",
        "sweep --period 1 --plot peak_disp_m:model, no column of numbers named model",
        "run --period 1 --plot force_n:time_s, Choose from time_s",
        "cyclic --path 1 --plot force:disp, cyclic has no figure"
    })
    void aColumnThatIsNotThereIsRefusedBeforeAFolderIsMade(String command, String message) {
        CommandRun run = ductile(command + " --out", out());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(out()).doesNotExist();
    }

    @Test
    void aRunsHistoryAndARecordsMeasuresAreDrawnToo() {
        ductile("run --until 2 --period 0.5 --mass 2t --plot force_n:time_s --figure-format svg --out", out())
                .assertDone();
        assertThat(texts(out().resolve("force_n-vs-time_s.svg"))).contains("Force (kN)", "Time (s)");

        ductile("record elcentro --plot pgv_m_s:pga_g --length-unit cm --figure-format svg --force --out", out())
                .assertDone();
        assertThat(texts(out().resolve("pgv_m_s-vs-pga_g.svg"))).contains("PGV (cm/s)", "PGA (g)");
    }
}
