package org.ductile.records.suite;

import static org.ductile.records.suite.ReadSummary.brief;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ductile.records.RecordPair;
import org.ductile.records.suite.RecordSuite.Skipped;

/** Groups a suite's channels into pairs. A wrong pair is a silent wrong number, so what headers deny is refused. */
final class Pairing {
    /** In degrees off a right angle: beyond the first it is worth a warning, and beyond the second it is no pair. */
    private static final double NOTABLE_SKEW = 2;

    private static final double MOST_SKEW = 45;
    private static final Duration NOTABLE_DELAY = Duration.ofMillis(2);
    private static final int MOST_LISTED = 100;
    private static final String REORDER = " Name the files in the order of their pairs.";

    /** A file in the suite's order. One that was skipped has no channels. */
    private record Entry(String name, List<SuiteRecord> channels) {}

    private final List<Entry> files = new ArrayList<>();
    private final List<SuiteRecord> halves = new ArrayList<>();
    private final List<Skipped> skipped;
    private final List<String> unconfirmed = new ArrayList<>();
    private final List<String> warnings;

    private Pairing(RecordSuite suite, List<String> fileNames) {
        skipped = new ArrayList<>(suite.skipped());
        warnings = new ArrayList<>(suite.warnings());
        Map<String, List<SuiteRecord>> byFile =
                suite.records().stream().collect(Collectors.groupingBy(SuiteRecord::fileName));
        List<String> bad = skipped.stream().map(Skipped::name).toList();
        for (String name : fileNames) {
            if (byFile.containsKey(name) || bad.contains(name)) {
                files.add(new Entry(name, byFile.getOrDefault(name, List.of())));
            }
        }
    }

    /**
     * The suite with each pair's halves side by side, and without the partners of skipped files.
     *
     * @param fileNames of all the files, skipped ones too, in order
     */
    static RecordSuite of(RecordSuite suite, List<String> fileNames) {
        Pairing pairing = new Pairing(suite, fileNames);
        pairing.pairAll();
        if (pairing.halves.isEmpty()) {
            throw new SuiteException("--pairs: no pair is left once the bad files and their partners are skipped.");
        }
        List<String> notes = new ArrayList<>(suite.notes());
        notes.add(pairing.count());
        return new RecordSuite(pairing.halves, pairing.skipped, true, notes, pairing.warnings);
    }

    private void pairAll() {
        List<String> badBefore = new ArrayList<>();
        for (int at = 0; at < files.size(); at++) {
            Entry file = files.get(at);
            if (file.channels.isEmpty()) {
                badBefore.add(file.name);
                continue;
            }
            if (file.channels.size() > 2) {
                throw new SuiteException("--pairs: " + file.name + " has " + file.channels.size()
                        + " channels. Choose two with --channel: "
                        + ChannelChoice.describe(file.channels)
                        + ".");
            }
            if (file.channels.size() == 2) {
                add(file.channels.get(0), file.channels.get(1));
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
        SuiteRecord first = files.get(at).channels.get(0);
        int next = at + 1;
        while (next < files.size() && files.get(next).channels.isEmpty()) {
            next++;
        }
        Optional<SuiteRecord> second = Optional.of(next)
                .filter(place ->
                        place < files.size() && files.get(place).channels.size() == 1)
                .map(place -> files.get(place).channels.get(0));
        if (second.filter(other -> first.origin().sameRecordingAs(other.origin()))
                .isEmpty()) {
            boolean alone = second.map(
                            other -> first.origin().conflictWith(other.origin()).isPresent())
                    .orElse(true);
            if (badBefore.size() % 2 == 1 || (alone && !badBefore.isEmpty() && next == at + 1)) {
                drop(first, badBefore.get(badBefore.size() - 1));
                return at;
            }
            if (next > at + 1) {
                drop(first, files.get(at + 1).name);
                return at + 1;
            }
        }
        add(
                first,
                second.orElseThrow(() -> new SuiteException("--pairs: " + first.name()
                        + " is left over. Add its other horizontal component beside it, or leave it out.")));
        return next;
    }

    static String orphaned(String partner) {
        return "its partner " + partner + " cannot be used";
    }

    private void drop(SuiteRecord half, String partner) {
        String reason = orphaned(partner);
        skipped.add(new Skipped(half.fileName(), half.location(), reason));
        warnings.add("skipped " + half.location() + ": " + reason);
    }

    private void add(SuiteRecord first, SuiteRecord second) {
        String both = first.name() + " and " + second.name();
        if (first.vertical() || second.vertical()) {
            throw new SuiteException("--pairs: " + (first.vertical() ? first : second).name()
                    + " is vertical, and a pair is of horizontal components. Leave it out of --channel.");
        }
        boolean oneFile = first.fileName().equals(second.fileName());
        first.origin().conflictWith(second.origin()).ifPresent(conflict -> {
            throw new SuiteException("--pairs: " + both + " are no pair: they are of " + conflict + "."
                    + (oneFile ? " Choose two channels with --channel." : REORDER));
        });
        checkDirections(first.origin().azimuth(), second.origin().azimuth(), both);
        first.origin()
                .start()
                .flatMap(one -> second.origin()
                        .start()
                        .map(two -> Duration.between(one, two).abs()))
                .filter(delay -> delay.compareTo(NOTABLE_DELAY) > 0)
                .ifPresent(delay -> warnings.add(both + " start " + brief(delay.toMillis() / 1e3)
                        + " s apart, but are taken to start together; cut them to one start first"));
        if (!oneFile && !first.origin().sameRecordingAs(second.origin())) {
            unconfirmed.add(RecordPair.name(first.name(), second.name()));
        }
        halves.add(first);
        halves.add(second);
    }

    private void checkDirections(OptionalDouble first, OptionalDouble second, String both) {
        if (first.isEmpty() || second.isEmpty()) {
            return;
        }
        double skew = Math.abs(Math.abs(first.getAsDouble() - second.getAsDouble()) % 180 - 90);
        String fact = both + " point " + brief(first.getAsDouble()) + " and " + brief(second.getAsDouble())
                + " degrees from north";
        if (skew > MOST_SKEW) {
            throw new SuiteException("--pairs: " + fact + ", so they are no pair." + REORDER);
        }
        if (skew > NOTABLE_SKEW) {
            warnings.add(fact + ", but are taken to be at right angles");
        }
    }

    private String count() {
        int pairs = halves.size() / 2;
        String count = pairs + (pairs == 1 ? " pair" : " pairs");
        if (unconfirmed.isEmpty()) {
            return count + ", as the files confirm";
        }
        return count + ". The files do not say whether these belong together, so check them:"
                + unconfirmed.stream().limit(MOST_LISTED).collect(Collectors.joining("\n  ", "\n  ", ""))
                + (unconfirmed.size() > MOST_LISTED ? "\n  and " + (unconfirmed.size() - MOST_LISTED) + " more" : "");
    }
}
