package org.ductile.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.DataSeries;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.HeatMap;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.PlainText;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.CsvText;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.io.TableFile.Row;
import org.ductile.solver.statistics.Statistic;

/** The user's own curves, which are laid over every panel whose two columns they have. */
final class OverlayCurves {
    /** The user's name for a curve. */
    private static final String LABEL = "label";

    private static final String QUANTITY = "quantity";

    private static final int LONGEST_HEADER_SHOWN = 100;

    /** Markers on more points than this would hide the results. */
    private static final int MOST_MARKED = 50;

    /** No figure can show so many. */
    private static final int MOST_ROWS = 500_000;

    private final Path file;
    private final TableFile table;
    /** Of a statistics.csv, only the first of each case. */
    private final List<Row> rows;
    /** Its rows for each quantity, by the line on which their case starts. */
    private final Map<String, Map<Integer, Row>> statistics = new HashMap<>();

    private final Map<String, Optional<Field>> fields = new ConcurrentHashMap<>();

    OverlayCurves(Path file) {
        this.file = file;
        table = TableFile.read(file, LABEL, "period_s", "psa_g", "ductility", "time_s", "disp_m", "disp", "force");
        if (table.rows().isEmpty() || table.rows().size() > MOST_ROWS) {
            throw table.refusal(
                    table.rows().isEmpty()
                            ? "it has no rows; give a line of column names, and then the values"
                            : "it has over " + MOST_ROWS + " rows; keep only the curves to be drawn");
        }
        Map<List<String>, Row> cases = new LinkedHashMap<>();
        for (Row row : has(QUANTITY) && has(Statistic.MEDIAN.toString()) ? table.rows() : List.<Row>of()) {
            Row first = cases.computeIfAbsent(
                    table.fields().subList(0, field(QUANTITY).get().index()).stream()
                            .map(row::text)
                            .toList(),
                    absent -> row);
            statistics
                    .computeIfAbsent(cell(row, QUANTITY), absent -> new HashMap<>())
                    .put(first.line(), row);
        }
        rows = List.copyOf(cases.isEmpty() ? table.rows() : cases.values());
    }

    /** Refuses a file that has no curve of one of these columns against one of those, or a bad number in any. */
    void require(List<String> across, List<String> up) {
        if (up.isEmpty()) {
            throw table.refusal("it can go on none of the figures that --plot chooses; add one, or leave it out");
        }
        List<String> filled = Stream.of(
                        across,
                        up,
                        Columns.SETTINGS.stream()
                                .map(ResultColumn::name)
                                .filter(OverlayCurves::isNumericSetting)
                                .toList())
                .flatMap(List::stream)
                .filter(column -> Arrays.stream(values(rows, column))
                                .filter(Double::isFinite)
                                .count()
                        > 0)
                .toList();
        for (String x : across) {
            if (filled.contains(x) && up.stream().anyMatch(y -> !y.equals(x) && filled.contains(y))) {
                return;
            }
        }
        String headings =
                PlainText.printable(table.fields().stream().map(Field::toString).collect(Collectors.joining(",")));
        throw table.refusal("it has no curve for these figures. Its columns are '"
                + (headings.length() > LONGEST_HEADER_SHOWN
                        ? headings.substring(0, LONGEST_HEADER_SHOWN) + "…"
                        : headings)
                + "'. It needs numbers under " + either(across.subList(0, Math.min(across.size(), 5)))
                + ", and under " + either(up));
    }

    Path file() {
        return file;
    }

    boolean isIn(Figure figure) {
        return figure.panels().stream()
                .anyMatch(panel -> !layersFor(panel, figure, 0).isEmpty());
    }

    /** The figure with these curves on top, and with other markers than those of so many files before this. */
    Figure over(Figure figure, int before) {
        List<Panel> panels = figure.panels().stream()
                .map(panel -> panel.with(layersFor(panel, figure, before).toArray(Layer[]::new)))
                .toList();
        String caption = figure.caption() + " Fine lines or open markers are from " + file.getFileName() + ".";
        return isIn(figure) ? figure.with(caption, panels) : figure;
    }

    private List<Layer> layersFor(Panel panel, Figure figure, int before) {
        Optional<Axis.Source> x = panel.x().sources().stream()
                .filter(source -> has(source.column()))
                .findFirst();
        Optional<Axis.Source> y = panel.y().sources().stream()
                .filter(source -> has(source.column()))
                .findFirst();
        if (x.isEmpty() || y.isEmpty() || !panel.layersOf(HeatMap.class).isEmpty()) {
            return List.of();
        }
        Map<Map<String, String>, List<Row>> curves =
                curves(x.get().column(), y.get().column());
        List<Map<String, String>> here = curves.keySet().stream()
                .filter(phrases -> !belongsElsewhere(phrases, panel, figure))
                .toList();
        List<Layer> layers = new ArrayList<>();
        for (Map<String, String> phrases : here) {
            // Only what tells the curves of this panel apart is worth saying.
            List<String> telling = phrases.entrySet().stream()
                    .filter(phrase ->
                            !here.stream().allMatch(other -> other.entrySet().contains(phrase))
                                    || tellsApart(phrase, panel))
                    .map(Map.Entry::getValue)
                    .toList();
            boolean many = here.size() > Style.DISTINCT;
            Style companion = telling.stream()
                    .flatMap(phrase -> lineLabelled(phrase, panel).stream())
                    .findFirst()
                    .orElse(Style.BLACK);
            String name = has(LABEL) && !many ? phrases.get(LABEL) : stem();
            String label = Stream.concat(Stream.of(name), many ? Stream.empty() : telling.stream())
                    .distinct()
                    .collect(Collectors.joining(", "));
            Style style =
                    many ? Style.BLACK.companion(before) : companion.companion(3 * before + here.indexOf(phrases));
            // Curves in the colours of their companions need no dashes to tell them apart.
            Style dense =
                    companion.behind(before + (many || !companion.equals(Style.BLACK) ? 0 : here.indexOf(phrases)));
            layers.add(layer(label, style, dense, curves.get(phrases), x.get(), y.get()));
        }
        return layers;
    }

    /** The rows that have the two values, by their label, record and settings in words. */
    private Map<Map<String, String>, List<Row>> curves(String x, String y) {
        List<ResultColumn> settings = new ArrayList<>();
        for (ResultColumn setting : Columns.SETTINGS) {
            long distinct = rows.stream()
                    .map(row -> cell(row, setting.name()))
                    .distinct()
                    .count();
            // A strength that differs in nearly every row is a result.
            if (!List.of(x, y).contains(setting.name())
                    && (setting.has(Trait.TEXT) || !statistics.isEmpty() || distinct <= Math.max(1, rows.size() / 2))) {
                settings.add(setting);
            }
        }
        if (has(Columns.TARGET_DUCTILITY.name()) && number(rows.get(0), Columns.TARGET_DUCTILITY.name()) > 0) {
            settings.removeAll(List.of(Columns.YIELD_RATIO, Columns.REDUCTION));
        }
        // Against a result, a spectrum runs through its periods.
        if (Columns.named(quantityOf(x)).isPresent()
                && !isNumericSetting(x)
                && !quantityOf(y).equals(Columns.LEVEL.name())) {
            settings.remove(Columns.PERIOD);
        }
        Map<Map<String, String>, List<Row>> curves = new LinkedHashMap<>();
        for (Row row : rows) {
            if (!(number(row, Columns.CROSSING.name()) > 1)) {
                curves.computeIfAbsent(phrases(row, settings), absent -> new ArrayList<>())
                        .add(row);
            }
        }
        curves.values()
                .removeIf(curve -> curve.stream().allMatch(row -> Double.isNaN(number(row, x) + number(row, y))));
        return curves;
    }

    private Map<String, String> phrases(Row row, List<ResultColumn> settings) {
        Map<String, String> phrases = new LinkedHashMap<>();
        phrases.put(LABEL, has(LABEL) && cell(row, LABEL).isEmpty() ? stem() : cell(row, LABEL));
        phrases.put(Columns.RECORD.name(), cell(row, Columns.RECORD.name()));
        for (ResultColumn setting : settings) {
            String cell = cell(row, setting.name());
            if (!cell.isEmpty()) {
                phrases.put(
                        setting.name(),
                        setting.has(Trait.TEXT) ? setting.phrase(cell) : setting.phrase(number(row, setting.name())));
            }
        }
        phrases.values().removeIf(String::isEmpty);
        return phrases;
    }

    /** Whether another panel is of one of a curve's settings, and this one is not. */
    private static boolean belongsElsewhere(Map<String, String> phrases, Panel panel, Figure figure) {
        return phrases.entrySet().stream()
                .anyMatch(phrase ->
                        !isOf(panel, phrase) && figure.panels().stream().anyMatch(other -> isOf(other, phrase)));
    }

    /** Whether a phrase is a line's label, or would be taken for the other value that a label or the title has. */
    private static boolean tellsApart(Map.Entry<String, String> phrase, Panel panel) {
        return !isOf(panel, phrase)
                && (panel.settings().containsKey(phrase.getKey())
                        || lineLabelled(phrase.getValue(), panel).isPresent());
    }

    private static boolean isOf(Panel panel, Map.Entry<String, String> phrase) {
        return phrase.getValue().equals(panel.settings().get(phrase.getKey()));
    }

    private static Optional<Style> lineLabelled(String label, Panel panel) {
        return panel.layersOf(DataSeries.class).stream()
                .filter(series -> series.label().equals(label))
                .map(DataSeries::style)
                .findFirst();
    }

    /** Against a setting, points are joined in rising order, or not at all if it repeats. Otherwise as they come. */
    private Layer layer(String label, Style style, Style dense, List<Row> curve, Axis.Source x, Axis.Source y) {
        List<Row> ordered = new ArrayList<>(curve);
        boolean againstSetting = isNumericSetting(x.column());
        if (againstSetting) {
            ordered.sort(Comparator.comparingDouble(row -> number(row, x.column())));
        }
        double[] across = shown(ordered, x);
        return againstSetting && Arrays.stream(across).distinct().count() < across.length
                ? Layer.markers(label, style, across, shown(ordered, y))
                : Layer.line(label, across.length > MOST_MARKED ? dense : style, across, shown(ordered, y));
    }

    /** A result is taken as the study's own are: without its sign, and not as it stood at a collapse. */
    private double[] shown(List<Row> curve, Axis.Source source) {
        Optional<ResultColumn> quantity = Columns.named(source.column()).filter(Columns.QUANTITIES::contains);
        boolean cutShort =
                quantity.filter(column -> !column.has(Trait.KNOWN_AT_COLLAPSE)).isPresent();
        double[] values = values(curve, source.column());
        for (int i = 0; i < values.length; i++) {
            boolean collapsed = cell(curve.get(i), Columns.STATUS.name()).equals("collapsed")
                    || !cell(curve.get(i), Columns.COLLAPSE_TIME.name()).isEmpty();
            double value = quantity.isPresent() ? Math.abs(values[i]) : values[i];
            values[i] = cutShort && collapsed ? Double.NaN : source.factor() * value;
        }
        return values;
    }

    private double[] values(List<Row> some, String column) {
        return some.stream().mapToDouble(row -> number(row, column)).toArray();
    }

    /** NaN if the cell is empty. */
    private double number(Row row, String column) {
        if (cell(row, column).equals(Numbers.NONE) && isNumericSetting(column)) {
            return Double.POSITIVE_INFINITY;
        }
        if (statistics.containsKey(quantityOf(column)) && field(column).isEmpty()) {
            Row own = statistics.get(quantityOf(column)).get(row.line());
            return own == null
                    ? Double.NaN
                    : statistic(own, column.contains(" ") ? column.substring(column.indexOf(' ') + 1) : "median");
        }
        return field(column).map(row::numberOrNaN).orElse(Double.NaN);
    }

    /** As on the study's own curves, only a percentile is drawn where a record has no value. */
    private double statistic(Row row, String name) {
        boolean known = name.matches("median|p\\d+") || !(number(row, "with_value") < number(row, "records"));
        return known ? number(row, name.replace("geomean", "geometric_mean")) : Double.NaN;
    }

    private String cell(Row row, String column) {
        return field(column).map(row::text).map(CsvText::original).orElse("");
    }

    private boolean has(String column) {
        return field(column).isPresent() || statistics.containsKey(quantityOf(column));
    }

    private Optional<Field> field(String column) {
        return fields.computeIfAbsent(column, table::field);
    }

    /** Every study's statistics have one name, so its folder tells which they are. */
    private String stem() {
        Path folder = file.toAbsolutePath().normalize().getParent().getFileName();
        if (!statistics.isEmpty() && file.endsWith("statistics.csv") && folder != null) {
            return folder.toString();
        }
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** An axis may name a statistic after its column. */
    private static String quantityOf(String source) {
        return source.split(" ", -1)[0];
    }

    private static boolean isNumericSetting(String column) {
        return Columns.named(column)
                .filter(known -> known.has(Trait.SETTING) && !known.has(Trait.TEXT))
                .isPresent();
    }

    private static String either(List<String> columns) {
        return (columns.size() > 1 ? "one of " : "") + String.join(", ", columns);
    }
}
