package org.ductile.records.io;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.records.io.internal.scan.Azimuths;
import org.ductile.records.io.internal.scan.StatedOrigin;
import org.ductile.records.io.internal.scan.StatedOrigin.Stage;

/** Where a channel comes from, so far as its file says. Instances are immutable. */
public final class Origin {
    private static final Pattern PEER_NUMBER = Pattern.compile("(?i)^(?:RSN|NGA_no|NGA)_?0*(\\d+)[_.-]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** Channels that start further apart than this are not of one recording. */
    private static final Duration SAME_RECORDING = Duration.ofMinutes(2);

    /** The origin of a channel whose file says nothing of it. */
    public static final Origin UNKNOWN = new Origin(StatedOrigin.UNKNOWN, "", "");

    private final StatedOrigin stated;
    private final String label;
    private final String peerNumber;

    Origin(StatedOrigin stated, String label, String fileName) {
        this.stated = stated;
        this.label = label;
        Matcher number = PEER_NUMBER.matcher(fileName);
        this.peerNumber = number.find() ? "RSN" + number.group(1) : "";
    }

    /** The station's code or name, or an empty text. */
    public String station() {
        return stated.station();
    }

    /** The earthquake's name or time as the file words it, or an empty text. */
    public String event() {
        return stated.event();
    }

    /** A horizontal sensor's direction, in degrees clockwise from north. */
    public OptionalDouble azimuth() {
        return stated.azimuth().isPresent() ? stated.azimuth() : Azimuths.named(label);
    }

    /** The date and time of the first sample, if the file gives them beyond doubt. With no zone they are in UTC. */
    public Optional<Instant> start() {
        return stated.start();
    }

    /** Without a {@link #start()}, the first of the file's own times, in s: a plain number, or a time of day. */
    public OptionalDouble firstTime() {
        return stated.firstTime();
    }

    /** Whether the channel is known to be as the instrument gave it, with no filter or baseline correction. */
    public boolean isUncorrected() {
        return stated.stage() == Stage.UNCORRECTED;
    }

    /**
     * Why two channels cannot be of one recording, as in "different stations, CLC and CCC". It is empty if they are, or
     * if the files cannot tell. Where both files' names have PEER's record sequence number, that decides.
     */
    public Optional<String> conflictWith(Origin other) {
        if (bothNumbered(other)) {
            return difference("records", peerNumber, other.peerNumber);
        }
        return difference("stations", station(), other.station())
                .or(() -> difference("events", event(), other.event()))
                .or(() -> start().flatMap(mine -> other.start()
                        .filter(theirs -> Duration.between(mine, theirs).abs().compareTo(SAME_RECORDING) > 0)
                        .map(theirs -> "different times, " + mine + " and " + theirs)));
    }

    /** Whether the files show that two channels were recorded at one station in one earthquake. */
    public boolean sameRecordingAs(Origin other) {
        boolean placed = !station().isEmpty() && !other.station().isEmpty();
        boolean dated = (!event().isEmpty() && !other.event().isEmpty())
                || (start().isPresent() && other.start().isPresent());
        return (bothNumbered(other) || (placed && dated)) && conflictWith(other).isEmpty();
    }

    boolean isCorrected() {
        return stated.stage() == Stage.CORRECTED;
    }

    /** Equal for all channels of a recording. Empty if the file does not identify it. */
    Optional<List<String>> recordingKey() {
        return Optional.of(List.of(plain(station()), plain(event()))).filter(key -> !key.contains(""));
    }

    /** Equal for the corrected and the uncorrected copy of a channel. */
    Optional<List<String>> channelKey() {
        return recordingKey().map(key -> List.of(key.get(0), key.get(1), plain(stated.sensor()), plain(label)));
    }

    private boolean bothNumbered(Origin other) {
        return !peerNumber.isEmpty() && !other.peerNumber.isEmpty();
    }

    private static Optional<String> difference(String things, String one, String other) {
        boolean differ = !one.isEmpty() && !other.isEmpty() && !plain(one).equals(plain(other));
        return differ ? Optional.of("different " + things + ", '" + one + "' and '" + other + "'") : Optional.empty();
    }

    private static String plain(String text) {
        return PUNCTUATION.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
