package org.ductile.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.RecordFile;

/** The records that the benchmarks run on, from the reference data that {@code -Dductile.data} names. */
final class Data {
    private Data() {}

    /** El Centro as Chopra's textbook has it: 31.18 s at 0.02 s. */
    static Accelerogram chopra() {
        return RecordFile.read(records().resolve("elcentro/chopra.csv")).record();
    }

    /** 42 components of the FEMA P-695 far-field set. */
    static List<Accelerogram> farField() {
        try (Stream<Path> files = Files.list(records().resolve("far-field"))) {
            return files.filter(file -> file.toString().endsWith(".AT2"))
                    .sorted()
                    .map(file -> RecordFile.read(file).record())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An evenly spaced record, played several times over. */
    static Accelerogram repeated(Accelerogram record, int times) {
        double[] accelerations = new double[record.size() * times];
        for (int i = 0; i < accelerations.length; i++) {
            accelerations[i] = record.acceleration(i % record.size());
        }
        return Accelerogram.evenlySpaced(record.name(), record.step().orElseThrow(), accelerations);
    }

    private static Path records() {
        String folder = System.getProperty("ductile.data");
        if (folder == null) {
            throw new IllegalStateException("give the reference data's folder: java -Dductile.data=DIR ...");
        }
        return Path.of(folder, "records");
    }
}
