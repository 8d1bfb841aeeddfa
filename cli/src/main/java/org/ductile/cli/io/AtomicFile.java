package org.ductile.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file that appears whole or not at all, even if several processes write it at once. */
public final class AtomicFile {
    private static final String DRAFTS = ".*." + "[0-9a-f]".repeat(16) + ".draft";

    private AtomicFile() {}

    /** The bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(CharSequence text) {
            return out -> out.write(text.toString().getBytes(UTF_8));
        }
    }

    public static void write(Path file, Content content) {
        publish(file, content, true);
    }

    /** Writes the file unless there is one. Of several processes that try, one alone gets true. */
    static boolean create(Path file, Content content) {
        return !Files.exists(file) && publish(file, content, false);
    }

    /** Deletes the file, and the draft that release 1.0.0 leaves of it when killed. */
    public static void delete(Path file) throws IOException {
        Files.deleteIfExists(file.resolveSibling("." + file.getFileName() + ".draft"));
        Files.deleteIfExists(file);
    }

    /** Deletes what killed writers left. A writer that is still at work there fails. */
    public static void deleteDrafts(Path folder) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFTS)) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        } catch (NoSuchFileException noFolder) {
            // So no drafts.
        }
    }

    public static void deleteIfEmpty(Path folder) throws IOException {
        try {
            Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException holdsTheUsersFiles) {
            // Those stay where they are.
        }
    }

    /** Makes the names in a folder outlast a power cut. */
    public static void syncNames(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException notOffered) {
            // Windows and some network file systems cannot, and keep the order of changes themselves.
        }
    }

    private static boolean publish(Path file, Content content, boolean replace) {
        String unique = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        Path draft = file.resolveSibling("." + file.getFileName() + "." + unique + ".draft");
        try {
            try {
                fill(draft, content);
                if (replace) {
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                }
                return replace || link(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FailureException.writing(file, e);
        } catch (UncheckedIOException e) {
            throw FailureException.writing(file, e.getCause());
        }
    }

    /** Unlike a rename, a link never replaces a file, even across the nodes of a cluster. */
    private static boolean link(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (IOException | UnsupportedOperationException takenOrNoLinks) {
            try {
                Files.move(draft, file);
            } catch (FileAlreadyExistsException taken) {
                return false;
            }
        }
        return true;
    }

    private static void fill(Path draft, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                // The channel must outlive a writer that closes its stream.
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }
}
