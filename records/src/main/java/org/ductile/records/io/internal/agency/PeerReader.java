package org.ductile.records.io.internal.agency;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.FormatReader;
import org.ductile.records.io.internal.scan.Header;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.RowScanner;
import org.ductile.records.io.internal.scan.ScannedNumbers;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedOrigin;
import org.ductile.records.io.internal.scan.StatedUnit;
import org.ductile.records.io.internal.scan.ValueBlock;

/** PEER's AT2 files: a source line, a title, the quantity and unit, the count and step, then values in rows. */
public final class PeerReader implements FormatReader {
    private static final int MOST_HEADER_LINES = 6;
    private static final Pattern QUANTITY = Line.pattern("^\\s*(\\w+) TIME (?:SERIES|HISTORY)");
    private static final Pattern COUNT_LINE = Line.pattern("\\bNPTS\\b");
    private static final Pattern COUNT = Line.pattern("(?:NPTS\\s*=|^(?=.*NPTS\\s*,\\s*DT))\\s*" + NumberText.GROUP);
    private static final Pattern STEP = Line.pattern(
            "(?:\\bDT\\s*=|^(?=.*NPTS\\s*,\\s*DT)\\s*\\d++[\\s,]++)\\s*" + NumberText.GROUP + "(?![\\w.])");
    private static final Pattern UNIT = Line.pattern("UNITS OF (.*)");
    private static final Pattern COMPONENT = Line.pattern(",([^,(]*+)[\\s,]*+(?:\\([^)]*+\\)?)?[\\s,]*+$");

    /** The earthquake and its date, perhaps a time, the station, and the component. */
    private static final Pattern TITLE = Line.pattern(
            "^(.*?\\d+/\\d+/\\d+(?:[\\s,]++\\d\\d?:?\\d\\d(?::\\d\\d)?(?=\\s*,))?)[^,]*+,(.*),\\s*+[^,(]++[\\s,]*+(?:\\(.*)?$");

    private static final Pattern SOURCE = Line.pattern("^\\s*(?:PEER|PACIFIC ENGINEERING)\\b.*STRONG.MOTION");

    @Override
    public boolean recognises(List<Line> head) {
        List<Line> filled = head.stream().filter(line -> !line.text().isBlank()).toList();
        for (int i = 1; i < Math.min(filled.size(), MOST_HEADER_LINES); i++) {
            if (filled.get(i).has(COUNT_LINE)) {
                Header above = new Header(filled.subList(0, i));
                boolean named =
                        above.find(QUANTITY).isPresent() && above.find(UNIT).isPresent();
                return (named || filled.get(0).has(SOURCE)) && !isTable(filled.subList(i + 1, filled.size()));
            }
        }
        return false;
    }

    /** People keep PEER's header above a table of times and values, which is then plain text. */
    private static boolean isTable(List<Line> rows) {
        return rows.size() > 1
                && rows.stream()
                        .skip(1)
                        .limit(2)
                        .allMatch(row -> RowScanner.POINT.fields(row).size() == 2)
                && RowScanner.POINT.scan(rows.get(0).text(), new ScannedNumbers()) <= 2;
    }

    @Override
    public List<StatedChannel> read(Lines lines, Remarks remarks) {
        Header header = Header.through(lines, COUNT_LINE, "the line with NPTS and DT");
        header.find(QUANTITY).ifPresent(Header.Field::requireAcceleration);
        Header sizes = new Header(List.of(header.last()));
        int count = sizes.require(COUNT, "a number for NPTS").count();
        ScannedNumbers values = ValueBlock.readLast(lines, header.last(), count, ValueBlock.FREE, remarks);
        return List.of(new StatedChannel(values.toArray())
                .every(sizes.number(STEP))
                .stating(StatedUnit.ofField(header.text(UNIT)))
                .labelled(component(header).orElse(""))
                .from(title(header)
                        .flatMap(title -> title.find(TITLE))
                        .map(found -> StatedOrigin.of(found.group(2), found.group(1)))
                        .orElse(StatedOrigin.UNKNOWN)));
    }

    private static Optional<Line> title(Header header) {
        return header.lines().stream()
                .filter(line -> !line.text().isBlank())
                .skip(1)
                .findFirst();
    }

    /** The title's last item, as in "NORTHRIDGE 01/17/94, ARLETA, UP (CDMG STATION 24087)". */
    private static Optional<String> component(Header header) {
        return title(header)
                .flatMap(title -> title.find(COMPONENT))
                .map(found -> found.group(1))
                // An item of several words is the station, in a title that names no component.
                .filter(item -> !item.strip().contains(" "));
    }
}
