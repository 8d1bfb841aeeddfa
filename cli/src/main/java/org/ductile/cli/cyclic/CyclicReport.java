package org.ductile.cli.cyclic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ductile.cli.chart.Axis;
import org.ductile.cli.chart.Figure;
import org.ductile.cli.chart.Layer;
import org.ductile.cli.chart.Panel;
import org.ductile.cli.chart.Style;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.output.LengthUnit;
import org.ductile.cli.output.Table;
import org.ductile.cli.report.Report;
import org.ductile.hysteresis.Cycle;
import org.ductile.hysteresis.ForcePoint;

/** The figures and report of a cyclic test. */
final class CyclicReport {
    private static final int MOST_ROWS = 500;

    private CyclicReport() {}

    static Report of(CyclicResults results) {
        List<Specimen> all = results.specimens();
        List<Specimen> shown = all.subList(0, Math.min(all.size(), Style.DISTINCT));
        Report report = new Report("Cyclic test")
                .paragraph("Each spring starts unloaded at the origin and is pushed slowly. Displacement and force are"
                        + " in units of their values at first yield.");
        if (shown.size() < all.size()) {
            report.notice("The figures show the first " + shown.size() + " of " + all.size()
                    + " springs. results.csv has them all.");
        }
        report.figure(loops(shown));
        if (results.hasCycles()) {
            report.heading("Cycles")
                    .paragraph("A cycle runs from +amplitude to -amplitude and back. Its secant stiffness joins those"
                            + " peaks, as a share of the initial stiffness. Its equivalent viscous damping is the"
                            + " dissipated energy / (2π × secant stiffness × amplitude²).")
                    .figure(cycleProperties(shown));
            addTable(report, CyclicResults.CYCLES, results.cycles());
        } else {
            addTable(report.heading("Corners"), CyclicResults.CORNERS, results.corners());
        }
        return report;
    }

    private static Figure loops(List<Specimen> specimens) {
        Axis displacement = Axis.linear("Displacement / yield displacement").symmetric();
        Axis force = Axis.linear("Force / yield force").symmetric();
        List<Panel> panels = new ArrayList<>();
        for (Specimen specimen : specimens) {
            panels.add(Panel.of(
                    SpringOptions.label(specimen.model()),
                    displacement,
                    force,
                    curve("envelope", Style.REFERENCE, specimen.envelope()),
                    curve("spring", Style.series(0), specimen.corners())));
        }
        return Figure.grid(
                "loops", "Force against displacement, over the envelope.", panels.size() > 4 ? 3 : 2, panels);
    }

    private static Layer curve(String label, Style style, List<ForcePoint> points) {
        return Layer.line(label, style, values(points, ForcePoint::displacement), values(points, ForcePoint::force));
    }

    private static Figure cycleProperties(List<Specimen> specimens) {
        return Figure.grid(
                "cycles",
                "Secant stiffness and equivalent viscous damping. Each cycle has a marker.",
                2,
                List.of(
                        againstAmplitude(specimens, "Secant / initial stiffness", Cycle::secantStiffness),
                        againstAmplitude(
                                specimens, "Equivalent damping (%)", cycle -> 100 * cycle.equivalentDamping())));
    }

    private static Panel againstAmplitude(List<Specimen> specimens, String label, ToDoubleFunction<Cycle> property) {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < specimens.size(); i++) {
            List<Cycle> cycles = specimens.get(i).cycles();
            layers.add(Layer.markers(
                    SpringOptions.label(specimens.get(i).model()),
                    Style.series(i),
                    values(cycles, Cycle::amplitude),
                    values(cycles, property)));
        }
        return new Panel(
                "",
                Axis.linear("Amplitude / yield displacement").fromZero(),
                Axis.linear(label).fromZero(),
                layers);
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    private static <T> void addTable(Report report, Table<T> columns, List<T> rows) {
        Table<T> table = columns.filledIn(rows);
        report.table(
                rows.size() > MOST_ROWS ? "The first " + MOST_ROWS + " rows of results.csv." : "",
                table.headings(LengthUnit.M),
                rows.stream()
                        .limit(MOST_ROWS)
                        .map(row -> table.cells(row, LengthUnit.M))
                        .toList());
    }
}
