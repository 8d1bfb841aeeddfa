package org.ductile.records.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.ductile.records.io.internal.scan.PlainXml;
import org.ductile.records.io.internal.scan.Refusal;

/** The XML files inside a workbook's zip, read with entities off and within a limit on what they unpack to. */
final class WorkbookParts implements Closeable {
    private static final long ALWAYS_ALLOWED = 16 << 20;

    /** A sheet of numbers shrinks about tenfold. */
    private static final int MOST_SHRINKING = 200;

    /** Room for a full sheet, 1,048,576 rows, of eight columns. */
    private static final long MOST_BYTES = 512 << 20;

    /** What is done at the start of each element. */
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final long allowed;
    private long used;

    WorkbookParts(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        allowed = Math.min(MOST_BYTES, ALWAYS_ALLOWED + (long) MOST_SHRINKING * bytes.length);
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    void read(String name, Visitor visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = verified(name);
        // Given bytes, the parser would print its own complaint about a bad one.
        try (PushbackReader text =
                new PushbackReader(new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8))) {
            int first = text.read();
            if (first != '\uFEFF') {
                text.unread(first);
            }
            XMLStreamReader xml = PlainXml.open(text);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new Refusal(
                            "the workbook declares XML entities, which no spreadsheet does; save it again as .xlsx or CSV");
                }
                if (event == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** Counts bytes that are unpacked, or text that is made from them, against the limit. */
    void spend(long bytes) {
        if (bytes < 0 || bytes > allowed - used) {
            throw new Refusal("the workbook unpacks to more than " + (allowed >> 20)
                    + " MB, which is the limit for a file of its" + " size; save the record's sheet as CSV");
        }
        used += bytes;
    }

    private ZipArchiveEntry verified(String name) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(name);
        if (entry == null || entry.getMethod() > ZipArchiveEntry.DEFLATED) {
            throw new IOException("no readable " + name);
        }
        spend(entry.getSize());
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] buffer = new byte[1 << 13];
            long left = entry.getSize();
            for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
                left -= count;
            }
            if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(name + " fails its checksum");
            }
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
