package org.ductile.records.io;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.internal.binary.BinaryReader;
import org.ductile.records.io.internal.binary.Calibration;
import org.ductile.records.io.internal.binary.ForeignFormat;
import org.ductile.records.io.internal.download.Companions;
import org.ductile.records.io.internal.download.FileBytes;
import org.ductile.records.io.internal.download.Packing;
import org.ductile.records.io.internal.scan.ChannelResolver;
import org.ductile.records.io.internal.scan.FormatReader;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.NamedComponent;
import org.ductile.records.io.internal.scan.RecordText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.RowScanner;
import org.ductile.records.io.internal.scan.ScannedNumbers;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedUnit;

/**
 * The accelerograms of one file, whose format is recognised by content. Nothing is guessed: a file that leaves its
 * step, unit or layout open is refused until {@link ReadOptions} settle it. Instances are immutable.
 */
public final class RecordFile {
    /** The size of the largest file that is read, in bytes. */
    public static final int MAX_BYTES = 256 << 20;

    private static final int RECOGNISED_LINES = 80;

    /** A last value this many times the one before it is suspect. */
    private static final double LEAP = 5;

    /** RENADIC's name for one of the files of a long record. */
    private static final Pattern PART = Line.pattern("parte\\d");

    private final String location;
    private final String fileName;
    private final String sha256;
    private final RecordFormat format;
    private final List<Channel> channels;
    private final List<Origin> origins = new ArrayList<>();
    private final Remarks remarks = new Remarks();
    private boolean statesUnit;

    private RecordFile(RecordSource source, byte[] bytes, ReadOptions options) {
        this.location = source.location();
        this.fileName = source.fileName();
        Calibration calibration =
                new Calibration(source::stations, source.place(), options.unit().isPresent());
        Optional<RecordFormat> binary = binaryFormat(head(bytes));
        if (binary.isPresent()) {
            this.format = format(binary.get(), options);
            BinaryReader reader = format.binaryReader(options)
                    .filter(chosen -> format == binary.get())
                    .orElseThrow(() -> new Refusal(looksLike(binary.get())));
            this.channels = channels(reader.read(bytes, calibration, remarks), options);
        } else {
            Lines lines = start(new Lines(RecordText.decode(bytes)), options);
            RecordFormat recognised = recognise(lines.ahead(RECOGNISED_LINES));
            this.format = format(recognised, options);
            this.channels = channels(series(lines, recognised, options), options);
            checkEnd(lines);
        }
        this.sha256 = sha256(bytes, calibration.factors());
    }

    /**
     * Reads a file that states its own step and unit.
     *
     * @throws RecordException if it cannot be read as a record
     */
    public static RecordFile read(Path file) {
        return read(file, ReadOptions.NONE);
    }

    /**
     * Reads a file, with options for what it does not say.
     *
     * @throws RecordException if it cannot be read as a record
     */
    public static RecordFile read(Path file, ReadOptions options) {
        return read(new SourceSearch(SourceSearch.IGNORING_NOTHING).onDisk(file, true), options);
    }

    /**
     * Reads the bytes of a file, such as an upload. {@link Download} takes an archive too.
     *
     * @param name the file's name, for its records and for messages
     * @throws RecordException if it cannot be read as a record
     */
    public static RecordFile read(String name, byte[] content, ReadOptions options) {
        return read(new SourceSearch(SourceSearch.IGNORING_NOTHING).inMemory(name, () -> content), options);
    }

    static RecordFile read(RecordSource source, ReadOptions options) {
        byte[] bytes = {};
        try {
            bytes = source.content();
            return new RecordFile(source, bytes, options);
        } catch (IllegalArgumentException e) {
            // A reader's refusal, or the accelerogram's own: too few samples, say.
            throw new RecordException(source.location(), e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new RecordException(
                    source.location(), FileBytes.tooLarge(bytes).getMessage(), e);
        }
    }

    /** Refuses a file if its first bytes show that it is no record. */
    static void screen(byte[] head) {
        if (binaryFormat(head).isEmpty() && !TextDecoder.decode(head).isBlank()) {
            RecordText.decode(head);
        }
    }

    /** Refuses a record in an agency's format, whose rows of numbers could pass for a table. */
    static void refuseAsTable(byte[] bytes) {
        RecordFormat found;
        try {
            Optional<RecordFormat> binary = binaryFormat(head(bytes));
            found = binary.orElseGet(
                    () -> recognise(new Lines(RecordText.decode(head(bytes))).ahead(RECOGNISED_LINES)));
            if (binary.isEmpty() && found != RecordFormat.TEXT) {
                // An agency's spectrum has the header of its records, and is a table.
                read("", bytes, ReadOptions.NONE);
            }
        } catch (Refusal | RecordException noRecord) {
            return;
        }
        if (found != RecordFormat.TEXT && found != RecordFormat.XLSX) {
            throw new Refusal("this is a ground motion (" + found + "), but a table is needed here; name another file");
        }
    }

    boolean statesUnit() {
        return statesUnit;
    }

    static byte[] head(byte[] bytes) {
        return Arrays.copyOf(bytes, Math.min(bytes.length, BinaryReader.HEAD_BYTES));
    }

    /**
     * The file's only channel, or its only horizontal one.
     *
     * @throws RecordException if there is a choice, which {@link #channels()} then offers
     */
    public Accelerogram record() {
        List<Channel> choice = channels.size() == 1 ? channels : horizontalChannels();
        if (choice.size() != 1) {
            throw new RecordException(
                    location, "there are " + channels.size() + " channels; choose one of channels()", null);
        }
        return choice.get(0).record();
    }

    /** Every series of accelerations, in the file's order. */
    public List<Channel> channels() {
        return channels;
    }

    /** The channels that the file does not call vertical. */
    public List<Channel> horizontalChannels() {
        return channels.stream().filter(channel -> !channel.vertical()).toList();
    }

    /** The station, earthquake and direction of one of this file's channels. */
    public Origin origin(Channel channel) {
        return origins.get(channel.number() - 1);
    }

    /** The format in which the file was read. */
    public RecordFormat format() {
        return format;
    }

    /**
     * The SHA-256 of the bytes that were read, in lower-case hexadecimal. If they are counts, it also covers the factor
     * that converted each channel, as 8 bytes, so that it changes when the StationXML's sensitivity does.
     */
    public String sha256() {
        return sha256;
    }

    /** How the file was understood, where that is not obvious: its layout, say. */
    public List<String> notes() {
        return remarks.notes();
    }

    /** Signs that the result may be wrong, such as a peak that disagrees with the header's. Show them to the user. */
    public List<String> warnings() {
        return remarks.warnings();
    }

    /** Those of the {@link #warnings()} that are of an offset, and that a baseline or a high-pass filter answers. */
    public List<String> offsetWarnings() {
        return remarks.offsetWarnings();
    }

    /** Passes blank lines, and comments put above an agency's header. Those of plain text may state its facts. */
    private static Lines start(Lines lines, ReadOptions options) {
        lines.peek();
        Lines below = lines.copy();
        boolean plain = !below.skipTo(
                        line -> !line.text().startsWith("#") && !line.text().startsWith("%"))
                || below.number() == lines.number()
                || recognise(below.ahead(RECOGNISED_LINES)) == RecordFormat.TEXT
                || options.format().equals(Optional.of(RecordFormat.TEXT));
        return plain ? lines : below;
    }

    /** Empty for what may be text. */
    private static Optional<RecordFormat> binaryFormat(byte[] head) {
        Optional<RecordFormat> found = Arrays.stream(RecordFormat.values())
                .filter(candidate -> candidate
                        .binaryReader(ReadOptions.NONE)
                        .filter(reader -> reader.recognises(head))
                        .isPresent())
                .findFirst();
        if (found.isEmpty()) {
            ForeignFormat.refuse(head);
            if (Packing.of(head).isPresent()) {
                throw new Refusal("this is a binary archive or document, not a record's file; unpack it, or read an"
                        + " archive with Download.read");
            }
        }
        return found;
    }

    private static RecordFormat recognise(List<Line> head) {
        return Arrays.stream(RecordFormat.values())
                .filter(candidate -> candidate
                        .reader(ReadOptions.NONE)
                        .filter(reader -> reader.recognises(head))
                        .isPresent())
                .findFirst()
                .orElseThrow();
    }

    private List<StatedChannel> series(Lines lines, RecordFormat recognised, ReadOptions options) {
        FormatReader reader = format.reader(options).orElseThrow(() -> new Refusal(looksLike(recognised)));
        try {
            return reader.read(lines, remarks);
        } catch (Refusal e) {
            if (format == recognised) {
                throw e;
            }
            throw new Refusal(e.getMessage() + " (" + looksLike(recognised) + ")");
        }
    }

    private String looksLike(RecordFormat recognised) {
        return "the file looks like " + recognised.id() + ", not " + format.id() + ": try without --format";
    }

    private RecordFormat format(RecordFormat recognised, ReadOptions options) {
        RecordFormat used = options.format().orElse(recognised);
        if (used != recognised && recognised != RecordFormat.TEXT) {
            remarks.warn("the file looks like " + recognised.id() + ", but --format " + used.id() + " is used");
        }
        if (used != RecordFormat.TEXT
                && used != RecordFormat.XLSX
                && (options.layout().isPresent() || options.headerLines().isPresent())) {
            remarks.note("--layout and --header-lines are for plain text and do not apply to " + used.id());
        }
        return used;
    }

    private List<Channel> channels(List<StatedChannel> found, ReadOptions options) {
        ChannelResolver resolver = new ChannelResolver(options.step(), options.unit(), remarks);
        List<Channel> resolved = new ArrayList<>();
        if (found.size() == 1) {
            NamedComponent.label(found.get(0), fileName);
        }
        for (StatedChannel series : found) {
            int number = resolved.size() + 1;
            Accelerogram record = found.size() == 1
                    ? resolver.resolve(series, fileName, "")
                    : resolver.resolve(series, fileName + "#" + number, "channel " + number + ": ");
            resolved.add(new Channel(number, series.label(), series.isVertical(), record));
            origins.add(new Origin(series.origin(), series.label(), fileName));
        }
        statesUnit = found.stream()
                .anyMatch(series -> series.unit().filter(StatedUnit::isKnown).isPresent());
        Companions.likelyIntegral(fileName)
                .filter(any -> !statesUnit)
                .ifPresent(content ->
                        remarks.warn("the name says " + content + ", but the values are read as accelerations"));
        if (found.stream().anyMatch(series -> series.label().endsWith(" borehole"))) {
            remarks.note(
                    "a borehole sensor does not record the surface's motion; --channel E-W,N-S takes those that do");
        }
        if (origins.stream().anyMatch(Origin::isUncorrected)) {
            remarks.note("the record is uncorrected, so its velocity and displacement may drift; --baseline and"
                    + " --bandpass treat that");
        }
        if (format == RecordFormat.RENADIC_V1 && PART.matcher(fileName).find()) {
            remarks.warn(
                    "the name says that this is only a part of the record; each part is read by itself, from time 0");
        }
        if (found.size() > 2 && found.stream().noneMatch(StatedChannel::isVertical)) {
            remarks.note("nothing says that a channel is vertical, so none is taken to be; --channel chooses");
        }
        return List.copyOf(resolved);
    }

    /** Warns of what a reader cannot see from inside its format: files joined end to end, or one cut in a number. */
    private void checkEnd(Lines rest) {
        Accelerogram last = channels.get(channels.size() - 1).record();
        double end = Math.abs(last.acceleration(last.size() - 1));
        // A number that loses its exponent grows, and no count shows it.
        if (rest.endedAbruptly()
                && end == last.peakAcceleration()
                && end > LEAP * Math.abs(last.acceleration(last.size() - 2))) {
            remarks.warn("line " + rest.number() + ": the last value leaps to the record's peak, and the line has no"
                    + " ending; check that the file was not cut short");
        }
        if (rest.skipTo(line -> RowScanner.POINT.scan(line.text(), new ScannedNumbers()) > 0)) {
            remarks.warn(
                    rest.next().at("more numbers follow the record and are left out; give each record its own file"));
        }
    }

    static String sha256(byte[] bytes, List<Double> factors) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(bytes);
            factors.forEach(factor -> digest.update(
                    ByteBuffer.allocate(Double.BYTES).putDouble(factor).array()));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
