package org.ductile.records.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that can be read, in the order in which a file's content is tried against them. */
public enum RecordFormat {
    /** PEER's AT2, new and old. */
    PEER_AT2("peer-at2", "peer", "at2", "peer-at2-old"),
    /** Plain text and CSV. */
    TEXT("text", "plain", "csv");

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> aliases;

    RecordFormat(String id, String... aliases) {
        this.id = id;
        this.aliases = List.of(aliases);
    }

    /** The format with an {@link #id()}, or a short form of it such as {@code peer} or {@code csv}, in any case. */
    public static Optional<RecordFormat> named(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.id.equals(wanted) || format.aliases.contains(wanted))
                .findFirst();
    }

    /** The name used in options and results, such as {@code peer-at2}. */
    public String id() {
        return id;
    }

    /** The same as {@link #id()}. */
    @Override
    public String toString() {
        return id;
    }

    FormatReader reader() {
        return switch (this) {
            case PEER_AT2 -> new PeerReader();
            case TEXT -> new TextReader();
        };
    }
}
