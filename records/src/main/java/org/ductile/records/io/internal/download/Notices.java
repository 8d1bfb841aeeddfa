package org.ductile.records.io.internal.download;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notes and warnings about files. What is true of many files is said once. */
public final class Notices {
    private static final int NAMED_FILES = 3;

    private final Map<String, Set<String>> notes = new LinkedHashMap<>();
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();

    public void note(String file, String message) {
        notes.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(file);
    }

    public void warn(String file, String message) {
        warnings.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(file);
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
    public static String some(List<String> names) {
        return names.size() <= NAMED_FILES + 1
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMED_FILES)) + " and " + (names.size() - NAMED_FILES) + " more";
    }

    private static List<String> lines(Map<String, Set<String>> said, boolean together) {
        return said.entrySet().stream()
                .flatMap(entry -> (together ? Set.of(some(List.copyOf(entry.getValue()))) : entry.getValue())
                        .stream().map(subject -> subject + ": " + entry.getKey()))
                .toList();
    }
}
