package org.ductile.cli.command.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.DataSeries;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Guide;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Units;

/** The figures that several folders have in common, each made into one. Plain curves share their panels, and all else is side by side. */
final class Comparison {
    private static final int MOST_CURVES = 12;

    private final List<String> labels;
    private final List<List<Figure>> drawn;
    private final Units units;

    Comparison(List<Path> folders, List<List<Figure>> drawn, Units units) {
        this.drawn = drawn;
        this.units = units;
        List<String> names = folders.stream()
                .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                .toList();
        labels = Set.copyOf(names).size() == names.size()
                ? names
                : folders.stream().map(Path::toString).toList();
    }

    Report report() {
        Report report = new Report(String.join(", ", labels));
        List<String> names = drawn.stream()
                .flatMap(List::stream)
                .map(Figure::name)
                .distinct()
                .toList();
        Map<Boolean, List<String>> inAll = names.stream()
                .collect(Collectors.partitioningBy(name -> named(name).size() == drawn.size()));
        if (inAll.get(true).isEmpty() && !names.isEmpty()) {
            throw new BadInputException(
                    "these folders have no figure in common: only some have " + String.join(", ", names)
                            + ". Name folders of one kind, or with --plot a figure that each can draw.");
        }
        if (!inAll.get(false).isEmpty()) {
            report.paragraph("Left out, because only some of the folders have them: "
                    + String.join(", ", inAll.get(false)) + ".");
        }
        inAll.get(true)
                .forEach(name -> report.figure(drawn.size() == 1 ? named(name).get(0) : joined(named(name))));
        return report;
    }

    private List<Figure> named(String name) {
        return drawn.stream()
                .flatMap(List::stream)
                .filter(figure -> figure.name().equals(name))
                .toList();
    }

    private Figure joined(List<Figure> figures) {
        String caption = IntStream.range(0, figures.size())
                .mapToObj(i -> labels.get(i) + ": " + figures.get(i).caption())
                .collect(Collectors.joining(" "));
        Map<String, Axis> axes = sharedAxes(figures);
        List<List<Panel>> panels = figures.stream()
                .map(figure -> figure.panels().stream()
                        .map(panel -> new Panel(
                                panel.title(),
                                axes.getOrDefault(key("x", panel.x()), panel.x()),
                                axes.getOrDefault(key("y", panel.y()), panel.y()),
                                panel.layers(),
                                panel.settings()))
                        .toList())
                .toList();
        return areAlike(panels)
                ? figures.get(0).with(caption, together(panels))
                : sideBySide(figures.get(0), caption, panels);
    }

    /** An axis for each thing that is measured in each direction. A suite's may be labelled otherwise than a record's. */
    private Map<String, Axis> sharedAxes(List<Figure> figures) {
        Map<String, Optional<Axis>> shared = new HashMap<>();
        for (Panel panel :
                figures.stream().flatMap(figure -> figure.panels().stream()).toList()) {
            Map.of("x", panel.x(), "y", panel.y())
                    .forEach((direction, axis) -> shared.merge(
                            key(direction, axis),
                            Optional.of(axis),
                            (soFar, any) -> soFar.flatMap(earlier -> earlier.sharedWith(
                                    axis,
                                    earlier.label().equals(axis.label())
                                            ? axis.label()
                                            : column(axis)
                                                    .flatMap(Columns::named)
                                                    .map(column -> column.label(units))
                                                    .orElse(axis.label())))));
        }
        Map<String, Axis> axes = new HashMap<>();
        shared.forEach((key, axis) -> axis.ifPresent(one -> axes.put(key, one)));
        return axes;
    }

    private static String key(String direction, Axis axis) {
        return direction + column(axis).orElse(axis.label());
    }

    private static Optional<String> column(Axis axis) {
        return axis.sources().stream().reduce((earlier, later) -> later).map(Axis.Source::column);
    }

    /** Whether the panels correspond, and have only a few curves that can take other styles. */
    private static boolean areAlike(List<List<Panel>> figures) {
        List<Panel> first = figures.get(0);
        return figures.stream()
                        .allMatch(panels -> panels.size() == first.size()
                                && IntStream.range(0, first.size())
                                        .allMatch(i -> panels.get(i)
                                                        .title()
                                                        .equals(first.get(i).title())
                                                && panels.get(i).x()
                                                        == first.get(i).x()
                                                && panels.get(i).y()
                                                        == first.get(i).y()
                                                && panels.get(i).layers().stream()
                                                        .allMatch(layer -> layer instanceof Guide
                                                                || isCurve(layer)
                                                                || isRemark(layer))))
                && curveLabels(figures).size() <= Style.DISTINCT
                && figures.size() <= Style.DISTINCT
                && figures.size() * curveLabels(figures).size() <= MOST_CURVES;
    }

    /** A line, or the markers on one. */
    private static boolean isCurve(Layer layer) {
        return layer instanceof DataSeries series
                && series.style().isSeries()
                && (series.joined() || series.label().isEmpty());
    }

    /** Such as the markers of a status, which mean the same in any study. */
    private static boolean isRemark(Layer layer) {
        return layer instanceof DataSeries series
                && !series.joined()
                && series.style().equals(series.style().black());
    }

    private static List<String> curveLabels(List<List<Panel>> figures) {
        return figures.stream()
                .flatMap(List::stream)
                .flatMap(panel -> panel.layersOf(DataSeries.class).stream())
                .filter(DataSeries::joined)
                .map(DataSeries::label)
                .distinct()
                .toList();
    }

    /** A curve keeps a colour in every folder, and a folder has its dashes. */
    private List<Panel> together(List<List<Panel>> figures) {
        List<String> curves = curveLabels(figures);
        List<Panel> panels = new ArrayList<>();
        for (int place = 0; place < figures.get(0).size(); place++) {
            Set<Layer> layers = new LinkedHashSet<>();
            for (int folder = 0; folder < figures.size(); folder++) {
                Style style = Style.series(folder);
                for (Layer layer : figures.get(folder).get(place).layers()) {
                    if (layer instanceof DataSeries line && line.joined() && curves.size() > 1) {
                        style = Style.series(curves.indexOf(line.label())).dashedAs(Style.series(folder));
                    }
                    layers.add(
                            layer instanceof DataSeries curve && isCurve(curve)
                                    ? curve.as(curve.joined() ? within(folder, curve.label()) : "", style)
                                    : layer);
                }
            }
            Panel first = figures.get(0).get(place);
            panels.add(new Panel(first.title(), first.x(), first.y(), List.copyOf(layers), first.settings()));
        }
        return panels;
    }

    /** A column for each folder if each has as many panels. */
    private Figure sideBySide(Figure first, String caption, List<List<Panel>> figures) {
        Map<String, Set<Style>> styles = new HashMap<>();
        figures.forEach(panels -> panels.forEach(panel -> panel.layersOf(DataSeries.class).stream()
                .filter(series -> !series.label().isEmpty())
                .forEach(series -> styles.computeIfAbsent(series.label(), absent -> new HashSet<>())
                        .add(series.style()))));
        // One legend serves all only if a label has one style, and a style one label.
        boolean oneLegend = styles.values().stream().allMatch(own -> own.size() == 1)
                && Set.copyOf(styles.values()).size() == styles.size();
        int rows = figures.stream().mapToInt(List::size).max().orElseThrow();
        boolean even = figures.stream().allMatch(panels -> panels.size() == rows);
        List<Panel> all = new ArrayList<>();
        for (int index = 0; index < rows * figures.size(); index++) {
            int folder = even ? index % figures.size() : index / rows;
            int place = even ? index / figures.size() : index % rows;
            if (place < figures.get(folder).size()) {
                Panel panel = figures.get(folder).get(place);
                List<Layer> layers = panel.layers().stream()
                        .map(layer -> !oneLegend
                                        && layer instanceof DataSeries series
                                        && !series.label().isEmpty()
                                ? series.as(within(folder, series.label()), series.style())
                                : layer)
                        .toList();
                all.add(new Panel(within(folder, panel.title()), panel.x(), panel.y(), layers, panel.settings()));
            }
        }
        return Figure.table(first.name(), caption, even ? rows : 1, all);
    }

    private String within(int folder, String words) {
        return labels.get(folder) + (words.isEmpty() ? "" : ", " + words);
    }
}
