package org.ductile.records.io.internal.agency;

import java.util.List;
import java.util.regex.Pattern;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.internal.scan.Dates;
import org.ductile.records.io.internal.scan.FormatReader;
import org.ductile.records.io.internal.scan.Header;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedOrigin;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.ValueBlock;

/** The format of ESM, ITACA and AFAD: lines of KEY: value, whose number varies, then one value to a line. */
public final class EsmReader implements FormatReader {
    private static final Pattern STEP = key("SAMPLING_INTERVAL_S");
    private static final Pattern COUNT = key("NDATA");
    private static final Pattern UNIT = key("UNITS");
    private static final Pattern QUANTITY = key("DATA_TYPE");
    private static final Pattern COMPONENT = key("(?:STREAM|COMPONENT)");
    private static final Pattern PEAK = key("PGA_CM/S\\^2");
    private static final Pattern NETWORK = key("NETWORK");
    private static final Pattern STATION = key("STATION_CODE");
    private static final Pattern LOCATION = key("LOCATION");
    private static final Pattern DATE = key("EVENT_DATE_YYYYMMDD");
    private static final Pattern TIME = key("EVENT_TIME_HHMMSS");
    private static final Pattern START = key("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS");
    private static final Pattern PROCESSING = key("PROCESSING");
    private static final Pattern OTHER_UNIT = Line.pattern("^\\s*UNITS\\s*:\\s*(c?m(?:/s)?)\\s*$");

    @Override
    public boolean recognises(List<Line> head) {
        Header header = new Header(head);
        return header.find(STEP).isPresent() && header.find(COUNT).isPresent();
    }

    @Override
    public List<StatedChannel> read(Lines lines, Remarks remarks) {
        Header header = Header.aboveNumbers(lines, COUNT, "'NDATA:'");
        header.find(QUANTITY).ifPresent(Header.Field::requireAcceleration);
        header.find(OTHER_UNIT).ifPresent(unit -> {
            throw Refusal.notAcceleration(unit.line(), unit.text().contains("/") ? "velocity" : "displacement");
        });
        Header.Field count = header.require(COUNT, "'NDATA:'");
        return List.of(
                new StatedChannel(ValueBlock.readLast(lines, count.line(), count.count(), ValueBlock.FREE, remarks)
                                .toArray())
                        .every(header.number(STEP))
                        .stating(StatedUnit.ofField(header.text(UNIT)))
                        .labelled(header.text(COMPONENT))
                        .from(origin(header))
                        .peaking(header.find(PEAK).flatMap(peak -> peak.peakIn(AccelerationUnit.CM_S2))));
    }

    private static StatedOrigin origin(Header header) {
        // The location is a sensor's code in ESM, but the earthquake's place in AFAD's files.
        String location = header.text(LOCATION).matches("\\w{2}") ? header.text(LOCATION) : "";
        String station = header.text(STATION).isEmpty()
                ? ""
                : header.text(NETWORK) + " " + header.text(STATION) + " " + location;
        StatedOrigin origin = StatedOrigin.of(station, header.text(DATE) + " " + header.text(TIME))
                .startingAt(Dates.moment(header.text(START)));
        String processing = header.text(PROCESSING);
        return processing.isEmpty()
                ? origin
                : origin.corrected(!processing.matches("(?i)(?:none|no|not|raw|unprocessed|uncorrected)\\b.*"));
    }

    private static Pattern key(String name) {
        return Line.pattern("^\\s*" + name + "\\s*:(.*)");
    }
}
