package org.ductile.records.io.internal.scan;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates whose parts may be in any usual order. */
public final class Dates {
    public static final String COMPACT = "(?:19|20)\\d\\d(?:0[1-9]|1[0-2])[0-3]\\d";
    public static final String ANY = "\\d{1,4}[-/.](?:\\d\\d?|\\p{L}{3})[-/.]\\d{1,4}|\\d{4}-\\d{3}|" + COMPACT;

    private static final Pattern MOMENT = Line.pattern("(?<!\\d)(" + ANY + ")[T_,; \t]{1,3}+(\\d\\d?):?(\\d\\d):?"
            + "(\\d\\d(?:\\.\\d{1,9}+)?+)(?![\\d,:]| ?[AP]M)(?:([-+]\\d\\d):?(\\d\\d)?)?");

    /** In English and the other languages whose titles are understood. */
    private static final List<String> MONTHS = List.of(
            "jan|ene|gen|j\u00E4n|oca",
            "f[e\u00E9][bv]|\u015Fub",
            "m[a\u00E4]r|mr[zt]",
            "a[pbv]r|nis",
            "ma[yig]|mei",
            "jun|giu|haz",
            "jul|lug|tem",
            "aug|ago|ao\u00FB|a\u011Fu",
            "se[pt]|eyl",
            "o[cktu]t|eki",
            "nov|kas",
            "d[ei\u00E9][cz]|ara");

    /** The places of the year, the month and the day. */
    private static final List<int[]> ORDERS = List.of(new int[] {0, 1, 2}, new int[] {2, 1, 0}, new int[] {2, 0, 1});

    private Dates() {}

    /** The date, if only one order of its parts makes one, or all agree. */
    public static Optional<LocalDate> certain(String text) {
        List<LocalDate> readings = ORDERS.stream()
                .flatMap(order -> read(text, order).stream())
                .distinct()
                .toList();
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** The days from one date to another, in the order that puts the second soonest after the first. */
    public static Optional<Long> daysBetween(String from, String to) {
        return ORDERS.stream()
                .flatMap(order -> read(from, order)
                        .flatMap(first -> read(to, order).map(last -> last.toEpochDay() - first.toEpochDay()))
                        .stream())
                .min(Comparator.comparing((Long days) -> days < 0).thenComparing(Math::abs));
    }

    /** The first date and time of day in a header's text, if it is certain. With no zone it is in UTC. */
    public static Optional<Instant> moment(String text) {
        return new Line(0, text)
                .find(MOMENT)
                .flatMap(found -> certain(found.group(1)).map(date -> at(date, clock(found))));
    }

    /** Some seconds after a date's midnight in UTC, to the microsecond. */
    public static Instant at(LocalDate date, double seconds) {
        double whole = Math.floor(seconds);
        return date.atStartOfDay(ZoneOffset.UTC)
                .toInstant()
                .plusSeconds((long) whole)
                .plusNanos(1000 * Math.round(1e6 * (seconds - whole)));
    }

    private static double clock(MatchResult found) {
        double[] parts = IntStream.rangeClosed(2, 6)
                .mapToDouble(group -> found.group(group) == null ? 0 : Double.parseDouble(found.group(group)))
                .toArray();
        return 60 * (60 * (parts[0] - parts[3]) + parts[1] - Math.copySign(parts[4], parts[3])) + parts[2];
    }

    private static Optional<LocalDate> read(String text, int[] order) {
        String[] parts =
                text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3").split("[-/.]", -1);
        try {
            if (parts.length == 2) {
                return Optional.of(LocalDate.ofYearDay(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])));
            }
            int year = Integer.parseInt(parts[order[0]]);
            return Optional.of(LocalDate.of(
                    year < 100 ? year + (year < 70 ? 2000 : 1900) : year,
                    month(parts[order[1]].toLowerCase(Locale.ROOT)),
                    Integer.parseInt(parts[order[2]])));
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static int month(String text) {
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> text.matches(MONTHS.get(month - 1)))
                .findFirst()
                .orElseGet(() -> Integer.parseInt(text));
    }
}
