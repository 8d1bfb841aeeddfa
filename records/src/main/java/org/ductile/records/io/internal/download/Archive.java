package org.ductile.records.io.internal.download;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.commons.compress.utils.IOUtils;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.ductile.records.io.RecordFile;
import org.ductile.records.io.internal.scan.Refusal;

/**
 * The files in an archive. A tar.gz can only be read from its start, so asking for one file loads those after it too, in
 * order of name, as far as a share of memory goes. Any thread may use it.
 */
public final class Archive {
    /**
     * A file, at any depth.
     *
     * @param path to append to the archive's own
     * @param companion what it holds, if that is plainly not accelerations
     * @param content throws a {@link Refusal} if it cannot be had
     */
    public record Member(String path, Optional<String> companion, Supplier<byte[]> content) {}

    /** The files last loaded. Archives that share a shelf take no more memory than one. */
    public static final class Shelf {
        /** Two, since threads at work on a suite may be on both sides of a batch's end. */
        private static final int BATCHES = 2;

        private final Deque<Batch> batches = new ArrayDeque<>();
        private final long batchBytes;

        public Shelf() {
            this(Math.min(Runtime.getRuntime().maxMemory() / 12, 256 << 20));
        }

        public Shelf(long batchBytes) {
            this.batchBytes = batchBytes;
        }

        private synchronized Supplier<byte[]> take(Archive archive, String path) {
            for (Batch batch : batches) {
                if (batch.archive.equals(archive) && batch.files.containsKey(path)) {
                    return batch.files.get(path);
                }
            }
            if (batches.size() == BATCHES) {
                batches.removeLast();
            }
            batches.addFirst(new Batch(archive, archive.load(path, batchBytes)));
            return batches.getFirst().files.get(path);
        }
    }

    private record Batch(Archive archive, Map<String, Supplier<byte[]>> files) {}

    private interface Opener {
        SeekableByteChannel open() throws IOException;
    }

    private final Opener opener;
    private final Packing packing;
    private final Shelf shelf;
    private final NavigableMap<String, Member> members = new TreeMap<>();

    /** Of the files that may be asked for. */
    private final NavigableMap<String, Long> sizes = new TreeMap<>();

    private Archive(Opener opener, Packing packing, Shelf shelf) {
        this.opener = opener;
        this.packing = packing;
        this.shelf = shelf;
    }

    /** The members in order of name. An archive that cannot be read is its own only member, which says why. */
    public static List<Member> list(Path file, Packing packing, Shelf shelf) {
        return new Archive(() -> Files.newByteChannel(file), packing, shelf).list();
    }

    public static List<Member> list(byte[] bytes, Packing packing, Shelf shelf) {
        return new Archive(() -> new SeekableInMemoryByteChannel(bytes), packing, shelf).list();
    }

    private List<Member> list() {
        Listing listing = new Listing();
        walk(listing);
        if (members.isEmpty()) {
            listing.fault("", "the archive holds no files; download it again");
        }
        return List.copyOf(members.values());
    }

    private Map<String, Supplier<byte[]>> load(String first, long room) {
        Loading loading = new Loading();
        long taken = 0;
        for (Map.Entry<String, Long> file : sizes.tailMap(first, true).entrySet()) {
            taken += file.getValue();
            if (taken > room && !loading.pending.isEmpty()) {
                break;
            }
            loading.pending.add(file.getKey());
        }
        walk(loading);
        loading.fault("", "it is no longer in the archive");
        return loading.files;
    }

    private void walk(ArchiveWalk.Visitor visitor) {
        try (SeekableByteChannel channel = opener.open()) {
            ArchiveWalk.through(channel, packing, visitor);
        } catch (IOException e) {
            visitor.fault("", FileBytes.unreadable(e).getMessage());
        }
    }

    private static Supplier<byte[]> refusing(String reason) {
        return () -> {
            throw new Refusal(reason);
        };
    }

    /** A member's path and those of all inside it. */
    private static List<String> within(String path, NavigableSet<String> paths) {
        return paths.subSet(path, path + FileNames.INSIDE + Character.MAX_VALUE).stream()
                .filter(other -> other.equals(path) || other.startsWith(path + FileNames.INSIDE))
                .toList();
    }

    private final class Listing implements ArchiveWalk.Visitor {
        @Override
        public boolean wants(String path) {
            Optional<String> companion = Companions.byName(path.substring(path.lastIndexOf(FileNames.INSIDE) + 1));
            companion.ifPresent(content -> members.put(path, new Member(path, companion, refusing(content))));
            return companion.isEmpty() || Companions.isPeerTable(path);
        }

        @Override
        public void file(String path, byte[] head, InputStream content, long size) throws IOException {
            Optional<String> companion = Companions.byStart(head);
            if (companion.filter(other -> !other.equals(Companions.STATION_XML)).isEmpty()) {
                sizes.put(path, size >= 0 ? size : IOUtils.skip(content, RecordFile.MAX_BYTES + 1L));
                FileBytes.requireWithinLimit(sizes.get(path));
            }
            members.put(
                    path,
                    new Member(
                            path,
                            companion.or(
                                    () -> Companions.byName(path.substring(path.lastIndexOf(FileNames.INSIDE) + 1))),
                            () -> shelf.take(Archive.this, path).get()));
        }

        @Override
        public void fault(String path, String reason) {
            within(path, members.navigableKeySet()).forEach(members::remove);
            within(path, sizes.navigableKeySet()).forEach(sizes::remove);
            members.put(path, new Member(path, Optional.empty(), refusing(reason)));
        }
    }

    private final class Loading implements ArchiveWalk.Visitor {
        private final NavigableSet<String> pending = new TreeSet<>();
        private final Map<String, Supplier<byte[]>> files = new HashMap<>();

        @Override
        public boolean wants(String path) {
            String inside = pending.ceiling(path + FileNames.INSIDE);
            return pending.contains(path) || (inside != null && inside.startsWith(path + FileNames.INSIDE));
        }

        @Override
        public void file(String path, byte[] head, InputStream content, long size) throws IOException {
            if (pending.contains(path)) {
                byte[] bytes = new byte[Math.toIntExact(sizes.get(path))];
                // Reading on to the end is what checks the checksum.
                if (content.readNBytes(bytes, 0, bytes.length) < bytes.length || content.read() >= 0) {
                    throw new IOException("the member has not the size that is stated");
                }
                files.put(path, () -> bytes);
                pending.remove(path);
            }
        }

        @Override
        public void fault(String path, String reason) {
            for (String lost : within(path, pending)) {
                files.put(lost, refusing(reason));
                pending.remove(lost);
            }
        }
    }
}
