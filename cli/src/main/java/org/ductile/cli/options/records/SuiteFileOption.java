package org.ductile.cli.options.records;

import java.nio.file.Path;
import java.util.Optional;
import org.ductile.records.suite.SuiteTable;
import picocli.CommandLine.Option;

/** {@code --suite}. */
public final class SuiteFileOption {
    public static final String NAME = "--suite";

    @Option(
            names = NAME,
            paramLabel = "FILE",
            description = "A table with a row for each record, which lists the suite or describes it. Its columns are"
                    + " record; perhaps dt_s, units, channel, scale and pair; and any attributes. PEER's"
                    + " _SearchResults.csv serves too.")
    private Path file;

    private SuiteTable table;

    /** It is read once, since it may be a pipe. */
    public Optional<SuiteTable> table() {
        if (table == null && file != null) {
            table = SuiteTable.read(file);
        }
        return Optional.ofNullable(table);
    }
}
