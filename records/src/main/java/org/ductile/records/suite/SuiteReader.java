package org.ductile.records.suite;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordFinder;
import org.ductile.records.io.RecordSource;
import org.ductile.records.io.internal.download.Intake;
import org.ductile.records.io.internal.download.Notices;
import org.ductile.records.io.internal.scan.Refusal.Unstated;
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
    private final List<UnaryOperator<RecordSuite>> requirements = new ArrayList<>();
    private final List<Path> namedFiles = new ArrayList<>();
    private final List<RecordSource> peerTables = new ArrayList<>();
    private Optional<SuiteTable> table = Optional.empty();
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
        if (Files.isRegularFile(place)) {
            namedFiles.add(place);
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

    /**
     * Describes the records by a {@linkplain SuiteTable suite file}, whose values come before this reader's own. If
     * nothing is added, the records are those that it lists, with paths relative to it.
     */
    public SuiteReader table(SuiteTable suiteFile) {
        table = Optional.of(suiteFile);
        return this;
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
        requirements.add(suite -> suite.keeping(i -> test.test(suite.records().get(i)), fault, skips()));
        return this;
    }

    /** Counts a record or a pair as bad unless it has a positive number for an attribute. */
    public SuiteReader requiringPositive(String attribute) {
        requirements.add(suite -> {
            Attribute values = suite.attribute(attribute);
            return suite.keeping(
                    i -> values.number(pairs ? i / 2 : i).orElse(0) > 0,
                    "there is no " + values.name() + " above 0",
                    skips());
        });
        return this;
    }

    /** For a study that is resumed: if all of these records are found, the suite is just them, paired in this order. There is a warning of any that would now be left out, or paired otherwise. */
    public SuiteReader keepingTo(List<String> names) {
        begunWith = new LinkedHashSet<>(names);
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
        Descriptions described = describe();
        Intake<Checked> intake = new Intake<>(finder, notices);
        List<Skipped> skipped = check(intake, described);
        List<SuiteRecord> records = new ArrayList<>();
        ReadSummary summary = new ReadSummary(notices);
        intake.take(
                begunWith,
                checked -> {
                    records.add(checked.record());
                    summary.add(checked.record(), checked.asRead());
                },
                (name, copy) -> notices.note(name, "left out: uncorrected, and the corrected copy is taken instead"));
        if (!skipped.isEmpty() && (!skips() || records.isEmpty())) {
            throw new SuiteException(listed(skipped, intake.sources().size()) + remedy(!records.isEmpty()));
        }
        if (records.isEmpty()) {
            throw new SuiteException(intake.sources().isEmpty() ? onlyCompanions() : choice.noneIn(intake.sources()));
        }
        String companion = "left out: not accelerations, but " + companionContents();
        finder.companions().keySet().stream()
                .filter(source -> !Descriptions.isPeers(source) || !described.foundPeers())
                .forEach(source -> notices.note(finder.name(source), companion));
        table.ifPresent(given -> remarkOn(given, records));
        List<String> notes = new ArrayList<>(List.of(summary.line(records)));
        notes.addAll(notices.notes(true));
        List<String> warnings = new ArrayList<>();
        skipped.forEach(bad -> warnings.add("skipped " + bad.location() + ": " + bad.reason()));
        warnings.addAll(notices.warnings(true));
        RecordSuite suite = new RecordSuite(records, skipped, false, notes, warnings);
        if (pairs) {
            List<Pairing.Source> files = sources.stream()
                    .map(source -> new Pairing.Source(
                            FileCheck.asBegun(finder.name(source), begunWith),
                            source.place(),
                            described.pairsOf(source)))
                    .toList();
            suite = intake.hasAll(begunWith) ? Pairing.asBegun(suite, files, begunWith) : Pairing.of(suite, files);
        }
        for (UnaryOperator<RecordSuite> requirement : requirements) {
            suite = requirement.apply(suite);
        }
        return suite;
    }

    private SuiteReader add(String place, List<RecordSource> found) {
        places.add(place);
        for (RecordSource source : found) {
            if (Descriptions.isPeers(source)) {
                peerTables.add(source);
            } else if (!sources.add(source)) {
                notices.warn(source.location(), "given more than once, and used once");
            }
        }
        return this;
    }

    private boolean skips() {
        return skipBad.orElse(false);
    }

    private Descriptions describe() {
        Map<String, String> listed = places.isEmpty() && table.isPresent() ? addListed(table.get()) : Map.of();
        RecordFinder besides = new RecordFinder(options);
        table.map(SuiteTable::file)
                .filter(Files::isRegularFile)
                .map(besides::find)
                .ifPresent(sources::removeAll);
        Descriptions described = new Descriptions(sources, notices);
        table.ifPresent(given -> described.take(given, row -> listed.getOrDefault(row.path(), row.path())));
        described.takePeers(
                Stream.concat(peerTables.stream(), finder.companions().keySet().stream()), namedFiles, besides);
        described.takeFolders();
        return described;
    }

    /** Adds what a suite file lists, and returns where each of its paths leads. */
    private Map<String, String> addListed(SuiteTable given) {
        Map<String, String> leads = new HashMap<>();
        Map<Path, List<RecordSource>> found = new HashMap<>();
        for (Listing row : given.listings()) {
            Path whole = given.file().resolveSibling(row.path());
            if (row.path().equals(BUILT_IN) && !Files.exists(whole)) {
                addElCentro();
            } else if (row.expected()) {
                String place = whole.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
                leads.put(row.path(), place);
                // What follows a ! is a member of an archive.
                Path file = Files.exists(whole)
                        ? whole
                        : given.file().resolveSibling(row.path().split("!", -1)[0]);
                found.computeIfAbsent(file, finder::find).stream()
                        .filter(source -> file.equals(whole) || source.place().startsWith(place))
                        .forEach(sources::add);
                namedFiles.add(file);
            }
        }
        places.add(given.toString());
        return leads;
    }

    private void remarkOn(SuiteTable given, List<SuiteRecord> records) {
        notices.warnOfEach(
                records.stream()
                        .filter(record -> record.read().listing().line() == 0)
                        .map(SuiteRecord::fileName)
                        .toList(),
                "not listed in " + given);
        given.attributes().stream()
                .filter(Measures.BY_NAME::containsKey)
                .forEach(name -> notices.warn(
                        name,
                        "measured on each record, and not taken from " + given + "; rename its column to use that"));
        if (!pairs
                && records.stream()
                        .anyMatch(record -> !record.read().listing().pair().isEmpty())) {
            notices.note(given.toString(), "its pairs are used only with --pairs");
        }
    }

    /** Offers each good file, and returns the bad ones. */
    private List<Skipped> check(Intake<Checked> intake, Descriptions described) {
        FileCheck check = new FileCheck(
                finder, intake, new FileCheck.Defaults(options, choice, processing, begunWith), spareBytes);
        Map<RecordSource, String> faults = new HashMap<>();
        for (RecordSource source : sources) {
            try {
                check.offer(source, builtIn.contains(source), described);
            } catch (SuiteException e) {
                faults.put(source, e.getMessage());
            } catch (OutOfMemoryError e) {
                faults.put(
                        source,
                        "processing it takes more memory than Java has; shorten it with --until, or give Java more, as"
                                + " in JAVA_OPTS=-Xmx4g");
            }
        }
        finder.refusals()
                .forEach((source, refusal) ->
                        faults.put(source, described.asListOfRecords(source).orElse(refusal.reason())));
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

    private String remedy(boolean someAreGood) {
        boolean asksForFacts = sources.size() > 1
                && finder.refusals().values().stream().anyMatch(refusal -> refusal.getCause() instanceof Unstated);
        return (someAreGood && skipBad.isPresent() ? "\nAdd --skip-bad to go on without them." : "")
                + (asksForFacts
                        ? "\n--dt and --units hold for every file, and the files of a set often differ. To give each its"
                                + " own, list them with --suite FILE, in the columns record, dt_s and units."
                        : "");
    }
}
