package org.ductile.cli.options.records;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.Decimals;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.Layout;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options for what a file does not say. */
final class ReadingOptions {
    private static final String UNITS = "g, m/s2, cm/s2, gal, mm/s2, nm/s2, in/s2 or ft/s2";

    @Option(
            names = "--dt",
            paramLabel = "S",
            converter = Decimals.Positive.class,
            description = "Seconds between samples, for a file that doesn't say.")
    private Double step;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            converter = Units.class,
            description = "Unit of acceleration, for a file that doesn't say: " + UNITS + ".")
    private AccelerationUnit unit;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            converter = Formats.class,
            description = "Read files as this format, such as peer-at2 or text (default: go by content).")
    private RecordFormat format;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            converter = Layouts.class,
            description = "How plain text is arranged, if that is unclear: rows, pairs, channels, or a word for each"
                    + " column, as in time,acc,up,skip.")
    private Layout layout;

    @Option(
            names = "--header-lines",
            paramLabel = "N",
            description = "Lines above the data of plain text, if that is unclear.")
    private Integer headerLines;

    ReadOptions toLibrary() {
        ReadOptions options = unit == null ? ReadOptions.NONE : ReadOptions.NONE.withUnit(unit);
        options = format == null ? options : options.withFormat(format);
        options = layout == null ? options : options.withLayout(layout);
        ReadOptions stepped = step == null ? options : options.withStep(step);
        return headerLines == null
                ? stepped
                : BadInputException.blaming("--header-lines", () -> stepped.withHeaderLines(headerLines));
    }

    static final class Units implements ITypeConverter<AccelerationUnit> {
        @Override
        public AccelerationUnit convert(String text) {
            return AccelerationUnit.named(text)
                    .orElseThrow(() -> new TypeConversionException(
                            "'" + text + "' is not a unit of acceleration. Choose " + UNITS + "."));
        }
    }

    static final class Formats implements ITypeConverter<RecordFormat> {
        @Override
        public RecordFormat convert(String text) {
            return RecordFormat.named(text)
                    .orElseThrow(() -> new TypeConversionException("unknown format '" + text + "'. Choose from "
                            + Arrays.stream(RecordFormat.values())
                                    .map(RecordFormat::id)
                                    .collect(Collectors.joining(", "))
                            + "."));
        }
    }

    static final class Layouts implements ITypeConverter<Layout> {
        @Override
        public Layout convert(String text) {
            try {
                return Layout.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage() + ".");
            }
        }
    }
}
