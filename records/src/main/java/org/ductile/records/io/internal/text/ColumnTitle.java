package org.ductile.records.io.internal.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.SensorDirection;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.UnitText;

/** The title of a column, and what it says that the column holds. */
record ColumnTitle(String text) {
    enum Content {
        TIME,
        ACCELERATION,
        /** Velocity or displacement. */
        INTEGRAL,
        /** The period or frequency of a spectrum. */
        SPECTRAL,
        /** A direction or a channel, with no quantity. */
        COMPONENT,
        UNKNOWN
    }

    private static final Pattern TIME = words(
            "time(?!.?(?:step|hist|series|inter))s?|timestamp|tiempo|temps|tempo|zeit|zaman"
                    + "|czas|waktu|\u6642\u9593|\u65F6\u95F4|\u6642\u523B|^t(?=$|[ _(\\[/])|^\\W*(?:s|secs?|seconds|ms)\\W*$");
    private static final Pattern ACCELERATION =
            words("(?:ground|g|abs)?acc(?!ur|or|um)\\p{L}*|ac+[e\u00E9]l\\p{L}*|beschl\\p{L}*"
                    + "|ivme|\u52A0\u901F\u5EA6|^a[gxyz]?\\d?(?=$|[ _(\\[/])");
    private static final Pattern INTEGRAL = words(
            "(?:ground)?(?:vel|disp?l?)(?:oc\\p{L}*|ace\\p{L}*|[xyz])?|desp\\p{L}*|d[e\u00E9]pl\\p{L}*"
                    + "|vitesse|geschw\\p{L}*|verschieb\\p{L}*|spost\\p{L}*|\u901F\u5EA6|\u4F4D\u79FB|\u5909\u4F4D|^[dv]g?$");
    private static final Pattern INTEGRAL_UNIT =
            Line.pattern("[(\\[_ ](?:[cm]?m|in|ft)(?:[/_]s(?:ec)?)?[)\\]]?$|^(?:[cm]?m|in|ft)(?:/s(?:ec)?)?$");
    private static final Pattern SPECTRAL =
            words("per[i\u00ED]od[eo]?s?|freq\\p{L}*|p?sa|psv|spectral[ _]?acc\\p{L}*|periyot|\u5468\u671F|s_?a[er]"
                    + "|^(?-i:S_?(?:[edv]|a[cd]|de))(?= ?[(\\[])");
    private static final Pattern MARKUP = Pattern.compile("</?(?:i|b|em|su[bp]|span)>");
    private static final Pattern CHANNEL = words("(?:ch|chan|channel|comp|component|gm|rec|record|motion) ?_?\\d+");
    private static final Pattern SECONDS = words("s|secs?|seconds?");
    private static final Pattern MILLISECONDS = words("ms|msecs?|milliseconds?");
    private static final Pattern ODD_TIME_UNIT =
            words("min|minutes?|h|hours?|[\u00B5\u03BCun]s|(?:micro|nano)seconds?");
    private static final Pattern DAYS = Line.pattern("[(\\[_ ](?:d|days?)[)\\]]?$");
    private static final Pattern VOLTS_OR_NEWTONS = Pattern.compile("(?:[(\\[]|\\bin )([VvN])[)\\]]?$");
    /** Where a unit would stand, but no number, angle or word such as "corrected". */
    private static final Pattern QUALIFIER = Line.pattern(
            "(?:[(\\[]|\\bin (?=\\S++$))(?![-+\\d. ]*+(?:deg\\w*|\u00B0)?[)\\]]?$|\\p{L}+ed\\b)([^()\\[\\]]{1,20})[)\\]]?$");

    private static final Pattern CAMEL_CASE =
            Pattern.compile("^([Tt]ime|[Aa]cc(?:el(?:eration)?)?)(?=(?:G|Gal|S|Secs?|Seconds|Ms)$)");

    ColumnTitle {
        // A chart's export keeps the italics and subscripts of its axes' titles.
        text = MARKUP.matcher(text).replaceAll("").replace('\u2090', 'a').replace('\u2091', 'e');
        text = CAMEL_CASE.matcher(text.replaceAll("^[\\s\"']+|[\\s\"']+$", "")).replaceFirst("$1_");
    }

    Content kind() {
        if (has(SPECTRAL)) {
            return Content.SPECTRAL;
        }
        if (unit().filter(StatedUnit::isKnown).isPresent()) {
            return Content.ACCELERATION;
        }
        if (has(INTEGRAL)) {
            return Content.INTEGRAL;
        }
        if (has(ACCELERATION)) {
            return Content.ACCELERATION;
        }
        if (has(TIME)) {
            return Content.TIME;
        }
        if (has(INTEGRAL_UNIT)) {
            return Content.INTEGRAL;
        }
        return has(CHANNEL) || SensorDirection.isNamedIn(text) ? Content.COMPONENT : Content.UNKNOWN;
    }

    /** The unit, which may be one that is not understood. No other may then stand in for it. */
    Optional<StatedUnit> unit() {
        Optional<StatedUnit> unusual = StatedUnit.unusualInTitle(text);
        // In a title, a g on its own is the unit, but a capital may be a name, as in "Station G".
        boolean ofMotion = has(ACCELERATION) || SensorDirection.isNamedIn(text);
        String marked = ofMotion ? text.replaceFirst(" G$", " g") : text;
        Optional<StatedUnit> usual =
                UnitText.declared(marked.replaceFirst("(?<![\\d%]|ths of a|milli|micro) g$", " (g)")).stream()
                        .findFirst()
                        .map(StatedUnit::of);
        // Likewise the capitals MG.
        return usual.or(() -> unusual.filter(unit -> ofMotion || !unit.text().equals("MG")));
    }

    /** A closing (V) or (N), which may be volts or newtons, but also vertical or north. */
    Optional<StatedUnit> unitOrDirection() {
        return VOLTS_OR_NEWTONS.matcher(text).results().findFirst().map(found -> StatedUnit.unknown(found.group(1)));
    }

    /** Whether the title is an acceleration's, and ends in what may be a unit that no list has. */
    boolean mayStateUnit() {
        return has(ACCELERATION)
                && QUALIFIER.matcher(text).results().anyMatch(found -> !SensorDirection.isName(found.group(1)));
    }

    /** A bare T may be a period. */
    boolean spellsTime() {
        return kind() == Content.TIME && !text.matches("T(?![a-zA-Z]).*");
    }

    boolean saysDays() {
        return has(DAYS);
    }

    boolean saysSeconds() {
        return has(SECONDS);
    }

    boolean saysAnotherUnitOfTime() {
        return has(ODD_TIME_UNIT) && !saysSeconds();
    }

    boolean saysMilliseconds() {
        return has(MILLISECONDS);
    }

    /** The title without its unit, if it names a direction or a channel; otherwise nothing. */
    String component() {
        String bare =
                text.replaceAll("(?i)[ _(\\[]*" + UnitText.ANY + "[)\\]]?|^\\W*comp(?:onente?)?[.:= ]++(?=\\p{L})", "");
        return has(CHANNEL) || SensorDirection.isNamedIn(bare) ? bare : "";
    }

    private boolean has(Pattern pattern) {
        return pattern.matcher(text).find();
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile(
                "(?<!\\p{L})(?:" + alternatives + ")(?!\\p{L})", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
