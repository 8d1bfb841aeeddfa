package org.ductile.records.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ductile.records.io.internal.agency.RawCounts;
import org.ductile.records.io.internal.download.Companions;
import org.ductile.records.io.internal.download.FileBytes;
import org.ductile.records.io.internal.download.FileNames;
import org.ductile.records.io.internal.scan.Refusal;

/**
 * Finds and reads the records in files, folders and archives, one file at a time, so that a suite need not fit in
 * memory. {@link Download} is the short way when it does. Call {@code find} for each place, then {@link #read} for each
 * source, and then ask what was left out. One thread may use a finder.
 *
 * <p>Zip, tar, gzip and bzip2 are read in memory, nested too. A companion, such as a spectrum or a plot, is passed over
 * unless it was asked for by name. The StationXML files that are found serve all the miniSEED files.
 */
public final class RecordFinder {
    private final ReadOptions options;
    private final SourceSearch search;
    private final Set<RecordSource> sources = new HashSet<>();
    private final Map<String, Integer> usesOfEndings = new HashMap<>();
    private final Map<RecordSource, RecordException> refusals = new LinkedHashMap<>();
    private final Set<List<String>> recordings = new HashSet<>();
    private final Map<List<String>, RecordSource> corrected = new HashMap<>();

    /** A finder that reads every file with these options. */
    public RecordFinder(ReadOptions options) {
        this(options, SourceSearch.IGNORING_NOTHING);
    }

    /**
     * A finder that ignores some files.
     *
     * @param ignoredIn is given each folder once it has been listed, and says which paths below it to ignore
     */
    public RecordFinder(ReadOptions options, Function<Path, Predicate<Path>> ignoredIn) {
        this.options = options;
        this.search = new SourceSearch(ignoredIn);
    }

    /**
     * The files that may be records: the file itself, or those in a folder or an archive, in order of name. What cannot
     * be opened is among them, and is refused when it is read.
     */
    public List<RecordSource> find(Path start) {
        return counted(search.from(start));
    }

    /** The same for the rest of a stream, which is kept in memory and left open. */
    public List<RecordSource> find(String name, InputStream content) {
        return counted(search.from(name, () -> {
            try {
                return FileBytes.of(content);
            } catch (IOException e) {
                throw FileBytes.unreadable(e);
            }
        }));
    }

    /** The shortest end of a source's path that no other source found so far has. */
    public String name(RecordSource source) {
        return endings(source).stream()
                .filter(ending -> usesOfEndings.getOrDefault(ending, 1) == 1)
                .findFirst()
                .orElse(source.place());
    }

    /** Reads a source. If that gives nothing, it is among the {@link #companions()} or the {@link #refusals()}. */
    public Optional<RecordFile> read(RecordSource source) {
        return read(source, options);
    }

    /** The same, with options of this source's own in place of the finder's. */
    public Optional<RecordFile> read(RecordSource source, ReadOptions own) {
        Optional<String> likely = source.isNamed() ? Optional.empty() : Companions.likely(source.fileName());
        Optional<String> integral = source.isNamed() ? Optional.empty() : Companions.likelyIntegral(source.fileName());
        try {
            RecordFile file = source.read(own);
            Optional<String> content = likely.or(() -> integral.filter(any -> !file.statesUnit()));
            if (content.isPresent() && file.format() == RecordFormat.TEXT) {
                search.companions().put(source, content.get());
                return Optional.empty();
            }
            file.channels().forEach(channel -> remember(source, file.origin(channel)));
            return Optional.of(file);
        } catch (RecordException e) {
            Optional<String> stated = e.getCause() instanceof Refusal refusal && !source.isNamed()
                    ? refusal.otherContent()
                    : Optional.empty();
            stated.or(() -> likely)
                    .or(() -> integral)
                    .ifPresentOrElse(
                            content -> search.companions().put(source, content), () -> refusals.put(source, e));
            return Optional.empty();
        }
    }

    /** The files that were passed over, each with a few words for what it holds. */
    public Map<RecordSource, String> companions() {
        Map<RecordSource, String> companions = new LinkedHashMap<>(search.companions());
        refusals.keySet().stream()
                .filter(this::isRawCopy)
                .forEach(source -> companions.put(source, "the raw counts of another file"));
        return Collections.unmodifiableMap(companions);
    }

    /** The files that may hold accelerations but cannot be read. */
    public Map<RecordSource, RecordException> refusals() {
        Map<RecordSource, RecordException> refused = new LinkedHashMap<>(refusals);
        refused.keySet().removeIf(this::isRawCopy);
        return Collections.unmodifiableMap(refused);
    }

    /** The file, of those read, that has the corrected copy of an uncorrected channel. A suite should take that one. */
    public Optional<RecordSource> correctedCopy(Origin channel) {
        return channel.channelKey().filter(key -> channel.isUncorrected()).map(corrected::get);
    }

    private void remember(RecordSource source, Origin channel) {
        channel.recordingKey().ifPresent(recordings::add);
        channel.channelKey().filter(key -> channel.isCorrected()).ifPresent(key -> corrected.putIfAbsent(key, source));
    }

    private boolean isRawCopy(RecordSource source) {
        return !source.isNamed()
                && refusals.get(source).getCause() instanceof RawCounts raw
                && new Origin(raw.origin(), "", "")
                        .recordingKey()
                        .filter(recordings::contains)
                        .isPresent();
    }

    private List<RecordSource> counted(List<RecordSource> found) {
        for (RecordSource source : found) {
            if (sources.add(source)) {
                endings(source).forEach(ending -> usesOfEndings.merge(ending, 1, Integer::sum));
            }
        }
        return found;
    }

    /** From the file's own name to its whole path. */
    private static List<String> endings(RecordSource source) {
        String place = source.place();
        List<String> endings = new ArrayList<>();
        for (int start = place.length() - source.fileName().length(); start >= 0; start--) {
            boolean afterArchive = place.startsWith(FileNames.INSIDE, start - 1);
            if (start == 0 ? !place.startsWith("/") : place.charAt(start - 1) == '/' || afterArchive) {
                endings.add(place.substring(start));
            }
        }
        return endings;
    }
}
