package org.ductile.records.suite;

import static org.ductile.records.suite.ReadSummary.brief;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ductile.records.Accelerogram;
import org.ductile.records.measures.IntensityMeasures;
import org.ductile.records.processing.Bandpass;
import org.ductile.records.processing.Baseline;

/**
 * What is done to each record of a suite. The steps go in the order of the methods here, whatever the order of the
 * calls. Instances are immutable.
 */
public final class Processing {
    /** Leaves the records as they were read. */
    public static final Processing NONE = new Processing();

    /** The change in peak displacement, from dropping the filter's pads, that is worth a warning. */
    private static final double NOTABLE_DRIFT = 0.1;

    /** In m/s². Energies go with its square, and a double ends at 1e308. */
    private static final double LARGEST_PEAK = 1e100;

    /** No analysis of a longer record could end, and refusing it here lets a suite go on without it. */
    private static final double LONGEST_S = 1e9;

    // Null leaves a step out. Only a fresh copy is ever changed.
    private Double from;
    private Double until;
    private Baseline baseline;
    private Bandpass filter;
    private boolean keepPads;
    private Double factor;
    private Double peak;
    private Double tail;

    /** @param startMoved how much later it starts than the original, in s */
    record Processed(Accelerogram record, double startMoved) {}

    private Processing() {}

    /** Drops what comes before this time in s, which becomes time 0. */
    public Processing from(double time) {
        return with(copy -> copy.from = time);
    }

    /** Drops what comes after this time of the original record, in s. */
    public Processing until(double time) {
        return with(copy -> copy.until = time);
    }

    /** Removes a polynomial from the acceleration. */
    public Processing withBaseline(Baseline polynomial) {
        return with(copy -> copy.baseline = Objects.requireNonNull(polynomial, "polynomial"));
    }

    /** Filters the record, and keeps or drops the zeros that the filter adds before and after it. */
    public Processing withFilter(Bandpass bandpass, boolean keepingPads) {
        return with(copy -> {
            copy.filter = Objects.requireNonNull(bandpass, "bandpass");
            copy.keepPads = keepingPads;
        });
    }

    /** Multiplies the accelerations. */
    public Processing scaled(double by) {
        return with(copy -> copy.factor = by);
    }

    /** Scales each record by itself to this peak, in m/s². */
    public Processing scaledToPeak(double acceleration) {
        return with(copy -> copy.peak = acceleration);
    }

    /** Adds quiet seconds at the end. */
    public Processing withTail(double seconds) {
        return with(copy -> copy.tail = seconds);
    }

    boolean removesOffsets() {
        return baseline != null || (filter != null && filter.low() > 0);
    }

    boolean setsPeak() {
        return peak != null;
    }

    boolean cuts() {
        return from != null || until != null;
    }

    /** For a record whose own times are this many seconds behind those of the cuts. */
    Processing cuttingEarlier(double seconds) {
        return with(copy -> {
            copy.from = from == null ? null : from - seconds;
            copy.until = until == null ? null : until - seconds;
        });
    }

    Processing times(double further) {
        return further == 1 ? this : scaled(factor == null ? further : factor * further);
    }

    /** Once its notes and warnings have been given. */
    Processed apply(Accelerogram original) {
        return apply(original, note -> {}, warning -> {});
    }

    /** @throws SuiteException if a step does not suit this record */
    Processed apply(Accelerogram original, Consumer<String> notes, Consumer<String> warnings) {
        Accelerogram record = cut(original, notes);
        record = step(record, "--baseline", baseline, each -> baseline.apply(each));
        Accelerogram unpadded = step(record, "--bandpass", filter, each -> filtered(each, notes, warnings));
        record = keepPads ? step(record, "--keep-pads", filter, each -> filter.applyKeepingPads(each)) : unpadded;
        double pad = (record.duration() - unpadded.duration()) / 2;
        record = step(record, "--scale", factor, each -> each.scaled(factor));
        record = step(record, "--scale-pga", peak, each -> each.scaledToPeak(peak));
        if (!(record.duration() <= LONGEST_S)) {
            throw new SuiteException("it lasts for more than 30 years. Check its times, or give --dt.");
        }
        if (record.peakAcceleration() > LARGEST_PEAK) {
            throw new SuiteException("the peak is " + brief(record.peakAcceleration() / Accelerogram.GRAVITY)
                    + " g, and the response would overflow. Check the unit, and any scaling.");
        }
        double cutOff = from == null ? 0 : Math.max(0, from - original.time(0));
        return new Processed(step(record, "--tail", tail, each -> each.withTail(tail)), cutOff - pad);
    }

    private Accelerogram cut(Accelerogram original, Consumer<String> notes) {
        Accelerogram shortened = step(original, "--until", until, each -> each.until(until));
        if (until != null && until > original.time(original.size() - 1)) {
            notes.accept("the record ends before --until; --tail would lengthen it");
        }
        Accelerogram record = step(shortened, "--from", from, each -> each.from(from));
        if (original.step().isPresent() && record.step().isEmpty()) {
            notes.accept("a cut falls between samples, so the record is now unevenly spaced");
        }
        return record;
    }

    private Accelerogram filtered(Accelerogram record, Consumer<String> notes, Consumer<String> warnings) {
        Accelerogram filtered = filter.apply(record);
        if (record.step().isEmpty()) {
            notes.accept("resampled every " + brief(filtered.step().orElseThrow()) + " s for --bandpass");
        }
        if (keepPads) {
            return filtered;
        }
        double withPads = IntensityMeasures.of(filter.applyKeepingPads(record)).peakDisplacement();
        if (Math.abs(IntensityMeasures.of(filtered).peakDisplacement() - withPads) > NOTABLE_DRIFT * withPads) {
            warnings.accept("without the filter's pads the ground displacement drifts, which also affects long"
                    + " periods; --keep-pads avoids that");
        }
        return filtered;
    }

    private static Accelerogram step(
            Accelerogram record, String option, Object value, UnaryOperator<Accelerogram> change) {
        try {
            return value == null ? record : change.apply(record);
        } catch (IllegalArgumentException e) {
            throw new SuiteException(option + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new SuiteException(
                    option + " needs more memory than Java has, for this record. Ask for less, or give Java more, as in"
                            + " JAVA_OPTS=-Xmx4g.",
                    e);
        }
    }

    private Processing with(Consumer<Processing> change) {
        Processing copy = new Processing();
        copy.from = from;
        copy.until = until;
        copy.baseline = baseline;
        copy.filter = filter;
        copy.keepPads = keepPads;
        copy.factor = factor;
        copy.peak = peak;
        copy.tail = tail;
        change.accept(copy);
        return copy;
    }
}
