package org.ductile.cli.command.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Numbers;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.Response;

/** The figures of one oscillator with one or several springs. */
final class RunFigures {
    private static final int LABEL_DIGITS = 3;
    private static final String NET_FORCE = "net force, with P-delta";

    private final List<Trace> traces;
    private final Trace first;

    RunFigures(List<Trace> traces) {
        this.traces = traces;
        this.first = traces.get(0);
    }

    List<Figure> all() {
        List<Figure> figures = new ArrayList<>(List.of(overlaidLoops()));
        if (traces.size() > 1) {
            figures.add(separateLoops());
        }
        figures.add(histories());
        figures.add(energies());
        return figures;
    }

    private Figure overlaidLoops() {
        List<Layer> layers = new ArrayList<>();
        for (Trace trace : traces) {
            // Labels on overlaid peaks would collide, so the legend has the numbers.
            layers.add(
                    traces.size() == 1 ? trace.loop() : withPeakInLabel(trace).loop());
        }
        if (leans() && traces.size() == 1) {
            layers.add(0, netLoop(first, NET_FORCE, Style.series(1).thin()));
        }
        for (Trace trace : traces) {
            layers.addAll(peaks(trace, traces.size() == 1));
        }
        Axis displacement = axis(Quantity.DISPLACEMENT);
        Axis force = Trace.forceAxis(traces);
        String caption = "The spring's force against displacement. Markers show the peak on each side.";
        if (!leans() || traces.size() == 1) {
            return Figure.of(
                    FigureCatalogue.LOOP.name(), caption + netRemark(), new Panel("", displacement, force, layers));
        }
        List<Layer> net =
                traces.stream().map(trace -> netLoop(trace, "", trace.style())).toList();
        return Figure.grid(
                FigureCatalogue.LOOP.name(),
                caption + netRemark(),
                2,
                List.of(
                        new Panel("spring's force", displacement, force, layers),
                        new Panel(NET_FORCE, displacement, force, net)));
    }

    private boolean leans() {
        return first.history().response().oscillator().pDelta() > 0;
    }

    private String netRemark() {
        return leans() ? " The net force is the spring's less that of P-delta: it is what resists the motion." : "";
    }

    private static Layer netLoop(Trace trace, String label, Style style) {
        return Layer.line(label, style, trace.values(Quantity.DISPLACEMENT), trace.netForces());
    }

    private static Trace withPeakInLabel(Trace trace) {
        return trace.named(
                trace.label() + " (" + collapseText(trace).orElse(peakText(trace, furthestSide(trace))) + ")");
    }

    private static int furthestSide(Trace trace) {
        Response response = trace.history().response();
        return response.peakPositive() >= response.peakNegative() ? 1 : -1;
    }

    private Figure separateLoops() {
        Axis displacement = axis(Quantity.DISPLACEMENT);
        Axis force = Trace.forceAxis(traces);
        List<Panel> panels = new ArrayList<>();
        for (Trace trace : traces) {
            List<Layer> layers = new ArrayList<>(List.of(trace.alone().loop()));
            if (leans()) {
                layers.add(0, netLoop(trace, NET_FORCE, Style.REFERENCE));
            }
            layers.addAll(peaks(trace, true));
            panels.add(new Panel(
                    trace.label(),
                    displacement,
                    force,
                    layers,
                    SpringOptions.phrases(
                            trace.history().response().oscillator().model())));
        }
        return Figure.grid(FigureCatalogue.LOOPS.name(), "The same loops side by side, on the same axes.", 2, panels);
    }

    private static List<Layer> peaks(Trace trace, boolean labelled) {
        int last = trace.history().size() - 1;
        Optional<String> collapse = collapseText(trace);
        List<Layer> marks = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            int peak = trace.peakInstant(side);
            if (collapse.isEmpty() || !trace.endsAt(peak)) {
                marks.add(trace.markOnLoop(peak, labelled ? peakText(trace, side) : ""));
            }
        }
        // A deteriorating spring may collapse far from either peak.
        collapse.ifPresent(text -> marks.add(trace.markOnLoop(last, labelled ? text : "")));
        return marks;
    }

    private static Optional<String> collapseText(Trace trace) {
        Response response = trace.history().response();
        return response.collapseCause()
                .map(cause ->
                        "collapse at " + Numbers.fixed(response.collapseTime().orElseThrow(), 2) + " s, " + cause.id());
    }

    private static String peakText(Trace trace, int side) {
        Response response = trace.history().response();
        double peak = side > 0 ? response.peakPositive() : response.peakNegative();
        OptionalDouble ductility = side > 0 ? response.ductilityPositive() : response.ductilityNegative();
        if (ductility.isPresent()) {
            double value = ductility.getAsDouble();
            return "μ = " + Numbers.fixed(value, value < 10 ? 2 : value < 100 ? 1 : 0);
        }
        String size = Numbers.significant(trace.unit().length().fromMetres(peak), LABEL_DIGITS);
        return (side < 0 && peak > 0 ? "−" : "") + size + " "
                + trace.unit().length().symbol();
    }

    private Figure histories() {
        Axis time = axis(Quantity.TIME);
        // A collapse cuts a history short.
        Trace longest = first;
        for (Trace trace : traces) {
            longest = endOf(trace) > endOf(longest) ? trace : longest;
        }
        Layer ground = new Trace("", Style.BLACK.thin(), longest.history(), longest.unit())
                .againstTime(Quantity.GROUND_ACCELERATION);
        List<Panel> panels = new ArrayList<>(
                List.of(Panel.of("", time, axis(Quantity.GROUND_ACCELERATION).symmetric(), ground)));
        for (Quantity quantity :
                List.of(Quantity.DISPLACEMENT, Quantity.VELOCITY, Quantity.TOTAL_ACCELERATION, Quantity.FORCE)) {
            List<Layer> layers = new ArrayList<>();
            traces.forEach(trace -> layers.add(trace.againstTime(quantity)));
            if (quantity == Quantity.DISPLACEMENT) {
                traces.forEach(trace -> layers.add(trace.markInTime(trace.peakInstant(furthestSide(trace)))));
            }
            panels.add(new Panel("", time, axis(quantity).symmetric(), layers));
        }
        return Figure.stacked(
                FigureCatalogue.HISTORY.name(),
                "The ground motion and the response. Displacement and velocity are relative to the ground, and a"
                        + " marker shows the peak displacement.",
                panels);
    }

    private static double endOf(Trace trace) {
        return trace.history().response().collapseTime().orElse(Double.POSITIVE_INFINITY);
    }

    private Figure energies() {
        Axis time = axis(Quantity.TIME);
        Axis energy = axis(Quantity.INPUT_ENERGY).fromZero();
        List<Panel> panels = new ArrayList<>();
        for (Trace trace : traces) {
            Panel panel = Panel.of(
                            trace.label(),
                            time,
                            energy,
                            energy(trace, "kinetic", Style.series(0).thin(), Quantity.KINETIC_ENERGY),
                            energy(trace, "spring", Style.series(1), Quantity.SPRING_ENERGY),
                            energy(trace, "damping", Style.series(2), Quantity.DAMPING_ENERGY),
                            energy(trace, "input", Style.BLACK, Quantity.INPUT_ENERGY))
                    .about(SpringOptions.phrases(
                            trace.history().response().oscillator().model()));
            panels.add(
                    leans() ? panel.with(energy(trace, "P-delta", Style.series(3), Quantity.P_DELTA_ENERGY)) : panel);
        }
        return Figure.stacked(
                FigureCatalogue.ENERGY.name(),
                "Energies of the motion relative to the ground. The input is the sum of the others; the spring's is"
                        + " both stored and dissipated.",
                panels);
    }

    private static Layer energy(Trace trace, String label, Style style, Quantity quantity) {
        return Layer.line(label, style, trace.values(Quantity.TIME), trace.values(quantity));
    }

    private Axis axis(Quantity quantity) {
        return first.axis(quantity);
    }
}
