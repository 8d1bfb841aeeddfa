package org.ductile.cli.report.figures;

import static org.ductile.records.Accelerogram.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.results.StudyResults;

/** The four-way logarithmic spectrum: pseudo-velocity against period, ruled for displacement and acceleration. */
public record Tripartite(Curves curves, Captions captions) {
    private static final double TWO_PI = 2 * Math.PI;
    private static final int DECADES = 9;

    public Figure figure() {
        StudyResults results = captions.results();
        String caption = captions.caption(
                "The four-way logarithmic (tripartite) spectrum",
                "Rising lines are of constant pseudo-acceleration, and falling lines of constant "
                        + (results.grid().yields()
                                ? "yield displacement (peak displacement if elastic)."
                                : "displacement."),
                results.isSuite() && !curves.isSingle()
                        ? "Curves are " + captions.statistic().words() + "s."
                        : "",
                captions.gapsInMeans());
        Axis period = captions.showing(Columns.PERIOD, Axis.log(Columns.PERIOD.label()));
        String label = captions.label(Columns.PSV);
        Axis velocity = captions.showing(Columns.PSV, Axis.log(curves.isSingle() ? label : captions.central(label)));
        List<Panel> panels = curves.panels(period, velocity, this::layers);
        return panels.size() == 1
                ? Figure.logarithmicPaper(
                        FigureCatalogue.TRIPARTITE.name(),
                        caption,
                        panels.get(0).with(diagonals(9)))
                : QuantityFigures.grid(
                        FigureCatalogue.TRIPARTITE.name(),
                        caption,
                        panels.stream().map(panel -> panel.with(diagonals(1))).toList());
    }

    private List<Layer> layers(Curve curve) {
        return captions.results().isSuite() && curves.isSingle()
                ? SuiteLayers.againstAbscissa(captions, curve, Columns.PSV)
                : List.of(curves.line(curve, curve.x(), curve.statistic(Columns.PSV, captions.statistic())));
    }

    /** So many lines in each decade of displacement and acceleration, through their pseudo-velocities at 1 s and 10 s. */
    private Layer[] diagonals(int linesInADecade) {
        List<Layer> lines = new ArrayList<>();
        // The labelled lines come last, to lie on top.
        for (int digit = linesInADecade; digit >= 1; digit--) {
            Style style = digit == 1 ? Style.GRID : Style.FINE_GRID;
            for (int exponent = -DECADES; exponent <= DECADES; exponent++) {
                double value = digit * StrictMath.pow(10, exponent);
                String length = digit == 1
                        ? Numbers.brief(value) + " " + captions.unit().length().symbol()
                        : "";
                String acceleration = digit == 1 ? Numbers.brief(value) + " g" : "";
                double ofLength = TWO_PI * value;
                double ofAcceleration = captions.unit().length().fromMetres(value * GRAVITY / TWO_PI);
                lines.add(Layer.diagonal(length, style, 10, ofLength / 10, 1, ofLength));
                lines.add(Layer.diagonal(acceleration, style, 1, ofAcceleration, 10, 10 * ofAcceleration));
            }
        }
        return lines.toArray(Layer[]::new);
    }
}
