package org.ductile.records.io;

import java.util.List;
import java.util.Optional;

/** Plain text and CSV with a time and an acceleration on each line. */
final class TextReader implements FormatReader {
    @Override
    public boolean recognises(List<Line> head) {
        return true;
    }

    @Override
    public List<Series> read(Lines lines, ReadOptions options, Remarks remarks) {
        Values values = new Values();
        Optional<AccelerationUnit> unit = Optional.empty();
        while (lines.hasNext()) {
            Line line = lines.next();
            int found = RowScanner.POINT.scan(line.text(), values);
            if (found < 0 && values.size() == 0) {
                unit = UnitText.declared(line.prose()).stream().findFirst();
            } else if (found != 0 && found != 2) {
                throw new Refusal(line, "expected a time and an acceleration");
            }
        }
        return List.of(new Series(values.every(2, 1)).at(values.every(2, 0)).in(unit));
    }
}
