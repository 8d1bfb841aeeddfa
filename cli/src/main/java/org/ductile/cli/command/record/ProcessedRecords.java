package org.ductile.cli.command.record;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Table;
import org.ductile.records.Accelerogram;
import org.ductile.records.measures.Integrals;
import org.ductile.records.suite.SuiteRecord;

/** Saves records as CSV files that read back to the same values. */
final class ProcessedRecords {
    private static final int LONGEST_STEM = 60;

    private ProcessedRecords() {}

    /** One record is processed.csv. Several go into a folder, which can then be given as a suite. */
    static void save(List<SuiteRecord> records, OutputFolder folder) {
        Set<String> taken = new HashSet<>();
        for (SuiteRecord source : records) {
            Accelerogram record = source.load();
            samples(record, source.vertical())
                    .save(
                            () -> IntStream.range(0, record.size()).iterator(),
                            folder,
                            records.size() == 1 ? "processed.csv" : "processed/" + stem(source.name(), taken) + ".csv");
        }
    }

    private static Table<Integer> samples(Accelerogram record, boolean vertical) {
        Integrals integrals = Integrals.of(record);
        return new Table<>(List.of(
                Column.exact("time_s", record::time),
                // The title keeps a vertical channel out of the analyses when it is read back.
                Column.exact(vertical ? "vertical_accel_m_s2" : "accel_m_s2", record::acceleration),
                Column.number("vel_m_s", integrals::velocity),
                Column.number("disp_m", integrals::displacement)));
    }

    /** A name that is safe and distinct on every file system, even one that ignores case. */
    private static String stem(String name, Set<String> taken) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}.-]+", "_");
        String tail = safe.substring(Math.max(0, safe.length() - LONGEST_STEM)).replaceFirst("^[.-]", "_");
        String stem = tail;
        for (int copy = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); copy++) {
            stem = tail + "-" + copy;
        }
        return stem;
    }
}
