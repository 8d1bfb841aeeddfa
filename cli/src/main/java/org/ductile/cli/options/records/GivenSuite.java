package org.ductile.cli.options.records;

import java.util.List;
import java.util.Map;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.RunManifest;
import org.ductile.records.suite.RecordSuite;
import org.ductile.records.suite.RecordSuite.Skipped;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.spectrum.ScaleFactor;

/**
 * The records of a command, and how they were scaled.
 *
 * @param factors one for each record or pair, if each was given its own; the records are scaled already
 * @param scalingFiles what {@code --out} keeps of a scaling rule, by name
 */
public record GivenSuite(RecordSuite suite, List<ScaleFactor> factors, Map<String, AtomicFile.Content> scalingFiles) {
    GivenSuite(RecordSuite suite) {
        this(suite, List.of(), Map.of());
    }

    static GivenSuite scaled(RecordSuite suite, List<ScaleFactor> by, Map<String, AtomicFile.Content> files) {
        return new GivenSuite(
                suite.scaled(by.stream().mapToDouble(ScaleFactor::factor).toArray()), by, files);
    }

    /** A record as run.json lists it. */
    public static RunManifest.Input input(SuiteRecord record) {
        return new RunManifest.Input(record.name(), record.location(), record.sha256());
    }

    public List<SuiteRecord> records() {
        return suite.records();
    }

    public List<Skipped> badFiles() {
        return suite.skipped();
    }

    public List<RunManifest.Input> inputs() {
        return records().stream().map(GivenSuite::input).toList();
    }
}
