package org.ductile.cli.study.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.study.description.StudyDescription;

/** A table that release 1.0.0 joined. That kept no digest, so only the table's shape can be checked. */
final class UndigestedTable {
    private UndigestedTable() {}

    /** Whether the file has the study's columns, and every case of every record in order, to the end of the line. */
    static boolean isWhole(Path file, Plan.TableFile table, StudyDescription study, RunManifest run)
            throws IOException {
        if (!Files.isRegularFile(file) || !endsItsLine(file) || run.records().isEmpty()) {
            return false;
        }
        try (CSVParser parser = CSVFormat.DEFAULT.parse(Files.newBufferedReader(file))) {
            Iterator<CSVRecord> rows = parser.iterator();
            return rows.hasNext()
                    && rows.next().toList().equals(table.columns())
                    && hasEveryCase(
                            rows,
                            table.columns(),
                            run.records(),
                            study.cases(table.name()).size());
        } catch (UncheckedIOException | CharacterCodingException notCsv) {
            return false;
        }
    }

    private static boolean hasEveryCase(
            Iterator<CSVRecord> rows, List<String> columns, List<RunManifest.Input> records, long perRecord) {
        int name = columns.indexOf("record");
        int crossing = columns.indexOf("crossing");
        long count = 0;
        while (rows.hasNext()) {
            CSVRecord row = rows.next();
            if (row.size() != columns.size()) {
                return false;
            }
            // With --all-strengths a case has further rows, numbered from 2.
            if (crossing < 0 || row.get(crossing).matches("[01]")) {
                long record = count++ / perRecord;
                if (record >= records.size()
                        || !row.get(name).endsWith(records.get((int) record).name())) {
                    return false;
                }
            }
        }
        return count == perRecord * records.size();
    }

    private static boolean endsItsLine(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer last = ByteBuffer.allocate(1);
            return channel.size() > 0 && channel.read(last, channel.size() - 1) == 1 && last.get(0) == '\n';
        }
    }
}
