package org.ductile.cli.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.hysteresis.Parameter;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.strength.StrengthStatus;

/** Figures of a quantity against period, or against whatever else the study varies. */
public final class QuantityFigures {
    /** A line through so few points is mostly guesswork, so the points are marked. */
    private static final int MOST_MARKED_POINTS = 12;

    /** It keeps zero in an axis's range, and off the frame, which would hide a curve there. */
    private static final List<Layer> ZERO = List.of(Layer.horizontal("", Style.FINE_GRID, 0));

    private final StudyResults results;
    private final Curves curves;
    private final Captions captions;
    private final Scales scales;
    private final TargetCurves targets;
    private final Axis across;

    public QuantityFigures(Curves curves, Captions captions, Scales scales, TargetCurves targets) {
        this.targets = targets;
        this.results = captions.results();
        this.curves = curves;
        this.captions = captions;
        this.scales = scales;
        across = scales.setting(captions.selection().abscissa(), curves.x());
    }

    /** A row for each spring, if each has as many panels. */
    static Figure grid(String name, String caption, List<Panel> panels) {
        Map<String, Long> bySpring = panels.stream()
                .collect(Collectors.groupingBy(
                        panel -> panel.settings().getOrDefault(Columns.MODEL.name(), ""), Collectors.counting()));
        return Figure.table(name, caption, Set.copyOf(bySpring.values()).size() == 1 ? bySpring.size() : 1, panels);
    }

    /** Every curve. A suite has its statistic, and its spread too if there is only one curve. */
    public Figure of(ResultColumn quantity) {
        return along(FigureCatalogue.curves(quantity).name(), quantity);
    }

    private Figure along(String name, ResultColumn quantity) {
        boolean spread = results.isSuite() && curves.isSingle() && captions.measure() == captions.statistic();
        Axis up = axis(quantity, spread);
        List<Panel> panels = curves.panels(
                across,
                up,
                curve -> spread
                        ? SuiteLayers.againstAbscissa(captions, curve, quantity)
                        : central(curve, curve.x(), curve.statistic(quantity, captions.measure())),
                ofPanel -> captions.measure() == captions.statistic()
                        ? targets.layers(quantity, ofPanel, curves::style, results)
                        : List.of());
        String shown = spread ? quantity.title() : captions.worded(captions.measure(), quantity.title());
        return grid(name, caption(shown, quantity, up), panels);
    }

    /** Any two columns, of which either may be a setting. A curve runs through the values of the abscissa. */
    Figure against(String name, ResultColumn y, ResultColumn x) {
        ResultColumn abscissa = captions.selection().abscissa();
        List<String> omissions = captions.selection().omissions();
        String some =
                omissions.isEmpty() ? "" : " It shows only some of the study. " + String.join(". ", omissions) + ".";
        if (x == abscissa && !isSetting(y)) {
            Figure figure = along(name, y);
            return figure.with(figure.caption() + some, figure.panels());
        }
        List<Panel> panels =
                curves.panels(axisOf(x), axisOf(y), curve -> central(curve, values(curve, x), values(curve, y)));
        String caption = captions.caption(
                y.title() + " against " + Captions.lowerCased(x.title()),
                "A curve runs through the values of " + Captions.lowerCased(abscissa.label()) + ".",
                results.counts().containsKey(StrengthStatus.COLLAPSED)
                        ? "It has a gap where a value would be a collapse."
                        : "",
                captions.gapsInMeans());
        return grid(name, caption + some, panels);
    }

    private boolean isSetting(ResultColumn column) {
        return captions.grid().settings().contains(column);
    }

    private double[] values(Curve curve, ResultColumn column) {
        return isSetting(column)
                ? Arrays.stream(curve.x())
                        .map(along -> column == captions.selection().abscissa()
                                ? along
                                : column.shown(curve.identity().value(column), captions.unit()))
                        .toArray()
                : curve.statistic(column, captions.measure());
    }

    private Axis axisOf(ResultColumn column) {
        return isSetting(column)
                ? captions.showing(column, scales.plain(column.label(captions.unit())))
                : captions.showing(
                        column,
                        captions.measure(),
                        scales.plain(captions.worded(captions.measure(), captions.label(column))));
    }

    /** A panel for each of the first few curves of a suite, with its spread. */
    public Figure spread(ResultColumn quantity) {
        Axis up = axis(quantity, true);
        List<Panel> panels = curves.all().stream()
                .filter(curve -> curve.sampled().length > 0)
                .map(curve -> captions.selection()
                        .panel(curve.identity(), across, up, SuiteLayers.againstAbscissa(captions, curve, quantity))
                        .with(targets.layers(quantity, List.of(curve), curves::style, results)
                                .toArray(Layer[]::new)))
                .toList();
        String caption = caption("The spread of " + Captions.lowerCased(quantity.title()), quantity, up);
        int count = curves.all().size();
        String which =
                panels.size() < count ? " These are the first " + panels.size() + " of " + count + " curves." : "";
        return grid(FigureCatalogue.spread(quantity).name(), caption + which, panels);
    }

    /** Whether any point has a log standard deviation. */
    public boolean hasDispersion(ResultColumn quantity) {
        return curves.all().stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.statistic(quantity, Statistic.LOG_STD)))
                .anyMatch(Double::isFinite);
    }

    public Figure dispersion(ResultColumn quantity) {
        Function<Curve, double[]> deviations = curve -> curve.statistic(quantity, Statistic.LOG_STD);
        List<Panel> panels = curves.panels(
                across,
                captions.showing(
                        quantity,
                        Statistic.LOG_STD,
                        Axis.linear("Standard deviation of ln(" + Captions.lowerCased(quantity.title()) + ")")),
                curve -> List.of(curves.line(curve, curve.x(), deviations.apply(curve))),
                ofPanel -> ZERO);
        String caption = captions.caption(
                captions.againstAbscissa("The standard deviation of ln(" + Captions.lowerCased(quantity.title()) + ")"),
                results.troubles().isEmpty() ? "" : "It is drawn only where every record has a value.");
        return grid(FigureCatalogue.dispersion(quantity).name(), caption, panels);
    }

    /** The share of the records that end with a status. */
    public Figure share(StrengthStatus status) {
        String word = Column.word(status);
        Axis up = Axis.linear(Captions.capitalised(results.member()) + "s " + word + " (% of "
                + (results.grid().varied().contains(Columns.GROUP)
                        ? "the group"
                        : results.records().size()) + ")");
        List<Panel> panels = curves.panels(
                across,
                up,
                curve -> List.of(curves.line(curve, curve.x(), percentages(curve, status))),
                ofPanel -> ZERO);
        return grid(
                word,
                captions.caption(captions.againstAbscissa("The share of " + results.member() + "s " + word)),
                panels);
    }

    private double[] percentages(Curve curve, StrengthStatus status) {
        return Arrays.stream(curve.counts(status))
                .map(count -> 100 * count / curve.records().size())
                .toArray();
    }

    private List<Layer> central(Curve curve, double[] x, double[] y) {
        List<Layer> layers = new ArrayList<>(List.of(curves.line(curve, x, y)));
        if (x.length <= MOST_MARKED_POINTS) {
            layers.add(Layer.markers("", curves.style(curve), x, y));
        }
        for (StrengthStatus status : results.isSuite() ? List.<StrengthStatus>of() : results.troubles()) {
            double[] counts = curve.counts(status);
            mark(layers, Column.word(status), status, x, only(y, i -> counts[i] > 0));
        }
        // A collapse has no value to mark, and a line that merely stops looks like a case that wasn't run.
        double[] collapses = curve.counts(StrengthStatus.COLLAPSED);
        IntPredicate lost = i -> i >= 0 && i < y.length && collapses[i] > 0 && Double.isNaN(x[i] + y[i]);
        mark(
                layers,
                "next to a collapse",
                StrengthStatus.COLLAPSED,
                x,
                only(y, i -> lost.test(i - 1) || lost.test(i + 1)));
        return layers;
    }

    private static double[] only(double[] values, IntPredicate kept) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> kept.test(i) ? values[i] : Double.NaN)
                .toArray();
    }

    private static void mark(List<Layer> layers, String label, StrengthStatus status, double[] x, double[] y) {
        if (Arrays.stream(y).anyMatch(Double::isFinite)) {
            layers.add(Layer.markers(label, markerOf(status), x, y));
        }
    }

    /** The markers that curves are least likely to have. */
    static Style markerOf(StrengthStatus status) {
        return switch (status) {
            case COLLAPSED -> Style.series(7).black();
            case UNCONVERGED -> Style.series(6).black();
            default -> Style.series(5).black();
        };
    }

    /** For the statistic alone, or for the records' own lines too, of which one may reach far above the rest. */
    private Axis axis(ResultColumn quantity, boolean spread) {
        Statistic which = spread ? captions.statistic() : captions.measure();
        List<double[]> lines = new ArrayList<>();
        for (Curve curve : curves.all()) {
            lines.add(curve.statistic(quantity, which));
            for (int i = 0; spread && i < curve.sampled().length; i++) {
                lines.add(curve.ofSample(i, quantity));
            }
        }
        DoubleStream values = lines.stream().flatMapToDouble(Arrays::stream);
        String label = spread ? captions.label(quantity) : captions.worded(which, captions.label(quantity));
        return captions.showing(quantity, which, scales.quantity(quantity, label, across, values));
    }

    private String caption(String shown, ResultColumn quantity, Axis up) {
        ResultColumn abscissa = captions.selection().abscissa();
        boolean collapses = results.counts().containsKey(StrengthStatus.COLLAPSED);
        boolean gaps = collapses && !quantity.has(Trait.KNOWN_AT_COLLAPSE);
        String gap = results.isSuite()
                ? "A line has a gap where its value would be a collapse."
                : "A line has a gap where the oscillator collapses.";
        return captions.caption(
                captions.againstAbscissa(shown),
                captions.meaning(quantity),
                gaps && captions.gapsInMeans().isEmpty() ? gap : captions.gapsInMeans(),
                collapses && !gaps && results.grid().strength().equals(Optional.of(Columns.TARGET_DUCTILITY))
                        ? "Where the oscillator collapses before it reaches the target, this is the strength at collapse."
                        : "",
                across.logarithmic() && curves.x()[0] == 0 ? "Period 0 is off the logarithmic axis." : "",
                results.grid().values().get(abscissa).contains(Parameter.NONE)
                        ? "The case of " + abscissa.phrase(Parameter.NONE) + " is off the axis; the table has it."
                        : "",
                up.logarithmic() && quantity.has(Trait.NEEDS_YIELDING)
                        ? "Values at or near zero are off the logarithmic axis."
                        : "");
    }
}
