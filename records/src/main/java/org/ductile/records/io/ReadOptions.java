package org.ductile.records.io;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a file does not say, or says wrongly. An option that contradicts the file wins, with a warning. Messages call
 * the options by their names on the command line, which are given below. Instances are immutable.
 */
public final class ReadOptions {
    /** No options: everything comes from the file. */
    public static final ReadOptions NONE =
            new ReadOptions(OptionalDouble.empty(), null, null, null, OptionalInt.empty());

    private final OptionalDouble step;
    private final AccelerationUnit unit;
    private final RecordFormat format;
    private final Layout layout;
    private final OptionalInt headerLines;

    private ReadOptions(
            OptionalDouble step, AccelerationUnit unit, RecordFormat format, Layout layout, OptionalInt headerLines) {
        this.step = step;
        this.unit = unit;
        this.format = format;
        this.layout = layout;
        this.headerLines = headerLines;
    }

    /** With the time between samples, in s ({@code --dt}). */
    public ReadOptions withStep(double seconds) {
        if (!(seconds > 0) || Double.isInfinite(seconds)) {
            throw new IllegalArgumentException("the time step must be a positive number of seconds, not " + seconds);
        }
        return new ReadOptions(OptionalDouble.of(seconds), unit, format, layout, headerLines);
    }

    /** With the unit of the file's accelerations ({@code --units}). */
    public ReadOptions withUnit(AccelerationUnit newUnit) {
        return new ReadOptions(step, Objects.requireNonNull(newUnit, "unit"), format, layout, headerLines);
    }

    /** With the format, in place of recognising it by content ({@code --format}). */
    public ReadOptions withFormat(RecordFormat newFormat) {
        return new ReadOptions(step, unit, Objects.requireNonNull(newFormat, "format"), layout, headerLines);
    }

    /** With the arrangement of a plain text file's numbers ({@code --layout}). Other formats have their own. */
    public ReadOptions withLayout(Layout newLayout) {
        return new ReadOptions(step, unit, format, Objects.requireNonNull(newLayout, "layout"), headerLines);
    }

    /** With the number of lines above a plain text file's data ({@code --header-lines}). */
    public ReadOptions withHeaderLines(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of header lines must be 0 or more, not " + count);
        }
        return new ReadOptions(step, unit, format, layout, OptionalInt.of(count));
    }

    OptionalDouble step() {
        return step;
    }

    Optional<AccelerationUnit> unit() {
        return Optional.ofNullable(unit);
    }

    Optional<RecordFormat> format() {
        return Optional.ofNullable(format);
    }

    Optional<Layout> layout() {
        return Optional.ofNullable(layout);
    }

    OptionalInt headerLines() {
        return headerLines;
    }
}
