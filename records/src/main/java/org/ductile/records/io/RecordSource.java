package org.ductile.records.io;

import java.util.function.Supplier;
import org.ductile.records.io.internal.binary.StationFiles;

/**
 * A file that a {@link RecordFinder} has found, on disk, in an archive or in memory. Two are equal if they are in one
 * place. Any thread may read it.
 */
public final class RecordSource {
    private final String location;
    private final String place;
    private final String fileName;
    private final boolean named;
    private final Supplier<byte[]> content;
    private final Supplier<StationFiles> stations;

    /**
     * @param place the location made absolute, with slashes
     */
    RecordSource(
            String location,
            String place,
            String fileName,
            boolean named,
            Supplier<byte[]> content,
            Supplier<StationFiles> stations) {
        this.location = location;
        this.place = place;
        this.fileName = fileName;
        this.named = named;
        this.content = content;
        this.stations = stations;
    }

    /** Whether the file was asked for by its own name, rather than found in a folder or an archive. */
    public boolean isNamed() {
        return named;
    }

    /** The path, starting as it was given. {@code a.zip!b.V2} is the member {@code b.V2} of an archive. */
    public String location() {
        return location;
    }

    /**
     * Reads the file afresh.
     *
     * @throws RecordException if it cannot be read as a record
     */
    public RecordFile read(ReadOptions options) {
        return RecordFile.read(this, options);
    }

    /** Reads the file as a table, as {@link TableFile#read(java.nio.file.Path, String...)} does. */
    public TableFile table(String... expected) {
        return TableFile.read(location, content, expected);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RecordSource source && place.equals(source.place);
    }

    @Override
    public int hashCode() {
        return place.hashCode();
    }

    /** The same as {@link #location()}. */
    @Override
    public String toString() {
        return location;
    }

    /** The {@link #location()} made absolute, with slashes. */
    public String place() {
        return place;
    }

    String fileName() {
        return fileName;
    }

    byte[] content() {
        return content.get();
    }

    StationFiles stations() {
        return stations.get();
    }
}
