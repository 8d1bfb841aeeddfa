package org.ductile.records.suite;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.Origin;

/** One channel that has been read and checked. Its samples need not be in memory. Any thread may use it. */
public final class SuiteRecord {
    /** Of a step: a start that is moved this near to whole steps is moved by them. */
    private static final double WHOLE_STEPS = 0.02;

    private final ReadChannel read;
    private final int size;
    private final double duration;
    private final double startMoved;
    private final Supplier<Accelerogram> loader;
    private volatile Map<String, String> measures;

    SuiteRecord(ReadChannel read, int size, double duration, double startMoved, Supplier<Accelerogram> loader) {
        this.read = read;
        this.size = size;
        this.duration = duration;
        this.startMoved = startMoved;
        this.loader = loader;
    }

    /** The name in results: the {@link #fileName}, with {@code #channel} added if the file has several. */
    public String name() {
        return read.name();
    }

    /** The file's name, with as many of its folders as tell it from the suite's other files. */
    public String fileName() {
        return read.fileName();
    }

    /** The file's path, starting as it was given. */
    public String location() {
        return read.source().location();
    }

    /** The file's {@linkplain org.ductile.records.io.RecordFile#sha256() hash}. */
    public String sha256() {
        return read.sha256();
    }

    /** The name of the file's format, or {@code built-in}. */
    public String format() {
        return read.format();
    }

    /** The channel's place in its file, from 1. */
    public int channel() {
        return read.number();
    }

    /** The component as the file names it, or an empty text. */
    public String component() {
        return read.label();
    }

    /** Whether the file says that the component is vertical. */
    public boolean vertical() {
        return read.vertical();
    }

    /** The station, earthquake and direction, so far as the file says. */
    Origin origin() {
        return read.origin();
    }

    /** The number of samples after processing. */
    public int size() {
        return size;
    }

    /** In s, after processing. */
    public double duration() {
        return duration;
    }

    /**
     * The processed record, under {@link #name}. In a large suite each call reads the file, so keep the result for as
     * long as it is needed.
     *
     * @throws SuiteException if the file has changed since it was checked
     */
    public Accelerogram load() {
        return loader.get().named(name());
    }

    ReadChannel read() {
        return read;
    }

    /** How much later it starts, once processed, than as it was read, in s. */
    double startMoved() {
        return startMoved;
    }

    String attribute(String name) {
        if (!Measures.BY_NAME.containsKey(name)) {
            return read.listing().attributes().getOrDefault(name, "");
        }
        if (measures == null) {
            measures = Measures.of(load());
        }
        return measures.get(name);
    }

    SuiteRecord scaled(double factor) {
        return new SuiteRecord(
                read, size, duration, startMoved, () -> loader.get().scaled(factor));
    }

    SuiteRecord changed(UnaryOperator<Accelerogram> change) {
        Supplier<Accelerogram> changed = () -> change.apply(loader.get());
        Accelerogram once = changed.get();
        return new SuiteRecord(read, once.size(), once.duration(), startMoved, changed);
    }

    /** Processed again, with any cuts at the times of a partner that starts this many seconds sooner. */
    SuiteRecord cutOnClockOf(SuiteRecord earlier, double delay) {
        if (!read.processing().cuts()) {
            return this;
        }
        Processing steps = read.processing().cuttingEarlier(earlier.read.firstTime() + delay - read.firstTime());
        Accelerogram original = read.readAgain();
        try {
            Processing.Processed again = steps.apply(original);
            return new SuiteRecord(
                    read,
                    again.record().size(),
                    again.record().duration(),
                    again.startMoved(),
                    () -> steps.apply(read.readAgain()).record());
        } catch (SuiteException e) {
            throw new SuiteException(
                    name() + " starts " + ReadSummary.brief(delay) + " s after its partner, and in its own times "
                            + e.getMessage(),
                    e);
        }
    }

    /** After quiet seconds. As with a tail, whole steps lead up to it over one step, and otherwise it jumps. */
    SuiteRecord delayed(double seconds) {
        return changed(record -> {
            double steps = seconds / record.step().orElse(Double.NaN);
            boolean even = Math.abs(steps - Math.rint(steps)) < WHOLE_STEPS;
            int zeros = even ? (int) Math.rint(steps) : 2;
            double[] values = new double[zeros + record.size()];
            System.arraycopy(record.accelerations(), 0, values, zeros, record.size());
            if (even) {
                return Accelerogram.evenlySpaced(name(), record.step().getAsDouble(), values);
            }
            double[] times = new double[values.length];
            Arrays.setAll(times, i -> i == 0 ? 0 : seconds + (record.time(Math.max(0, i - zeros)) - record.time(0)));
            return Accelerogram.of(name(), times, values);
        });
    }
}
