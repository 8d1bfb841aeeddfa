package org.ductile.cli.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One pair of axes and its layers, the last on top. The title may be empty.
 *
 * @param settings what the title stands for: words by the name of their column. The words are empty for a column that
 *     tells the panel's own curves apart.
 */
public record Panel(String title, Axis x, Axis y, List<Layer> layers, Map<String, String> settings) {
    public Panel {
        layers = List.copyOf(layers);
    }

    public Panel(String title, Axis x, Axis y, List<Layer> layers) {
        this(title, x, y, layers, Map.of());
    }

    public Panel about(Map<String, String> words) {
        return new Panel(title, x, y, layers, words);
    }

    public static Panel of(String title, Axis x, Axis y, Layer... layers) {
        return new Panel(title, x, y, List.of(layers));
    }

    public Panel titled(String other) {
        return new Panel(other, x, y, layers, settings);
    }

    /** This panel with more layers on top. */
    public Panel with(Layer... more) {
        return new Panel(
                title, x, y, Stream.concat(layers.stream(), Stream.of(more)).toList(), settings);
    }

    public <T extends Layer> List<T> layersOf(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Layer layer : layers) {
            if (kind.isInstance(layer)) {
                found.add(kind.cast(layer));
            }
        }
        return found;
    }

    /** The range of the data along x, in axis positions. */
    public AxisRange dataAcross() {
        return data(x, true);
    }

    /** The range of the data along y, in axis positions. */
    public AxisRange dataUp() {
        return data(y, false);
    }

    private AxisRange data(Axis axis, boolean across) {
        AxisRange range = AxisRange.EMPTY;
        for (Layer layer : layers) {
            range = range.union(rangeOf(layer, axis, across));
        }
        return range;
    }

    private static AxisRange rangeOf(Layer layer, Axis axis, boolean across) {
        if (layer instanceof DataSeries series) {
            return axis.rangeOf(across ? series.x() : series.y());
        }
        if (layer instanceof Band band) {
            return across ? axis.rangeOf(band.x()) : axis.rangeOf(band.lower()).union(axis.rangeOf(band.upper()));
        }
        if (layer instanceof LabelledPoint point) {
            return axis.rangeOf(across ? point.x() : point.y());
        }
        if (layer instanceof HeatMap map) {
            return HeatMap.cells(axis, across ? map.x() : map.y());
        }
        Guide guide = (Guide) layer;
        return guide.level() || guide.upright() ? axis.rangeOf(across ? guide.x1() : guide.y1()) : AxisRange.EMPTY;
    }
}
