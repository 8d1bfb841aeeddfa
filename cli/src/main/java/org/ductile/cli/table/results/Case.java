package org.ductile.cli.table.results;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;
import org.ductile.solver.Oscillator;

/**
 * What is asked of every record. With some settings left out, it names a curve, a panel, or a table's row or column.
 *
 * @param kind the settings that are words, such as the model
 * @param settings those that are numbers, rounded as their cells are
 */
public record Case(Map<ResultColumn, String> kind, Map<ResultColumn, Double> settings) {
    /** Those of these settings that describe an oscillator. */
    public static Case of(Oscillator oscillator, List<ResultColumn> settings) {
        Case asked = empty();
        for (ResultColumn setting : settings) {
            setting.wordOf(oscillator).ifPresent(word -> asked.kind.put(setting, word));
            setting.numberOf(oscillator).ifPresent(value -> asked.settings.put(setting, Numbers.roundedAsCsv(value)));
        }
        return asked;
    }

    /** Those of these settings that a row has. */
    public static Case of(CsvRow row, Collection<ResultColumn> settings) {
        Case asked = empty();
        for (ResultColumn setting : settings) {
            if (setting.has(Trait.TEXT) && row.has(setting)) {
                asked.kind.put(setting, row.text(setting));
            } else if (!Double.isNaN(row.number(setting))) {
                asked.settings.put(setting, row.number(setting));
            }
        }
        return asked;
    }

    private static Case empty() {
        return new Case(Columns.bySetting(), Columns.bySetting());
    }

    /** The different combinations of some settings, in the order in which they first come. */
    public static List<Case> combinations(List<Case> cases, Predicate<ResultColumn> settings) {
        return cases.stream().map(asked -> asked.only(settings)).distinct().toList();
    }

    /** Whether a setting tells no more of these cases apart than its leaders do. */
    public static boolean follows(ResultColumn setting, Predicate<ResultColumn> leaders, List<Case> cases) {
        return combinations(cases, leaders).size()
                == combinations(cases, leaders.or(setting::equals)).size();
    }

    /** A setting as a column of rows that have a case. */
    public static <T> Column<T> column(ResultColumn setting, Function<T, Case> asked) {
        return setting.has(Trait.TEXT)
                ? setting.text(
                        row -> SuiteParts.cell(setting, asked.apply(row).kind.getOrDefault(setting, "")))
                : setting.optional(row -> Numbers.ifKnown(asked.apply(row).value(setting)));
    }

    /** NaN if the setting does not apply. */
    public double value(ResultColumn setting) {
        return settings.getOrDefault(setting, Double.NaN);
    }

    public Case with(ResultColumn setting, String word) {
        Case more = only(any -> true);
        more.kind.put(setting, word);
        return more;
    }

    public Case with(ResultColumn setting, double value) {
        Case more = only(any -> true);
        more.settings.put(setting, Numbers.roundedAsCsv(value));
        return more;
    }

    public Case only(Predicate<ResultColumn> kept) {
        Case some = empty();
        some.kind.putAll(kind);
        some.settings.putAll(settings);
        some.kind.keySet().removeIf(kept.negate());
        some.settings.keySet().removeIf(kept.negate());
        return some;
    }

    /** With all of its words, and without some of its numbers. */
    public Case without(Predicate<ResultColumn> leftOut) {
        return only(setting -> kind.containsKey(setting) || !leftOut.test(setting));
    }

    /** Some of the settings in words. */
    public String describe(Predicate<ResultColumn> mentioned) {
        return describe(mentioned, Units.DEFAULT);
    }

    public String describe(Predicate<ResultColumn> mentioned, Units units) {
        return String.join(", ", only(mentioned).phrases(units).values());
    }

    /** Each setting in words, by the name of its column. */
    public Map<String, String> phrases() {
        return phrases(Units.DEFAULT);
    }

    private Map<String, String> phrases(Units units) {
        Map<String, String> phrases = new LinkedHashMap<>();
        kind.forEach((setting, word) -> phrases.put(setting.name(), setting.phrase(word)));
        phrases.values().removeIf(String::isEmpty);
        settings.forEach((setting, value) -> phrases.put(setting.name(), setting.phrase(value, units)));
        return phrases;
    }

    /** Each setting as a user might type it, to five digits and in lower case: for telling whether two are the same. */
    public Map<ResultColumn, String> words() {
        Map<ResultColumn, String> words = new HashMap<>();
        kind.forEach((setting, word) ->
                words.put(setting, SuiteParts.cell(setting, word).toLowerCase(Locale.ROOT)));
        settings.forEach((setting, value) -> words.put(setting, Numbers.orNone(value, Numbers::brief)));
        words.values().removeIf(String::isEmpty);
        return words;
    }

    /** Whether a row has all of these settings. */
    public boolean isIn(CsvRow row) {
        for (Map.Entry<ResultColumn, Double> setting : settings.entrySet()) {
            double cell = row.number(setting.getKey());
            if (cell != setting.getValue() && !(Math.abs(cell / setting.getValue() - 1) < 1e-10)) {
                return false;
            }
        }
        return kind.entrySet().stream().allMatch(word -> word.getValue().equals(row.text(word.getKey())));
    }
}
