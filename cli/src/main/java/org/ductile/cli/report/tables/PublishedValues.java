package org.ductile.cli.report.tables;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ductile.cli.report.chart.PlainText;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.CsvText;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.io.TableFile.Row;

/**
 * The values of {@code --overlay} for a table. A value's settings are in its row, or in its column's heading as {@code
 * --table --csv} writes it: {@code ductility:yield_ratio=0.1}.
 */
public final class PublishedValues {
    static final String PREFIX = "published_";

    private static final Pattern THEIRS = Pattern.compile("^(published|printed)_");
    private static final Pattern BEFORE_A_SETTING = Pattern.compile(":(?=[\\w-]+=)");
    private static final Pattern MARKED = Pattern.compile("([<>]?)\\s*(.*?)[†?‡§*\\s]*");

    private record Key(ResultColumn quantity, Map<ResultColumn, String> settings) {}

    private record Given(Printed printed, Row row) {}

    /** A column of values, whose unit is so many SI units. */
    private record Source(Field field, Key key, double toSi) {}

    private final Set<ResultColumn> settings;
    private final List<ResultColumn> quantities;
    private final Map<Key, Given> values = new LinkedHashMap<>();
    private final Set<Set<ResultColumn>> shapes = new HashSet<>();
    private final Map<Key, Case> matched = new HashMap<>();

    /** For a table whose cases have these settings. Any other column of a file is passed over. */
    public PublishedValues(List<TableFile> files, Collection<ResultColumn> settings, List<ResultColumn> quantities) {
        this.settings = Set.copyOf(settings);
        this.quantities = quantities;
        files.forEach(this::read);
    }

    /** A cell, with its published value if it has one. */
    public TableEntry beside(TableEntry entry) {
        for (Set<ResultColumn> shape : shapes) {
            Key key = new Key(
                    entry.quantity(), entry.asked().only(shape::contains).words());
            Given given = values.get(key);
            if (given != null) {
                Case other = matched.put(key, entry.asked());
                if (other != null) {
                    String lacking = settings.stream()
                            .filter(setting -> !Objects.equals(
                                    other.words().get(setting),
                                    entry.asked().words().get(setting)))
                            .map(ResultColumn::name)
                            .sorted()
                            .collect(Collectors.joining(" and "));
                    throw given.row.refusal("its value fits several cells; give its " + lacking);
                }
                return new TableEntry(
                        entry.asked(), entry.quantity(), entry.value(), entry.marks(), Optional.of(given.printed));
            }
        }
        return entry;
    }

    /** Says how many values no cell has taken, if there are any. */
    Optional<String> leftOver() {
        return values.keySet().stream()
                .filter(key -> !matched.containsKey(key))
                .findFirst()
                .map(first -> (values.size() - matched.size()) + " of the " + values.size()
                        + " published values are of cases that this table lacks, the first on line "
                        + values.get(first).row.line() + ".");
    }

    private void read(TableFile file) {
        Map<ResultColumn, Field> inRows = new HashMap<>();
        for (Field field : file.fields()) {
            setting(field.name())
                    .ifPresent(setting -> inRows.merge(
                            setting, field, (one, other) -> other.name().equals(setting.name()) ? other : one));
        }
        // The output of reproduce, or of an earlier comparison, has ours as well as theirs.
        boolean both = file.fields().stream()
                .anyMatch(field -> THEIRS.matcher(field.name()).find());
        List<Source> sources = file.fields().stream()
                .filter(field -> both == THEIRS.matcher(field.name()).find())
                .flatMap(field -> source(file, field).stream())
                .toList();
        if (sources.stream()
                .allMatch(source -> file.rows().stream()
                        .allMatch(row -> printed(row, source).isEmpty()))) {
            throw file.refusal("it has no value under "
                    + quantities.stream().map(ResultColumn::name).collect(Collectors.joining(" or "))
                    + "; add that column, or type over the cells of --table --csv");
        }
        for (Row row : file.rows()) {
            Map<ResultColumn, String> ofRow = new HashMap<>();
            inRows.forEach((setting, field) -> word(setting, row, field).ifPresent(word -> ofRow.put(setting, word)));
            sources.forEach(source ->
                    printed(row, source).ifPresent(printed -> add(source.key, ofRow, new Given(printed, row))));
        }
    }

    private void add(Key ofColumn, Map<ResultColumn, String> ofRow, Given given) {
        Map<ResultColumn, String> all = new HashMap<>(ofRow);
        all.putAll(ofColumn.settings);
        shapes.add(all.keySet());
        Given earlier = values.putIfAbsent(new Key(ofColumn.quantity, all), given);
        if (earlier != null && !earlier.printed.equals(given.printed)) {
            throw given.row.refusal("it gives another value for the cell of line " + earlier.row.line() + "; keep one");
        }
    }

    private Optional<ResultColumn> setting(String name) {
        return Columns.called(name.equals("t") ? "period" : name)
                .filter(column -> !quantities.contains(column))
                .map(column -> column == Columns.DUCTILITY ? Columns.TARGET_DUCTILITY : column)
                .filter(settings::contains);
    }

    private Optional<Source> source(TableFile file, Field field) {
        String[] parts = BEFORE_A_SETTING.split(field.heading(), -1);
        Map<ResultColumn, String> ofColumn = new HashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            ResultColumn setting = setting(pair[0])
                    .orElseThrow(() -> file.refusal("the column " + field + " is by " + pair[0]
                            + ", which is no setting of this study; correct its heading"));
            ofColumn.put(setting, RowFilter.words(setting, pair[1]).get(0));
        }
        String name = parts.length > 1 ? parts[0].toLowerCase(Locale.ROOT) : field.name();
        String bare = THEIRS.matcher(name).replaceFirst("").replaceFirst("^(pos|neg)$", "ductility_$1");
        String unit = parts.length > 1 || field.unit().matches("-?")
                ? ""
                : "_" + field.unit().toLowerCase(Locale.ROOT).replace('/', '_');
        for (ResultColumn quantity : quantities) {
            for (Units units : Units.all()) {
                String heading = quantity.number(any -> 0).heading(units);
                if (heading.equals(bare + unit) || (heading.equals(bare) && bare.endsWith(unit))) {
                    return Optional.of(new Source(field, new Key(quantity, ofColumn), 1 / quantity.shown(1, units)));
                }
            }
        }
        Columns.called(bare).filter(quantities::contains).ifPresent(meant -> {
            throw file.refusal("the unit of " + field + " is not known; head it " + meant.name()
                    + ", or with the unit that it is in");
        });
        if (parts.length > 1 && Columns.called(bare).isEmpty() && isUnknown(bare)) {
            throw file.refusal("the column " + field + " is of no known quantity; correct its heading");
        }
        return Optional.empty();
    }

    private static boolean isUnknown(String heading) {
        return Columns.all().stream()
                .noneMatch(column -> Units.all().stream()
                        .anyMatch(
                                units -> column.number(any -> 0).heading(units).equals(heading)));
    }

    private static Optional<String> word(ResultColumn setting, Row row, Field field) {
        String text = CsvText.original(row.text(field));
        if (setting.has(Trait.TEXT) || text.isEmpty() || text.equalsIgnoreCase(Numbers.NONE)) {
            return Optional.of(text.toLowerCase(Locale.ROOT)).filter(word -> !word.isEmpty());
        }
        if (!List.of("", "%", "sec", setting.siUnit()).contains(field.unit())) {
            throw row.refusal(field + " is not in the unit of " + setting + "; convert it");
        }
        return row.isMissing(field)
                ? Optional.empty()
                : Optional.of(Numbers.brief(row.number(field) / (field.unit().equals("%") ? 100 : 1)));
    }

    private static Optional<Printed> printed(Row row, Source source) {
        String text = CsvText.original(row.text(source.field));
        if (row.isNumber(source.field)) {
            return Optional.of(Printed.of("", row.decimal(source.field), source.toSi));
        }
        Matcher parts = MARKED.matcher(text);
        String bare = parts.matches() ? parts.group(2).replace(',', '.') : text;
        if (row.isMissing(source.field) || bare.matches("-?")) {
            return Optional.empty();
        } else if (bare.toLowerCase(Locale.ROOT).matches("collapsed?")) {
            return Optional.of(new Printed(TableEntry.COLLAPSE, Double.NaN, 0));
        } else if (bare.matches("\\d*\\.?\\d+([eE][-+]?\\d{1,2})?")) {
            return Optional.of(Printed.of(parts.group(1), new BigDecimal(bare), source.toSi));
        }
        throw row.refusal(source.field + " is '" + PlainText.printable(text)
                + "'; give a number, a bound such as <1, collapse, or nothing");
    }
}
