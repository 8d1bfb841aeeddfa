package org.ductile.records.io.internal.scan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The component that a file's name plainly has.
 *
 * @param recording the rest of the name, which the files of the other components share
 */
public record NamedComponent(String label, String recording) {
    private static final String START = "(?<![\\p{L}\\p{N}])";
    private static final String END = "(?![\\p{L}\\p{N}])";
    private static final String AT_THE_END = "(?=(?:[-_. ](?:acc|accel|g))*(?:\\.\\w{2,4})?(?:\\.gz|\\.bz2)?$)";

    /** The surest first. Codes count anywhere, but words and letters that have other uses only at the end. */
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?:" + START + "(?i:n-?s|e-?w|u-?d|dwn|vertical|(?:h[nlgh]|[be][nh])[enz])"
                    + "|(?<=[\\p{Ll}\\d])(?:NS|EW|UD))(?=\\d?" + END + ")"),
            Pattern.compile("(?i)" + START + "(?<!scale.|scaled.|ramp.)(?:up|down|ver|vert|vrt|north|east|f[np]|h[12]"
                    + "|long|tran|trans|[ns]\\d\\d[ew]|(?<=.)[enuvxyzlt])" + AT_THE_END),
            Pattern.compile("(?<=^RSN\\d{1,6}_.{0,60})(?:UP|DWN|VER|VRT)" + AT_THE_END),
            Pattern.compile("(?<!\\d)[0-3]\\d\\d" + AT_THE_END));

    public static Optional<NamedComponent> of(String fileName) {
        for (Pattern form : FORMS) {
            List<MatchResult> found = form.matcher(fileName).results().toList();
            if (!found.isEmpty()) {
                MatchResult last = found.get(found.size() - 1);
                String rest = fileName.substring(0, last.start()) + "*" + fileName.substring(last.end());
                return Optional.of(new NamedComponent(last.group().toUpperCase(Locale.ROOT), rest))
                        .filter(any ->
                                found.stream().allMatch(each -> each.group().equalsIgnoreCase(last.group())));
            }
        }
        return Optional.empty();
    }

    /** Gives a file's only channel the component in the file's name, unless its content names one. */
    public static void label(StatedChannel channel, String fileName) {
        boolean stated = SensorDirection.isNamedIn(channel.label())
                || Azimuths.named(channel.label()).isPresent()
                || channel.origin().azimuth().isPresent();
        of(fileName).filter(named -> !stated && !named.isNumber()).ifPresent(named -> {
            if (channel.label().isEmpty() && !channel.isVertical()) {
                channel.labelled(named.label);
            }
            channel.vertical(named.isVertical());
        });
    }

    public boolean isVertical() {
        return SensorDirection.isVertical(label);
    }

    /** Whether two names of one recording are of its two horizontal components. */
    public boolean isPartnerOf(NamedComponent other) {
        return (isNumber() || other.isNumber())
                ? isNumber()
                        && other.isNumber()
                        && Math.abs(Integer.parseInt(label) - Integer.parseInt(other.label)) % 180 == 90
                : !label.equals(other.label);
    }

    /** It may be an azimuth, or only the file's place in a series. */
    private boolean isNumber() {
        return Character.isDigit(label.charAt(0));
    }
}
