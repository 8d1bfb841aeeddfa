package org.ductile.records.io.internal.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.Dates;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.RowScanner;
import org.ductile.records.io.internal.scan.ScannedNumbers;

/**
 * The dates and times of day in a table's rows, such as 2024-03-05T10:15:00.020Z, 20240305T101500.02 or 10:15:00,02. They are not one of
 * its columns of numbers.
 */
final class Timestamps {
    static final Timestamps NONE = new Timestamps(Pattern.compile("(?!)"));

    private static final int SAMPLED_LINES = 300;
    private static final String DATE = "(?<date>" + Dates.ANY + ")\"?";
    private static final String AFTER_DATE = "(?:[T_,;\t]| ++|, )\"?";
    private static final String WITH_COLONS =
            "(?:" + DATE + AFTER_DATE + ")?(?:(?<hour>\\d\\d?):)?(?<minute>\\d\\d?):(?<second>\\d\\d)";

    /** Without its date, such a time of day could be any number. */
    private static final String COMPACT = DATE + "(?:" + AFTER_DATE + "|(?<=" + Dates.COMPACT + ")-?)"
            + "(?<hour>[01]\\d|2[0-3])(?<minute>[0-5]\\d)(?<second>[0-5]\\d|60)";

    private static final Pattern CLUE = Pattern.compile(":|\\d[T_]\\d|(?<![\\d.])\\d{6}");

    /** A comma starts the fraction of a second only if something else divides the cells. */
    private static final Pattern COMMA_IN_CLOCK = Pattern.compile(
            "(?::\\d\\d|\\d{6}),\\d++(?:Z|[-+][\\d:]{2,5})?[\\s;|\"]++\\S|[;\t].*(?::\\d\\d|\\d{6}),\\d++\\s*+$");

    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern TITLE = Line.pattern("^\\W*+(?:date|utc|gmt|fecha|hora|datum|uhrzeit|clock|day\\b)");

    private final Pattern pattern;
    private final ScannedNumbers lineNumbers = new ScannedNumbers();
    private final ScannedNumbers seconds = new ScannedNumbers();
    /** Each date as it is written, by the line from which it holds. Empty where there is none. */
    private final TreeMap<Integer, String> dates = new TreeMap<>();

    private int turns;
    private boolean lead;

    private Timestamps(Pattern pattern) {
        this.pattern = pattern;
    }

    private static Pattern stamp(String clock, String decimalMarks) {
        return Line.pattern(
                "(?<![\\w.:+-])\"?" + clock + "(?:[" + decimalMarks + "](?<fraction>\\d{1,12}+))?+(?![\\d:])"
                        + "(?: ?(?<half>[AP])M)?(?: ?(?:Z|UTC|GMT))?"
                        + "(?:(?<zone>[-+]\\d\\d)(?::?(?<zoneMinute>\\d\\d))?)?\"?(?![^\\s,;|])");
    }

    /** Those of the coming lines, which are left unread. */
    static Timestamps in(Lines lines) {
        List<Line> sample = lines.ahead(SAMPLED_LINES).stream()
                .filter(line -> !line.text().isBlank())
                .toList();
        // Most of the last lines must be stamped; one may be damaged, and the very last may be a closing one.
        List<Line> last = sample.subList(Math.max(0, sample.size() - 4), sample.size());
        if (last.stream().filter(line -> line.has(CLUE)).count() < 2) {
            return NONE;
        }
        String marks = last.stream().anyMatch(line -> line.has(COMMA_IN_CLOCK)) ? ".:," : ".:";
        for (String clock : List.of(WITH_COLONS, COMPACT)) {
            Timestamps stamps = new Timestamps(stamp(clock, marks));
            if (last.stream().filter(stamps::isRow).count() >= 2) {
                for (Lines rest = lines.copy(); rest.hasNext(); ) {
                    stamps.add(rest.next());
                }
                return stamps;
            }
        }
        return NONE;
    }

    /** Whether they start their rows. */
    boolean lead() {
        return lead;
    }

    boolean exist() {
        return seconds.size() > 0;
    }

    /** Whether a title may be that of the timestamps. */
    boolean mayHave(ColumnTitle title) {
        return exist()
                && (title.kind() == ColumnTitle.Content.TIME
                        || TITLE.matcher(title.text()).find());
    }

    /** The same lines, under the same numbers, without their timestamps. */
    Lines removedFrom(Lines lines) {
        return exist() ? lines.rewritten(this::without) : lines;
    }

    /** The time of each row in s from 0, or none if the timestamps are too coarse. */
    StatedTimes times(int[] linesOfRows, Remarks remarks) {
        double[] readings = new double[linesOfRows.length];
        int next = 0;
        while (next < seconds.size() && lineNumbers.get(next) < linesOfRows[0]) {
            next++;
        }
        int before = next - 1;
        for (int row = 0; row < readings.length; row++, next++) {
            if (next == seconds.size() || lineNumbers.get(next) > linesOfRows[row]) {
                throw new Refusal("line " + linesOfRows[row] + ": the timestamp is missing or mistyped; correct it");
            }
            if (lineNumbers.get(next) < linesOfRows[row]) {
                throw new Refusal("line " + (int) lineNumbers.get(next)
                        + ": a value is missing beside the timestamp; correct it");
            }
            readings[row] = seconds.get(next);
        }
        int last = readings.length - 1;
        double lastOnClock = readings[last];
        Optional<LocalDate> firstDate = addDays(readings, linesOfRows);
        double reach = 2 * (readings[last] - readings[0]) / Math.max(1, last);
        warnIfBare(before, readings[0] - reach, readings[0], remarks);
        warnIfBare(next, lastOnClock, lastOnClock + reach, remarks);
        return ClockTimes.of(readings, 1, firstDate, row -> linesOfRows[row], remarks);
    }

    /** Adds the days since the first row to each reading, and gives that row's date if it is certain. */
    private Optional<LocalDate> addDays(double[] readings, int[] linesOfRows) {
        String first = dates.floorEntry(linesOfRows[0]).getValue();
        String date = first;
        long days = 0;
        for (int row = 0; row < readings.length; row++) {
            String own = dates.floorEntry(linesOfRows[row]).getValue();
            if (!own.equals(date) && !own.isEmpty() && !date.isEmpty()) {
                int line = linesOfRows[row];
                days += Dates.daysBetween(date, own)
                        .orElseThrow(() -> new Refusal("line " + line + ": the date " + Line.quote(own)
                                + " cannot follow the one above; correct it, or write dates as 2024-03-05"));
            } else if (date.isEmpty() && row > 0 && readings[row] < readings[row - 1] - ClockTimes.DAY / 2) {
                // A sheet's bare times of day gain a date when they pass midnight.
                days++;
            }
            date = own.isEmpty() ? date : own;
            readings[row] += days * ClockTimes.DAY;
        }
        return first.isEmpty() ? Optional.empty() : Dates.certain(first);
    }

    /** Warns of a timestamp outside the table that would carry on its times. */
    private void warnIfBare(int index, double from, double to, Remarks remarks) {
        if (index >= 0 && index < seconds.size() && seconds.get(index) > from && seconds.get(index) < to) {
            remarks.warn("line " + (int) lineNumbers.get(index)
                    + ": this timestamp has no value beside it, and is left out");
        }
    }

    private boolean isRow(Line line) {
        return !RowScanner.POINT.isComment(line)
                && line.has(pattern)
                && DIGIT.matcher(without(line)).find();
    }

    private String without(Line line) {
        String text = line.text();
        Optional<MatchResult> stamp = line.find(pattern);
        if (stamp.isEmpty()) {
            return text;
        }
        // One delimiter goes too, since a comma that starts a row could pass for a decimal mark.
        int end = stamp.get().end();
        return text.substring(0, stamp.get().start()) + text.substring(text.startsWith(",", end) ? end + 1 : end);
    }

    private void add(Line line) {
        Matcher stamp = pattern.matcher(line.prose());
        if (RowScanner.POINT.isComment(line) || !stamp.find()) {
            return;
        }
        double hour = number(stamp, "hour");
        if (stamp.group("half") != null) {
            hour = hour % 12 + (stamp.group("half").equalsIgnoreCase("P") ? 12 : 0);
        }
        double zone = number(stamp, "zone") * 60;
        zone += Math.copySign(number(stamp, "zoneMinute"), zone);
        double clock = 60 * (60 * hour + number(stamp, "minute") - zone)
                + number(stamp, "second")
                + (stamp.group("fraction") == null ? 0 : NumberText.parse("." + stamp.group("fraction")));
        double turn = stamp.group("hour") == null ? 3600 : ClockTimes.DAY;
        String date = Objects.requireNonNullElse(stamp.group("date"), "");
        if (dates.isEmpty() || !date.equals(dates.lastEntry().getValue())) {
            dates.put(line.number(), date);
            turns = 0;
        } else if (date.isEmpty() && turns * turn + clock < seconds.get(seconds.size() - 1) - turn / 2) {
            turns++;
        }
        lead = line.text().substring(0, stamp.start()).isBlank();
        lineNumbers.add(line.number());
        seconds.add(turns * turn + clock);
    }

    private static double number(Matcher stamp, String group) {
        return stamp.group(group) == null ? 0 : NumberText.parse(stamp.group(group));
    }
}
