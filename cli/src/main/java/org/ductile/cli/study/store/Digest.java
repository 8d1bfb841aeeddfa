package org.ductile.cli.study.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.ductile.cli.io.AtomicFile;

/** Tells the bytes of a table from any that an accident puts in their place. */
public record Digest(long bytes, long crc32) {
    public static Digest of(AtomicFile.Content content) throws IOException {
        Sink sink = new Sink();
        content.writeTo(sink);
        return new Digest(sink.bytes, sink.checksum.getValue());
    }

    public boolean describes(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.size(file) == bytes && equals(of(out -> Files.copy(file, out)));
    }

    private static final class Sink extends OutputStream {
        private final CRC32 checksum = new CRC32();
        private long bytes;

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] buffer, int from, int length) {
            checksum.update(buffer, from, length);
            bytes += length;
        }
    }
}
