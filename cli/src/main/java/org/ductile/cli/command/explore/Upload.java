package org.ductile.cli.command.explore;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.cli.command.explore.PageCatalogue.Field;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.RecordFormat;
import org.ductile.records.suite.SuiteRecord;
import picocli.CommandLine.Mixin;

/** Files dropped on the page. The body is their bytes end to end, and the query has {@code file=SIZE:NAME} for each. */
final class Upload {
    static final int MOST_BYTES = 64_000_000;
    static final String TOO_LARGE = "An upload may have " + MOST_BYTES / 1_000_000
            + " MB. Name larger files on the command line: ductile explore FILE...";

    private static final int MOST_SAMPLES = 5_000_000;
    private static final Pattern FILE = Pattern.compile("(\\d{1,15}):([^/\\p{Cntrl}]+)");

    /** The options for what a file does not say. No other is taken, since it might name a file to read. */
    static final List<Field> FIELDS = List.of(
            new Field(
                    "units",
                    "Unit",
                    Arrays.stream(AccelerationUnit.values())
                            .map(AccelerationUnit::symbol)
                            .toList()),
            new Field("dt", "Step, s", List.of()),
            new Field("layout", "Layout", List.of()),
            new Field("header-lines", "Lines above the data", List.of()),
            new Field(
                    "format",
                    "Format",
                    Arrays.stream(RecordFormat.values()).map(RecordFormat::id).toList()),
            new Field("channel", "Channels", List.of()));

    @Mixin
    private RecordOptions records;

    private Upload() {}

    static OpenSuite read(String launcher, Query query, InputStream body) throws IOException {
        Map<String, byte[]> files = files(query, body);
        query.allowOnly(FIELDS.stream().map(Field::name).toList());
        Upload upload = query.parsedInto(new Upload());
        List<String> words = new ArrayList<>(List.of(launcher, "spectrum"));
        words.addAll(files.keySet());
        words.addAll(query.options());
        Console silent = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        OpenSuite suite =
                OpenSuite.read(id(files, query), words, silent, heard -> upload.records.inMemory(files, heard));
        if (suite.records().stream().mapToLong(SuiteRecord::size).sum() > MOST_SAMPLES) {
            throw new RefusedRequestException(
                    HTTP_ENTITY_TOO_LARGE,
                    "An upload may have " + MOST_SAMPLES / 1_000_000
                            + " million samples. Name larger ones on the command line: ductile explore FILE...");
        }
        return suite.read().badFiles().isEmpty() ? suite : suite.withWord("--skip-bad");
    }

    /** It depends only on the files and how they are read, so that an address never comes to mean other records. */
    private static String id(Map<String, byte[]> files, Query query) {
        StringBuilder contents = new StringBuilder();
        files.forEach((name, bytes) -> contents.append(name).append(UUID.nameUUIDFromBytes(bytes)));
        return digest(contents.toString()) + "-" + digest(query.options().toString());
    }

    static String filesOf(String id) {
        return id.split("-", 2)[0];
    }

    private static String digest(String text) {
        return Long.toHexString(UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).getMostSignificantBits());
    }

    private static Map<String, byte[]> files(Query query, InputStream body) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        long total = 0;
        for (String stated : query.all("file")) {
            Matcher file = FILE.matcher(stated);
            if (!file.matches()) {
                throw new BadInputException("A file must be given as SIZE:NAME, with no folder in the name.");
            }
            long size = Long.parseLong(file.group(1));
            total += size;
            if (total > MOST_BYTES) {
                throw new RefusedRequestException(HTTP_ENTITY_TOO_LARGE, TOO_LARGE);
            }
            byte[] bytes = body.readNBytes((int) size);
            if (bytes.length < size || files.put(asArgument(file.group(2)), bytes) != null) {
                throw new BadInputException(file.group(2) + " was sent in part, or twice. Drop it again.");
            }
        }
        if (files.isEmpty() || body.read() >= 0) {
            throw new BadInputException("The upload is not the files that it states. Drop them again.");
        }
        return files;
    }

    /** So that the command on the page doesn't take it for an option or the built-in record. */
    private static String asArgument(String name) {
        return name.matches("[-@].*|elcentro") ? "./" + name : name;
    }
}
