package org.ductile.cli.command.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.report.tables.Printed;
import org.ductile.cli.report.tables.TableEntry;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Units;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;

/** Figures 4.2 to 4.4, and the printed ductilities against the computed ones. */
final class ThesisFigures {
    private static final String PLOTTED_CASE = "T = 0.3 s, 10% damping and yield ratio 0.3";
    private static final List<Integer> DAMPING_PERCENTS = List.of(2, 5, 10);
    private static final String SPECTRUM_PERIODS = "0,0.02:1:0.005,1:3:0.02";

    /** The least distance between marked times, as a share of the loop's size. */
    private static final double MARK_SPACING = 0.16;

    private static final double NEARLY_FULL_STRENGTH = 0.75;

    private final Reproduction reproduction;
    private final List<Trace> traces = new ArrayList<>();

    ThesisFigures(Reproduction reproduction, Units unit) {
        this.reproduction = reproduction;
        for (StandardModel model : List.of(StandardModel.ELASTIC, StandardModel.ELASTOPLASTIC, StandardModel.CLOUGH)) {
            Style style = Style.series(traces.size()).thin();
            traces.add(new Trace(model.name(), style, reproduction.solver().history(Thesis.plotted(model)), unit));
        }
    }

    Figure comparison() {
        List<TableEntry> values = reproduction.ductilities().stream()
                .filter(value -> value.published().filter(Printed::isNumber).isPresent())
                .toList();
        return Figure.square(
                "comparison",
                "Each number in the thesis's Table 4.1 against the computed one. They are equal on the dashed line.",
                Panel.of(
                        "",
                        Axis.log("Computed ductility"),
                        Axis.log("Ductility printed in the thesis"),
                        Layer.diagonal("", Style.REFERENCE, 1, 1, 10, 10),
                        markers("agrees", Style.series(0), values, false),
                        markers("differs", Style.series(1), values, true)));
    }

    private static Layer markers(String label, Style style, List<TableEntry> values, boolean differing) {
        List<TableEntry> chosen =
                values.stream().filter(value -> value.differs() == differing).toList();
        return Layer.markers(
                label,
                style,
                chosen,
                TableEntry::value,
                value -> value.published().orElseThrow().value());
    }

    Figure spectra() {
        // The spectrum reaches periods at which a fixed step may be unstable.
        Solver solver = reproduction.converging();
        double[] periods = NumberList.parse(SPECTRUM_PERIODS).values();
        List<Layer> layers = new ArrayList<>();
        for (int percent : DAMPING_PERCENTS) {
            double[] accelerations = Arrays.stream(periods)
                    .map(period -> solver.analyse(Oscillator.of(period, percent / 100.0))
                                    .pseudoAcceleration()
                            / Accelerogram.GRAVITY)
                    .toArray();
            layers.add(Layer.line(percent + "% damping", Style.series(layers.size()), periods, accelerations));
        }
        return Figure.of(
                "figure-4.2",
                "Figure 4.2: elastic acceleration spectra of the record.",
                new Panel(
                        "",
                        Axis.linear(Columns.PERIOD.label()),
                        Axis.linear(Columns.PSA.label()).fromZero(),
                        layers));
    }

    Figure histories() {
        Axis time = traces.get(0).axis(Quantity.TIME);
        Axis displacement = traces.get(0).axis(Quantity.DISPLACEMENT).symmetric();
        List<Panel> panels = new ArrayList<>();
        for (Trace trace : traces) {
            double firstYield = trace.unit()
                    .length()
                    .fromMetres(trace.oscillator().yieldDisplacement().orElseThrow());
            panels.add(Panel.of(
                    trace.label(),
                    time,
                    displacement,
                    Layer.horizontal("", Style.REFERENCE, firstYield),
                    Layer.horizontal("", Style.REFERENCE, -firstYield),
                    trace.alone().againstTime(Quantity.DISPLACEMENT)));
        }
        return Figure.stacked(
                "figure-4.3",
                "Figure 4.3: displacement histories at " + PLOTTED_CASE + ". The dashed lines mark first yield.",
                panels);
    }

    Figure loops() {
        Axis displacement = traces.get(0).axis(Quantity.DISPLACEMENT);
        List<Trace> yielding = traces.subList(1, traces.size());
        Axis force = Trace.forceAxis(yielding);
        List<Panel> panels = new ArrayList<>();
        for (Trace trace : yielding) {
            List<Layer> layers = new ArrayList<>(List.of(trace.alone().loop()));
            double[] times = trace.values(Quantity.TIME);
            for (int instant : instantsToMark(trace)) {
                layers.add(trace.markOnLoop(instant, Numbers.fixed(times[instant], 2) + " s"));
            }
            panels.add(new Panel(trace.label(), displacement, force, layers));
        }
        return Figure.grid(
                "figure-4.4",
                "Figure 4.4: force against displacement at " + PLOTTED_CASE + ", with the times of the main reversals.",
                2,
                panels);
    }

    /** The two peaks, then the reversals at nearly full strength that have room for a label, furthest first. */
    private static List<Integer> instantsToMark(Trace trace) {
        double[] x = trace.values(Quantity.DISPLACEMENT);
        double[] force = trace.values(Quantity.FORCE);
        List<Integer> marked = new ArrayList<>(List.of(trace.peakInstant(1), trace.peakInstant(-1)));
        double room = MARK_SPACING * (x[marked.get(0)] - x[marked.get(1)]);
        double strong = NEARLY_FULL_STRENGTH * trace.peakForce();
        List<Integer> reversals = IntStream.range(1, x.length - 1)
                .filter(i -> (x[i] - x[i - 1]) * (x[i + 1] - x[i]) < 0 && Math.abs(force[i]) >= strong)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(x[i])))
                .toList();
        for (int i : reversals) {
            if (marked.stream().noneMatch(j -> force[i] * force[j] > 0 && Math.abs(x[i] - x[j]) < room)) {
                marked.add(i);
            }
        }
        return marked;
    }
}
