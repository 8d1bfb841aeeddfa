package org.ductile.records.io.internal.text;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.records.io.internal.scan.Dates;
import org.ductile.records.io.internal.scan.StatedOrigin;

/**
 * What a table says of its samples' times.
 *
 * @param seconds the time of each, if they are told apart
 * @param date the day from whose midnight {@code first} counts, if that is known
 * @param first the time of the first sample in s, on the table's own clock
 */
record StatedTimes(Optional<double[]> seconds, Optional<LocalDate> date, OptionalDouble first) {
    static final StatedTimes NONE = new StatedTimes(Optional.empty(), Optional.empty(), OptionalDouble.empty());

    static StatedTimes of(double[] seconds) {
        return new StatedTimes(Optional.of(seconds), Optional.empty(), OptionalDouble.of(seconds[0]));
    }

    /** An origin that has the first sample's time. Plain seconds count from the start that a header gives. */
    StatedOrigin in(StatedOrigin origin, Optional<Instant> inHeader) {
        if (date.isPresent()) {
            return origin.startingAt(Dates.at(date.get(), first.orElseThrow()));
        }
        double later = seconds.map(times -> times[0]).orElse(0.0);
        // A clock's times have been counted from 0, and so differ from its first reading.
        if (inHeader.isPresent() && first.orElse(0) == later) {
            return origin.startingAt(inHeader.get().plusNanos(Math.round(1e9 * later)));
        }
        return first.isPresent() ? origin.firstAt(first.getAsDouble()) : origin;
    }
}
