package org.ductile.cli.report.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Case;
import org.ductile.solver.strength.StrengthStatus;

/** Cells in their places: a block, a row and a column for each value of some settings. */
public final class CrossTable {
    /** A column of cells. */
    record Head(Case key, ResultColumn quantity) {}

    final String title;
    final List<ResultColumn> split = new ArrayList<>();
    final List<ResultColumn> side = new ArrayList<>();
    final List<ResultColumn> across;
    final List<ResultColumn> quantities;
    final List<Head> heads;
    final Map<Case, Map<Case, Map<Head, TableEntry>>> blocks;
    final List<String> notes = new ArrayList<>();

    private final List<TableEntry> entries;

    /** For each setting, its values in the order of their first coming. */
    private final Map<ResultColumn, Map<Case, Integer>> places = new HashMap<>();

    /** Any of the {@code varied} settings that does not run across, or split the table, goes down the side. */
    public CrossTable(
            String title,
            List<TableEntry> entries,
            List<ResultColumn> varied,
            List<ResultColumn> across,
            List<ResultColumn> splitBy) {
        this.title = title;
        this.entries = entries;
        this.across = across;
        split.addAll(splitBy);
        List<Case> cases = entries.stream().map(TableEntry::asked).distinct().toList();
        for (ResultColumn setting : varied) {
            // One that only follows the block or the column, as a spring's own default does, makes no rows.
            List<ResultColumn> placed =
                    Stream.concat(splitBy.stream(), across.stream()).toList();
            if (!Case.follows(setting, placed::contains, cases)) {
                side.add(setting);
            } else if (!placed.contains(setting) && Case.follows(setting, splitBy::contains, cases)) {
                split.add(setting);
            } else if (!placed.contains(setting) && (setting == Columns.OSCILLATOR || setting == Columns.MODEL)) {
                side.add(setting);
            }
        }
        Stream.of(split, side, across).flatMap(List::stream).forEach(setting -> {
            Map<Case, Integer> order = new HashMap<>();
            cases.forEach(asked -> order.putIfAbsent(asked.only(setting::equals), order.size()));
            places.put(setting, order);
        });
        quantities = entries.stream().map(TableEntry::quantity).distinct().toList();
        heads = sorted(cases, across).stream()
                .flatMap(key -> quantities.stream().map(quantity -> new Head(key, quantity)))
                .toList();
        blocks = new LinkedHashMap<>();
        for (Case row :
                sorted(cases, Stream.concat(split.stream(), side.stream()).toList())) {
            blocks.computeIfAbsent(row.only(split::contains), absent -> new LinkedHashMap<>())
                    .put(row.only(side::contains), new HashMap<>());
        }
        for (TableEntry entry : entries) {
            blocks.get(entry.asked().only(split::contains))
                    .get(entry.asked().only(side::contains))
                    .put(new Head(entry.asked().only(across::contains), entry.quantity()), entry);
        }
    }

    private List<Case> sorted(List<Case> cases, List<ResultColumn> by) {
        Map<Case, int[]> keys = new HashMap<>();
        cases.forEach(asked -> keys.computeIfAbsent(
                asked.only(by::contains),
                key -> by.stream()
                        .mapToInt(setting -> places.get(setting).get(key.only(setting::equals)))
                        .toArray()));
        return keys.keySet().stream()
                .sorted(Comparator.comparing(keys::get, Arrays::compare))
                .toList();
    }

    int rows() {
        return blocks.values().stream().mapToInt(Map::size).sum();
    }

    boolean compares() {
        return entries.stream().anyMatch(entry -> entry.published().isPresent());
    }

    /** Adds a footnote for each sign that a cell has, and counts the published values. */
    public CrossTable explained(Function<StrengthStatus, String> meaning) {
        entries.stream()
                .flatMap(entry -> entry.marks().stream())
                .distinct()
                .sorted()
                .forEach(status -> notes.add(TableEntry.sign(status) + " " + meaning.apply(status)));
        long published =
                entries.stream().filter(entry -> entry.published().isPresent()).count();
        long differing = entries.stream().filter(TableEntry::differs).count();
        if (published > 0) {
            notes.add("Published values are in brackets. Of " + published + ", " + (published - differing)
                    + " agree with ours, and " + differing + " differ by more than both 5% and their rounding"
                    + (differing > 0 ? " (" + TableEntry.DIFFERS + ")." : "."));
        }
        return this;
    }
}
