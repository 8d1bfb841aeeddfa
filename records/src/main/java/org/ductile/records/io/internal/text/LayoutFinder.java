package org.ductile.records.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.records.io.Layout;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.SensorDirection;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.TimeColumn;
import org.ductile.records.io.internal.text.ColumnTitle.Content;

/** Works out a table's layout from its titles, its header's count and its numbers, or refuses if they leave it open. */
final class LayoutFinder {
    /** A wider table can only be rows or pairs, so its columns are not examined one by one. */
    private static final int MOST_COLUMNS = 1000;

    /** As a fraction of the peak, which allows for rounding and for g = 9.8 m/s². */
    private static final double SAME_MOTION = 0.005;

    private static final int FEWEST_TELLING_ROWS = 8;
    private static final int MOST_USUAL_COLUMNS = 4;
    private static final int MOST_SPELLED_COLUMNS = 10;
    private static final String ROWS_BESIDE_COUNTER =
            "one series runs across the rows, beside a column that numbers or times them";

    private final NumberTable table;
    private final int width;
    private final OptionalInt count;
    private final boolean stamped;
    private final List<Integer> rising;
    private final List<ColumnTitle> titles;
    private final List<Optional<StatedUnit>> units;

    LayoutFinder(NumberTable table, OptionalInt count, Timestamps stamps) {
        this.table = table;
        this.width = table.width();
        this.count = count;
        this.stamped = stamps.exist();
        this.rising = IntStream.range(0, width == 1 || width > MOST_COLUMNS ? 0 : width)
                .filter(column -> TimeColumn.rises(table.column(column)))
                .boxed()
                .toList();
        List<ColumnTitle> found = isSizedAsRows() ? List.of() : TitleFinder.find(table.header(), width, stamps);
        this.titles = areProse(found) ? List.of() : found;
        this.units = titles.stream().map(ColumnTitle::unit).toList();
    }

    /** A title for each column, or none. */
    List<ColumnTitle> titles() {
        return titles;
    }

    Layout find() {
        if (isSizedAsRows()) {
            return Layout.ROWS;
        }
        if (isPairs()) {
            return Layout.PAIRS;
        }
        return titles.isEmpty() ? untitled() : titled();
    }

    /** A line of three numbers or more heads one series, whatever its title seems to say. */
    private boolean isSizedAsRows() {
        return table.size()
                .filter(size -> size.numbers() >= 3 && (width == 1 || size.count() != table.rowCount()))
                .isPresent();
    }

    /** How the numbers speak against a layout that was given, if they do. */
    Optional<String> doubt(Layout given, List<ColumnRole> roles) {
        if (width == 1 || table.rowCount() < FEWEST_TELLING_ROWS) {
            return Optional.empty();
        }
        if (isPairs()) {
            return given.equals(Layout.PAIRS)
                    ? Optional.empty()
                    : Optional.of("the rows look like pairs of time and acceleration");
        }
        for (int column : rising) {
            if (roles.get(column % roles.size()).isAcceleration()) {
                return Optional.of("column " + (column + 1) + " rises as times do");
            }
        }
        if (isRowsBesideCounter()) {
            return Optional.of(ROWS_BESIDE_COUNTER);
        }
        Continuity continuity = Continuity.of(table);
        if (given.equals(Layout.ROWS)) {
            return continuity == Continuity.DOWN_COLUMNS
                    ? Optional.of("the values run smoothly down the columns, not across the rows")
                    : Optional.empty();
        }
        return continuity == Continuity.ACROSS_ROWS
                ? Optional.of("the values run smoothly across the rows, as one series does")
                : Optional.empty();
    }

    /** Prose such as "Acceleration data" can have a word for each column by chance, but then it fits them badly. */
    private boolean areProse(List<ColumnTitle> found) {
        List<Content> kinds = found.stream().map(ColumnTitle::kind).toList();
        if (width == 1 || kinds.isEmpty() || kinds.contains(Content.SPECTRAL)) {
            return false;
        }
        if (kinds.contains(Content.TIME)) {
            return rising.isEmpty() && Continuity.of(table) == Continuity.ACROSS_ROWS;
        }
        // Only titles that name time or an integral have shown that a column with an unknown title can be passed over.
        boolean unexplained = IntStream.range(0, width)
                .anyMatch(column -> kinds.get(column) == Content.UNKNOWN && !rising.contains(column));
        if (unexplained && !kinds.contains(Content.INTEGRAL)) {
            return true;
        }
        return rising.isEmpty()
                ? Continuity.of(table) == Continuity.ACROSS_ROWS
                : rising.contains(0) && kinds.get(0) != Content.UNKNOWN;
    }

    private boolean isPairs() {
        if (width < 4 || width % 2 != 0 || table.valueCount() % 2 != 0) {
            return false;
        }
        double[] times = table.every(2, 0);
        // Side-by-side tables repeat each time, and a smooth series in rows rises at its odd places too.
        boolean repeated = Arrays.equals(table.column(0), table.column(2));
        return !repeated && TimeColumn.rises(times) && !TimeColumn.rises(table.every(1, 0));
    }

    private Layout titled() {
        List<Content> kinds = kinds();
        Line titleLine = table.header().get(table.header().size() - 1);
        if (kinds.contains(Content.SPECTRAL)) {
            throw Refusal.notAcceleration(titleLine, "a spectrum");
        }
        Content wanted = kinds.contains(Content.ACCELERATION) ? Content.ACCELERATION : Content.COMPONENT;
        if (!kinds.contains(wanted)) {
            wanted = Content.UNKNOWN;
            if (!kinds.contains(wanted) && kinds.contains(Content.INTEGRAL)) {
                throw Refusal.notAcceleration(titleLine, "velocity or displacement");
            }
            if (Collections.frequency(kinds, wanted) != 1 || kinds.contains(Content.INTEGRAL)) {
                throw unclear("the titles do not say which columns are accelerations", example());
            }
        }
        List<ColumnRole> roles = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            roles.add(role(column, kinds, wanted));
        }
        return layoutOf(roles);
    }

    private ColumnRole role(int column, List<Content> kinds, Content wanted) {
        Content kind = kinds.get(column);
        if (kind == wanted) {
            if (isRawBesideConverted(column)
                    || IntStream.range(0, column).anyMatch(earlier -> repeatsInAnotherUnit(column, earlier))) {
                return ColumnRole.SKIP;
            }
            return SensorDirection.isVertical(titles.get(column).component()) ? ColumnRole.UP : ColumnRole.ACC;
        }
        int time = kinds.indexOf(Content.TIME);
        if (kind == Content.TIME && column != time && !Arrays.equals(table.column(column), table.column(time))) {
            throw unclear("there are several columns of times, and they differ", example());
        }
        return column == time ? ColumnRole.TIME : ColumnRole.SKIP;
    }

    private boolean isRawBesideConverted(int column) {
        return units.get(column).filter(StatedUnit::isRaw).isPresent()
                && units.stream().flatMap(Optional::stream).anyMatch(StatedUnit::isKnown);
    }

    /** A motion given in g and again in m/s² is one channel, or it would count twice in a suite. */
    private boolean repeatsInAnotherUnit(int column, int earlier) {
        if (units.get(column).isEmpty()
                || units.get(earlier).isEmpty()
                || units.get(column).get().isSameAs(units.get(earlier).get())) {
            return false;
        }
        double[] values = table.column(column);
        double[] others = table.column(earlier);
        double peak = 0;
        double difference = 0;
        for (int row = 0; row < values.length; row++) {
            double value = units.get(column).get().inSi() * values[row];
            peak = Math.max(peak, Math.abs(value));
            difference = Math.max(
                    difference, Math.abs(value - units.get(earlier).get().inSi() * others[row]));
        }
        return difference < SAME_MOTION * peak;
    }

    /** The kinds of the titles, with those that are open to doubt settled by their company and their numbers. */
    private List<Content> kinds() {
        List<Content> kinds =
                new ArrayList<>(titles.stream().map(ColumnTitle::kind).toList());
        boolean directions = kinds.contains(Content.COMPONENT) && !kinds.contains(Content.ACCELERATION);
        for (int column = 0; column < width; column++) {
            // Beside L or N, the titles T and V are transverse and vertical.
            if (directions && titles.get(column).text().matches("(?i)[tv]") && !rising.contains(column)) {
                kinds.set(column, Content.COMPONENT);
            }
        }
        // In "Acc NS, EW, UD" the first title names the quantity for all.
        int first = kinds.indexOf(Content.ACCELERATION);
        boolean shared = first >= 0 && !titles.get(first).component().isEmpty();
        for (int column = first + 1; shared && column < width && kinds.get(column) == Content.COMPONENT; column++) {
            kinds.set(column, Content.ACCELERATION);
        }
        for (int column : rising) {
            if (kinds.get(column) == Content.UNKNOWN && !kinds.contains(Content.TIME) && isTime(column)) {
                kinds.set(column, Content.TIME);
            }
        }
        return kinds;
    }

    /** Whether an untitled rising column is the one of times, rather than row numbers beside it. */
    private boolean isTime(int column) {
        return rising.size() == 1 || !TimeColumn.counts(table.column(column));
    }

    private Layout untitled() {
        if (width == 1 || table.rowCount() == 1) {
            return Layout.ROWS;
        }
        if (width == 2 && !rising.isEmpty()) {
            return Layout.parse(rising.contains(0) ? "time,acc" : "acc,time");
        }
        if (width == 3 && rising.equals(List.of(0, 1)) && TimeColumn.counts(table.column(0))) {
            return Layout.parse("skip,time,acc");
        }
        return withIntegrals().orElseGet(this::rowsOrRefusal);
    }

    private Layout rowsOrRefusal() {
        Continuity continuity = Continuity.of(table);
        if (continuity == Continuity.ACROSS_ROWS || (continuity == Continuity.UNCLEAR && fitsRows())) {
            return Layout.ROWS;
        }
        if (isRowsBesideCounter()) {
            throw new Refusal(ROWS_BESIDE_COUNTER + "; delete that column");
        }
        if (showsTimes()) {
            throw unclear(
                    "nothing says what the " + width + " columns hold",
                    example()
                            + (width > MOST_USUAL_COLUMNS
                                    ? "; but if one series runs across the rows, delete the rising column"
                                    : ""));
        }
        if (table.endsInShortRow()) {
            throw table.ragged(table.lastRow());
        }
        throw unclear(
                (width == 2 ? "the first column is not time" + firstFall() + ", and " : "")
                        + "nothing says whether the " + width + " values of a row are channels or follow in time",
                mayBeRows(continuity)
                        ? "with the word rows if they follow in time, or else with acc, up or skip for each column"
                        : example());
    }

    /** Acceleration, velocity and displacement in any order, perhaps beside times. */
    private Optional<Layout> withIntegrals() {
        if (width > 4) {
            return Optional.empty();
        }
        int time = width == 4 && !rising.isEmpty() ? rising.get(0) : -1;
        List<Integer> others = IntStream.range(0, width)
                .filter(column -> column != time)
                .boxed()
                .toList();
        return IntegralColumns.acceleration(table, others)
                .map(acceleration -> layoutOf(IntStream.range(0, width)
                        .mapToObj(column -> column == time
                                ? ColumnRole.TIME
                                : column == acceleration ? ColumnRole.ACC : ColumnRole.SKIP)
                        .toList()));
    }

    /** Whether the header's count, or else a short last row, shows that the values run across. */
    private boolean fitsRows() {
        if (count.isPresent()) {
            return count.getAsInt() > table.rowCount() + 1 && count.getAsInt() > table.valueCount() - 2 * width;
        }
        return table.endsInShortRow() && !showsTimes() && width > 3;
    }

    /** In a long table, one series would have shown itself by running smoothly across a few columns. */
    private boolean mayBeRows(Continuity continuity) {
        if (stamped) {
            return false;
        }
        return table.rowCount() < Continuity.MANY_ROWS
                || (continuity == Continuity.UNCLEAR && width > MOST_USUAL_COLUMNS);
    }

    /** As on punched cards, which were numbered. */
    private boolean isRowsBesideCounter() {
        return width > 3
                && showsTimes()
                && rising.size() == 1
                && Continuity.without(table, rising.get(0)) == Continuity.ACROSS_ROWS;
    }

    /** In a few rows, a column may rise by chance. */
    private boolean showsTimes() {
        return !rising.isEmpty() && table.rowCount() >= FEWEST_TELLING_ROWS;
    }

    private String firstFall() {
        double[] first = table.column(0);
        Optional<Integer> fall = IntStream.range(1, first.length)
                .filter(row -> first[row] < first[row - 1])
                .boxed()
                .findFirst();
        return fall.map(row -> " (it runs backwards at line " + table.lineOf(row * width) + ")")
                .orElse("");
    }

    /** Only what the numbers show is filled in, since a guess would be copied. */
    private String example() {
        if (width > MOST_SPELLED_COLUMNS || rising.size() > 1) {
            return "with time, acc, up or skip for each column, joined by commas";
        }
        String words = IntStream.range(0, width)
                .mapToObj(column -> showsTimes() && rising.contains(column) ? "time" : "?")
                .collect(Collectors.joining(","));
        return words + " with acc, up or skip in place of each ?";
    }

    private static Layout layoutOf(List<ColumnRole> roles) {
        return Layout.parse(ColumnRole.spell(roles));
    }

    private static Refusal unclear(String reason, String remedy) {
        return new Refusal(reason + "; give --layout " + remedy);
    }
}
