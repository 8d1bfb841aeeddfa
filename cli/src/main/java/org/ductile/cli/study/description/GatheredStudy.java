package org.ductile.cli.study.description;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.results.Fragilities;
import org.ductile.cli.table.results.StudyResults;

/** A study with its rows gathered by case: all that its statistics, tables, figures and fragilities are made from. */
public final class GatheredStudy implements AutoCloseable {
    private final StudyDescription description;
    private final Path folder;
    private final Map<String, StudyResults> tables = new HashMap<>();
    private final Set<ResultColumn> kept = new LinkedHashSet<>(Columns.QUANTITIES);
    private Fragilities fragilities;

    /** It is empty at first. Many rows wait in a working file in {@code folder}. */
    public GatheredStudy(StudyDescription description, Path folder) {
        this.description = description;
        this.folder = folder;
    }

    /** Keeps these too, beside those that have statistics. Call it before any row is in. */
    public GatheredStudy with(List<ResultColumn> more) {
        kept.addAll(more);
        return this;
    }

    public GatheredStudy read(Path study) {
        Stream.of(OutputFolder.RESULTS, description.summarisedFile())
                .distinct()
                .forEach(file -> of(file).read(study.resolve(file)));
        return this;
    }

    public StudyDescription description() {
        return description;
    }

    /** The rows of results.csv, or of the summarised file. */
    public StudyResults of(String file) {
        return tables.computeIfAbsent(file, absent -> {
            kept.addAll(description.ida().isPresent() ? List.of(Columns.HIGHEST_LEVEL) : Columns.TARGETS.values());
            return keeping(file, List.copyOf(kept));
        });
    }

    /** Empty results of a file, which keep these columns. */
    public StudyResults keeping(String file, List<ResultColumn> kept) {
        return new StudyResults(
                description.grid(description.cases(file)), description.records(), description.parts(), kept, folder);
    }

    public StudyResults results() {
        return of(OutputFolder.RESULTS);
    }

    public StudyResults summarised() {
        return of(description.summarisedFile());
    }

    /** Empty unless this is an IDA whose rows are all in. */
    public Optional<Fragilities> fragilities() {
        if (fragilities == null && description.ida().isPresent() && results().isWhole()) {
            IdaSettings ida = description.ida().get();
            fragilities = new Fragilities(
                    results(),
                    description.parts().split(description.grid(description.oscillatorCases())),
                    index -> ida.limits().of(description.oscillators().oscillator(index)),
                    ida.hazard());
        }
        return Optional.ofNullable(fragilities);
    }

    @Override
    public void close() {
        tables.values().forEach(StudyResults::close);
    }
}
