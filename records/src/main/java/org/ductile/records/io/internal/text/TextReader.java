package org.ductile.records.io.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.ductile.records.io.Layout;
import org.ductile.records.io.internal.scan.FormatReader;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.StatedChannel;

/** Plain text and CSV: whatever is in no agency's format. */
public final class TextReader implements FormatReader {
    private static final Pattern VOLUME_THREE = Line.pattern("^\\s*response and fourier amplitude spectra");

    private static final Pattern JSON = Line.pattern("^\\s*+(?:\\{\\s*+(?:\"|$)|\\[\\s*+(?:[\\[{]|$|[-\\d.e]++,))");

    private static final List<Layout> NAMED_LAYOUTS = List.of(Layout.ROWS, Layout.PAIRS, Layout.CHANNELS);

    private final Optional<Layout> layout;
    private final OptionalInt headerLines;

    /** A reader that works out whatever is not given. */
    public TextReader(Optional<Layout> layout, OptionalInt headerLines) {
        this.layout = layout;
        this.headerLines = headerLines;
    }

    @Override
    public boolean recognises(List<Line> head) {
        return true;
    }

    @Override
    public List<StatedChannel> read(Lines lines, Remarks remarks) {
        Line first = lines.peek().orElseThrow();
        if (first.has(VOLUME_THREE)) {
            throw Refusal.notAcceleration(first, "spectra");
        }
        if (ObsPyTraces.startWith(first)) {
            return ObsPyTraces.read(lines, remarks);
        }
        try {
            return readBlocks(lines, remarks);
        } catch (Refusal refusal) {
            if (first.has(JSON)) {
                throw new Refusal("this is JSON, which is not read; save its times and accelerations as two columns of"
                        + " CSV, as with pandas' to_csv");
            }
            throw refusal;
        }
    }

    private List<StatedChannel> readBlocks(Lines lines, Remarks remarks) {
        Lines start = lines.copy();
        try {
            return readTable(lines, remarks);
        } catch (Interruption interruption) {
            DataBlocks blocks = new DataBlocks(start);
            Optional<Lines> acceleration = headerLines.isEmpty() ? blocks.accelerationAlone(remarks) : Optional.empty();
            if (acceleration.isPresent()) {
                lines.skipAll();
                return read(acceleration.get(), remarks);
            }
            throw new Refusal(interruption.getMessage() + "; " + blocks.remedy());
        }
    }

    /** Remarks are passed on only if the table is read, since a second try may follow a refusal. */
    private List<StatedChannel> readTable(Lines lines, Remarks remarks) {
        Remarks own = new Remarks();
        Optional<Lines> upright = layout.filter(NAMED_LAYOUTS::contains).isEmpty() && headerLines.isEmpty()
                ? SidewaysTable.upright(lines)
                : Optional.empty();
        if (upright.isPresent()) {
            lines.skipAll();
            own.note("the times are in a row, so the rows are read as columns; any line number counts down these");
        }
        Lines rows = upright.orElseGet(() -> FixedColumns.parted(lines));
        StatedOffsets offsets = new StatedOffsets(rows);
        Timestamps stamps = Timestamps.in(rows);
        NumberTable table =
                new NumberTable(stamps.removedFrom(WordColumns.removedFrom(rows, stamps, own)), headerLines, own);
        ChannelExtractor extractor = new ChannelExtractor(table, stamps, layout, own);
        List<StatedChannel> channels = extractor.extract();
        offsets.applyTo(channels, extractor.titlesOfChannels(), table.scanner(), own);
        remarks.addAll(own, "");
        return channels;
    }
}
