package org.ductile.records.io.internal.text;

import static org.ductile.records.io.internal.scan.NumberText.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.records.io.Layout;
import org.ductile.records.io.internal.scan.Header;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.ScannedNumbers;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.TimeColumn;
import org.ductile.records.io.internal.scan.ValueBlock;
import org.ductile.records.io.internal.text.ColumnTitle.Content;

/** Takes the series out of a table of plain text, by its layout and by what its header says. */
final class ChannelExtractor {
    /** What stands for a lost value. Fortran fills a field with stars if the value does not fit. */
    private static final Pattern MARK = Line.pattern(
            "^(?:[\\s,;\"]*+(?:-{1,2}+|\\*++|\\?++|\\.|#{3,}+|x++|n\\.a\\.?|nil|missing|void|err(?:or)?)(?![^\\s,;\"]))++[\\s,;\"]*+$");

    private static final ColumnTitle UNTITLED = new ColumnTitle("");

    private final NumberTable table;
    private final Timestamps stamps;
    private final Remarks remarks;
    private final HeaderProse prose;
    private final Optional<Header.Field> count;
    private final List<ColumnTitle> titles;
    private final Layout layout;
    private final boolean layoutGiven;

    /** The values of one sample in reading order: one for rows, two for pairs, or else a whole row. */
    private final List<ColumnRole> roles;

    ChannelExtractor(NumberTable table, Timestamps stamps, Optional<Layout> given, Remarks remarks) {
        this.stamps = stamps;
        this.table = table;
        this.remarks = remarks;
        this.prose = new HeaderProse(table.header(), table.scanner());
        this.count = table.size()
                .map(size -> new Header.Field(table.firstLine(), show(size.count())))
                .or(prose::count);
        LayoutFinder finder = new LayoutFinder(
                table, count.map(field -> OptionalInt.of(field.count())).orElse(OptionalInt.empty()), stamps);
        this.layoutGiven = given.isPresent();
        this.layout = given.orElseGet(finder::find);
        this.roles = roles();
        given.flatMap(asked -> finder.doubt(asked, roles))
                .ifPresent(doubt -> remarks.warn(doubt + ", but --layout " + layout + " is used"));
        this.titles = roles.size() == table.width() ? finder.titles() : List.of();
    }

    List<StatedChannel> extract() {
        if (titles.stream().noneMatch(title -> title.kind() == Content.ACCELERATION)) {
            prose.requireAcceleration();
            checkLastHeading();
        }
        if (table.valueCount() % roles.size() != 0) {
            throw table.ragged(table.lastRow());
        }
        int samples = samples();
        StatedTimes column = times(samples);
        StatedTimes stated = column.seconds().isPresent() || !stamps.exist() ? column : stampedTimes(samples);
        Optional<double[]> times = stated.seconds();
        if (times.isEmpty() && table.width() == 1) {
            table.emptyRows().warnIfRare(remarks);
        }
        if (times.isEmpty() && count.isEmpty()) {
            warnOfMarks();
        }
        boolean alone = roles.stream().filter(ColumnRole::isAcceleration).count() == 1;
        List<StatedChannel> channels = new ArrayList<>();
        for (int place = 0; place < roles.size(); place++) {
            if (roles.get(place).isAcceleration()) {
                StatedChannel series = series(place, samples, alone);
                checkShape(series, title(place));
                series.from(stated.in(series.origin(), prose.start()));
                times.ifPresent(series::at);
                channels.add(series.every(step().orElse(Double.NaN)));
            }
        }
        if (channels.stream().allMatch(channel -> channel.unit().isEmpty())) {
            warnOfUnlistedUnit();
        }
        describe();
        return channels;
    }

    private List<ColumnRole> roles() {
        if (layout.equals(Layout.ROWS)) {
            return List.of(ColumnRole.ACC);
        }
        if (layout.equals(Layout.PAIRS)) {
            return List.of(ColumnRole.TIME, ColumnRole.ACC);
        }
        if (layout.equals(Layout.CHANNELS)) {
            return Collections.nCopies(table.width(), ColumnRole.ACC);
        }
        List<ColumnRole> roles = ColumnRole.parse(layout.toString());
        int surplus = roles.size() - table.width();
        if (stamps.lead()
                && surplus > 0
                && surplus <= 2
                && roles.stream().limit(surplus).noneMatch(ColumnRole::isAcceleration)) {
            // A compact date and time look like columns of numbers, and may have been given words.
            return roles.subList(surplus, roles.size());
        }
        if (stamps.exist() && surplus == 1 && roles.contains(ColumnRole.TIME)) {
            // The word may stand for the timestamps, though they are no column of numbers.
            return roles.stream().filter(role -> role != ColumnRole.TIME).toList();
        }
        if (surplus != 0) {
            throw new Refusal("--layout " + layout + " has " + roles.size() + " columns, but the file has "
                    + table.width() + "; give a word for each");
        }
        return roles;
    }

    /** The number of samples to take, which a count in the header settles. */
    private int samples() {
        int found = table.valueCount() / roles.size();
        int promised = count.map(Header.Field::count).orElse(found);
        if (promised == found || promised == table.valueCount()) {
            return found;
        }
        Line promise = count.orElseThrow().line();
        if (promised > found) {
            throw ValueBlock.tooFew(table.lastRow().number(), found, promise, promised);
        }
        remarks.warn(ValueBlock.tooMany(found, promise, promised));
        return promised;
    }

    /** Only the numbers can tell a list of times, or an untitled spectrum, from a motion. */
    private void checkShape(StatedChannel series, ColumnTitle title) {
        boolean described =
                title.kind() == Content.ACCELERATION || series.unit().isPresent();
        if (roles.size() == 1 && !described && !layoutGiven && NoMotion.onlyRises(series.values())) {
            throw Refusal.holding(
                    "times",
                    "the values only ever rise, so they are times and no motion; if they are a ramp, give --layout rows");
        }
        boolean timed = step().isPresent() || stamps.exist() || titles.stream().anyMatch(ColumnTitle::spellsTime);
        if (!timed && NoMotion.isLikeDesignSpectrum(series.values())) {
            remarks.warn("the values are never negative, and rise once and then only fall, as a design spectrum does;"
                    + " they are read as accelerations in time, but a spectrum belongs in --target");
        }
    }

    private StatedTimes times(int samples) {
        int place = roles.indexOf(ColumnRole.TIME);
        if (place < 0 || samples == 0) {
            return StatedTimes.NONE;
        }
        double[] column = values(place, samples);
        if (stamps.exist() && TimeColumn.counts(column)) {
            // A data frame numbers its rows beside their timestamps.
            return StatedTimes.NONE;
        }
        warnOfTitledRow(column, place);
        return SampleTimes.of(column, title(place), prose, endsAtRest(samples), lineOfSample(place), remarks);
    }

    /** Words before the first row make it look like a title, but its time leads on to the others. */
    private void warnOfTitledRow(double[] times, int place) {
        if (times.length < 2 || table.header().isEmpty() || table.size().isPresent()) {
            return;
        }
        Line above = table.header().get(table.header().size() - 1);
        List<String> fields = table.scanner().fields(above);
        ScannedNumbers row = new ScannedNumbers();
        String end = String.join(" ", fields.subList(Math.max(0, fields.size() - table.width()), fields.size()));
        double step = times[1] - times[0];
        if (!table.scanner().isComment(above)
                && table.scanner().scan(end, row) == table.width()
                && Math.abs(row.get(place) + step * table.width() / roles.size() - times[0]) < step / 2) {
            remarks.warn(above.at("this is passed over as a title, but ends like the first row of the data; if it is"
                    + " that, put its words on a line of their own"));
        }
    }

    private boolean endsAtRest(int samples) {
        return samples > 1
                && IntStream.range((samples - 2) * roles.size(), samples * roles.size())
                        .allMatch(
                                index -> !roles.get(index % roles.size()).isAcceleration() || table.value(index) == 0);
    }

    private StatedTimes stampedTimes(int samples) {
        return samples > 0 && roles.size() == table.width()
                ? stamps.times(Arrays.copyOf(table.linesOfRows(), samples), remarks)
                : StatedTimes.NONE;
    }

    private double[] values(int place, int samples) {
        double[] values = table.every(roles.size(), place);
        return values.length == samples ? values : Arrays.copyOf(values, samples);
    }

    private IntUnaryOperator lineOfSample(int place) {
        return sample -> table.lineOf(sample * roles.size() + place);
    }

    private StatedChannel series(int place, int samples, boolean alone) {
        double[] values = values(place, samples);
        ColumnTitle title = title(place);
        if (title.kind() == Content.INTEGRAL && layoutGiven) {
            remarks.warn("the column " + Line.quote(title.text()) + " is read as acceleration, as --layout says");
        }
        Optional<StatedUnit> unit = title.unit().or(() -> prose.unit().map(StatedUnit::of));
        StatedChannel series = new StatedChannel(values)
                .onLines(lineOfSample(place))
                .labelled(alone && title.component().isEmpty() ? component() : title.component())
                .vertical(roles.get(place) == ColumnRole.UP);
        if (!alone) {
            return series.stating(unit.or(this::unusualUnit));
        }
        return series.stating(unit.or(() -> prose.unitShownByPeak(Arrays.stream(values)
                                        .map(Math::abs)
                                        .max()
                                        .orElse(0))
                                .map(StatedUnit::of))
                        .or(this::unusualUnit))
                .vertical(title.component().isEmpty() && prose.saysVertical())
                .peaking(prose.peak());
    }

    private String component() {
        return table.size().filter(SizeLine::isOfSimulation).isPresent()
                        && !table.header().isEmpty()
                ? SizeLine.componentIn(table.header().get(0))
                : prose.component();
    }

    /** Of a file that states no usual unit. A (V) or (N) is one unless the other channels show it to be a direction. */
    private Optional<StatedUnit> unusualUnit() {
        List<Optional<StatedUnit>> letters =
                headings().stream().map(ColumnTitle::unitOrDirection).distinct().toList();
        return prose.unusualUnit().or(() -> letters.size() == 1 ? letters.get(0) : Optional.empty());
    }

    private void warnOfUnlistedUnit() {
        headings().stream()
                .filter(ColumnTitle::mayStateUnit)
                .forEach(title -> remarks.warn(
                        Line.quote(title.text()) + " may state a unit that is not understood; check --units"));
    }

    /** The channels' titles, or else the line above the data. */
    private List<ColumnTitle> headings() {
        List<Line> header = table.header();
        return titles.isEmpty() && !header.isEmpty()
                ? List.of(new ColumnTitle(header.get(header.size() - 1).prose()))
                : titlesOfChannels();
    }

    /** The title of each channel, which may be empty. */
    List<ColumnTitle> titlesOfChannels() {
        return IntStream.range(0, roles.size())
                .filter(place -> roles.get(place).isAcceleration())
                .mapToObj(this::title)
                .toList();
    }

    /** Whatever the lines further up say, the one that heads the data may say that they are something else. */
    private void checkLastHeading() {
        if (roles.contains(ColumnRole.SKIP)) {
            return;
        }
        List<Line> header = table.header();
        DataBlocks.lastNaming(header).filter(DataBlocks::namesIntegral).ifPresent(heading -> {
            if (header.stream().anyMatch(line -> line.number() < heading.number() && table.isFullRow(line))) {
                throw Refusal.notAcceleration(heading, "velocity or displacement from here on");
            }
            if (DataBlocks.startsWithIntegral(heading)) {
                remarks.warn(heading.at(
                        "this line speaks of velocity or displacement, but the values are read as accelerations"));
            }
        });
    }

    /** With no times and no count, only its looks tell a lost first or last value from a title or a footer. */
    private void warnOfMarks() {
        List<Line> header = table.header();
        Optional<Line> above = header.isEmpty() ? Optional.empty() : Optional.of(header.get(header.size() - 1));
        for (Line line :
                Stream.concat(above.stream(), table.closingLine().stream()).toList()) {
            // A rule that is drawn twice frames a title.
            boolean frame = header.stream()
                    .anyMatch(other -> other.number() != line.number()
                            && other.text().equals(line.text())
                            && line.text().length() > 2);
            boolean lone =
                    line.text().strip().matches(line.number() == 1 ? "[-_.\u2014\"]{1,8}" : "[-_.\u2014\"]{1,3}");
            if ((line.has(MARK) && !frame) || (lone && !frame)) {
                remarks.warn(line.at(Line.quote(line.prose())
                        + " is passed over, but may mark a missing value; if so, put a number in its place"));
            }
        }
    }

    private OptionalDouble step() {
        return table.size()
                .map(SizeLine::step)
                .filter(OptionalDouble::isPresent)
                .orElseGet(prose::step);
    }

    private ColumnTitle title(int place) {
        return titles.isEmpty() ? UNTITLED : titles.get(place);
    }

    /** Says whatever was worked out rather than stated, so that a wrong reading can be seen. */
    private void describe() {
        table.size()
                .ifPresent(size -> remarks.note(table.firstLine()
                        .at("taken as the count" + (size.step().isPresent() ? " and the step" : "")
                                + ", not as data")));
        prose.scaleFactor()
                .ifPresent(factor -> remarks.warn(factor.line()
                        .at("the factor " + factor.text()
                                + " is not applied; give --scale if the values still need it")));
        prose.spectrum()
                .ifPresent(line -> remarks.warn(
                        line.at("this line speaks of a spectrum, but the values are read as accelerations in time")));
        boolean obvious =
                table.width() == 1 || (table.width() == 2 && roles.equals(List.of(ColumnRole.TIME, ColumnRole.ACC)));
        if (!layoutGiven && !obvious) {
            remarks.note("read as --layout " + layout);
        }
    }
}
