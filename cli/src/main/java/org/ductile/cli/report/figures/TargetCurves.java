package org.ductile.cli.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ductile.cli.options.TargetsAndScaling;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.solver.statistics.Statistic;

/** What {@code --target} put in a study's results, drawn over the quantities that it speaks of. */
public record TargetCurves(TargetsAndScaling given) {

    static final TargetCurves NONE = new TargetCurves(TargetsAndScaling.NONE);

    /** The column that is the target for a quantity, if the study has one. */
    public Optional<ResultColumn> columnFor(ResultColumn quantity) {
        return Optional.ofNullable(Columns.TARGETS.get(quantity))
                .filter(column -> label(quantity).isPresent());
    }

    /** One heavy line if a panel's curves have one target; otherwise a thin line like each curve. */
    List<Layer> layers(ResultColumn quantity, List<Curve> curves, Function<Curve, Style> style, StudyResults results) {
        if (columnFor(quantity).isEmpty()) {
            return List.of();
        }
        ResultColumn column = columnFor(quantity).get();
        List<Curve> having = curves.stream()
                .filter(curve ->
                        Arrays.stream(curve.statistic(column, Statistic.MEDIAN)).anyMatch(Double::isFinite))
                .toList();
        if (having.isEmpty()) {
            return List.of();
        }
        String label = label(quantity).orElseThrow()
                + (quantity == Columns.PSA && results.grid().yields() ? " (elastic)" : "");
        Curve first = having.get(0);
        if (having.stream()
                .allMatch(curve -> Arrays.equals(
                        curve.statistic(column, Statistic.MEDIAN), first.statistic(column, Statistic.MEDIAN)))) {
            return List.of(Layer.line(label, Style.TARGET, first.x(), first.statistic(column, Statistic.MEDIAN)));
        }
        List<Layer> layers = new ArrayList<>();
        for (Curve curve : having) {
            layers.add(Layer.line(
                    "", style.apply(curve).thin().thin(), curve.x(), curve.statistic(column, Statistic.MEDIAN)));
        }
        layers.add(Layer.line("thin lines: " + label, Style.BLACK.thin().thin(), new double[0], new double[0]));
        return layers;
    }

    private Optional<String> label(ResultColumn quantity) {
        return quantity == Columns.PSA ? given.spectrum() : given.relation();
    }
}
