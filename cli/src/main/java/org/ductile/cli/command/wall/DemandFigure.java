package org.ductile.cli.command.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.Trace;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.StandardModel;
import org.ductile.masonry.EquivalentOscillator;
import org.ductile.records.Accelerogram;
import org.ductile.solver.History;
import org.ductile.solver.History.Quantity;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.Status;

/** The wall's loops under its most demanding record, and its place on that record's ductility spectrum. */
final class DemandFigure {
    private static final List<StandardModel> THESIS_SPRINGS =
            List.of(StandardModel.CLOUGH, StandardModel.TOTAL_DEGRADING);
    private static final Style UNCONVERGED = Style.series(2);
    private static final Style FURTHER = Style.series(3);
    private static final int SPECTRUM_PERIODS = 120;

    private final WallDemands shaking;
    private final EquivalentOscillator wall;
    private final DisplayUnits units;
    private final Accelerogram record;

    DemandFigure(WallDemands shaking, DisplayUnits units) {
        this.shaking = shaking;
        this.wall = shaking.wall();
        this.units = units;
        this.record = shaking.mostDemanding().record().load();
    }

    Figure figure() {
        Axis displacement = Trace.axis(Quantity.DISPLACEMENT, units.shown()).symmetric();
        Axis force = Axis.linear("Force (" + units.force().symbol() + ")").symmetric();
        Solver solver = Solver.of(record, shaking.accuracy());
        List<Panel> panels = new ArrayList<>();
        List<Layer> spectrum = new ArrayList<>();
        List<Layer> wallPoints = new ArrayList<>();
        List<StandardModel> springs = new ArrayList<>(THESIS_SPRINGS);
        shaking.furtherSpring().ifPresent(springs::add);
        for (int i = 0; i < springs.size(); i++) {
            StandardModel spring = springs.get(i);
            boolean further = i == THESIS_SPRINGS.size();
            String name = spring.name() + (further ? " (further)" : "");
            Style style = further ? FURTHER : Style.series(i);
            History history = solver.history(wall.oscillator(spring, shaking.damping()));
            panels.add(new Panel(name, displacement, force, loop(history, style)));
            spectrum.addAll(spectrum(spring, name, style));
            if (stood(history.response())) {
                wallPoints.add(markers("this wall", Style.BLACK, List.of(history.response())));
            }
        }
        wall.ductilityCapacity()
                .ifPresent(capacity -> spectrum.add(Layer.horizontal("capacity", Style.REFERENCE, capacity)));
        spectrum.addAll(wallPoints);
        panels.add(new Panel("ductility spectrum", Axis.log("Period (s)"), Axis.log("Ductility"), spectrum));
        return Figure.grid(
                FigureCatalogue.WALL.name(), caption(), springs.size() == THESIS_SPRINGS.size() ? 3 : 2, panels);
    }

    private String caption() {
        return "The wall's loops under " + record.name()
                + (shaking.cases().size() > 1 ? ", the most demanding of the records" : "")
                + ", and that record's ductility spectrum at the wall's yield ratio of "
                + Numbers.significant(wall.yieldRatio(), 3) + "." + collapseElsewhere()
                + (shaking.verdict().countsOnDuctility()
                        ? ""
                        : " They show what a ductile wall would do; this one can't be counted on to follow them.");
    }

    private String collapseElsewhere() {
        return !shaking.mostDemanding().collapsed() && shaking.cases().stream().anyMatch(WallDemands.Case::collapsed)
                ? " The further spring stands under this record, but collapses under another."
                : "";
    }

    private List<Layer> loop(History history, Style style) {
        double mass = wall.weight() / Accelerogram.GRAVITY;
        double[] x = new Trace("", style, history, units.shown()).values(Quantity.DISPLACEMENT);
        double[] y = Arrays.stream(history.values(Quantity.FORCE))
                .map(perMass -> units.force().fromNewtons(perMass * mass))
                .toArray();
        Layer line = Layer.line("", style.thin().solid(), x, y);
        return stood(history.response())
                ? List.of(line)
                : List.of(line, Layer.point("collapse", Style.BLACK, x[x.length - 1], y[y.length - 1]));
    }

    /** At the default accuracy, because a fixed step that suits the wall may be unstable at shorter periods. */
    private List<Layer> spectrum(StandardModel spring, String name, Style style) {
        Solver solver = Solver.of(record);
        List<Response> all = periods()
                .mapToObj(period ->
                        solver.analyse(Oscillator.of(period, shaking.damping()).withSpring(spring, wall.yieldRatio())))
                .toList();
        ToDoubleFunction<Response> demand =
                each -> stood(each) ? each.ductility().orElseThrow() : Double.NaN;
        List<Layer> layers =
                new ArrayList<>(List.of(Layer.line(name, style.thin(), all, DemandFigure::period, demand)));
        for (Status status : List.of(Status.COLLAPSED, Status.UNCONVERGED)) {
            List<Response> marked =
                    all.stream().filter(each -> each.status() == status).toList();
            if (!marked.isEmpty()) {
                layers.add(markers(
                        Column.word(status),
                        status == Status.COLLAPSED ? style.companion(style.marker()) : UNCONVERGED,
                        marked));
            }
        }
        return layers;
    }

    private static boolean stood(Response response) {
        return response.collapseTime().isEmpty();
    }

    private static Layer markers(String label, Style style, List<Response> responses) {
        return Layer.markers(
                label,
                style,
                responses,
                DemandFigure::period,
                each -> each.ductility().orElseThrow());
    }

    private static double period(Response response) {
        return response.oscillator().period();
    }

    /** From 0.05 to 3 s or wider, through the wall's own period so that its point lies on the curve. */
    private DoubleStream periods() {
        double first = Math.min(0.05, wall.period() / 2);
        double last = Math.max(3, wall.period() * 2);
        DoubleStream spaced = IntStream.rangeClosed(0, SPECTRUM_PERIODS)
                .mapToDouble(i -> first * StrictMath.pow(last / first, (double) i / SPECTRUM_PERIODS));
        return DoubleStream.concat(spaced, DoubleStream.of(wall.period())).sorted();
    }
}
