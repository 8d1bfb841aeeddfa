package org.ductile.cli.report.figures;

import static org.ductile.records.Accelerogram.GRAVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.StudyResults;

/** Pseudo-acceleration against peak displacement: the demand diagram of the capacity spectrum method. */
public record DemandDiagram(Curves curves, Captions captions, Scales scales) {
    private static final double TWO_PI = 2 * Math.PI;
    private static final double[] RAY_PERIODS = {0.2, 0.5, 1, 2, 5};

    public Figure figure() {
        StudyResults results = captions.results();
        List<Panel> panels =
                curves.panels(demandAxis(Columns.PEAK_DISPLACEMENT), demandAxis(Columns.PSA), this::demand).stream()
                        .map(panel -> results.grid().yields() ? panel : panel.with(periodRays()))
                        .toList();
        String caption = captions.caption(
                "Pseudo-acceleration against peak displacement",
                captions.meaning(Columns.PSA),
                results.isSuite()
                        ? "A curve joins the " + captions.statistic().words() + "s of the two at each period."
                        : "",
                captions.gapsInMeans(),
                clipsRecords() ? "The strongest records run off the axes." : "");
        return QuantityFigures.grid(FigureCatalogue.DEMAND.name(), caption, panels);
    }

    /** On axes that held them, a suite's strongest records would crush its median into a corner. */
    private boolean clipsRecords() {
        return scales.asked() != AxisScale.LOG && curves.isSingle() && !SuiteLayers.namesRecords(captions.results());
    }

    private Axis demandAxis(ResultColumn quantity) {
        String label = captions.label(quantity);
        Axis axis = captions.showing(quantity, scales.plain(curves.isSingle() ? label : captions.central(label)));
        if (!clipsRecords()) {
            return axis;
        }
        double highest = Arrays.stream(curves.all().get(0).statistic(quantity, captions.statistic()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return highest > 0 ? axis.between(0, 2 * highest) : axis;
    }

    private List<Layer> demand(Curve curve) {
        double[] x = curve.statistic(Columns.PEAK_DISPLACEMENT, captions.statistic());
        double[] y = curve.statistic(Columns.PSA, captions.statistic());
        if (!captions.results().isSuite() || !curves.isSingle()) {
            return List.of(curves.line(curve, x, y));
        }
        List<Layer> layers = SuiteLayers.recordLines(
                captions.results(),
                curve,
                i -> curve.ofSample(i, Columns.PEAK_DISPLACEMENT),
                i -> curve.ofSample(i, Columns.PSA));
        layers.add(Layer.line(captions.statistic().words(), Style.BLACK, x, y));
        return layers;
    }

    private Layer[] periodRays() {
        List<Layer> rays = new ArrayList<>();
        for (double period : RAY_PERIODS) {
            double displacementAtOneG =
                    captions.unit().length().fromMetres(GRAVITY * period * period / (TWO_PI * TWO_PI));
            rays.add(Layer.diagonal(
                    Columns.PERIOD.phrase(period), Style.GRID, displacementAtOneG / 10, 0.1, displacementAtOneG, 1));
        }
        return rays.toArray(Layer[]::new);
    }
}
