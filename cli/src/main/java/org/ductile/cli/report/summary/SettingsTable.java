package org.ductile.cli.report.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ductile.cli.report.Report;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.results.StudyResults;

/** The table of what a study was asked for. */
final class SettingsTable {
    private static final int MOST_LISTED_VALUES = 12;

    private SettingsTable() {}

    static void addTo(Report report, StudyResults results) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(results.isSuite() ? "Records" : "Record", results.subject()));
        results.grid()
                .kinds()
                .get(0)
                .keySet()
                .forEach(setting ->
                        rows.add(List.of(setting.label(), some(results.grid().words(setting)))));
        results.grid().values().forEach((dimension, values) -> {
            List<String> some = Arrays.stream(values.spread(MOST_LISTED_VALUES))
                    .mapToObj(value -> Numbers.orNone(value, Numbers::brief))
                    .toList();
            String text = values.size() > some.size()
                    ? values.size() + " values from " + some.get(0) + " to " + some.get(some.size() - 1)
                    : String.join(", ", some);
            if (some.size() > 1 || results.grid().isWorthMention(dimension, values.spread(1)[0])) {
                rows.add(List.of(dimension.label(), text));
            }
        });
        report.table("", List.of("Setting", "Values"), rows);
    }

    private static String some(List<String> all) {
        List<String> words = all.stream().filter(word -> !word.isEmpty()).toList();
        return words.stream().limit(MOST_LISTED_VALUES).collect(Collectors.joining(", "))
                + (words.size() > MOST_LISTED_VALUES ? " and " + (words.size() - MOST_LISTED_VALUES) + " more" : "");
    }
}
