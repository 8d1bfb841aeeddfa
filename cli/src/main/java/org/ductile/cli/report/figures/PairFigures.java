package org.ductile.cli.report.figures;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.DistinctValues;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.statistics.Statistic;

/** Any column of a study's results against any other: as curves, or for a suite at one period as a scatter. */
public record PairFigures(GatheredStudy study, Path folder, Captions captions, Scales scales) {
    private static final int MOST_PANELS = 9;

    /** Any other attribute is labelled by its name. */
    private static final Map<String, String> MEASURES = Map.of(
            "pga_g", "Peak ground acceleration",
            "pgv_m_s", "Peak ground velocity",
            "pgd_m", "Peak ground displacement",
            "mean_period_s", "Mean period");

    public Figure of(ColumnPair pair) {
        study.description().parts().requireNumbers(List.of(pair.y(), pair.x()));
        Optional<ResultColumn> y = Columns.named(pair.y()).filter(PairFigures::isOfOscillator);
        Optional<ResultColumn> x = Columns.named(pair.x()).filter(PairFigures::isOfOscillator);
        CaseGrid grid = study.results().grid();
        Optional<ResultColumn> along = Stream.concat(x.stream(), y.stream())
                .filter(grid.varied()::contains)
                .findFirst();
        boolean curves = along.isPresent()
                || grid.varied().contains(Columns.PERIOD)
                || grid.varied().contains(Columns.PERIOD_RATIO)
                || !study.results().isSuite();
        // The oscillators of a file make no curve.
        if (y.isEmpty() || x.isEmpty() || !curves || grid.varied().contains(Columns.OSCILLATOR)) {
            return scatter(pair.figureName(), pair);
        }
        List<ResultColumn> kept = Stream.of(y.get(), x.get())
                .filter(column -> !grid.settings().contains(column))
                .distinct()
                .toList();
        Selection selection = new Selection(grid, along, captions.selection().isCompared(), captions.unit());
        try (StudyResults results =
                study.keeping(OutputFolder.RESULTS, kept).read(folder.resolve(OutputFolder.RESULTS))) {
            Captions own = new Captions(results, selection, captions.unit(), captions.chosen());
            return new QuantityFigures(new Curves(results, selection, kept, own.unit()), own, scales, TargetCurves.NONE)
                    .against(pair.figureName(), y.get(), x.get());
        }
    }

    /** Not a property of the record, whose statistic would be the same all along a curve. */
    private static boolean isOfOscillator(ResultColumn column) {
        return column != Columns.RECORD && column.group() != ColumnGroup.SCALED;
    }

    /** A quantity that makes no curve: against the period or the elastic ordinate if that differs, or else record by record. */
    public Figure ofRows(ResultColumn quantity) {
        String elastic = "elastic_psa_g";
        boolean known = study.description().columns().contains(elastic)
                && !quantity.name().equals(elastic);
        String x = study.results().grid().varied().contains(Columns.OSCILLATOR)
                ? Columns.PERIOD.name()
                : known ? elastic : Columns.RECORD.name();
        return scatter(quantity.figureName(), new ColumnPair(quantity.name(), x));
    }

    private Figure scatter(String name, ColumnPair pair) {
        StudyResults results = study.results();
        Selection selection = new Selection(results.grid(), Optional.empty(), false, captions.unit());
        Set<ResultColumn> apart = new HashSet<>(results.grid().varied());
        if (apart.contains(Columns.OSCILLATOR)) {
            apart.removeIf(ResultColumn::describesOscillator);
        }
        apart.removeIf(setting ->
                setting == Columns.GROUP || List.of(pair.x(), pair.y()).contains(setting.name()));
        List<Case> all = Case.combinations(results.grid().cases(), apart::contains);
        List<Case> shown = DistinctValues.some(all, MOST_PANELS);
        Scatter scatter = new Scatter(
                folder.resolve(OutputFolder.RESULTS),
                pair,
                captions.unit(),
                scales.asked() == AxisScale.LOG,
                study.description().parts(),
                row -> shown.indexOf(Case.of(row, apart)));
        Axis x = scatter.axis(pair.x(), label(pair.x()));
        Axis y = scatter.axis(pair.y(), label(pair.y()));
        boolean oneCase = results.isSuite()
                && results.grid().varied().stream()
                        .allMatch(setting -> apart.contains(setting) || setting == Columns.GROUP);
        Optional<Statistic> level = Optional.of(captions.statistic()).filter(any -> oneCase);
        List<Panel> panels = IntStream.range(0, shown.size())
                .mapToObj(i -> selection.panel(shown.get(i), x, y, scatter.layers(i, level)))
                .toList();
        String caption = captions.caption(
                label(pair.y()) + " against " + Captions.lowerCased(label(pair.x())),
                "There is a point for each row of results.csv.",
                results.troubles().isEmpty()
                        ? ""
                        : "Those beyond a dotted line have no value, and rank above all the others.",
                scatter.omitted(),
                shown.size() < all.size() ? "These are " + shown.size() + " of the " + all.size() + " cases." : "");
        return QuantityFigures.grid(name, caption, panels);
    }

    private String label(String column) {
        if (MEASURES.containsKey(column)) {
            return MEASURES.get(column) + " (" + captions.unit().symbol(Units.ofColumn(column)) + ")";
        }
        return column.equals(Columns.RECORD.name())
                ? Captions.capitalised(study.results().member()) + ", in the order of results.csv"
                : Columns.named(column)
                        .map(captions::label)
                        .orElse(Scatter.label(
                                study.description()
                                        .parts()
                                        .column(column, String::valueOf)
                                        .orElse(Column.number(column, any -> 0)),
                                captions.unit()));
    }
}
