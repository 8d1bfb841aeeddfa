package org.ductile.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The folder of real records and reference answers, which is not part of the repository. */
public final class ReferenceData {
    private ReferenceData() {}

    /** Fails a test that lacks {@link NeedsData} when no folder is given, since CI would never run it with one. */
    public static Path path(String relative) {
        String folder = System.getProperty("ductile.data", "");
        assertThat(folder)
                .as("-Dductile.data, for a test that should be marked @NeedsData")
                .isNotEmpty();
        Path path = Path.of(folder, relative);
        assertThat(path).as("reference data under -Dductile.data=%s", folder).exists();
        return path;
    }

    /** The rows of a CSV file of the folder, with columns by name. */
    public static List<CSVRecord> rows(String relative) {
        try {
            return parse(Files.readString(path(relative)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows of CSV text that has a header, with columns by name. */
    public static List<CSVRecord> parse(String csv) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .get();
        try (CSVParser parser = CSVParser.parse(csv, format)) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
