package org.ductile.cli.report.loops;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.hysteresis.Cycle;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.solver.Oscillator;

/** The figures and report of a cyclic test. */
public final class CyclicReport {
    private static final int MOST_ROWS = 500;
    private static final int MOST_NUMBERED_STOPS = 12;
    private static final double HEADROOM = 1.25;

    private final CyclicResults results;
    private final Units units;
    /** The yield point as the loops show it: (1, 1) unless it is known in real units. */
    private final ForcePoint scale;

    private CyclicReport(CyclicResults results, Units units) {
        this.results = results;
        this.units = units;
        scale = results.yieldPoint()
                .map(at -> new ForcePoint(units.shown(at.displacement(), "m"), units.shown(at.force(), "N")))
                .orElse(new ForcePoint(1, 1));
    }

    public static Report of(CyclicResults results, Units units) {
        return new CyclicReport(results, units).build();
    }

    private Report build() {
        List<Specimen> all = results.specimens();
        List<Specimen> shown = all.subList(0, Math.min(all.size(), Style.DISTINCT));
        Report report = new Report("Cyclic test")
                .paragraph("Each spring starts unloaded at the origin and is pushed slowly. Displacement and force are"
                        + " in units of their values at first yield"
                        + (results.yieldPoint().isPresent() ? ", unless a unit is named." : "."));
        if (shown.size() < all.size()) {
            report.notice("The figures show the first " + shown.size() + " of " + all.size()
                    + " springs. results.csv has them all.");
        }
        results.notices().forEach(report::notice);
        report.figure(loops(shown));
        if (results.hasCycles()) {
            report.heading("Cycles")
                    .paragraph("A cycle runs from +amplitude to -amplitude and back. Its secant stiffness joins those"
                            + " peaks, as a share of the initial stiffness. Its equivalent viscous damping is the"
                            + " dissipated energy / (2π × secant stiffness × amplitude²).")
                    .figure(cycleProperties(shown));
            addTable(report, results.cycleTable(), results.cycles());
        } else {
            addTable(report.heading("Corners"), results.cornerTable(), results.corners());
        }
        return report;
    }

    private Figure loops(List<Specimen> specimens) {
        Axis displacement = axis("Displacement", "disp", "m").symmetric();
        int stops =
                specimens.stream().mapToInt(each -> each.stops().size()).max().orElseThrow();
        boolean numbered = stops > 0 && stops <= MOST_NUMBERED_STOPS;
        boolean weakened = specimens.stream().anyMatch(CyclicReport::hasWeakened);
        List<Panel> panels = new ArrayList<>();
        PanelGrid grid = gridOf(specimens);
        for (Specimen specimen : specimens) {
            List<Layer> layers = new ArrayList<>();
            // In grey, two dashed envelopes would look alike.
            Style first = weakened ? Style.series(2).thin() : Style.REFERENCE;
            layers.add(curve(
                    specimen.model().backbone().isPresent() ? "backbone" : weakened ? "first envelope" : "envelope",
                    first,
                    specimen.envelope()));
            if (hasWeakened(specimen)) {
                layers.add(curve("deteriorated envelope", Style.series(1), specimen.lastEnvelope()));
            }
            layers.add(curve("spring", Style.series(0), specimen.corners()));
            if (numbered) {
                layers.addAll(numberedStops(specimen));
            }
            ForcePoint end = shown(specimen.end());
            specimen.collapseCause()
                    .ifPresent(cause -> layers.add(Layer.point(
                            "collapse (" + cause.id() + ")", Style.BLACK, end.displacement(), end.force())));
            panels.add(
                    new Panel(grid.name(grid.cases().get(panels.size())), displacement, forceAxis(specimen), layers));
        }
        return grid.figure(
                FigureCatalogue.TEST_LOOPS.name(),
                "Force against displacement, over the envelope: "
                        + specimens.stream()
                                .map(each -> SpringOptions.label(each.model()))
                                .collect(Collectors.joining("; "))
                        + "."
                        + (weakened ? " The deteriorated envelope is as the test left it." : "")
                        + (numbered ? " The points of the path are numbered in order." : ""),
                panels);
    }

    /** A title names only what tells the springs apart. The caption has the rest. */
    private static PanelGrid gridOf(List<Specimen> specimens) {
        List<ResultColumn> settings =
                Columns.SETTINGS.stream().filter(PanelGrid::isOfSpring).toList();
        List<Case> springs = specimens.stream()
                .map(each -> Case.of(Oscillator.of(1, 0).withSpring(each.model(), 1), settings))
                .toList();
        return PanelGrid.of(springs, Optional.empty(), Optional.of(List.of(Columns.MODEL)), Units.DEFAULT);
    }

    private static boolean hasWeakened(Specimen specimen) {
        return !specimen.lastEnvelope().equals(specimen.envelope());
    }

    /** Each panel has its own, or an elastic spring would flatten the others. It leaves room for the numbers. */
    private Axis forceAxis(Specimen specimen) {
        double largest = Stream.concat(
                        specimen.corners().stream(),
                        hasWeakened(specimen) ? specimen.envelope().stream() : Stream.empty())
                .mapToDouble(point -> Math.abs(shown(point).force()))
                .max()
                .orElseThrow();
        return axis("Force", "force", "N").between(-HEADROOM * largest, HEADROOM * largest);
    }

    /** A point that is visited again has one marker, with all of its numbers. */
    private List<Layer> numberedStops(Specimen specimen) {
        Map<ForcePoint, String> numbers = new LinkedHashMap<>();
        List<ForcePoint> stops = specimen.stops();
        for (int i = 0; i < stops.size(); i++) {
            numbers.merge(shown(stops.get(i)), Integer.toString(i + 1), (earlier, later) -> earlier + ", " + later);
        }
        List<Layer> layers = new ArrayList<>();
        numbers.forEach((at, text) -> layers.add(Layer.point(text, Style.series(0), at.displacement(), at.force())));
        return layers;
    }

    private Layer curve(String label, Style style, List<ForcePoint> points) {
        List<ForcePoint> shown = points.stream().map(this::shown).toList();
        return Layer.line(label, style, shown, ForcePoint::displacement, ForcePoint::force);
    }

    private ForcePoint shown(ForcePoint point) {
        return new ForcePoint(scale.displacement() * point.displacement(), scale.force() * point.force());
    }

    private Axis axis(String title, String column, String siUnit) {
        return results.yieldPoint().isEmpty()
                ? Axis.linear(title + " / yield " + title.toLowerCase(Locale.ROOT))
                        .showing(column, 1)
                : Axis.linear(title + " (" + units.symbol(siUnit) + ")")
                        .showing(column + "_" + siUnit.toLowerCase(Locale.ROOT), units.shown(1, siUnit));
    }

    private static Figure cycleProperties(List<Specimen> specimens) {
        return Figure.grid(
                FigureCatalogue.CYCLES.name(),
                "Secant stiffness and equivalent viscous damping. Each cycle has a marker, and a line joins the last"
                        + " cycle at each amplitude.",
                2,
                List.of(
                        againstAmplitude(specimens, "Secant / initial stiffness", Cycle::secantStiffness),
                        againstAmplitude(
                                specimens, "Equivalent damping (%)", cycle -> 100 * cycle.equivalentDamping())));
    }

    private static Panel againstAmplitude(List<Specimen> specimens, String label, ToDoubleFunction<Cycle> property) {
        List<Layer> layers = new ArrayList<>();
        PanelGrid grid = gridOf(specimens);
        for (int i = 0; i < specimens.size(); i++) {
            List<Cycle> cycles = specimens.get(i).cycles();
            // Markers alone would hide each other: most springs have the same secant stiffness.
            Map<Double, Cycle> lastByAmplitude = new TreeMap<>();
            cycles.forEach(cycle -> lastByAmplitude.put(cycle.amplitude(), cycle));
            List<Cycle> last = List.copyOf(lastByAmplitude.values());
            String spring = grid.name(grid.cases().get(i));
            layers.add(Layer.line(spring, Style.series(i), last, Cycle::amplitude, property));
            layers.add(Layer.markers(spring, Style.series(i), cycles, Cycle::amplitude, property));
        }
        return new Panel(
                "",
                Axis.linear("Amplitude / yield displacement").fromZero(),
                Axis.linear(label).fromZero(),
                layers);
    }

    private <T> void addTable(Report report, Table<T> columns, List<T> rows) {
        report.table(
                rows.size() > MOST_ROWS ? "The first " + MOST_ROWS + " rows of results.csv." : "",
                columns.brief(rows),
                rows.stream().limit(MOST_ROWS).toList(),
                units);
    }
}
