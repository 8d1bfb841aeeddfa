package org.ductile.records.suite;

import java.util.function.Supplier;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.Origin;

/** One channel that has been read and checked. Its samples need not be in memory. Any thread may use it. */
public final class SuiteRecord {
    private final ReadChannel read;
    private final int size;
    private final Supplier<Accelerogram> loader;

    SuiteRecord(ReadChannel read, int size, Supplier<Accelerogram> loader) {
        this.read = read;
        this.size = size;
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
    public Origin origin() {
        return read.origin();
    }

    /** The number of samples after processing. */
    public int size() {
        return size;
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

    SuiteRecord scaled(double factor) {
        return new SuiteRecord(read, size, () -> loader.get().scaled(factor));
    }
}
