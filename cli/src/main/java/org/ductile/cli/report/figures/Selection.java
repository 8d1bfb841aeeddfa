package org.ductile.cli.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.report.ShortNames;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.DistinctValues;

/**
 * The part of a study that its figures show. One setting runs along x. If there are several strengths, each is a curve
 * and each oscillator family (a model with its other settings) is a panel. Otherwise the families are the curves.
 */
public final class Selection {
    private static final int MOST_STRENGTHS = 6;
    private static final int MOST_PANELS = 9;
    static final int MOST_POINTS_ON_A_CURVE = 2_000;
    private static final int MOST_POINTS = 30_000;
    private static final double CUSTOMARY_DAMPING = 0.05;

    private final CaseGrid grid;
    private final boolean compared;
    private final Units units;
    /** All of them, but for the later oscillators of a long file. */
    private final List<Map<ResultColumn, String>> kinds;

    private final ShortNames names;
    private final Set<ResultColumn> varied;
    private final ResultColumn abscissa;
    private final Optional<ResultColumn> strengths;
    private final Map<ResultColumn, Integer> allowed = Columns.bySetting();
    private final Map<Map<ResultColumn, String>, Map<ResultColumn, double[]>> chosen;

    /** With some setting {@code along} x, in place of the first that varies. */
    public Selection(CaseGrid grid, Optional<ResultColumn> along, boolean compared, Units units) {
        this.units = units;
        this.grid = grid;
        this.compared = compared;
        names = new ShortNames(grid, units);
        Set<String> named = new HashSet<>(
                grid.words(Columns.OSCILLATOR).stream().limit(Style.DISTINCT).toList());
        kinds = grid.kinds().stream()
                .filter(kind -> named.contains(kind.get(Columns.OSCILLATOR)))
                .toList();
        varied = grid.varied();
        ResultColumn period = grid.values().containsKey(Columns.PERIOD_RATIO) ? Columns.PERIOD_RATIO : Columns.PERIOD;
        abscissa = grid.values().containsKey(Columns.LEVEL)
                ? Columns.LEVEL
                : Stream.concat(along.stream(), grid.values().keySet().stream())
                        .filter(this::makesACurve)
                        .findFirst()
                        .orElse(period);
        // Where the strength was put along x, the periods take its place.
        strengths = grid.strength()
                .map(given -> given == abscissa ? period : given)
                .filter(given -> given != abscissa && varied.contains(given));
        int mostFamilies = strengths.isPresent() ? MOST_PANELS : Style.DISTINCT;
        grid.values().forEach((dimension, values) -> allowed.put(dimension, Math.min(values.size(), mostFamilies)));
        // Rather than leave out one or two, a panel has as many as can be told apart.
        strengths
                .filter(given -> grid.values().get(given).size() > Style.DISTINCT)
                .ifPresent(given -> allowed.put(given, MOST_STRENGTHS));
        narrowTo(mostFamilies);
        int curves = families() * strengths.map(allowed::get).orElse(1);
        allowed.put(abscissa, Math.min(MOST_POINTS_ON_A_CURVE, MOST_POINTS / curves));
        chosen = kinds.stream().collect(Collectors.toMap(kind -> kind, this::choose));
    }

    /** Springs whose defaults differ give a setting several values, but only one point each. */
    private boolean makesACurve(ResultColumn setting) {
        return grid.kinds().stream()
                .map(kind -> grid.values(kind).get(setting))
                .anyMatch(values -> values != null && values.finite() > 1);
    }

    public CaseGrid grid() {
        return grid;
    }

    public ResultColumn abscissa() {
        return abscissa;
    }

    /** The strength setting, if it tells the curves of a panel apart. */
    Optional<ResultColumn> strengths() {
        return strengths;
    }

    boolean shows(Case asked) {
        Map<ResultColumn, double[]> shown = chosen.get(asked.kind());
        return shown != null
                && asked.settings().entrySet().stream()
                        .allMatch(setting -> Arrays.binarySearch(shown.get(setting.getKey()), setting.getValue()) >= 0);
    }

    Case curveOf(Case asked) {
        return asked.without(dimension -> dimension == abscissa);
    }

    Case familyOf(Case asked) {
        return asked.without(dimension -> !definesFamily(dimension));
    }

    /** What tells a case, curve or family from the others of its kind. */
    public String name(Case asked) {
        return name(asked, varied::contains);
    }

    String name(Case asked, Predicate<ResultColumn> mentioned) {
        return names.of(asked, mentioned);
    }

    /** Whether the curves of other studies will join these. */
    public boolean isCompared() {
        return compared;
    }

    /** The panel of a family, a curve or a case. Its own curves differ in whatever else is varied. */
    Panel panel(Case asked, Axis x, Axis y, List<Layer> layers) {
        Map<String, String> words = asked.only(varied::contains).phrases();
        varied.forEach(setting -> words.putIfAbsent(setting.name(), ""));
        return new Panel(name(asked), x, y, layers, words);
    }

    /** What all the cases have in common, as in "clough, 5% damping". */
    String commonSettings() {
        Map<ResultColumn, Double> settings = Columns.bySetting();
        grid.values().forEach((dimension, values) -> settings.put(dimension, values.spread(1)[0]));
        return grid.describeCommon(new Case(grid.kinds().get(0), settings), units);
    }

    /** A line for each setting of which only some values are shown. */
    public List<String> omissions() {
        List<String> lines = new ArrayList<>();
        if (kinds.size() < grid.kinds().size()) {
            lines.add("Oscillators: the first " + Style.DISTINCT + " of "
                    + grid.words(Columns.OSCILLATOR).size() + "; --plot ductility:period draws them all");
        }
        grid.values().forEach((dimension, values) -> {
            double[] shown = chosen.values().stream()
                    .flatMapToDouble(ofModel -> Arrays.stream(ofModel.getOrDefault(dimension, new double[0])))
                    .distinct()
                    .sorted()
                    .toArray();
            if (shown.length < values.size() && varied.contains(dimension)) {
                String which = dimension == abscissa
                        ? "evenly spread, so a narrow peak may be missed"
                        : Arrays.stream(shown)
                                .mapToObj(value -> Numbers.orNone(value, Numbers::brief))
                                .collect(Collectors.joining(", "));
                lines.add(dimension.label() + ": " + shown.length + " of " + values.size() + " values (" + which + ")");
            }
        });
        return lines;
    }

    private boolean definesFamily(ResultColumn dimension) {
        return dimension != abscissa && !strengths.equals(Optional.of(dimension));
    }

    /** Takes a value from whichever setting has most, until few enough families are left. No model is dropped. */
    private void narrowTo(int mostFamilies) {
        while (families() > Math.max(mostFamilies, kinds.size())) {
            ResultColumn widest = allowed.keySet().stream()
                    .filter(this::definesFamily)
                    .reduce((earlier, later) -> allowed.get(earlier) > allowed.get(later) ? earlier : later)
                    .orElseThrow();
            allowed.merge(widest, -1, Integer::sum);
        }
    }

    private int families() {
        return kinds.stream()
                .mapToInt(kind -> grid.values(kind).entrySet().stream()
                        .filter(setting -> definesFamily(setting.getKey()))
                        .mapToInt(setting -> Math.min(setting.getValue().size(), allowed.get(setting.getKey())))
                        .reduce(1, (product, count) -> product * count))
                .sum();
    }

    private Map<ResultColumn, double[]> choose(Map<ResultColumn, String> kind) {
        Map<ResultColumn, double[]> shown = Columns.bySetting();
        grid.values(kind).forEach((dimension, values) -> shown.put(dimension, choose(dimension, values)));
        return shown;
    }

    private double[] choose(ResultColumn dimension, DistinctValues values) {
        if (dimension == abscissa) {
            return values.spread(allowed.get(dimension));
        }
        double[] shown = values.roundSpread(allowed.get(dimension));
        if (dimension == Columns.DAMPING && values.contains(CUSTOMARY_DAMPING)) {
            int nearest = IntStream.range(0, shown.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(shown[i] - CUSTOMARY_DAMPING)))
                    .orElseThrow();
            shown[nearest] = CUSTOMARY_DAMPING;
        }
        return shown;
    }
}
