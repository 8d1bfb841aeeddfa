package org.ductile.cli.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.study.store.Plan;

/** Reads back a study's own rows. Working from them, a merge gives what one machine gives. */
final class CsvRows {
    private CsvRows() {}

    /** Lines without a header. */
    static void forEach(Plan.TableFile table, byte[] lines, Consumer<CSVRecord> action) {
        forEach(new StringReader(table.header() + new String(lines, UTF_8)), action);
    }

    static void forEach(Path file, Consumer<CSVRecord> action) {
        try (Reader text = Files.newBufferedReader(file)) {
            forEach(text, action);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void forEach(Reader text, Consumer<CSVRecord> action) {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(text)) {
            parser.forEach(action);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
