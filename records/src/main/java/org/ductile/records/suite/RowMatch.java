package org.ductile.records.suite;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Which rows of a suite file describe which files. A row names a file, perhaps without its extension, or else a folder
 * or an archive around it. Folders in the row's path only choose among namesakes, so the files may have been moved.
 */
final class RowMatch {
    /** Each outweighs all that follow, and any number of folders in common. */
    private static final int SAME_NAME = 4000;

    private static final int SAME_BUT_FOR_CASE = 3000;
    private static final int SAME_STEM = 2000;
    private static final int AROUND = 1000;

    private record Candidate(Listing row, int score) {}

    private final Map<String, List<Listing>> byName = new HashMap<>();
    private final Map<Listing, List<String>> paths = new HashMap<>();
    private final Map<Listing, Integer> best = new HashMap<>();
    private final Map<String, List<Candidate>> candidates = new HashMap<>();

    RowMatch(List<Listing> rows, Function<Listing, String> pathOf, List<String> files) {
        for (Listing row : rows) {
            List<String> path = parts(pathOf.apply(row));
            paths.put(row, path);
            byName.computeIfAbsent(lower(path.get(path.size() - 1)), any -> new ArrayList<>())
                    .add(row);
        }
        files.forEach(file -> candidates.computeIfAbsent(file, this::candidatesOf));
        candidates.values().forEach(all -> all.forEach(each -> best.merge(each.row, each.score, Math::max)));
    }

    /** The rows that fit a file best, of those that fit no other file better. */
    List<Listing> rowsOf(String file) {
        List<Candidate> own = candidates.get(file).stream()
                .filter(each -> each.score == best.get(each.row))
                .toList();
        int top = own.stream().mapToInt(Candidate::score).max().orElse(0);
        return own.stream()
                .filter(each -> each.score == top)
                .map(Candidate::row)
                .toList();
    }

    boolean fitsAFile(Listing row) {
        return best.containsKey(row);
    }

    boolean namesAFile(Listing row) {
        return best.getOrDefault(row, 0) >= SAME_BUT_FOR_CASE;
    }

    private List<Candidate> candidatesOf(String file) {
        List<String> place = parts(file);
        int last = place.size() - 1;
        List<Candidate> found = new ArrayList<>();
        for (int end = 0; end <= last; end++) {
            String name = place.get(end);
            for (Listing row : byName.getOrDefault(lower(name), List.of())) {
                boolean exact = paths.get(row).contains(name);
                found.add(candidate(row, end < last ? AROUND : exact ? SAME_NAME : SAME_BUT_FOR_CASE, place, end));
            }
        }
        if (place.get(last).indexOf('.') > 0) {
            byName.getOrDefault(lower(place.get(last).replaceFirst("\\.[^.]*$", "")), List.of())
                    .forEach(row -> found.add(candidate(row, SAME_STEM, place, last)));
        }
        return found;
    }

    private Candidate candidate(Listing row, int kind, List<String> place, int end) {
        List<String> path = paths.get(row);
        int shared = 1;
        while (shared < path.size()
                && shared <= end
                && path.get(path.size() - 1 - shared).equalsIgnoreCase(place.get(end - shared))) {
            shared++;
        }
        return new Candidate(row, kind + shared);
    }

    /** Some systems store an accent apart from its letter. */
    private static List<String> parts(String path) {
        return Arrays.asList(Normalizer.normalize(path, Normalizer.Form.NFC)
                .replaceFirst("/+$", "")
                .split("[/!]", -1));
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
