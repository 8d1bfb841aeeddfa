package org.ductile.cli.table.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Units;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;

/** A study's cases in the order of their rows, with the values that each setting takes. Not every combination need occur. */
public final class CaseGrid {
    private final List<Case> cases;
    private final Map<Map<ResultColumn, String>, Map<ResultColumn, DistinctValues>> valuesByKind =
            new LinkedHashMap<>();
    private final Map<ResultColumn, DistinctValues> values = Columns.bySetting();

    private final Set<ResultColumn> followers;
    /** The followers that change along a curve, which only the cases in full have. */
    private final Set<ResultColumn> moving = new HashSet<>();

    public CaseGrid(List<Case> cases) {
        this(cases, Set.of());
    }

    /**
     * The list is not copied, so it may compute its cases.
     *
     * @param followers the settings that only change with others, and so name no case
     */
    public CaseGrid(List<Case> cases, Set<ResultColumn> followers) {
        this.cases = cases;
        this.followers = followers;
        Set<ResultColumn> independent = new HashSet<>();
        for (Case asked : cases) {
            Map<ResultColumn, DistinctValues> ofKind =
                    valuesByKind.computeIfAbsent(asked.kind(), kind -> Columns.bySetting());
            asked.settings().forEach((setting, value) -> {
                ofKind.computeIfAbsent(setting, absent -> new DistinctValues()).add(value);
                values.computeIfAbsent(setting, absent -> new DistinctValues()).add(value);
                Optional<Parameter> leader = setting.parameter().flatMap(Parameter::defaultsTo);
                if (leader.isEmpty() || asked.value(Columns.of(leader.get())) != value) {
                    independent.add(setting);
                }
            });
        }
        // A parameter that always has the value of the one that it defaults to is no setting of its own.
        valuesByKind
                .values()
                .forEach(ofKind -> ofKind.forEach((setting, own) -> {
                    if (own.size() > 1 && followers.contains(setting) && independent.remove(setting)) {
                        moving.add(setting);
                    }
                }));
        values.keySet().retainAll(independent);
        valuesByKind.values().forEach(ofKind -> ofKind.keySet().retainAll(independent));
    }

    /** Each case in turn with every word of one more setting. */
    CaseGrid each(ResultColumn setting, List<String> words) {
        int count = words.size();
        return new CaseGrid(
                new ComputedList<>(
                        cases.size() * count, i -> cases.get(i / count).with(setting, words.get(i % count))),
                followers);
    }

    /** With every parameter, as their rows have them. */
    public List<Case> inFull() {
        return cases;
    }

    /** With only the {@link #settings}. */
    public List<Case> cases() {
        return new ComputedList<>(
                cases.size(), index -> cases.get(index).without(setting -> !values.containsKey(setting)));
    }

    /** The words and then the numbers, each by rank. */
    public List<ResultColumn> settings() {
        return Stream.concat(kinds().get(0).keySet().stream(), values.keySet().stream())
                .toList();
    }

    /** The {@link #settings} and then those that change with them, as columns of rows that have one of the {@link #cases}. */
    public <T> List<Column<T>> columns(Function<T, Case> asked) {
        List<Column<T>> columns = new ArrayList<>();
        settings().forEach(setting -> columns.add(Case.column(setting, asked)));
        UnaryOperator<Case> completing = completing();
        Columns.SETTINGS.stream()
                .filter(moving::contains)
                .forEach(setting -> columns.add(Case.column(setting, asked.andThen(completing))));
        return columns;
    }

    /** Gives one of the {@link #cases} the settings that change with its own. */
    public UnaryOperator<Case> completing() {
        if (moving.isEmpty()) {
            return asked -> asked;
        }
        Set<ResultColumn> keys =
                settings().stream().filter(ResultColumn::describesOscillator).collect(Collectors.toSet());
        Map<Case, Case> whole = new HashMap<>();
        cases.forEach(each -> whole.putIfAbsent(each.only(keys::contains), each.only(moving::contains)));
        return asked -> {
            Case full = asked.only(any -> true);
            full.settings().putAll(whole.get(asked.only(keys::contains)).settings());
            return full;
        };
    }

    public boolean isPaired() {
        return kinds().get(0).containsKey(Columns.COMPONENT);
    }

    /** The combinations of the settings that are words. */
    public List<Map<ResultColumn, String>> kinds() {
        return List.copyOf(valuesByKind.keySet());
    }

    /** The values of one such setting. */
    public List<String> words(ResultColumn setting) {
        return kinds().stream().map(kind -> kind.get(setting)).distinct().toList();
    }

    public boolean yields() {
        return !words(Columns.MODEL).equals(List.of("elastic"));
    }

    /** The numeric settings that apply to any model, with their values. */
    public Map<ResultColumn, DistinctValues> values() {
        return values;
    }

    public Map<ResultColumn, DistinctValues> values(Map<ResultColumn, String> kind) {
        return valuesByKind.get(kind);
    }

    /** The settings, words or numbers, that tell the cases apart. */
    public Set<ResultColumn> varied() {
        return settings().stream()
                .filter(setting -> !isCommon(setting) && !followers.contains(setting))
                .collect(Collectors.toSet());
    }

    /** Whether one of the settings has a single value. */
    public boolean isCommon(ResultColumn setting) {
        return (values.containsKey(setting)
                        ? values.get(setting).size()
                        : words(setting).size())
                <= 1;
    }

    /** What all the cases share with one of them, as in "clough, 5% damping". */
    public String describeCommon(Case one, Units units) {
        return one.describe(
                setting -> settings().contains(setting)
                        && isCommon(setting)
                        && isWorthMention(setting, one.value(setting)),
                units);
    }

    /** False of a value that only says that an effect is absent, as it is by default in each of the study's springs. */
    public boolean isWorthMention(ResultColumn setting, double value) {
        if (setting.parameter().isEmpty()) {
            return value != 0 || !setting.has(Trait.OFF_AT_ZERO);
        }
        Parameter parameter = setting.parameter().get();
        if (parameter.defaultsTo().isPresent()) {
            return values.containsKey(setting);
        }
        return (value != 0 && value != Parameter.NONE)
                || words(Columns.MODEL).stream()
                        .flatMap(name -> StandardModel.named(name).stream())
                        .anyMatch(model -> model.value(parameter).orElse(value) != value);
    }

    /** The way in which strength was given, if it was. */
    public Optional<ResultColumn> strength() {
        return values.keySet().stream()
                .filter(setting -> setting.has(Trait.GIVES_STRENGTH))
                .min(Comparator.comparing(setting -> followers.contains(setting) || isCommon(setting)));
    }
}
