package org.ductile.cli.report.figures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.statistics.SuiteStatistics;
import org.ductile.solver.strength.StrengthStatus;

/** A point for each row of a table. A value that a collapse or censoring took away is drawn beyond all the others. */
public final class Scatter {
    /** How far beyond them a line stands, as a share of their range. Those points are as far again. */
    private static final double BEYOND = 0.1;

    private static final double LOST = Double.POSITIVE_INFINITY;

    private record Point(int panel, String group, String status, double x, double y) {
        String series() {
            return group + (group.isEmpty() || status.isEmpty() ? "" : ", ") + status;
        }
    }

    private final List<Point> points = new ArrayList<>();
    private final Map<String, Integer> records = new HashMap<>();
    private final SuiteParts parts;
    private final ColumnPair pair;
    private final Units units;
    private final boolean logarithmic;

    /** {@code panelOf} is negative for a row that is not drawn. */
    Scatter(
            Path file,
            ColumnPair pair,
            Units units,
            boolean logarithmic,
            SuiteParts parts,
            ToIntFunction<CsvRow> panelOf) {
        this.parts = parts;
        this.pair = pair;
        this.units = units;
        this.logarithmic = logarithmic;
        CsvRow.readEach(file, row -> {
            records.putIfAbsent(row.text(Columns.RECORD), records.size());
            int panel = row.number(Columns.CROSSING) > 1 ? -1 : panelOf.applyAsInt(row);
            String status = row.collapsed() ? "collapsed" : row.text(Columns.STATUS);
            if (panel >= 0) {
                points.add(new Point(
                        panel,
                        parts.wordOf(row.text(Columns.RECORD)),
                        isPlain(row, status) ? "" : status,
                        value(row, pair.x(), status),
                        value(row, pair.y(), status)));
            }
        });
    }

    /** Of all the rows of a table that is no study's. */
    public static Figure of(Path file, ColumnPair pair, Units units) {
        Scatter scatter = new Scatter(file, pair, units, false, SuiteParts.WHOLE, row -> 0);
        Function<String, Axis> axis = name -> scatter.axis(name, label(Column.number(name, any -> 0), units));
        return Figure.of(
                pair.figureName(),
                "A point for each record. " + scatter.omitted(),
                new Panel("", axis.apply(pair.x()), axis.apply(pair.y()), scatter.layers(0, Optional.empty())));
    }

    /** A capacity at which the oscillator collapses is a result like any other. */
    private static boolean isPlain(CsvRow row, String status) {
        return status.isEmpty() || status.equals("ok") || (status.equals("collapsed") && row.has(Columns.LIMIT));
    }

    /** A heading for people, such as "PGA (g)" for pga_g. */
    static String label(Column<?> column, Units units) {
        String heading = column.heading(units);
        String unit = units.symbol(column.siUnit());
        String words = unit.isEmpty()
                ? heading.replaceFirst("(?<!_c?m)_(km|hz|s|g)$", " ($1)").replace("(hz)", "(Hz)")
                : heading.substring(0, heading.length() - unit.length() - 1) + " (" + unit + ")";
        return Pattern.compile("^(pg[avd]|cav|rsn)(?![a-z])|^.")
                .matcher(words.replace('_', ' '))
                .replaceFirst(start -> start.group().toUpperCase(Locale.ROOT));
    }

    private double value(CsvRow row, String name, String status) {
        if (name.equals(Columns.RECORD.name())) {
            return records.get(row.text(name)) + 1;
        }
        Optional<ResultColumn> column = Columns.named(name);
        double value = column.map(row::number)
                .orElseGet(() -> attribute(name)
                        .filter(Column::isNumeric)
                        .map(attribute -> attribute.number(row).orElse(Double.NaN))
                        .orElseGet(() -> row.numberIfAny(name)));
        boolean lost = column.filter(known -> status.equals("censored")
                        ? known.has(Trait.CENSORED)
                        : status.equals("collapsed")
                                && !known.has(Trait.KNOWN_AT_COLLAPSE)
                                && !known.has(Trait.SETTING))
                .isPresent();
        return lost
                ? LOST
                : Double.isInfinite(value) ? Double.NaN : factor(name) * (isQuantity(name) ? Math.abs(value) : value);
    }

    private Optional<Column<CsvRow>> attribute(String name) {
        return parts.column(name, row -> row.text(Columns.RECORD));
    }

    private double factor(String name) {
        return units.shown(1, attribute(name).map(Column::siUnit).orElse(Units.ofColumn(name)));
    }

    private static boolean isQuantity(String name) {
        return Columns.named(name).filter(Columns.QUANTITIES::contains).isPresent();
    }

    Axis axis(String name, String label) {
        Axis axis = logarithmic && !name.equals(Columns.RECORD.name()) ? Axis.log(label) : Axis.linear(label);
        return (isQuantity(name) ? axis.fromZero() : axis).showing(name, factor(name));
    }

    /** A sentence on the points that have no place; empty if all have one. */
    String omitted() {
        long count = points.stream()
                .filter(point -> Double.isNaN(point.x + point.y) || (logarithmic && Math.min(point.x, point.y) <= 0))
                .count();
        return count == 0 ? "" : count + " of " + points.size() + " results have no value that the axes can show.";
    }

    /** With a level line for a statistic, if that is known. */
    List<Layer> layers(int panel, Optional<Statistic> statistic) {
        List<Point> here = points.stream().filter(point -> point.panel == panel).toList();
        List<String> groups =
                points.stream().map(Point::group).distinct().sorted().toList();
        double right = beyond(Point::x, 2);
        double top = beyond(Point::y, 2);
        List<Layer> layers = new ArrayList<>();
        here.stream()
                .collect(Collectors.groupingBy(Point::series, TreeMap::new, Collectors.toList()))
                .forEach((series, own) -> {
                    Point first = own.get(0);
                    Style ofGroup = Style.series(groups.indexOf(first.group));
                    layers.add(Layer.markers(
                            series,
                            markerOf(first.status)
                                    .map(mark -> first.group.isEmpty() ? mark : ofGroup.dashedAs(mark))
                                    .orElse(ofGroup),
                            own,
                            point -> point.x == LOST ? right : point.x,
                            point -> point.y == LOST ? top : point.y));
                });
        here.stream()
                .collect(Collectors.groupingBy(Point::status, TreeMap::new, Collectors.toList()))
                .forEach((status, own) -> {
                    String count = own.size() + " of " + here.size() + " " + status;
                    if (own.get(0).y == LOST) {
                        layers.add(Layer.horizontal(count, Style.GRID, beyond(Point::y, 1)));
                    } else if (own.get(0).x == LOST) {
                        layers.add(Layer.vertical(count, Style.GRID, beyond(Point::x, 1)));
                    }
                });
        double[] known =
                here.stream().mapToDouble(Point::y).filter(Double::isFinite).toArray();
        int lost = (int) here.stream().filter(point -> point.y == LOST).count();
        statistic
                .filter(any -> isQuantity(pair.y()))
                .ifPresent(which -> which.of(SuiteStatistics.of(known, lost), here.size())
                        .ifPresent(level -> layers.add(Layer.horizontal(which.words(), Style.REFERENCE, level))));
        return layers;
    }

    private double beyond(ToDoubleFunction<Point> coordinate, int steps) {
        DoubleSummaryStatistics range = points.stream()
                .mapToDouble(coordinate)
                .filter(value -> value > 0 && value != LOST)
                .summaryStatistics();
        double ratio = logarithmic ? StrictMath.pow(Math.max(2, range.getMax() / range.getMin()), BEYOND) : 1 + BEYOND;
        return range.getCount() == 0 ? steps : StrictMath.pow(ratio, steps) * range.getMax();
    }

    /** Empty for a series that is no status. */
    private static Optional<Style> markerOf(String series) {
        return Stream.of(StrengthStatus.values())
                .filter(status -> Column.word(status).equals(series.replace("censored", "collapsed")))
                .findAny()
                .map(QuantityFigures::markerOf);
    }
}
