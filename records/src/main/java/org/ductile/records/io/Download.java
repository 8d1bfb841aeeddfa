package org.ductile.records.io;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.internal.download.Intake;
import org.ductile.records.io.internal.download.Intake.Offer;
import org.ductile.records.io.internal.download.Notices;

/**
 * All the records of a file, a folder or an archive, in memory. Companions are passed over, and a channel that is there
 * both corrected and uncorrected is taken once, corrected. A {@code RecordSuite} takes the same records, need not
 * fit in memory, and can go on past a bad file. Instances are immutable.
 */
public final class Download {
    /**
     * A channel and the file that it is from.
     *
     * @param name the file's name, with as much of its path as makes it distinct, and {@code #number} if it has several
     *     channels
     */
    public record Item(String name, RecordFile file, Channel channel) {
        /** The channel's motion, under {@link #name}. */
        public Accelerogram record() {
            return channel.record().named(name);
        }
    }

    private final List<Item> items = new ArrayList<>();
    private final Notices notices = new Notices();

    private Download(String location, RecordFinder finder, List<RecordSource> sources) {
        Intake<Item> intake = new Intake<>(finder, notices);
        sources.forEach(
                source -> finder.read(source).ifPresent(file -> offer(intake, source, finder.name(source), file)));
        finder.refusals().values().stream().findFirst().ifPresent(refusal -> {
            throw refusal;
        });
        intake.take(
                Set.of(), items::add, (name, copy) -> notices.note(name, "left out, as " + copy + " has it corrected"));
        finder.companions()
                .forEach((source, content) -> notices.note(source.location(), "left out, as it holds " + content));
        if (items.isEmpty()) {
            throw new RecordException(
                    location,
                    "it holds no accelerations" + (notes().isEmpty() ? "" : " (" + notes().get(0) + ")"),
                    null);
        }
    }

    /**
     * Reads files that state their own step and unit.
     *
     * @throws RecordException for the first file that cannot be read, or if there is no record
     */
    public static Download read(Path start) {
        return read(start, ReadOptions.NONE);
    }

    /**
     * Reads a file, a folder or an archive, with options for what the files do not say.
     *
     * @throws RecordException for the first file that cannot be read, or if there is no record
     */
    public static Download read(Path start, ReadOptions options) {
        RecordFinder finder = new RecordFinder(options);
        return new Download(start.toString(), finder, finder.find(start));
    }

    /**
     * Reads the bytes of a file or an archive, such as an upload.
     *
     * @throws RecordException for the first file that cannot be read, or if there is no record
     */
    public static Download read(String name, byte[] content, ReadOptions options) {
        RecordFinder finder = new RecordFinder(options);
        return new Download(name, finder, finder.find(name, new ByteArrayInputStream(content)));
    }

    /** Every channel, at least one, with the files in order of name. */
    public List<Item> items() {
        return List.copyOf(items);
    }

    /** The motions of the channels that are not vertical. */
    public List<Accelerogram> horizontalRecords() {
        return items.stream()
                .filter(item -> !item.channel().vertical())
                .map(Item::record)
                .toList();
    }

    /** What was left out, and the notes of the files that were taken. Each names its file. */
    public List<String> notes() {
        return notices.notes(false);
    }

    /** The warnings of the files that were taken, each with the file's name. Show them to the user. */
    public List<String> warnings() {
        return notices.warnings(false);
    }

    private static void offer(Intake<Item> intake, RecordSource source, String fileName, RecordFile file) {
        Notices ofFile = new Notices();
        file.notes().forEach(note -> ofFile.note(fileName, note));
        file.warnings().forEach(warning -> ofFile.warn(fileName, warning));
        List<Offer<Item>> offers = file.channels().stream()
                .map(channel -> new Item(Intake.name(fileName, file.channels(), channel), file, channel))
                .map(item -> new Offer<>(item.name, file.origin(item.channel), item))
                .toList();
        intake.offer(source, offers, ofFile);
    }
}
