package org.ductile.records.suite;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordFinder;
import org.ductile.records.io.RecordSource;
import org.ductile.records.io.internal.download.Intake;
import org.ductile.records.io.internal.download.Notices;
import org.ductile.records.suite.FileCheck.Checked;
import org.ductile.records.suite.RecordSuite.Skipped;

/**
 * Reads a suite as the commands do. Every record is read and processed once, so that all that is wrong is known before
 * any work starts. Records then stay in memory until they fill a third of the heap, and the rest are read again when
 * they are needed. A reader serves one thread, and one {@link #read}.
 */
public final class SuiteReader {
    private static final String BUILT_IN = "elcentro";
    private static final int HEAP_SHARE = 3;

    private final ReadOptions options;
    private final RecordFinder finder;
    private final Notices notices = new Notices();
    private final List<String> places = new ArrayList<>();
    private final Set<RecordSource> sources = new LinkedHashSet<>();
    private final Map<String, List<RecordSource>> streams = new HashMap<>();
    private final Map<String, Predicate<SuiteRecord>> requirements = new LinkedHashMap<>();
    private List<RecordSource> builtIn = List.of();
    private ChannelChoice choice = ChannelChoice.HORIZONTAL;
    private Processing processing = Processing.NONE;
    private Optional<Boolean> skipBad = Optional.empty();
    private boolean pairs;
    private Set<String> begunWith = Set.of();
    private long spareBytes = Runtime.getRuntime().maxMemory() / HEAP_SHARE;

    /** A reader that takes the horizontal channels as they are, with options for what the files do not say. */
    public SuiteReader(ReadOptions options) {
        this(options, folder -> file -> false);
    }

    /** A reader that ignores some files, as a {@link RecordFinder} does. */
    public SuiteReader(ReadOptions options, Function<Path, Predicate<Path>> ignoredIn) {
        this.options = options;
        this.finder = new RecordFinder(options, ignoredIn);
    }

    /**
     * Adds a file, or those of a folder or an archive in order of name.
     *
     * @throws SuiteException if a folder is empty
     */
    public SuiteReader add(Path place) {
        int companions = finder.companions().size();
        List<RecordSource> found = finder.find(place);
        // One that holds only companions may be the folder of the others' StationXML.
        if (found.isEmpty() && finder.companions().size() == companions && !Files.isRegularFile(place)) {
            throw new SuiteException(place + ": this holds no records. Name a folder that does, or a file.");
        }
        return add(place.toString(), found);
    }

    /** Adds the rest of a stream, which is a file or an archive. It is kept in memory, and left open. */
    public SuiteReader add(String name, InputStream content) {
        return add(name, streams.computeIfAbsent(name, any -> finder.find(name, content)));
    }

    /** Adds {@linkplain org.ductile.records.Records#elCentro() the built-in record}. */
    public SuiteReader addElCentro() {
        // A source that is never read keeps its place in the order, and its name from the files.
        builtIn = finder.find(BUILT_IN, InputStream.nullInputStream());
        return add(BUILT_IN, builtIn);
    }

    /** Chooses the channels of each file. */
    public SuiteReader channels(ChannelChoice chosen) {
        choice = chosen;
        return this;
    }

    /** Says what is done to each record. */
    public SuiteReader processing(Processing steps) {
        processing = steps;
        return this;
    }

    /** Says whether to go on without bad files, so long as some record is left. If not, a refusal offers it. */
    public SuiteReader skipBad(boolean skip) {
        skipBad = Optional.of(skip);
        return this;
    }

    /** Says whether to take the channels two at a time: a file's two, or those of neighbouring files. */
    public SuiteReader pairs(boolean paired) {
        pairs = paired;
        return this;
    }

    /**
     * Counts a record as bad, and its partner too, if it fails a test.
     *
     * @param fault what is then wrong with it, as in "it has no motion"
     */
    public SuiteReader requiring(Predicate<SuiteRecord> test, String fault) {
        requirements.put(fault, test);
        return this;
    }

    /** For a study that is resumed: the suite is just the records of these names, if all of them are found. */
    public SuiteReader keepingTo(Set<String> names) {
        begunWith = Set.copyOf(names);
        return this;
    }

    SuiteReader keepingAtMost(long bytes) {
        spareBytes = bytes;
        return this;
    }

    /**
     * Reads all that was added.
     *
     * @throws SuiteException naming every bad file, or if no record is left, or if the files deny a pair
     */
    public RecordSuite read() {
        Intake<Checked> intake = new Intake<>(finder, notices);
        List<Skipped> skipped = new ArrayList<>(check(intake));
        List<SuiteRecord> records = new ArrayList<>();
        ReadSummary summary = new ReadSummary(notices);
        intake.take(
                begunWith,
                checked -> {
                    records.add(checked.record());
                    summary.add(checked.record(), checked.asRead());
                },
                (name, copy) -> notices.note(name, "left out: uncorrected, and the corrected copy is taken instead"));
        if (!skipped.isEmpty() && (!skipBad.orElse(false) || records.isEmpty())) {
            throw new SuiteException(
                    listed(skipped, intake.sources().size()) + (records.isEmpty() ? "" : remedy(skipped)));
        }
        if (records.isEmpty()) {
            throw new SuiteException(intake.sources().isEmpty() ? onlyCompanions() : choice.noneIn(intake.sources()));
        }
        String companion = "left out: not accelerations, but " + companionContents();
        finder.companions().keySet().forEach(source -> notices.note(finder.name(source), companion));
        List<String> notes = new ArrayList<>(List.of(summary.line(records)));
        notes.addAll(notices.notes(true));
        List<String> warnings = new ArrayList<>();
        skipped.forEach(bad -> warnings.add("skipped " + bad.location() + ": " + bad.reason()));
        warnings.addAll(notices.warnings(true));
        RecordSuite suite = new RecordSuite(records, skipped, false, notes, warnings);
        suite = pairs ? Pairing.of(suite, sources.stream().map(finder::name).toList()) : suite;
        for (Map.Entry<String, Predicate<SuiteRecord>> each : requirements.entrySet()) {
            suite = suite.keeping(each.getValue(), each.getKey(), skipBad.orElse(false));
        }
        return suite;
    }

    private SuiteReader add(String place, List<RecordSource> found) {
        places.add(place);
        for (RecordSource source : found) {
            if (!sources.add(source)) {
                notices.warn(source.location(), "given more than once, and used once");
            }
        }
        return this;
    }

    /** Offers each good file, and returns the bad ones. */
    private List<Skipped> check(Intake<Checked> intake) {
        FileCheck check = new FileCheck(finder, intake, spareBytes);
        Map<RecordSource, String> faults = new HashMap<>();
        for (RecordSource source : sources) {
            try {
                check.offer(source, builtIn.contains(source), options, choice, processing);
            } catch (SuiteException e) {
                faults.put(source, e.getMessage());
            } catch (OutOfMemoryError e) {
                faults.put(
                        source,
                        "processing it takes more memory than Java has; shorten it with --until, or give Java more, as"
                                + " in JAVA_OPTS=-Xmx4g");
            }
        }
        finder.refusals().forEach((source, refusal) -> faults.put(source, refusal.reason()));
        return sources.stream()
                .filter(faults::containsKey)
                .map(source -> new Skipped(finder.name(source), source.location(), faults.get(source)))
                .toList();
    }

    private String companionContents() {
        return finder.companions().values().stream()
                .map(content ->
                        content.startsWith("'") ? content.replace("'", "").toLowerCase(Locale.ROOT) : content)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private String onlyCompanions() {
        return String.join(", ", places) + ": no accelerations are here"
                + (finder.companions().isEmpty() ? "" : ", only " + companionContents())
                + ". Name the acceleration files.";
    }

    private static String listed(List<Skipped> bad, int good) {
        int files = good + bad.size();
        String indent = files == 1 ? "" : "\n  ";
        return (files == 1 ? "" : bad.size() + " of the " + files + " files cannot be used:")
                + bad.stream()
                        .map(file -> indent + file.location() + ": " + file.reason())
                        .collect(Collectors.joining());
    }

    private String remedy(List<Skipped> bad) {
        boolean asksForFacts = bad.stream()
                .anyMatch(
                        file -> file.reason().contains("--dt") || file.reason().contains("--units"));
        return (skipBad.isPresent() ? "\nAdd --skip-bad to go on without them." : "")
                + (asksForFacts
                        ? "\n--dt and --units would override the other files too. To give one file its own, put a line"
                                + " such as 'dt = 0.02 s, units: g' at its top."
                        : "");
    }
}
