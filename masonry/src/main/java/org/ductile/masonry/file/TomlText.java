package org.ductile.masonry.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ductile.records.io.TextDecoder;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Takes a wall file from bytes to TOML. */
final class TomlText {
    private static final int LARGEST_FILE = 1 << 20;

    private TomlText() {}

    static String read(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            String problem = Files.exists(file) ? "this is a folder" : "no such file";
            throw new WallFileException(file + ": " + problem + "; give the path of a wall's TOML file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST_FILE + 1);
        } catch (IOException e) {
            throw new WallFileException(file + ": can't be read; check its permissions", e);
        }
        if (bytes.length > LARGEST_FILE) {
            throw new WallFileException(file + ": at over 1 MB, this is too large to be a wall file");
        }
        return TextDecoder.decode(bytes);
    }

    static TomlTable parse(String file, String text) {
        // TOML forbids the bare CR of old Macs, and the no-break space that comes with text copied from a page.
        TomlParseResult toml = Toml.parse(text.replaceAll("\r\r?\n|\r", "\n").replace('\u00a0', ' '));
        if (toml.hasErrors()) {
            TomlParseError first = toml.errors().get(0);
            throw new WallFileException(file + ", line " + first.position().line() + ": this isn't valid TOML ("
                    + first.getMessage() + "). Write each key once, as in height = \"2400 mm\", with straight quotes,"
                    + " and save the file as UTF-8");
        }
        return toml;
    }
}
