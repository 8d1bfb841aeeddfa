package org.ductile.cli.report.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.LayoutOptions;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.results.Case;
import org.ductile.records.units.Unit;
import picocli.CommandLine.TypeConversionException;

/** A value of {@code --where}: a setting, and the values of it that a table keeps. */
record RowFilter(ResultColumn setting, List<String> words) {
    /** As {@link Case#words} gives them. */
    static List<String> words(ResultColumn setting, String text) {
        if (setting.has(Trait.TEXT)) {
            return List.of(text.toLowerCase(Locale.ROOT));
        }
        Optional<Unit> unit = Unit.named(setting.siUnit()).filter(any -> text.matches("(?!log:|none).*[a-zA-Z]"));
        if (unit.isPresent()) {
            return Stream.of(text.split(",", -1))
                    .map(item -> Numbers.brief(BadInputException.blaming(
                            setting.name(), () -> unit.get().dimension().parse(item))))
                    .toList();
        }
        try {
            return Arrays.stream(new NumberList.RatiosOrNone().convert(text).values())
                    .mapToObj(value -> Numbers.orNone(value, Numbers::brief))
                    .toList();
        } catch (TypeConversionException e) {
            throw new BadInputException(setting + ": " + e.getMessage(), e);
        }
    }

    static RowFilter parse(String text) {
        String[] pair = text.split("=", 2);
        if (pair.length < 2) {
            throw new BadInputException("--where: give a setting and its values, as in period=0.5,1.");
        }
        ResultColumn setting = LayoutOptions.setting("--where", pair[0]);
        // A word may have commas of its own, as a backbone has.
        Stream<String> items = setting.has(Trait.TEXT) ? Arrays.stream(pair[1].split(",", -1)) : Stream.empty();
        return new RowFilter(
                setting,
                Stream.concat(Stream.of(pair[1]), items)
                        .flatMap(item -> words(setting, item).stream())
                        .toList());
    }

    /** Refuses a value that none of these cases has, since the table would lack it in silence. */
    void requireAmong(Stream<Case> cases) {
        Set<String> known = cases.flatMap(each -> each.only(setting::equals).words().values().stream())
                .collect(Collectors.toSet());
        List<String> asked = words;
        if (setting.has(Trait.TEXT)) {
            // The first word is the whole text, commas and all; its items follow.
            asked = known.contains(words.get(0)) ? List.of() : words.subList(1, words.size());
        }
        asked.stream()
                .filter(word -> !known.isEmpty() && !known.contains(word))
                .findFirst()
                .ifPresent(word -> {
                    throw new BadInputException("--where: this study has no " + setting + " of " + word
                            + ". Give values that it has, in SI or with a unit.");
                });
    }

    /** A case that lacks the setting, as one spring lacks another's parameter, is kept. */
    boolean keeps(Case asked) {
        return words.containsAll(asked.only(setting::equals).words().values());
    }
}
