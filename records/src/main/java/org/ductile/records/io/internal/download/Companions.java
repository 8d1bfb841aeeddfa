package org.ductile.records.io.internal.download;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files that come with accelerations, told by their names and first bytes. The readers tell the rest. */
public final class Companions {
    public static final String STATION_XML = "StationXML";

    /** The name of the table that comes with a download from PEER. */
    public static final String PEER_TABLE = "_SearchResults.csv";

    private static final String METADATA = "metadata";
    private static final String PLOTS = "plots";

    private record Sign(Pattern pattern, String content) {
        Sign(String regex, String content) {
            this(Pattern.compile(regex, Pattern.DOTALL), content);
        }
    }

    private static final Pattern LITTER = Pattern.compile("\\..*|~\\$.*|thumbs\\.db|desktop\\.ini|__macosx");

    private static final List<Sign> CERTAIN_NAMES = List.of(
            new Sign("_?readme(?:\\..*)?|_searchresults\\.csv", METADATA),
            new Sign(".*\\.vt2", "velocity"),
            new Sign(".*\\.dt2", "displacement"),
            new Sign(".*\\.e?ps\\.(?:gz|z)", PLOTS));

    private static final List<Sign> STARTS = List.of(
            new Sign("%PDF-|%!|\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|II\\*\\x00|MM\\x00\\*", PLOTS),
            new Sign("[^<]{0,8}<.*?FDSNStationXML", STATION_XML));

    private static final List<Sign> LIKELY_NAMES = List.of(
            new Sign(".*\\.(?:v3[ac]?|v4a|rs[12p]|fs[12]|fas|spc)", "spectra"),
            new Sign(".*\\.(?:pdf|e?ps|png|jpe?g|gif|tiff?|svg|bmp)", PLOTS),
            new Sign(
                    ".*\\.(?:xml|qml|km[lz]|(?:geo)?json|ya?ml|toml|html?|md|log|docx?|rtf|bib|md5|sha256|(?:sac)?pz"
                            + "|resp|dataless)|resp\\..*|sac_?pzs?[._].*"
                            + "|(?:.*[._-])?(?:licen[cs]e|citations?|disclaimer|metadata|flatfile)(?:\\.\\w+)?",
                    METADATA));

    private static final List<Sign> INTEGRAL_NAMES = List.of(
            new Sign("(?!.*acc)(?:.*[-._ ])?vel(?:ocity)?(?:\\.(?:txt|asc|csv|dat))?", "velocity"),
            new Sign("(?!.*acc)(?:.*[-._ ])?dis(?:p|placement)?(?:\\.(?:txt|asc|csv|dat))?", "displacement"));

    private Companions() {}

    /** Whether a name is of what an operating system or an editor leaves about, which is not worth a note. */
    public static boolean isLitter(String name) {
        return LITTER.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    public static boolean isPeerTable(String path) {
        return path.regionMatches(true, path.length() - PEER_TABLE.length(), PEER_TABLE, 0, PEER_TABLE.length());
    }

    /** What a file holds, if its name settles that it need not be opened. */
    public static Optional<String> byName(String path) {
        return named(path, CERTAIN_NAMES);
    }

    /** What a file holds, if its first bytes settle that it is no record. */
    public static Optional<String> byStart(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return STARTS.stream()
                .filter(sign -> sign.pattern.matcher(text).lookingAt())
                .map(Sign::content)
                .findFirst();
    }

    /** What a file holds to judge by its name, which only an agency's header of accelerations overrules. */
    public static Optional<String> likely(String path) {
        return named(path, LIKELY_NAMES);
    }

    /** Likewise for velocity or displacement, which any stated unit of acceleration overrules. */
    public static Optional<String> likelyIntegral(String path) {
        return named(path, INTEGRAL_NAMES);
    }

    private static Optional<String> named(String path, List<Sign> signs) {
        String name = FileNames.last(path).toLowerCase(Locale.ROOT);
        return signs.stream()
                .filter(sign -> sign.pattern.matcher(name).matches())
                .map(Sign::content)
                .findFirst();
    }
}
