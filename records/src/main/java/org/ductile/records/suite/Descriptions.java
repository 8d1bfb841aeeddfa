package org.ductile.records.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ductile.records.io.RecordFinder;
import org.ductile.records.io.RecordSource;
import org.ductile.records.io.internal.download.Companions;
import org.ductile.records.io.internal.download.Notices;

/** What is known of a suite's files from outside them: their rows in the suite file and in PEER's, and their folders. */
final class Descriptions {
    static final String FOLDER = "folder";

    private static final int LONGEST_LIST = 2000;

    private final Notices notices;
    private final List<String> places;
    private final Map<RecordSource, List<Listing>> rows = new HashMap<>();
    private final Map<RecordSource, Map<String, String>> found = new LinkedHashMap<>();
    private boolean foundPeers;

    Descriptions(Collection<RecordSource> sources, Notices notices) {
        this.notices = notices;
        this.places = sources.stream().map(RecordSource::place).toList();
        sources.forEach(source -> found.put(source, new LinkedHashMap<>()));
    }

    static boolean isPeers(RecordSource source) {
        return Companions.isPeerTable(source.place());
    }

    /** Takes the suite file's rows, and warns of those that describe nothing or too much. */
    void take(SuiteTable table, Function<Listing, String> pathOf) {
        RowMatch match = new RowMatch(table.listings(), pathOf, places);
        Map<Listing, RecordSource> described = new HashMap<>();
        for (RecordSource source : found.keySet()) {
            rows.put(source, match.rowsOf(source.place()));
            for (Listing row : rows.get(source)) {
                RecordSource other = described.put(row, source);
                if (other != null && match.namesAFile(row)) {
                    throw new SuiteException(table + ": line " + row.line() + ": " + row.path() + " may be " + other
                            + " or " + source + ". Put its folder before its name.");
                }
            }
        }
        table.warnOfSpareRows(match, notices);
        warnOf(table);
    }

    /** Takes the attributes of each table of PEER's that is in the download, or beside a file that was named. */
    void takePeers(Stream<RecordSource> inDownload, List<Path> namedFiles, RecordFinder besides) {
        Stream<RecordSource> beside = namedFiles.stream()
                .map(file -> file.resolveSibling(Companions.PEER_TABLE))
                .distinct()
                .filter(Files::isRegularFile)
                .flatMap(file -> besides.find(file).stream());
        for (RecordSource source : Stream.concat(inDownload, beside)
                .filter(Descriptions::isPeers)
                .distinct()
                .toList()) {
            try {
                SuiteTable table = SuiteTable.read(source);
                RowMatch match =
                        new RowMatch(table.listings(), row -> folderOf(source.place()) + "/" + row.path(), places);
                found.forEach((file, attributes) ->
                        match.rowsOf(file.place()).forEach(row -> attributes.putAll(row.attributes())));
                if (table.listings().stream().anyMatch(match::fitsAFile)) {
                    foundPeers = true;
                    notices.note(source.location(), "PEER's table, which gives the records their attributes");
                    warnOf(table);
                }
            } catch (SuiteException e) {
                notices.warn("PEER's table gives no attributes", e.getMessage());
            }
        }
    }

    /** Gives each file its folder's path below the one that they all are in, or else that one's name. */
    void takeFolders() {
        List<String> folders = places.stream()
                .map(place -> folderOf(place) + "/")
                .filter(folder -> folder.length() > 1)
                .toList();
        String root = folders.stream().reduce(Descriptions::commonFolder).orElse("");
        found.forEach((source, attributes) -> {
            String folder = folderOf(source.place());
            attributes.put(
                    FOLDER,
                    folder.substring(folder.length() > root.length() ? root.length() : folder.lastIndexOf('/') + 1));
        });
    }

    /** A file's rows, or else one that says nothing; each with the attributes that were found elsewhere. */
    List<Listing> of(RecordSource source) {
        List<Listing> own = rows.getOrDefault(source, List.of());
        return (own.isEmpty() ? List.of(Listing.NONE) : own)
                .stream().map(row -> row.filledFrom(found.get(source))).toList();
    }

    List<String> pairsOf(RecordSource source) {
        return of(source).stream()
                .map(Listing::pair)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    boolean foundPeers() {
        return foundPeers;
    }

    /** Reading every record as a table too would be slow. */
    boolean couldListTheOthers(int samples) {
        return places.size() > 1 && samples <= Math.min(LONGEST_LIST, 100 + 3 * places.size());
    }

    /** The refusal of a file that is a table naming the others, whose numbers are no motion. */
    Optional<String> asListOfRecords(RecordSource source) {
        try {
            List<Listing> listed = SuiteTable.read(source).listings();
            return listed.stream()
                    .filter(new RowMatch(listed, Listing::path, places)::namesAFile)
                    .findAny()
                    .map(any -> "this lists records; give it as --suite " + source);
        } catch (SuiteException noTable) {
            return Optional.empty();
        }
    }

    private void warnOf(SuiteTable table) {
        table.warnings().forEach(warning -> notices.warn(table.toString(), warning));
    }

    private static String folderOf(String place) {
        String path = place.replace('!', '/');
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    private static String commonFolder(String one, String other) {
        String common = one;
        while (!other.startsWith(common)) {
            common = common.substring(0, common.lastIndexOf('/', common.length() - 2) + 1);
        }
        return common;
    }
}
