package org.ductile.records.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class UnreadableFilesTest extends ReadingTest {
    @Test
    void nothingToRead() {
        assertRefused(folder.resolve("absent.at2"), "no such file");
        assertRefused(folder, "a folder");
        assertRefused("", "empty");
        assertRefused("\uFEFF \r\n\u001A", "empty");
        assertRefused("<html><body>Please sign in</body></html>\n", "no rows of numbers");
        assertRefused("dt = 0.01, units: g\n0.5\n", "at least 2 samples");
    }

    @Test
    void anArchive() throws IOException {
        Path file = folder.resolve("record.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(Fixture.PEER.content().getBytes(StandardCharsets.UTF_8));
        }
        assertRefused(file, "binary", "unpack");
    }

    @Test
    void aFileBeyondTheLimit() throws IOException {
        Path file = folder.resolve("huge.txt");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(RecordFile.MAX_BYTES + 1L);
        }
        assertRefused(file, "larger than 256 MB");
    }
}
