package org.ductile.records.io.internal.download;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.ductile.records.io.internal.binary.BinaryReader;
import org.ductile.records.io.internal.scan.Refusal;

/**
 * One pass through an archive and those inside it, in memory and within the limits. A member's path is "!a.zip!b/c",
 * from the outermost archive. Compression adds nothing to a path, so a file that is merely compressed has an empty one.
 */
final class ArchiveWalk {
    /** What a pass does with the members. */
    interface Visitor {
        /** Whether to open a member, which may be an archive. */
        boolean wants(String path);

        /** A member that is no archive. Its size is negative if only reading shows it. */
        void file(String path, byte[] head, InputStream content, long size) throws IOException;

        /** A member cannot be read, and whatever was seen inside it does not count. */
        void fault(String path, String reason);
    }

    private static final int DEEPEST = 8;
    private static final int MOST_MEMBERS = 100_000;
    private static final long MOST_BYTES = 32L << 30;

    /** Any archive may unpack to this size, and beyond it to a multiple of its own. Records shrink about sevenfold. */
    private static final long ALWAYS_ALLOWED = 300L << 20;

    private static final int MOST_SHRINKING = 100;
    private static final int EMPTY_ZIP_BYTES = 22;
    private static final int BUFFER = 1 << 13;

    /** A zip with one of these is a spreadsheet or a document. */
    private static final Set<String> OFFICE_MEMBERS = Set.of("[Content_Types].xml", "xl/workbook.xml", "mimetype");

    /** Ends the whole pass, where other faults end a member. */
    private static final class BeyondLimit extends Refusal {
        private static final long serialVersionUID = 1L;

        BeyondLimit(String what) {
            super("the archive " + what + ", which is the limit; unpack it, and name the folder");
        }
    }

    private final Visitor visitor;
    private final long allowed;
    private final Map<String, Integer> uses = new HashMap<>();
    private long unpacked;
    private int members;

    private ArchiveWalk(Visitor visitor, long size) {
        this.visitor = visitor;
        this.allowed = Math.min(ALWAYS_ALLOWED + MOST_SHRINKING * size, MOST_BYTES);
    }

    static void through(SeekableByteChannel archive, Packing packing, Visitor visitor) throws IOException {
        ArchiveWalk walk = new ArchiveWalk(visitor, archive.size());
        try {
            walk.guarded("", () -> {
                if (packing == Packing.ZIP) {
                    walk.zip("", archive, 1);
                } else {
                    walk.content("", Channels.newInputStream(archive), archive.size(), 0);
                }
            });
        } catch (BeyondLimit e) {
            visitor.fault("", e.getMessage());
        }
    }

    private interface Reading {
        void run() throws IOException;
    }

    private void guarded(String path, Reading reading) {
        try {
            reading.run();
        } catch (BeyondLimit e) {
            throw e;
        } catch (Refusal e) {
            visitor.fault(path, e.getMessage());
        } catch (IOException | RuntimeException e) {
            // The libraries throw unchecked exceptions of several kinds at a damaged archive.
            visitor.fault(path, "the archive is damaged or cut short; download it again");
        } catch (OutOfMemoryError e) {
            visitor.fault(path, FileBytes.tooLargeForMemory().getMessage());
        }
    }

    private void content(String path, InputStream raw, long size, int depth) throws IOException {
        InputStream in = new BufferedInputStream(new MeteredStream(raw, count -> {}), BUFFER);
        in.mark(BinaryReader.HEAD_BYTES);
        byte[] head = in.readNBytes(BinaryReader.HEAD_BYTES);
        in.reset();
        Optional<Packing> packing = Packing.of(head);
        if (packing.isEmpty()) {
            visitor.file(path, head, in, size);
            return;
        }
        if (depth == DEEPEST) {
            throw new BeyondLimit("is nested more than " + DEEPEST + " deep");
        }
        switch (packing.get()) {
            case GZIP -> decompressed(path, new GZIPInputStream(in, BUFFER), depth + 1);
            case BZIP2 -> decompressed(path, new BZip2CompressorInputStream(in, true), depth + 1);
            case TAR -> tar(path, in, depth + 1);
            case ZIP, EMPTY_ZIP -> {
                FileBytes.requireWithinLimit(size);
                zip(path, new SeekableInMemoryByteChannel(FileBytes.of(in)), depth + 1);
            }
        }
    }

    private void decompressed(String path, InputStream stream, int depth) throws IOException {
        try (stream) {
            InputStream metered = new MeteredStream(stream, this::unpack);
            content(path, metered, -1, depth);
            // The checksum is at the end.
            if (visitor.wants(path)) {
                metered.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private void tar(String path, InputStream in, int depth) throws IOException {
        Tar tar = new Tar(in);
        for (TarArchiveEntry next = tar.getNextEntry(); next != null; next = tar.getNextEntry()) {
            TarArchiveEntry entry = next;
            count(1);
            if (!entry.isCheckSumOK()) {
                throw new IOException("a header fails its checksum");
            }
            // What is stored has been counted as it was decompressed, but a sparse file's holes have not.
            unpack(entry.getRealSize() - entry.getSize());
            requireRoomFor(entry.getSize());
            if (!entry.isDirectory()) {
                member(path, entry.getName(), member -> {
                    if (entry.isSymbolicLink() || entry.isLink()) {
                        throw new Refusal("this is a link, which is not followed; unpack the archive");
                    }
                    content(member, tar, entry.getRealSize(), depth);
                });
            }
            if (!visitor.wants(path)) {
                return;
            }
        }
        if (!tar.endIsMarked) {
            throw new IOException("the tar stops without its closing block");
        }
    }

    /** The library takes the end of the bytes for the end of the archive, so one cut at a header would seem whole. */
    private static final class Tar extends TarArchiveInputStream {
        private boolean endIsMarked;

        Tar(InputStream in) {
            super(in, "UTF-8");
        }

        @Override
        protected boolean isEOFRecord(byte[] block) {
            boolean end = super.isEOFRecord(block);
            endIsMarked |= end && block != null;
            return end;
        }
    }

    private void zip(String path, SeekableByteChannel channel, int depth) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            // Near the end of a zip that is cut short there may be the directory of one inside it.
            if (entries.stream().noneMatch(entry -> entry.getLocalHeaderOffset() == 0)
                    && channel.size() > EMPTY_ZIP_BYTES) {
                throw new IOException("the directory is not this zip's");
            }
            if (entries.stream().map(ZipArchiveEntry::getName).anyMatch(OFFICE_MEMBERS::contains)) {
                byte[] whole = FileBytes.of(Channels.newInputStream(channel.position(0)));
                visitor.file(path, new byte[0], new ByteArrayInputStream(whole), whole.length);
                return;
            }
            count(entries.size());
            entries.forEach(entry -> unpack(entry.getSize()));
            for (ZipArchiveEntry entry : entries) {
                if (!entry.isDirectory()) {
                    member(path, FileNames.of(entry), member -> zipped(member, zip, entry, depth));
                }
            }
        }
    }

    private void zipped(String path, ZipFile zip, ZipArchiveEntry entry, int depth) throws IOException {
        if (entry.isUnixSymlink() || !zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
            throw new Refusal("this member is encrypted, a link, or compressed in a rare way; unpack the archive");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            long[] left = {entry.getSize()};
            MeteredStream verified = new MeteredStream(in, count -> {
                left[0] -= Math.max(count, 0);
                if (left[0] < 0
                        || (count == MeteredStream.END && in.getChecksum().getValue() != entry.getCrc())) {
                    throw new Refusal("this member fails its checksum; download the archive again");
                }
            });
            content(path, verified, entry.getSize(), depth);
        }
    }

    private interface MemberReading {
        void run(String path) throws IOException;
    }

    private void member(String archive, String name, MemberReading reading) {
        List<String> names = Arrays.stream(name.replaceAll("\\p{Cc}", "?").split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        if (names.stream().anyMatch(part -> !part.equals("..") && Companions.isLitter(part))) {
            return;
        }
        String path = archive + FileNames.INSIDE + String.join("/", names);
        String distinct = path;
        // An archive can hold one name twice.
        for (int copy = uses.merge(path, 1, Integer::sum); copy > 1; copy = uses.merge(distinct, 1, Integer::sum)) {
            distinct += " (" + copy + ")";
        }
        String member = distinct;
        if (visitor.wants(member)) {
            guarded(member, () -> reading.run(member));
        }
    }

    private void count(int more) {
        members += more;
        if (members > MOST_MEMBERS) {
            throw new BeyondLimit("has more than " + MOST_MEMBERS + " members");
        }
    }

    private void unpack(long bytes) {
        requireRoomFor(bytes);
        unpacked += Math.max(bytes, 0);
    }

    private void requireRoomFor(long bytes) {
        if (bytes > allowed - unpacked) {
            throw new BeyondLimit("unpacks to more than " + (allowed >> 20) + " MB");
        }
    }
}
