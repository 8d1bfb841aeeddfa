package org.ductile.records.io.internal.download;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notes and warnings about files. What is true of many files is said once. */
public final class Notices {
    private static final int NAMED_FILES = 3;
    private static final int MOST_NAMED = 50;

    private final Map<String, Set<String>> notes = new LinkedHashMap<>();
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();

    public void note(String file, String message) {
        notes.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(file);
    }

    public void warn(String file, String message) {
        warnings.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(file);
    }

    /** For files that the user must find one by one, so more of them are named. */
    public void warnOfEach(List<String> files, String message) {
        if (!files.isEmpty()) {
            warn(some(files.stream().distinct().toList(), MOST_NAMED), message);
        }
    }

    void addAll(Notices others) {
        others.notes.forEach((message, files) -> files.forEach(file -> note(file, message)));
        others.warnings.forEach((message, files) -> files.forEach(file -> warn(file, message)));
    }

    /** Unless {@code together}, there is a line for each file. */
    public List<String> notes(boolean together) {
        return lines(notes, together);
    }

    public List<String> warnings(boolean together) {
        return lines(warnings, together);
    }

    /** All of a few names, or the first of many. */
    private static String some(List<String> names, int most) {
        return names.size() <= most + 1
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    private static List<String> lines(Map<String, Set<String>> said, boolean together) {
        return said.entrySet().stream()
                .flatMap(entry -> (together
                                ? Set.of(some(List.copyOf(entry.getValue()), NAMED_FILES))
                                : entry.getValue())
                        .stream().map(subject -> subject + ": " + entry.getKey()))
                .toList();
    }
}
