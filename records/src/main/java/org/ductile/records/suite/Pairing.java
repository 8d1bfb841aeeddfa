package org.ductile.records.suite;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.records.RecordPair;
import org.ductile.records.io.internal.scan.NamedComponent;
import org.ductile.records.suite.RecordSuite.Skipped;

/**
 * Groups a suite's channels into pairs: by the suite file's labels, then by the files' names, and the rest in order. A
 * wrong pair is a silent wrong number, so what headers deny is refused.
 */
final class Pairing {
    static final String REORDER = " Name the files in the order of their pairs, or label the pairs in a --suite file.";

    private static final int MOST_LISTED = 100;

    /**
     * A file of the suite, good or bad.
     *
     * @param place its whole path
     * @param labels its pairs in the suite file
     */
    record Source(String name, String place, List<String> labels) {}

    /** A channel, or a skipped file, which has no record. */
    private record Half(Source file, Optional<SuiteRecord> record) {
        Optional<NamedComponent> named() {
            return NamedComponent.of(file.place.substring(nameStart()));
        }

        int nameStart() {
            return Math.max(file.place.lastIndexOf('/'), file.place.lastIndexOf('!')) + 1;
        }

        /** The name without its extension, and with every number alike. */
        String shape() {
            String name = file.place.substring(nameStart()).toLowerCase(Locale.ROOT);
            return name.replaceFirst("\\.[^.]*$", "").replaceAll("\\d+", "0");
        }
    }

    private final List<SuiteRecord> halves = new ArrayList<>();
    private final List<String> unconfirmed = new ArrayList<>();
    private final List<Skipped> skipped;
    private final List<String> notes;
    private final List<String> warnings;

    /** In the suite's order: a file's channels, or the halves that a label or their names have joined. */
    private List<List<Half>> entries = new ArrayList<>();

    private Pairing(RecordSuite suite, List<Source> files) {
        skipped = new ArrayList<>(suite.skipped());
        notes = new ArrayList<>(suite.notes());
        warnings = new ArrayList<>(suite.warnings());
        Map<String, List<SuiteRecord>> byFile =
                suite.records().stream().collect(Collectors.groupingBy(SuiteRecord::fileName));
        List<String> bad = skipped.stream().map(Skipped::name).toList();
        Map<Object, List<Half>> joined = new LinkedHashMap<>();
        for (Source file : files) {
            for (SuiteRecord record : byFile.getOrDefault(file.name, List.of())) {
                String label = record.read().listing().pair();
                joined.computeIfAbsent(label.isEmpty() ? file : label, any -> new ArrayList<>())
                        .add(new Half(file, Optional.of(record)));
            }
            if (bad.contains(file.name)) {
                (file.labels.isEmpty() ? List.of(file) : file.labels)
                        .forEach(key -> joined.computeIfAbsent(key, any -> new ArrayList<>())
                                .add(new Half(file, Optional.empty())));
            }
        }
        joined.forEach((key, members) -> {
            if (key instanceof String label
                    && members.size() != 2
                    && !good(members).isEmpty()) {
                throw new SuiteException("--suite: the pair '" + label + "' has "
                        + members.stream().map(half -> half.file.name).collect(Collectors.joining(", "))
                        + ". Give each label to two horizontal components.");
            }
            entries.add(members);
        });
    }

    /** The suite with each pair's halves side by side, and without the partners of skipped files. */
    static RecordSuite of(RecordSuite suite, List<Source> files) {
        Pairing pairing = new Pairing(suite, files);
        pairing.joinByName();
        pairing.passOverStrays();
        pairing.pairAll();
        if (pairing.halves.isEmpty()) {
            throw new SuiteException("--pairs: no pair is left once the bad files and their partners are skipped.");
        }
        pairing.report();
        return new RecordSuite(pairing.halves, pairing.skipped, true, pairing.notes, pairing.warnings);
    }

    /** The pairs that an earlier release made, and a warning of each whose results it got wrong. */
    static RecordSuite asBegun(RecordSuite suite, List<Source> files, Set<String> order) {
        List<String> warnings = new ArrayList<>(suite.warnings());
        List<String> today = List.of();
        try {
            List<SuiteRecord> level =
                    suite.records().stream().filter(half -> !half.vertical()).toList();
            today = of(new RecordSuite(level, List.of(), false, List.of(), List.of()), files)
                    .names();
        } catch (SuiteException e) {
            warnings.add("a new study would be refused: " + e.getMessage());
        }
        Map<String, SuiteRecord> byName =
                suite.records().stream().collect(Collectors.toMap(SuiteRecord::name, half -> half));
        List<SuiteRecord> halves = new ArrayList<>();
        for (Iterator<String> names = order.iterator(); names.hasNext(); ) {
            SuiteRecord first = byName.get(names.next());
            SuiteRecord second = byName.get(names.hasNext() ? names.next() : "");
            if (second == null) {
                return of(suite, files);
            } else if (today.contains(RecordPair.name(first.name(), second.name()))) {
                halves.addAll(PairAlignment.of(
                        first,
                        second,
                        fact -> warnings.add(fact
                                + ". The release that began the study did not do that, so its rows of this pair are wrong,"
                                + " and stand beside any corrected ones." + FileCheck.AGAIN)));
            } else {
                halves.addAll(List.of(first, second));
                warnings.add(first.name() + " and " + second.name() + " would not be paired now, but stay so since an"
                        + " earlier release began the study with them, so their rows are wrong." + FileCheck.AGAIN);
            }
        }
        return new RecordSuite(halves, suite.skipped(), true, suite.notes(), warnings);
    }

    static String orphaned(String partner) {
        return "its partner " + partner + " cannot be used";
    }

    /** Joins two files of a folder whose names differ in the component alone. */
    private void joinByName() {
        Function<List<Half>, Object> recording = entry -> Optional.of(entry.get(0))
                .filter(half -> entry.size() == 1)
                .<Object>flatMap(half ->
                        half.named().map(named -> half.file.place.substring(0, half.nameStart()) + named.recording()))
                .orElse(entry);
        Map<Object, List<List<Half>>> namesakes = entries.stream().collect(Collectors.groupingBy(recording));
        List<List<Half>> joined = new ArrayList<>();
        for (List<Half> entry : entries) {
            List<Half> two = namesakes.get(recording.apply(entry)).stream()
                    .filter(other -> other.size() == 1)
                    .map(other -> other.get(0))
                    .filter(half -> half.record.isPresent()
                            || !half.named().map(NamedComponent::isVertical).orElse(false))
                    .limit(3)
                    .toList();
            if (two.size() != 2
                    || !two.get(0)
                            .named()
                            .orElseThrow()
                            .isPartnerOf(two.get(1).named().orElseThrow())) {
                joined.add(entry);
            } else if (entry.get(0).equals(two.get(0))) {
                joined.add(two);
            }
        }
        entries = joined;
    }

    /** A skipped file is no half if it is named as a vertical, or unlike the good files beside it, as notes are. */
    private void passOverStrays() {
        List<List<Half>> kept = new ArrayList<>();
        for (int at = 0; at < entries.size(); at++) {
            List<Half> entry = entries.get(at);
            Half half = entry.get(0);
            if (entry.size() > 1
                    || half.record.isPresent()
                    || (!half.named().map(NamedComponent::isVertical).orElse(false)
                            && Stream.of(goodFrom(at, -1), goodFrom(at, 1))
                                    .filter(place -> place >= 0 && place < entries.size())
                                    .anyMatch(place ->
                                            alike(half, entries.get(place).get(0))))) {
                kept.add(entry);
            }
        }
        entries = kept;
    }

    private static boolean alike(Half one, Half other) {
        String shape = one.shape();
        return other.shape().startsWith(shape.substring(0, (shape.length() + 1) / 2));
    }

    /** The nearest place in one direction that has a record, which may be past an end. */
    private int goodFrom(int at, int direction) {
        int place = at + direction;
        while (place >= 0 && place < entries.size() && good(entries.get(place)).isEmpty()) {
            place += direction;
        }
        return place;
    }

    private static List<SuiteRecord> good(List<Half> entry) {
        return entry.stream().flatMap(half -> half.record.stream()).toList();
    }

    private void pairAll() {
        entries.removeIf(entry -> entry.size() > 1 && good(entry).isEmpty());
        List<String> badBefore = new ArrayList<>();
        for (int at = 0; at < entries.size(); at++) {
            List<Half> entry = entries.get(at);
            List<SuiteRecord> channels = good(entry);
            if (channels.isEmpty()) {
                badBefore.add(entry.get(0).file.name);
                continue;
            }
            if (channels.size() > 2) {
                throw new SuiteException("--pairs: " + entry.get(0).file.name + " has " + channels.size()
                        + " channels. Choose two with --channel: " + ChannelChoice.describe(channels) + ".");
            }
            if (channels.size() == 2) {
                add(channels.get(0), channels.get(1));
            } else if (entry.size() == 2) {
                drop(channels.get(0), entry.get(entry.get(0).record.isEmpty() ? 0 : 1).file.name);
            } else {
                at = pairSingle(at, badBefore);
            }
            badBefore.clear();
        }
    }

    /**
     * Finds a one-channel file's partner, and returns the place of the last file used. A skipped file is taken to have
     * held one half, unless the headers show that its neighbours need none.
     */
    private int pairSingle(int at, List<String> badBefore) {
        SuiteRecord first = good(entries.get(at)).get(0);
        int next = goodFrom(at, 1);
        Optional<SuiteRecord> second = Optional.of(next)
                .filter(place -> place < entries.size() && entries.get(place).size() == 1)
                .flatMap(place -> entries.get(place).get(0).record);
        boolean confirmed = second.filter(other -> first.origin().sameRecordingAs(other.origin()))
                .isPresent();
        if (!confirmed) {
            boolean alone = second.map(
                            other -> first.origin().conflictWith(other.origin()).isPresent())
                    .orElse(true);
            if (badBefore.size() % 2 == 1 || (alone && !badBefore.isEmpty() && next == at + 1)) {
                drop(first, badBefore.get(badBefore.size() - 1));
                return at;
            }
            if (next > at + 1) {
                drop(first, entries.get(at + 1).get(0).file.name);
                return at + 1;
            }
        }
        add(
                first,
                second.orElseThrow(() -> new SuiteException("--pairs: " + first.name()
                        + " is left over. Add its other horizontal component beside it, or leave it out.")));
        if (!confirmed) {
            unconfirmed.add(RecordPair.name(first.name(), second.get().name()));
        }
        return next;
    }

    private void drop(SuiteRecord half, String partner) {
        skipped.add(new Skipped(half.fileName(), half.location(), orphaned(partner)));
        warnings.add("skipped " + half.location() + ": " + orphaned(partner));
    }

    private void add(SuiteRecord first, SuiteRecord second) {
        String both = first.name() + " and " + second.name();
        if (first.vertical() || second.vertical()) {
            throw new SuiteException("--pairs: " + (first.vertical() ? first : second).name()
                    + " is vertical, and a pair is of horizontal components. Leave it out of --channel.");
        }
        first.origin().conflictWith(second.origin()).ifPresent(conflict -> {
            throw new SuiteException("--pairs: " + both + " are no pair: they are of " + conflict + "."
                    + (first.fileName().equals(second.fileName()) ? " Choose two channels with --channel." : REORDER));
        });
        if (Math.abs(first.read().listing().scale())
                != Math.abs(second.read().listing().scale())) {
            warnings.add(both + " are a pair, but the suite file scales them differently");
        }
        halves.addAll(PairAlignment.of(first, second, notes::add));
    }

    private void report() {
        int pairs = halves.size() / 2;
        String count = pairs + (pairs == 1 ? " pair" : " pairs");
        if (unconfirmed.isEmpty()) {
            notes.add(count + ", as the files confirm");
            return;
        }
        warnings.add(count + ". The files do not say whether these belong together, so check them:"
                + unconfirmed.stream().limit(MOST_LISTED).collect(Collectors.joining("\n  ", "\n  ", ""))
                + (unconfirmed.size() > MOST_LISTED ? "\n  and " + (unconfirmed.size() - MOST_LISTED) + " more" : ""));
    }
}
