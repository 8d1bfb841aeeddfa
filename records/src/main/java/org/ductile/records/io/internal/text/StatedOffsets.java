package org.ductile.records.io.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.RowScanner;
import org.ductile.records.io.internal.scan.ScannedNumbers;
import org.ductile.records.io.internal.scan.StatedChannel;

/** The head of NIED's CSV download, whose values keep the recorder's offsets and state them under {@code #Offset}. */
final class StatedOffsets {
    private static final int SEARCHED_LINES = 60;
    private static final Pattern OPENING = Line.pattern("^\\W*+K(?:ik)?-NET CSV");
    private static final Pattern OFFSET = Line.pattern("^[\\s\"]*+#\\s*+Offset\\W*+$");
    private static final Pattern RATE = Line.pattern("^\\W*+SamplingFrequency\\(Hz\\)\\W*+$");
    private static final Pattern DURATION = Line.pattern("^\\W*+DurationTime\\(s\\)\\W*+$");

    /** KiK-net's columns, which it titles 1 to 6. */
    private static final List<String> KIK_NET =
            List.of("N-S borehole", "E-W borehole", "U-D borehole", "N-S", "E-W", "U-D");

    private final List<Line> head;

    StatedOffsets(Lines lines) {
        head = lines.ahead(SEARCHED_LINES).stream()
                .filter(line -> !line.text().isBlank())
                .toList();
    }

    /** Takes each channel's offset out of its values, if the file is of this kind. */
    void applyTo(List<StatedChannel> channels, List<ColumnTitle> titles, RowScanner scanner, Remarks remarks) {
        Optional<Line> names = below(OFFSET, 1);
        Optional<Line> numbers = below(OFFSET, 2);
        if (names.isEmpty() || numbers.isEmpty()) {
            if (head.stream().anyMatch(line -> line.has(OPENING))) {
                remarks.warnOfOffset(
                        "this K-NET CSV states no offsets, so none is removed; --baseline 0 removes the mean");
            }
            return;
        }
        List<String> columns = RowScanner.POINT.fields(bare(names.get()));
        double[] offsets = numbers(numbers.get(), scanner);
        for (int i = 0; i < channels.size(); i++) {
            int column = columns.indexOf(titles.get(i).text());
            if (column < 0 || offsets.length != columns.size()) {
                throw new Refusal(
                        numbers.get(), "these offsets do not fit the titles of the columns; get a clean copy");
            }
            remove(offsets[column], channels.get(i).values(), remarks);
            if (columns.size() == KIK_NET.size() && channels.get(i).label().isEmpty()) {
                channels.get(i).labelled(KIK_NET.get(column));
            }
        }
        long promised = Math.round(number(RATE, scanner) * number(DURATION, scanner));
        if (channels.get(0).values().length < promised) {
            remarks.warn("the header's rate and duration make " + promised + " samples, but there are "
                    + channels.get(0).values().length + "; check that the file was not cut short");
        }
    }

    private static void remove(double offset, double[] values, Remarks remarks) {
        if (Math.abs(Arrays.stream(values).average().orElse(0)) < 0.1 * Math.abs(offset) && Math.abs(offset) > 0.1) {
            remarks.warn(
                    "a channel's mean is far below the offset that the header states, so that is taken to be removed already");
            return;
        }
        Arrays.setAll(values, i -> values[i] - offset);
        remarks.note("the offset that the header states is removed");
    }

    private double number(Pattern label, RowScanner scanner) {
        return below(label, 1)
                .map(line -> numbers(line, scanner))
                .filter(found -> found.length == 1)
                .map(found -> found[0])
                .orElse(0.0);
    }

    private static double[] numbers(Line line, RowScanner scanner) {
        ScannedNumbers numbers = new ScannedNumbers();
        // A spreadsheet may change the data's separators and leave those of a comment.
        (line.prose().contains(".") ? RowScanner.POINT : scanner)
                .scan(bare(line).text(), numbers);
        return numbers.toArray();
    }

    private static Line bare(Line line) {
        return new Line(line.number(), line.prose().replaceFirst("#", ""));
    }

    private Optional<Line> below(Pattern label, int distance) {
        return IntStream.range(0, head.size() - distance)
                .filter(i -> head.get(i).has(label))
                .mapToObj(i -> head.get(i + distance))
                .findFirst();
    }
}
