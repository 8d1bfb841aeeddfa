package org.ductile.records.io;

import java.util.List;
import java.util.regex.Pattern;

/** Plain text and CSV: whatever is in no agency's format. */
final class PlainReader implements FormatReader {
    private static final Pattern VOLUME_ONE =
            Line.pattern("^\\s*(?:(?:file +\\d+ of )?uncorrected accelerogram data|\\* vol1ds)");
    private static final Pattern VOLUME_THREE = Line.pattern("^\\s*response and fourier amplitude spectra");

    @Override
    public boolean recognises(List<Line> head) {
        return true;
    }

    @Override
    public List<Series> read(Lines lines, ReadOptions options, Remarks remarks) {
        Line first = lines.peek().orElseThrow();
        if (first.has(VOLUME_ONE) && options.headerLines().isEmpty()) {
            throw new Refusal(first, "uncorrected Volume 1 files cannot be read; use the record's Volume 2 (V2) file");
        }
        if (first.has(VOLUME_THREE)) {
            throw Refusal.notAcceleration(first, "spectra");
        }
        PlainTable table = new PlainTable(PlainWordColumns.removedFrom(lines, remarks), options.headerLines(), remarks);
        return new PlainSeries(table, options, remarks).extract();
    }
}
