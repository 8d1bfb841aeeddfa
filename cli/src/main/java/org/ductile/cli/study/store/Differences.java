package org.ductile.cli.study.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.records.SuiteFileOption;

/** Says in words how a study differs from the one in a folder. Where the record files lie doesn't matter. */
final class Differences {
    private static final int MOST_NAMED = 5;
    private static final int VALUES_SHOWN = 6;

    private Differences() {}

    /** Empty if they are the same study. */
    static List<String> between(RunManifest stored, RunManifest asked) {
        if (!stored.command().equals(asked.command())) {
            return List.of("the command was " + stored.command() + " and is now " + asked.command());
        }
        List<String> found = new ArrayList<>(options(stored.options(), asked));
        found.addAll(records(stored, asked));
        if (found.size() > MOST_NAMED) {
            String rest = "and " + (found.size() - MOST_NAMED) + " more";
            found.subList(MOST_NAMED, found.size()).clear();
            found.add(rest);
        }
        return found;
    }

    private static List<String> options(Map<String, String> stored, RunManifest asked) {
        Set<String> names = new TreeSet<>(stored.keySet());
        names.addAll(asked.options().keySet());
        List<String> found = new ArrayList<>();
        for (String name : names) {
            String before = stored.get(name);
            String now = asked.options().get(name);
            // A later release may have options that this study's did not. Left at their defaults, they change nothing.
            boolean untouched = before == null && !isTyped(name, asked);
            if (!untouched && !Objects.equals(before, now)) {
                found.add(
                        name.equals(SuiteFileOption.NAME)
                                ? "the records' attributes, or their --suite file, are not the same"
                                : name + " was " + shown(before, now) + " and is now " + shown(now, before));
            }
        }
        return found;
    }

    private static boolean isTyped(String option, RunManifest run) {
        return run.arguments().stream().anyMatch(word -> word.equals(option) || word.startsWith(option + "="));
    }

    /** A long list is shown by its length and the first value that the other lacks in that place. */
    private static String shown(String value, String other) {
        if (value == null) {
            return "not given";
        }
        if (value.contains("\n")) {
            return other == null || !other.contains("\n")
                    ? "a table"
                    : value.lines()
                            .filter(Predicate.not(Set.copyOf(other.lines().toList())::contains))
                            .findFirst()
                            .map(row -> "a table with the row " + row)
                            .orElse("a table of " + (value.lines().count() - 1) + " rows");
        }
        String[] values = value.split(",", -1);
        if (values.length <= VALUES_SHOWN) {
            return value;
        }
        String[] others = other == null ? new String[0] : other.split(",", -1);
        int at = 0;
        while (at < values.length - 1 && at < others.length && values[at].equals(others[at])) {
            at++;
        }
        return values.length + " values (number " + (at + 1) + ": " + values[at] + ")";
    }

    private static List<String> records(RunManifest stored, RunManifest asked) {
        Map<String, String> unmatched = new HashMap<>();
        stored.records().forEach(record -> unmatched.put(record.name(), record.sha256()));
        List<String> found = new ArrayList<>();
        for (RunManifest.Input record : asked.records()) {
            String sha256 = unmatched.remove(record.name());
            if (sha256 == null) {
                found.add("the record " + record.name() + " is new");
            } else if (!sha256.equals(record.sha256())) {
                found.add("the record " + record.name() + " has changed (" + record.source() + ")");
            }
        }
        new TreeSet<>(unmatched.keySet()).forEach(name -> found.add("the record " + name + " is missing"));
        if (found.isEmpty() && !stored.recordNames().equals(asked.recordNames())) {
            found.add("the records are in another order");
        }
        return found;
    }
}
