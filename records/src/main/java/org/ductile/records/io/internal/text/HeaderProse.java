package org.ductile.records.io.internal.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.internal.scan.Dates;
import org.ductile.records.io.internal.scan.Header;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.RowScanner;
import org.ductile.records.io.internal.scan.SensorDirection;
import org.ductile.records.io.internal.scan.StatedPeak;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.UnitText;

/** What the lines above plain text data say, in words or as labels. A fact stated in two ways is not known. */
final class HeaderProse {
    private static final String BETWEEN = "(?:[\\s\"':=,;]|\\b(?:of|is|in)\\b)*+";
    private static final String SECONDS = "(?:(ms|m(?:illi)?sec(?:ond)?s?)|s|secs?|seconds?)(?![a-z])";
    private static final String SAMPLED =
            "(?:(?:re|down|sub)?-?sampled|recorded|digiti[sz]ed|interpolated|decimated) (?:at|to|every)";
    private static final String STEP_LABEL = "(?<![a-z])(?:dt|delta[ _]?t?|[\u0394\u2206]t|time[ _-]?(?:step|increment"
            + "|interval)|sampl(?:e|ing)[ _](?:interval|period|step|time)|step(?:[ _]size|(?=\\s*[(\\[:=]|\\W+[\\d.]+ ?s))"
            + "|intervalo de (?:muestreo|tiempo)|spac(?:ing|ed at)|intervals?(?= of|\\s*[(\\[:=])|sampled (?:every|at)"
            + "|(?:" + SAMPLED + "|increment|every|sampling|(?:points|samples|values) (?:at|@))"
            + "(?=\\W+0?\\.\\d+ ?s))";

    /** Groups: milliseconds before the number, the number, a divisor, milliseconds after it. */
    private static final Pattern STEP =
            Line.pattern(STEP_LABEL + "(?:[ _(\\[]+(?:in )?" + SECONDS + "[)\\]]?)?" + BETWEEN + NumberText.GROUP
                    + "(?: ?/ ?(\\d++))?+(?![.,:-]?\\d)(?! ?(?:hz|sps|samples|min|to\\b|micro|nano|[\u00B5\u03BCun]s(?:ec)?\\b))(?: ?"
                    + SECONDS + ")?");

    private static final Pattern UNIT_OF_TIME = Line.pattern("(?<![a-z])" + SECONDS);
    private static final Pattern STEP_FIRST =
            Line.pattern("(?<![\\d.])" + NumberText.GROUP + "[ -]?" + SECONDS + "\\.? (?:intervals?|(?:time )?steps?)");
    private static final Pattern RATE = Line.pattern("(?<![a-z])(?:sampl(?:e|ing)[ _]?(?:rate|freq[a-z]*)|fs|sps"
            + "|(?:sampling|^\\W*rate)(?=\\W+[\\d.]+ ?hz)|samples(?: per |/)sec(?:ond)?|(?:tasa|frecuencia) de muestreo)(?:[ _(\\[]+hz[)\\]]?)?"
            + BETWEEN + NumberText.GROUP + "(?![.,]?\\d)( ?"
            + SECONDS + "| ?khz| ?(?:per |/)min)?");
    private static final Pattern RATE_FIRST =
            Line.pattern("(?<![\\d.])" + NumberText.GROUP + " ?(?:sps\\b|(?:samples|points|pts) ?(?:/ ?|per )" + SECONDS
                    + "|hz sampling|(?<=" + SAMPLED + " [\\d. ]{1,10})hz)");

    /** After this, a stated step may be the old one or the new. */
    private static final Pattern THINNED = Line.pattern("(?:decimated|(?:re|down|sub)-?sampled) by");

    /** An agency's header that was made a comment counts the uncorrected record first, and its own data last. */
    private static final Pattern COUNT_OF_BLOCK = Line.pattern("^\\W*+(\\d++) points of acc\\w* data");

    private static final String COUNT_LABEL =
            "(?<![a-z])(?:npts|ndata|n[u\u00FA]mero (?:total )?de (?:muestras|datos|puntos)|(?:number|no\\.?|num) ?(?:of |_)?(?:data )?(?:points|samples|values|data))";
    private static final Pattern COUNT = Line.pattern(COUNT_LABEL + BETWEEN + "(\\d++)(?![.\\d]| ?(?:per|/|a ))");
    private static final Pattern COUNT_FIRST =
            Line.pattern("(?<![\\d.]|first |last )(\\d{2,}+) (?:data )?(?:points|samples)"
                    + "\\b(?! ?(?:/|per|across|an? |in (?:a|each)|on|each|every|to a|were|removed|of (?:zero|pad)))");

    /** Points that are not the record's count, as in "tapered over 50 points". */
    private static final Pattern PART_OF_RECORD = Line.pattern(
            "\\b(?:taper|fft|smooth|window|averag|pre-?event|pre-?trigger|padd)[^,;.\\d]{0,30}+(?<! to )\\d++ (?:points|samples)");

    /** Groups: a unit before the number and its two groups, the number, a unit after it and its two groups. */
    private static final Pattern PEAK =
            Line.pattern("(?<![a-z])(?:pga|(?:peak|max[a-z.]*) (?:ground )?acc[a-z.]*)" + "(?:[ _(\\[]+(" + UnitText.ANY
                    + ")[)\\]]?)?" + BETWEEN + NumberText.GROUP + "(?:[ (\\[]*(" + UnitText.ANY + ")(?! ?/ ?\\d))?");

    private static final Pattern OTHER_QUANTITY = Line.pattern(
            "(?<!wave |peak |ground |initial |max |maximum )(velocit|displacement)"
                    + "(?!y?[ -](?:pulse|based|demand|ductility|profile))|ground (velocit|displacement)[a-z]*+(?!\\W*[\\d=:])");
    private static final Pattern OTHER_UNIT =
            Line.pattern("\\b(?:units?(?: of| are| is)?|in)[\\s:=(\\[]+[cm]?m(/s(?:ec)?)?[)\\]]?\\s*(?:[,;.]|$)");
    private static final Pattern ACCELERATION = Line.pattern("acc(?:el|\\b)");
    private static final Pattern VERTICAL = Line.pattern(
            "\\bvertical\\b(?! array)|,\\s*(?:up|dwn|ver|vrt)[\\s,]*(?:\\(|$)"
                    + "|\\b(?:comp[a-z]*|channel|direction|orientation)\\W+(?:up|u-?d|down|z|[a-z][ghln]z)\\b|\\b(?:up|u-?d|z)\\W+comp");
    private static final Pattern COMPONENT = Line.pattern(
            "\\b(?:(?:componente?|comp\\.?|direction|orientation|channel)\\s*+[:=]|comp\\.)\\s*+([\\w-]++)");
    private static final Pattern START = Line.pattern(
            "^\\W*+(?:(?:record(?:ing)?[ _])?start(?:[ _]?time)?|(?:time[ _]of[ _])?first[ _]sample)(?: ?\\(utc\\))?\\s*+[:=,;\t](.*)");
    private static final Pattern HORIZONTAL = Line.pattern("\\bhorizontal");
    private static final Pattern MILLISECONDS =
            Line.pattern("\\btimes?(?: is| are)?(?: in |[ _]?[(\\[]|_)(?:ms|msec|milliseconds)\\b");

    private static final Pattern LABELS_LAST =
            Line.pattern("^\\W*+(\\d++)[\\s,]++" + NumberText.GROUP + "\\s*NPTS\\W+DT\\b");
    private static final Pattern LABEL_ROW = Line.pattern("\\W*+(npts|dt)\\W++(npts|dt)\\W*+");
    private static final Pattern LONE_STEP_LABEL =
            Line.pattern("\\W*+" + STEP_LABEL + "(?:[ _(\\[]+(?:in )?" + SECONDS + ")?\\W*+");
    private static final Pattern LONE_COUNT_LABEL = Line.pattern("\\W*+" + COUNT_LABEL + "\\W*+");
    private static final Pattern LONE_NUMBER = Line.pattern("\\s*+[\\d.,]++(?:[ed][-+]?\\d++)?[\\s,;]*+");
    private static final Pattern NUMBER_ROW =
            Line.pattern("^[\\s#%]*+" + NumberText.GROUP + "[\\s,;]++" + NumberText.GROUP + "[\\s,;]*+$");
    private static final Pattern SCALE_FACTOR =
            Line.pattern("(?:(?:scal(?:e|ing)|conversion)[ _]?factor|^\\W*+(?:scale|factor|multiplier)(?=\\s*+[:=,;])"
                    + "|(?:multipl|divid)[a-z]*+(?: [a-z]++){0,2} by)" + BETWEEN + NumberText.GROUP);

    private static final Pattern SPECTRUM = Line.pattern("\\b(?:response|design|target|elastic) spectr(?:um|a)\\b");
    private static final Pattern OF_A_MOTION = Line.pattern("compatib|match|fitt|scaled|accelerogram|time");

    private final List<Line> lines = new ArrayList<>();

    HeaderProse(List<Line> header, RowScanner scanner) {
        String above = "";
        for (Line line : header) {
            String text = withDecimalPoints(line.prose(), scanner);
            lines.add(new Line(line.number(), labelsFirst(text, above)));
            above = text;
        }
    }

    /** Whether a line holds only the number for a label, such as "Time step:", on the line above it. */
    static boolean isValueOfLabel(String text, String above) {
        return LONE_NUMBER.matcher(text).matches()
                && (LONE_STEP_LABEL.matcher(above).matches()
                        || LONE_COUNT_LABEL.matcher(above).matches());
    }

    /** The step in s. */
    OptionalDouble step() {
        Set<Double> steps = new TreeSet<>();
        each(STEP, found -> steps.add(stepIn(found)));
        each(STEP_FIRST, found -> steps.add(NumberText.parse(found.group(1)) / (found.group(2) == null ? 1 : 1000)));
        each(RATE_FIRST, found -> steps.add(1 / NumberText.parse(found.group(1))));
        // A "rate" in seconds, or below one with no unit, is more likely a step: neither reading is safe.
        each(
                RATE,
                found -> steps.add(
                        found.group(2) == null && NumberText.parse(found.group(1)) >= 1
                                ? 1 / NumberText.parse(found.group(1))
                                : Double.NaN));
        each(THINNED, found -> steps.add(Double.NaN));
        double first = steps.stream().findFirst().orElse(Double.NaN);
        boolean agreed = first > 0 && steps.stream().allMatch(step -> Math.abs(step - first) <= 1e-9 * first);
        return agreed ? OptionalDouble.of(first) : OptionalDouble.empty();
    }

    private static double stepIn(MatchResult found) {
        double step = NumberText.parse(found.group(2))
                / (found.group(3) == null ? 1 : NumberText.parse(found.group(3)))
                / (found.group(1) == null && found.group(4) == null ? 1 : 1000);
        // With no unit, so long a step is in milliseconds, or is a rate.
        return step > 1 && !UNIT_OF_TIME.matcher(found.group()).find() ? Double.NaN : step;
    }

    /** The number of samples. */
    Optional<Header.Field> count() {
        Header header = new Header(lines.stream()
                .map(line -> new Line(
                        line.number(), PART_OF_RECORD.matcher(line.text()).replaceAll(" ")))
                .toList());
        return header.find(COUNT_OF_BLOCK).or(() -> header.find(COUNT)).or(() -> header.find(COUNT_FIRST));
    }

    /** The unit of the data. That of a stated peak is left aside, since a peak in g may head data in cm/s². */
    Optional<AccelerationUnit> unit() {
        Set<AccelerationUnit> units = declaredUnits();
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    /** A unit of the data that is not a usual one, if no usual one is declared. */
    Optional<StatedUnit> unusualUnit() {
        return declaredUnits().isEmpty()
                ? lines.stream()
                        .flatMap(line -> StatedUnit.unusualInProse(line.text()).stream())
                        .reduce((one, other) -> one.isSameAs(other) || one.equals(other)
                                ? one
                                : StatedUnit.unknown(one.text() + " and " + other.text()))
                : Optional.empty();
    }

    /** The direction after a label such as "Component:", or an empty text. */
    String component() {
        String named = new Header(lines).text(COMPONENT);
        return SensorDirection.isNamedIn(named) ? named : "";
    }

    /** The date and time of the first sample. */
    Optional<Instant> start() {
        return Dates.moment(new Header(lines).text(START).replaceFirst("[,;\\s]++$", ""));
    }

    /** The unit of the stated peak, if no other is declared and the data's own peak is that number. */
    Optional<AccelerationUnit> unitShownByPeak(double largestValue) {
        return declaredUnits().isEmpty()
                ? peakUnit()
                        .filter(unit -> peak().filter(peak -> peak.agreesWith(unit.toSi(largestValue)))
                                .isPresent())
                : Optional.empty();
    }

    Optional<StatedPeak> peak() {
        return peakLine()
                .flatMap(line -> peakUnit()
                        .flatMap(unit -> StatedPeak.of(
                                line, line.find(PEAK).orElseThrow().group(4), unit)));
    }

    /** A factor other than 1, of which it cannot be known whether it has been applied. */
    Optional<Header.Field> scaleFactor() {
        return new Header(lines).find(SCALE_FACTOR).filter(factor -> factor.number() != 1);
    }

    /** The line that names a spectrum, unless the header shows that the data are a motion made to fit one. */
    Optional<Line> spectrum() {
        return lines.stream()
                .filter(line -> line.has(SPECTRUM))
                .findFirst()
                .filter(line -> !says(OF_A_MOTION) && step().isEmpty());
    }

    boolean saysVertical() {
        return says(VERTICAL) && !says(HORIZONTAL);
    }

    boolean saysTimeIsInMilliseconds() {
        return says(MILLISECONDS);
    }

    /** Refuses a file whose header speaks of velocity or displacement and not of acceleration. */
    void requireAcceleration() {
        for (Line line : declaredUnits().isEmpty() ? lines : List.<Line>of()) {
            if (line.has(OTHER_QUANTITY) && (!says(ACCELERATION) || says(OTHER_UNIT))) {
                Header.requireAcceleration(line);
            }
            if (line.has(OTHER_UNIT) && line.prose().toLowerCase(Locale.ROOT).contains("unit") && !says(ACCELERATION)) {
                boolean rate = line.find(OTHER_UNIT).orElseThrow().group(1) != null;
                throw Refusal.notAcceleration(line, rate ? "velocity" : "displacement");
            }
        }
    }

    private Set<AccelerationUnit> declaredUnits() {
        Set<AccelerationUnit> units = EnumSet.noneOf(AccelerationUnit.class);
        lines.forEach(
                line -> units.addAll(UnitText.declared(PEAK.matcher(line.text()).replaceAll(" "))));
        return units;
    }

    private Optional<Line> peakLine() {
        List<Line> stating = new ArrayList<>(lines);
        stating.removeIf(line -> !line.has(PEAK));
        return stating.size() == 1 ? Optional.of(stating.get(0)) : Optional.empty();
    }

    private Optional<AccelerationUnit> peakUnit() {
        return peakLine()
                .flatMap(line -> line.find(PEAK))
                .map(found -> found.group(1) == null ? found.group(5) : found.group(1))
                .flatMap(UnitText::whole);
    }

    private boolean says(Pattern pattern) {
        return lines.stream().anyMatch(line -> line.has(pattern));
    }

    private void each(Pattern pattern, Consumer<MatchResult> action) {
        lines.forEach(line -> pattern.matcher(line.text()).results().forEach(action));
    }

    /** Rewrites "1600 0.02 NPTS, DT", and numbers below their labels, so that each number follows its label. */
    private static String labelsFirst(String text, String above) {
        if (isValueOfLabel(text, above)) {
            return above + " " + text;
        }
        Matcher labels = LABEL_ROW.matcher(above);
        if (labels.matches()) {
            return NUMBER_ROW.matcher(text).replaceFirst(labels.group(1) + "=$1 " + labels.group(2) + "=$2");
        }
        return LABELS_LAST.matcher(text).replaceFirst("NPTS=$1 DT=$2");
    }

    private static String withDecimalPoints(String text, RowScanner scanner) {
        if (text.indexOf(',') < 0) {
            return text;
        }
        return scanner == RowScanner.COMMA
                ? text.replaceAll("(?<=\\d),(?=\\d)", ".")
                : text.replaceAll("(?<![\\d.])0,(?=\\d++(?!\\.))", "0.")
                        .replaceAll("(?<![\\d.])([1-9]\\d{0,2}),(?=\\d{3}(?![\\d.]))", "$1");
    }
}
