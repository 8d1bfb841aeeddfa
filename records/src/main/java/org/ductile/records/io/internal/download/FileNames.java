package org.ductile.records.io.internal.download;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.ductile.records.io.TextDecoder;

/** Paths as text, in which "a.zip!b" is the member b of an archive. */
public final class FileNames {
    public static final String INSIDE = "!";

    private static final char UNDECODABLE = '\uFFFD';

    private FileNames() {}

    /** A path for people. A name that is not in the system's encoding is decoded from its bytes. */
    public static String shown(Path path) {
        String text = path.toString();
        if (text.indexOf(UNDECODABLE) < 0) {
            return text;
        }
        // Only a URI gives the bytes away.
        String[] escaped = path.toUri().getRawPath().split("/", 0);
        List<String> names = new ArrayList<>();
        for (int i = Math.max(0, escaped.length - path.getNameCount()); i < escaped.length; i++) {
            names.add(TextDecoder.decode(unescaped(escaped[i])));
        }
        return (path.getRoot() == null ? "" : path.getRoot()) + String.join(File.separator, names);
    }

    /** A zip's names are CP437 unless it says otherwise. Some programs write UTF-8 without saying so. */
    static String of(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        CRC32 checksum = new CRC32();
        checksum.update(raw);
        // The checksum shows whether the member has been renamed since the field was written.
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
                && field.getNameCRC32() == checksum.getValue()) {
            return new String(field.getUnicodeName(), StandardCharsets.UTF_8);
        }
        String name = new String(raw, StandardCharsets.UTF_8);
        return name.indexOf(UNDECODABLE) < 0 || entry.getGeneralPurposeBit().usesUTF8ForNames()
                ? name
                : new String(raw, Charset.forName("IBM437"));
    }

    public static String last(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    }

    private static byte[] unescaped(String name) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < name.length(); i += name.charAt(i) == '%' ? 3 : 1) {
            bytes.write(name.charAt(i) == '%' ? Integer.parseInt(name, i + 1, i + 3, 16) : name.charAt(i));
        }
        return bytes.toByteArray();
    }
}
