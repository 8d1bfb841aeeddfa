package org.ductile.records.io.internal.agency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.internal.scan.Dates;
import org.ductile.records.io.internal.scan.FormatReader;
import org.ductile.records.io.internal.scan.Header;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.ScannedNumbers;
import org.ductile.records.io.internal.scan.SensorDirection;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedOrigin;
import org.ductile.records.io.internal.scan.StatedPeak;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.UnitText;
import org.ductile.records.io.internal.scan.ValueBlock;

/** COSMOS V1c and V2c: text, integers, reals, comments and data, each block announcing its own length and format. */
public final class CosmosReader implements FormatReader {
    // Places in the blocks, which the format's tables count from 1.
    private static final int AZIMUTH = 54 - 1;
    private static final int RECORDER_STEP_S = 34 - 1;
    private static final int STEP_MS = 62 - 1;
    private static final int PEAK = 64 - 1;

    private static final List<Double> VERTICAL_AZIMUTHS = List.of(400.0, 401.0, 402.0);
    private static final double PEAK_ROUNDING = 0.0005;

    private static final String INTEGERS_LINE = "the line 'Integer-header values follow'";

    private static final Pattern OPENING = Line.pattern("^([^(]*+)\\(format v\\d+\\.\\d+ with\\s*\\d+ text lines");
    private static final Pattern START = Line.pattern("^\\s*rcrd start time\\s*:(.*)");
    private static final Pattern UNCORRECTED = Line.pattern("^\\s*(uncorrected) acc");
    private static final Pattern UNKNOWN = Line.pattern("unknown/unspecified:.*,\\s*" + NumberText.GROUP);
    private static final Pattern INTEGERS = Line.pattern("^\\s*(\\d++)\\s*integer.header");
    private static final Pattern REALS = Line.pattern("^\\s*(\\d++)\\s*real.header");
    private static final Pattern DATA = Line.pattern("^\\s*(\\d++)[^|]*\\bpts\\b");
    private static final Pattern UNIT = Line.pattern("units\\s*=([^(]*)");
    private static final Pattern MILLI_G = Line.pattern("units\\s*=\\s*(mg)\\b");
    private static final Pattern UNUSABLE_UNIT = Line.pattern("units\\s*=\\s*(counts|m?volts|sec)");
    private static final Pattern ROUGH_DURATION = Line.pattern("approx\\s*" + NumberText.GROUP);
    private static final Pattern COMPONENT = Line.pattern("^\\s*sta cha[^(]*:([^:(]*+)(?:\\(|$)");
    private static final Pattern SEED_CHANNEL = Line.pattern("<SCNL>[^.]*+\\.(\\w{3})\\.");
    private static final Pattern SEED_SENSOR = Line.pattern("<SCNL>[^.]*+\\.(\\S+)");
    private static final Pattern STATION = Line.pattern("^\\s*statn no.*?code:\\s*\\w*-\\s*(\\S+)");
    private static final Pattern STATION_CHANNEL = Line.pattern("^\\s*sta cha\\w*:?\\s*(\\d+):");
    private static final Pattern RAW = Line.pattern("^\\s*raw acc");
    private static final Pattern OTHER_DATA = Line.pattern("velocity|displacement|spectr(?:um|a)");
    private static final Pattern OTHER_QUANTITY = Line.pattern("^\\s*(?:velocity|displacement|response)");

    @Override
    public boolean recognises(List<Line> head) {
        return head.get(0).has(OPENING);
    }

    @Override
    public List<StatedChannel> read(Lines lines, Remarks remarks) {
        Line first = lines.peek().orElseThrow();
        List<StatedChannel> channels = new ArrayList<>();
        do {
            if (lines.peek().orElseThrow().has(OTHER_QUANTITY)) {
                through(lines, INTEGERS, INTEGERS_LINE);
            } else {
                channels.add(channel(lines, remarks));
            }
        } while (lines.skipTo(line -> line.has(OPENING) || line.has(INTEGERS)));
        if (channels.isEmpty()) {
            throw Refusal.notAcceleration(first, Line.quote(first.prose().replaceFirst("\\(.*", "")));
        }
        return channels;
    }

    private static StatedChannel channel(Lines lines, Remarks remarks) {
        Header text = through(lines, INTEGERS, INTEGERS_LINE);
        ScannedNumbers integers = numbers(lines, text, INTEGERS, AZIMUTH);
        Header realsOpening = through(lines, REALS, "the line 'Real-header values follow'");
        ScannedNumbers reals = numbers(lines, realsOpening, REALS, PEAK);
        Header comments = through(lines, DATA, "the line 'acceleration pts'");
        Header data = new Header(List.of(comments.last()));
        if (data.last().has(OTHER_DATA)) {
            throw new Refusal(
                    data.last(), "these data are not the accelerations that the header promises; get a clean copy");
        }
        StatedOrigin origin = origin(text, comments);
        if (text.lines().get(0).has(RAW)) {
            throw new RawCounts(text.lines().get(0), origin);
        }
        data.find(UNUSABLE_UNIT).ifPresent(unit -> {
            throw new Refusal(unit.line(), "data in '" + data.text(UNIT) + "' cannot be read; use the V2c file");
        });
        int count = data.require(DATA, "a count").count();
        ScannedNumbers values =
                ValueBlock.readLast(lines, data.last(), count, ValueBlock.width(data.last(), ValueBlock.FREE), remarks);
        text.noteLocation(remarks);

        double unknown = text.find(UNKNOWN).map(Header.Field::number).orElse(-999.0);
        double step = step(text, reals, unknown);
        if (Math.abs(count * step - data.number(ROUGH_DURATION)) > 1 + 0.05 * count * step) {
            remarks.warn(data.last().at("this duration disagrees with the header's step; check it, or give --dt"));
        }
        double scale = data.find(MILLI_G).isPresent() ? 0.001 : 1;
        Optional<AccelerationUnit> unit =
                scale == 1 ? UnitText.first(data.text(UNIT)) : Optional.of(AccelerationUnit.G);
        double peak = reals.get(PEAK) == unknown ? 0 : Math.abs(reals.get(PEAK)) * scale;
        // A sensor whose direction is "Other" may show that it is vertical only by its channel code.
        String code = comments.text(SEED_CHANNEL);
        String component = text.text(COMPONENT);
        return new StatedChannel(values.toArray())
                .multipliedBy(scale)
                .every(step)
                .stating(unit.map(StatedUnit::of).or(() -> StatedUnit.ofField(data.text(UNIT))))
                .labelled(component.matches("(?i)|othe?r") && !code.isEmpty() ? code : component)
                .from(integers.get(AZIMUTH) > 0 ? origin.pointing(integers.get(AZIMUTH)) : origin)
                .vertical(VERTICAL_AZIMUTHS.contains(integers.get(AZIMUTH)) || SensorDirection.isVertical(code))
                .peaking(unit.filter(known -> peak > 0)
                        .map(known ->
                                new StatedPeak(realsOpening.last(), known.toSi(peak), known.toSi(PEAK_ROUNDING))));
    }

    /** The second line names the earthquake, in the words of CSMIP's own layout if the agency writes both. */
    private static StatedOrigin origin(Header text, Header comments) {
        String event = text.lines().size() > 1 ? text.lines().get(1).prose() : "";
        return StatedOrigin.of(text.text(STATION), event)
                .bySensor(
                        text.find(STATION_CHANNEL).map(Header.Field::text).orElseGet(() -> comments.text(SEED_SENSOR)))
                .startingAt(Dates.moment(text.text(START)))
                .corrected(text.find(UNCORRECTED).isEmpty());
    }

    /** A line that is lost must not be found in the next channel. */
    private static Header through(Lines lines, Pattern last, String what) {
        Header header = Header.through(lines, last, what);
        Optional<Line> nextChannel = header.lines().stream()
                .skip(1)
                .filter(line -> line.has(OPENING))
                .findFirst();
        if (nextChannel.isPresent()) {
            throw new Refusal(nextChannel.get(), "a channel starts before " + what + "; get a clean copy");
        }
        return header;
    }

    /** Processing can resample a record, so the recorder's step will do only for an uncorrected one. */
    private static double step(Header text, ScannedNumbers reals, double unknown) {
        if (reals.get(STEP_MS) != unknown) {
            return reals.get(STEP_MS) / 1000;
        }
        boolean recordersWillDo = text.find(UNCORRECTED).isPresent() && reals.get(RECORDER_STEP_S) != unknown;
        return recordersWillDo ? reals.get(RECORDER_STEP_S) : Double.NaN;
    }

    private static ScannedNumbers numbers(Lines lines, Header header, Pattern opening, int lastNeeded) {
        int count = header.require(opening, "a count").count();
        if (count <= lastNeeded) {
            throw new Refusal(
                    header.last(), "a COSMOS header has 100 values here, not " + count + "; get a clean copy");
        }
        return ValueBlock.read(lines, header.last(), count, ValueBlock.width(header.last(), ValueBlock.FREE));
    }
}
