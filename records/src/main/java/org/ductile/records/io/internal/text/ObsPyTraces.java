package org.ductile.records.io.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ductile.records.io.internal.scan.Dates;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedOrigin;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.ValueBlock;

/** The SLIST and TSPAIR text of ObsPy and IRIS: for each trace a line of facts, then values, bare or after their times. */
final class ObsPyTraces {
    private static final Pattern FACTS = Line.pattern("^\\s*+TIMESERIES ([^,]*+), *+(\\d++) samples, *+"
            + NumberText.GROUP + " sps,[^,]*+, *+(SLIST|TSPAIR), *+(\\w++) *+(?:,([^,]*+))?");
    private static final Pattern OTHER_QUANTITY = Line.pattern("\\s*+[cmnu]?m(/s(?:ec)?)?\\s*+");

    private ObsPyTraces() {}

    static boolean startWith(Line line) {
        return line.has(FACTS);
    }

    static List<StatedChannel> read(Lines lines, Remarks remarks) {
        List<StatedChannel> traces = new ArrayList<>();
        Set<String> names = new HashSet<>();
        while (lines.peek().filter(ObsPyTraces::startWith).isPresent()) {
            Line line = lines.next();
            MatchResult facts = line.find(FACTS).orElseThrow();
            if (!names.add(facts.group(1))) {
                throw new Refusal(
                        line,
                        Line.quote(facts.group(1)) + " goes on in a second trace, so it has a gap or an overlap;"
                                + " merge the traces, or keep only one");
            }
            traces.add(trace(line, facts, lines.takeUntil(ObsPyTraces::startWith), remarks));
        }
        return traces;
    }

    private static StatedChannel trace(Line line, MatchResult facts, Lines rows, Remarks remarks) {
        String unit = facts.group(6) == null ? "" : facts.group(6);
        Matcher other = OTHER_QUANTITY.matcher(unit);
        if (other.matches()) {
            throw Refusal.notAcceleration(line, other.group(1) == null ? "displacement" : "velocity");
        }
        int count = NumberText.count(line, NumberText.parse(facts.group(2)));
        Timestamps stamps = facts.group(4).equalsIgnoreCase("TSPAIR") ? Timestamps.in(rows) : Timestamps.NONE;
        Lines values = stamps.removedFrom(rows);
        StatedChannel trace = new StatedChannel(ValueBlock.readLast(values, line, count, ValueBlock.FREE, remarks)
                .toArray());
        values.peek().ifPresent(rest -> remarks.warn(rest.at("this and any further lines of the trace are left out")));
        if (stamps.exist() && count > 0) {
            stamps.times(
                            IntStream.rangeClosed(1, count)
                                    .map(row -> line.number() + row)
                                    .toArray(),
                            remarks)
                    .seconds()
                    .ifPresent(trace::at);
        }
        // The name is network_station_location_channel_quality.
        String[] name = facts.group(1).split("_", -1);
        boolean counts = unit.isBlank() && facts.group(5).equalsIgnoreCase("INTEGER");
        return trace.every(1 / NumberText.parse(facts.group(3)))
                .stating(StatedUnit.ofField(counts ? "counts" : unit))
                .from(StatedOrigin.UNKNOWN.startingAt(Dates.moment(line.prose().replace(",", " "))))
                .labelled(name.length > 3 ? name[3] : "");
    }
}
