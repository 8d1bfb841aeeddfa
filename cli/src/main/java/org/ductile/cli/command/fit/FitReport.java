package org.ductile.cli.command.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Units;
import org.ductile.solver.fit.Loops;
import org.ductile.solver.fit.Loops.Loop;

/** The figures and report of the fits to a test. Each figure has a panel for each spring. */
final class FitReport {
    private static final Style MEASURED = new Style(0x909090, 0xa0a0a0, 0.7, 0, 0, false);

    private FitReport() {}

    static Report of(FitResults results) {
        Units units = results.units();
        Report report = new Report("Springs fitted to " + results.name())
                .paragraph("Read as " + results.file().description() + ". " + results.summary());
        results.file().warnings().forEach(warning -> report.notice("Warning: " + warning));
        results.warnings(results.fits()).forEach(warning -> report.notice("Warning: " + warning));
        results.tables().forEach(table -> report.table("", table, results.fits(), units));
        report.paragraph("fit_error is the root mean square error in force, as a share of the test's peak force. The"
                + " ratios are the spring's over the test's. An undetermined parameter is at its default.");
        double length = units.shown(1, "m");
        double force = units.shown(1, "N");
        report.figure(figure(
                results,
                FigureCatalogue.FITS.name(),
                "Each spring over the test, the best first.",
                Axis.linear("Displacement (" + units.symbol("m") + ")"),
                Axis.linear("Force (" + units.symbol("N") + ")"),
                (label, loops) -> Layer.line(
                        label,
                        loops == results.test() ? MEASURED : Style.series(0).thin(),
                        times(length, loops.displacements()),
                        times(force, loops.forces()))));
        if (!results.test().isMonotonic() && !results.test().cycles().isEmpty()) {
            String energy = "Energy (" + units.symbol("N m") + ")";
            String stiffness = "Secant stiffness (" + units.symbol("N/m") + ")";
            report.figure(byCycle(results, FigureCatalogue.CYCLE_ENERGY, energy, Loop::energy, force * length))
                    .figure(byCycle(
                            results,
                            FigureCatalogue.CYCLE_STIFFNESS,
                            stiffness,
                            Loop::secantStiffness,
                            force / length));
        }
        return report;
    }

    private static Figure byCycle(
            FitResults results, FigureCatalogue.Entry entry, String up, ToDoubleFunction<Loop> value, double factor) {
        double[] numbers = IntStream.rangeClosed(1, results.test().cycles().size())
                .asDoubleStream()
                .toArray();
        return figure(
                results,
                entry.name(),
                up + " of each cycle: out to a peak, over to the opposite one, and half way back.",
                Axis.linear("Cycle").fromZero(),
                Axis.linear(up).fromZero(),
                (label, loops) -> {
                    double[] values = times(
                            factor, loops.cycles().stream().mapToDouble(value).toArray());
                    return loops == results.test()
                            ? Layer.markers(label, MEASURED, numbers, values)
                            : Layer.line(label, Style.series(0), numbers, values);
                });
    }

    private static Figure figure(
            FitResults results, String name, String caption, Axis x, Axis y, BiFunction<String, Loops, Layer> layer) {
        Layer test = layer.apply("test", results.test());
        List<Panel> panels = results.fits().stream()
                .map(fit -> Panel.of(
                        fit.model().name() + ", error " + Numbers.fixed(fit.error(), 3),
                        x,
                        y,
                        test,
                        layer.apply("spring", fit.loops())))
                .toList();
        return Figure.grid(name, caption, panels);
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
