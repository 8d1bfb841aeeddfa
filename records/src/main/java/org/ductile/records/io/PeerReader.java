package org.ductile.records.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** PEER's AT2 files: a source line, a title, the quantity and unit, the count and step, then values in rows. */
final class PeerReader implements FormatReader {
    private static final Pattern QUANTITY = Line.pattern("^\\W*(\\w+) TIME (?:SERIES|HISTORY)");
    private static final Pattern COUNT_LINE = Line.pattern("\\bNPTS\\b");
    private static final Pattern COUNT = Line.pattern("(?:NPTS\\s*=|^(?=.*NPTS\\s*,\\s*DT))\\s*" + Numbers.GROUP);
    private static final Pattern STEP =
            Line.pattern("(?:\\bDT\\s*=|^(?=.*NPTS\\s*,\\s*DT)\\s*\\d++[\\s,]++)\\s*" + Numbers.GROUP + "(?![\\w.])");
    private static final Pattern UNIT = Line.pattern("UNITS OF (.*)");
    private static final Pattern COMPONENT = Line.pattern(",([^,(]*+)(?:\\([^)]*+\\)?)?[\\s,]*+$");
    private static final Pattern SOURCE = Line.pattern("^\\W*(?:PEER|PACIFIC ENGINEERING)\\b.*STRONG.MOTION");

    @Override
    public boolean recognises(List<Line> head) {
        List<Line> four =
                head.stream().filter(line -> !line.text().isBlank()).limit(4).toList();
        return four.size() == 4
                && four.get(3).has(COUNT_LINE)
                && (four.get(0).has(SOURCE)
                        || (four.get(2).has(QUANTITY) && four.get(2).has(UNIT)));
    }

    @Override
    public List<Series> read(Lines lines, ReadOptions options, Remarks remarks) {
        Header header = Header.through(lines, COUNT_LINE, "the line with NPTS and DT");
        header.find(QUANTITY).ifPresent(Header.Field::requireAcceleration);
        Header sizes = new Header(List.of(header.last()));
        int count = sizes.require(COUNT, "a number for NPTS").count();
        Values values = Block.readLast(lines, header.last(), count, Block.FREE, remarks);
        return List.of(new Series(values.toArray())
                .every(sizes.number(STEP))
                .in(UnitText.first(header.text(UNIT)))
                .labelled(component(header).orElse("")));
    }

    /** The title's last item, as in "NORTHRIDGE 01/17/94, ARLETA, UP (CDMG STATION 24087)". */
    private static Optional<String> component(Header header) {
        return header.lines().stream()
                .filter(line -> !line.text().isBlank())
                .skip(1)
                .findFirst()
                .flatMap(title -> title.find(COMPONENT))
                .map(found -> found.group(1))
                // An item of several words is the station, in a title that names no component.
                .filter(item -> !item.strip().contains(" "));
    }
}
