package org.ductile.records.io.internal.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ductile.records.io.Channel;
import org.ductile.records.io.Origin;
import org.ductile.records.io.RecordFinder;
import org.ductile.records.io.RecordSource;

/**
 * Which of the channels that were read are taken, under what names, and what is said of their files.
 *
 * @param <T> what is kept of a channel
 */
public final class Intake<T> {
    public record Offer<T>(String name, Origin origin, T kept) {}

    private record OfferedFile<T>(RecordSource source, List<Offer<T>> channels, Notices notices) {}

    private final RecordFinder finder;
    private final Notices notices;
    private final List<OfferedFile<T>> files = new ArrayList<>();

    public Intake(RecordFinder finder, Notices notices) {
        this.finder = finder;
        this.notices = notices;
    }

    public static String name(String fileName, List<Channel> ofFile, Channel channel) {
        return fileName + (ofFile.size() > 1 ? "#" + channel.number() : "");
    }

    /** Adds a file's chosen channels, and what to say of it unless all are then left out. */
    public void offer(RecordSource source, List<Offer<T>> channels, Notices ofFile) {
        files.add(new OfferedFile<>(source, channels, ofFile));
    }

    public List<RecordSource> sources() {
        return files.stream().map(OfferedFile::source).toList();
    }

    /** Whether there are names, and channels of them all were offered. */
    public boolean hasAll(Set<String> names) {
        return !names.isEmpty()
                && files.stream()
                        .flatMap(file -> file.channels.stream().map(Offer::name))
                        .collect(Collectors.toSet())
                        .containsAll(names);
    }

    /**
     * Hands over the channels in order, but for those that another file has corrected.
     *
     * @param begunWith if all of these names are found, the only ones to take, corrected or not
     * @param superseded is told the name of an uncorrected channel that is left out, and of the corrected file
     */
    public void take(Set<String> begunWith, Consumer<T> taken, BiConsumer<String, String> superseded) {
        boolean asBegun = hasAll(begunWith);
        for (OfferedFile<T> file : files) {
            boolean used = file.channels.isEmpty();
            for (Offer<T> channel : file.channels) {
                Optional<String> corrected =
                        finder.correctedCopy(channel.origin).map(finder::name);
                if (asBegun && !begunWith.contains(channel.name)) {
                    notices.warn(channel.name, "left out, since the study that is resumed was begun without it");
                } else if (corrected.isPresent() && !file.source.isNamed() && !asBegun) {
                    superseded.accept(channel.name, corrected.get());
                } else {
                    corrected.ifPresent(copy -> notices.warn(
                            finder.name(file.source), copy + " has the same motion corrected, so it counts twice"));
                    taken.accept(channel.kept);
                    used = true;
                }
            }
            if (used) {
                notices.addAll(file.notices);
            }
        }
    }
}
