package org.ductile.cli.report.loops;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ductile.cli.options.LayoutOptions;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Case;
import org.ductile.solver.History.Quantity;

/** The figures of a run's oscillators. */
final class RunFigures {
    private static final String NET_FORCE = "net force, with P-delta";

    private final List<Shaken> all;
    private final PanelGrid grid;
    /** The settings whose values share a panel of {@code loop}: those of the spring, or else those that go across. */
    private final List<ResultColumn> overlaid;
    /** Whether this is one oscillator with a few springs, whose histories share their panels. */
    private final boolean together;

    private final String common;
    private final Axis displacement;
    private final Axis force;

    /** {@code common} is a sentence on what the oscillators share. */
    RunFigures(List<Shaken> shaken, LayoutOptions layout, String common) {
        this.common = common;
        grid = PanelGrid.of(
                shaken.stream().map(Shaken::asked).toList(),
                layout.across(),
                layout.split(),
                shaken.get(0).trace().unit());
        List<ResultColumn> springs =
                grid.telling().stream().filter(PanelGrid::isOfSpring).toList();
        overlaid = springs.isEmpty() ? grid.across() : springs;
        List<Case> curves = Case.combinations(grid.cases(), overlaid::contains);
        all = shaken.stream()
                .map(one -> {
                    Style style = Style.series(curves.indexOf(one.asked().only(overlaid::contains)))
                            .thin();
                    return new Shaken(one.asked(), one.row(), one.trace().as(grid.name(one.asked()), style));
                })
                .toList();
        together = layout.across().isEmpty()
                && layout.split().isEmpty()
                && springs.equals(grid.telling())
                && all.size() <= Style.DISTINCT;
        displacement = axis(Quantity.DISPLACEMENT);
        force = Trace.forceAxis(all.stream().map(Shaken::trace).toList());
    }

    List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        if (Case.combinations(grid.cases(), overlaid::contains).size() <= Style.DISTINCT) {
            figures.add(all.size() == 1 ? loop() : overlaidLoops());
        }
        if (all.size() > 1) {
            // It is the chief figure of a grid.
            figures.add(together ? figures.size() : 0, separateLoops());
        }
        figures.add(together ? histories() : displacements());
        figures.add(energies());
        return figures;
    }

    private Figure loop() {
        Shaken one = all.get(0);
        Panel panel = loopPanel("", one, one.trace(), Style.series(1).thin());
        return Figure.of(FigureCatalogue.LOOP.name(), loopCaption() + netRemark(), panel);
    }

    private Figure separateLoops() {
        List<Panel> panels = all.stream()
                .map(one -> loopPanel(one.trace().label(), one, one.trace().alone(), Style.BACKGROUND))
                .toList();
        return grid.figure(FigureCatalogue.LOOPS.name(), loopCaption() + netRemark(), panels);
    }

    private Panel loopPanel(String title, Shaken one, Trace trace, Style net) {
        List<Layer> layers = new ArrayList<>(one.backbone().stream().toList());
        if (trace.oscillator().pDelta() > 0) {
            layers.add(netLoop(trace, NET_FORCE, net));
        }
        layers.add(trace.loop());
        layers.addAll(one.marksOnLoop(true));
        return new Panel(title, displacement, force, layers);
    }

    private Figure overlaidLoops() {
        Predicate<ResultColumn> apart = setting -> grid.telling().contains(setting) && !overlaid.contains(setting);
        List<Case> places = Case.combinations(grid.cases(), apart);
        List<Panel> panels = new ArrayList<>();
        for (Case place : places) {
            List<Shaken> here = all.stream()
                    .filter(one -> one.asked().only(apart).equals(place))
                    .toList();
            List<Layer> layers = new ArrayList<>();
            here.forEach(one -> one.backbone().ifPresent(layers::add));
            for (Shaken one : here) {
                // Labels on overlaid peaks would collide, so the legend has the numbers if there is one panel.
                String label = grid.names().of(one.asked(), overlaid::contains)
                        + (places.size() > 1 ? "" : " (" + one.outcome() + ")");
                layers.add(one.trace().as(label, one.trace().style()).loop());
                layers.addAll(one.marksOnLoop(false));
            }
            panels.add(new Panel(grid.names().of(place, apart), displacement, force, layers));
        }
        if (places.size() > 1 || netRemark().isEmpty()) {
            return PanelGrid.of(
                            places,
                            Optional.empty(),
                            Optional.empty(),
                            all.get(0).trace().unit())
                    .figure(FigureCatalogue.LOOP.name(), loopCaption(), panels);
        }
        List<Layer> net = all.stream()
                .map(one -> netLoop(one.trace(), "", one.trace().style()))
                .toList();
        return Figure.grid(
                FigureCatalogue.LOOP.name(),
                loopCaption() + netRemark(),
                List.of(panels.get(0).titled("spring's force"), new Panel(NET_FORCE, displacement, force, net)));
    }

    private String loopCaption() {
        return "The spring's force against displacement. " + common + " Markers show the peak on each side.";
    }

    private String netRemark() {
        return all.stream().anyMatch(one -> one.trace().oscillator().pDelta() > 0)
                ? " The net force is the spring's less that of P-delta: it is what resists the motion."
                : "";
    }

    private static Layer netLoop(Trace trace, String label, Style style) {
        return Layer.line(label, style, trace.values(Quantity.DISPLACEMENT), trace.netForces());
    }

    private Figure histories() {
        Axis time = axis(Quantity.TIME);
        // A collapse cuts a history short.
        Trace longest = all.stream()
                .map(Shaken::trace)
                .max(Comparator.comparingDouble(trace -> trace.values(Quantity.TIME)[trace.instants() - 1]))
                .orElseThrow();
        Layer ground = longest.as("", Style.BLACK.thin()).againstTime(Quantity.GROUND_ACCELERATION);
        List<Panel> panels = new ArrayList<>(
                List.of(Panel.of("", time, axis(Quantity.GROUND_ACCELERATION).symmetric(), ground)));
        for (Quantity quantity :
                List.of(Quantity.DISPLACEMENT, Quantity.VELOCITY, Quantity.TOTAL_ACCELERATION, Quantity.FORCE)) {
            List<Layer> layers = new ArrayList<>();
            all.forEach(one -> layers.add(one.trace().againstTime(quantity)));
            if (quantity == Quantity.DISPLACEMENT) {
                all.forEach(one -> layers.add(one.markInTime(false)));
            }
            panels.add(new Panel("", time, axis(quantity).symmetric(), layers));
        }
        return Figure.stacked(
                FigureCatalogue.HISTORY.name(),
                "The ground motion and the response. " + common + " Displacement and velocity are relative to the"
                        + " ground, and a marker shows the peak displacement.",
                panels);
    }

    private Figure displacements() {
        return againstTime(
                FigureCatalogue.HISTORY.name(),
                "Displacement relative to the ground. " + common + " A marker shows the peak, or the collapse.",
                displacement.symmetric(),
                one -> List.of(one.trace().alone().againstTime(Quantity.DISPLACEMENT), one.markInTime(true)));
    }

    private Figure energies() {
        return againstTime(
                FigureCatalogue.ENERGY.name(),
                "Energies of the motion relative to the ground. " + common + " The input is the sum of the others; the"
                        + " spring's is both stored and dissipated.",
                axis(Quantity.INPUT_ENERGY).fromZero(),
                one -> energies(one.trace()));
    }

    private static List<Layer> energies(Trace trace) {
        List<Layer> layers = List.of(
                trace.as("kinetic", Style.series(0).thin()).againstTime(Quantity.KINETIC_ENERGY),
                trace.as("spring", Style.series(1)).againstTime(Quantity.SPRING_ENERGY),
                trace.as("damping", Style.series(2)).againstTime(Quantity.DAMPING_ENERGY),
                trace.as("input", Style.BLACK).againstTime(Quantity.INPUT_ENERGY),
                trace.as("P-delta", Style.series(3)).againstTime(Quantity.P_DELTA_ENERGY));
        return trace.oscillator().pDelta() > 0 ? layers : layers.subList(0, layers.size() - 1);
    }

    /** A panel for each oscillator. A short list has the whole width. */
    private Figure againstTime(String name, String caption, Axis up, Function<Shaken, List<Layer>> layers) {
        Axis time = axis(Quantity.TIME);
        List<Panel> panels = all.stream()
                .map(one -> new Panel(one.trace().label(), time, up, layers.apply(one)))
                .toList();
        Figure figure = grid.figure(name, caption, panels);
        return grid.isList() && all.size() <= Style.DISTINCT ? Figure.stacked(name, caption, figure.panels()) : figure;
    }

    /** Any column of history.csv against any other. */
    Figure of(ColumnPair pair) {
        Quantity y = HistoryFile.quantity(pair.y());
        Quantity x = HistoryFile.quantity(pair.x());
        Axis across = axis(x);
        Axis up = axis(y);
        List<Panel> panels = all.stream()
                .map(Shaken::trace)
                .map(trace -> Panel.of(
                        trace.label(),
                        across,
                        up,
                        Layer.line("", trace.style().solid(), trace.values(x), trace.values(y))))
                .toList();
        return grid.figure(pair.figureName(), pair.y() + " against " + pair.x() + ". " + common, panels);
    }

    private Axis axis(Quantity quantity) {
        return all.get(0).trace().axis(quantity);
    }
}
