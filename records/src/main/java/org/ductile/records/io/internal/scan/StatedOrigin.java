package org.ductile.records.io.internal.scan;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a header says that a channel comes from. A text is empty if it does not say.
 *
 * @param event anything that all channels of one recording share, and that another recording at the station does not
 * @param sensor what tells the channel from others of the recording that have the same label
 * @param firstTime the first sample's time in s, on a clock that has no date
 * @param azimuth in degrees, if the header has it outside the channel's label
 */
public record StatedOrigin(
        String station,
        String event,
        String sensor,
        Stage stage,
        OptionalDouble azimuth,
        Optional<Instant> start,
        OptionalDouble firstTime) {

    /** Whether the agency has filtered the channel and corrected its baseline. */
    public enum Stage {
        UNSTATED,
        UNCORRECTED,
        CORRECTED
    }

    public static final StatedOrigin UNKNOWN = of("", "");

    public static StatedOrigin of(String station, String event) {
        return new StatedOrigin(
                tidy(station),
                tidy(event),
                "",
                Stage.UNSTATED,
                OptionalDouble.empty(),
                Optional.empty(),
                OptionalDouble.empty());
    }

    public StatedOrigin bySensor(String name) {
        return new StatedOrigin(station, event, tidy(name), stage, azimuth, start, firstTime);
    }

    public StatedOrigin corrected(boolean isCorrected) {
        return new StatedOrigin(
                station, event, sensor, isCorrected ? Stage.CORRECTED : Stage.UNCORRECTED, azimuth, start, firstTime);
    }

    /** Anything but an angle means that the header does not give one. */
    public StatedOrigin pointing(double degrees) {
        OptionalDouble known =
                Math.abs(degrees) <= 360 ? OptionalDouble.of((degrees + 360) % 360) : OptionalDouble.empty();
        return new StatedOrigin(station, event, sensor, stage, known, start, firstTime);
    }

    public StatedOrigin startingAt(Instant firstSample) {
        return startingAt(Optional.of(firstSample));
    }

    public StatedOrigin startingAt(Optional<Instant> firstSample) {
        return new StatedOrigin(station, event, sensor, stage, azimuth, firstSample, firstTime);
    }

    public StatedOrigin firstAt(double seconds) {
        return new StatedOrigin(station, event, sensor, stage, azimuth, start, OptionalDouble.of(seconds));
    }

    private static String tidy(String text) {
        return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }
}
