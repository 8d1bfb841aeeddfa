package org.ductile.records.io.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.RecordText;

/**
 * A column's heading, taken apart.
 *
 * @param name the words before the unit, as a {@link #key}
 * @param unit what closing brackets hold, or nothing
 */
public record Heading(String text, String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{0,30}+)[)\\]]$");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]++");
    private static final Pattern SECONDS = Pattern.compile("(?<![^_])sec(?:ond)?s?(?![^_])");

    private static final String SIMPLE_UNIT = "(?:1|%|m?s|sec(?:ond)?s?|hz|g|gal|(?:k|m|da)?n|kgf?|t(?:on)?f?|kips?"
            + "|lb[fs]?|[cm]?m|in(?:ch(?:es)?)?|ft|rad|deg|y(?:ea)?rs?|[km]?pa|[kp]si|km)(?:\\^?-?[12]|\u00B2)?";
    private static final Pattern UNIT =
            Line.pattern("[(\\[].{0,30}[)\\]]|-|" + SIMPLE_UNIT + "(?:[-/*. \u00B7]" + SIMPLE_UNIT + "){0,3}");

    static Heading of(String text) {
        String plain = RecordText.plain(text);
        Matcher unit = BRACKETED.matcher(plain);
        return unit.find()
                ? new Heading(
                        text,
                        key(plain.substring(0, unit.start())),
                        unit.group(1).strip().replaceFirst("^-$", ""))
                : new Heading(text, key(plain), "");
    }

    /** With the unit that stands in the row below. */
    Heading above(String cell) {
        return key(cell).isEmpty() || key(cell).equals(key(unit))
                ? this
                : of(text + (BRACKETED.matcher(cell).matches() ? " " + cell : " (" + cell + ")"));
    }

    static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }

    /** In lower case, with an underscore between words: "Period (sec)" is period_s. */
    public static String key(String text) {
        String words = BETWEEN_WORDS
                .matcher(text.toLowerCase(Locale.ROOT).replace("%", " percent "))
                .replaceAll(" ");
        return SECONDS.matcher(words.strip().replace(' ', '_')).replaceAll("s");
    }

    /** Whether this is a name, in any unit. */
    public boolean isNamed(String wanted) {
        String key = key(wanted);
        return !key.isEmpty() && (key.equals(name) || key.equals(name + "_" + key(unit)));
    }

    /** Whether a name that this has leaves out no unit: psa_g is not "psa_g (cm/s2)", nor damping "damping (%)". */
    public boolean isInUnitOf(String wanted) {
        return unit.isEmpty() || key(wanted).endsWith("_" + key(unit));
    }
}
