package org.ductile.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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

    /** Skips the calling test when no folder is given, and fails it when the folder lacks the file. */
    public static Path path(String relative) {
        String folder = System.getProperty("ductile.data", "");
        assumeTrue(!folder.isEmpty(), "needs the reference data: give -Dductile.data=DIR");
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
