package org.ductile.cli.study.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.records.GroupOption;
import org.ductile.cli.study.description.StoredAttributes;
import org.ductile.cli.study.description.StoredOptions;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.records.suite.SuiteTable;

/** The study in a folder. A file with a table's name counts as that table only if it has the bytes that were joined. */
public record StoredStudy(Path folder, RunFile run, Plan plan) {
    /** A folder that holds no study is bad input. */
    public static StoredStudy read(Path folder) {
        RunFile run = RunFile.read(folder);
        if (run.isBeingReplaced()) {
            throw new BadInputException(folder + " was being cleared for another run. Run that again with --force.");
        }
        return new StoredStudy(folder, run, Plan.read(folder));
    }

    /** The run of the study in a folder, if an earlier release began it. */
    public static Optional<RunManifest> ofEarlierRelease(Path folder) {
        try {
            return Optional.of(read(folder).run.manifest()).filter(RunManifest::isOfEarlierRelease);
        } catch (BadInputException noStudy) {
            return Optional.empty();
        }
    }

    /** Those of results.csv, if the folder holds a study. Otherwise none. */
    public static List<String> columnsIn(Path folder) {
        try {
            return Plan.read(folder).tables().get(0).columns();
        } catch (BadInputException noStudy) {
            return List.of();
        }
    }

    /** A study whose tables are whole and as they were written. Anything else is bad input. */
    public static StoredStudy finished(Path folder) {
        StoredStudy study = read(folder);
        if (!study.isJoined()) {
            throw study.wasJoined() && !study.hasParts()
                    ? study.changed()
                    : new BadInputException("the study in " + folder + " is unfinished. "
                            + (study.plan.shards() == 1
                                    ? "Run its command again with --resume."
                                    : "When every shard is done, merge them."));
        }
        return study;
    }

    public StudyDescription description() {
        return attributes(Optional.empty()).describe(new GroupOption(), List.of());
    }

    /** With a table that is given in place of the study's own. */
    public StoredAttributes attributes(Optional<SuiteTable> given) {
        return new StoredAttributes(folder, run.manifest(), ungrouped(), given);
    }

    private StudyDescription ungrouped() {
        return StoredOptions.describe(
                folder, run.manifest(), plan.tables().get(0).columns());
    }

    /** Reads every table through. */
    boolean isJoined() {
        return tables().allMatch(this::holds);
    }

    boolean wasJoined() {
        return run.complete() || plan.hasDigests();
    }

    List<Part> parts() {
        return Part.all(folder, plan);
    }

    boolean hasParts() {
        return parts().stream().anyMatch(Part::isStarted);
    }

    Path file(int table) {
        return folder.resolve(plan.tables().get(table).name());
    }

    /** The first file that stands in a table's place. */
    Optional<Path> stranger() {
        return tables().filter(this::hasStranger).mapToObj(this::file).findFirst();
    }

    /** An empty file, which a shell's {@code >} makes, has nothing to lose. */
    boolean hasStranger(int table) {
        return file(table).toFile().length() > 0 && !holds(table);
    }

    static BadInputException inTheWay(Path stranger) {
        return new BadInputException(stranger + " is not this study's, and is in the way of its results."
                + " Move it away, or add --force to replace it. The saved work is kept.");
    }

    /** For a study that was joined, and is not now. */
    BadInputException changed() {
        Path file = stranger()
                .orElseGet(() ->
                        file(tables().filter(table -> !holds(table)).findFirst().orElse(0)));
        String state = !Files.exists(file)
                ? " is missing"
                : file.toFile().length() == 0 ? " is empty" : " has been changed since Ductile wrote it";
        return new BadInputException(file + state + ". Put the original back; or, to compute it again, "
                + (file.toFile().length() == 0 ? "" : "move this one away and ")
                + "run the study's command with --resume.");
    }

    private IntStream tables() {
        return IntStream.range(0, plan.tables().size());
    }

    private boolean holds(int table) {
        try {
            if (plan.hasDigests()) {
                return plan.joined().get(table).describes(file(table));
            }
            // A likely shape is never reason enough to give up parts.
            return (plan.joined() == null || run.complete())
                    && Files.exists(file(table))
                    && !hasParts()
                    && UndigestedTable.isWhole(file(table), plan.tables().get(table), ungrouped(), run.manifest());
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file(table) + ": " + FailureException.reason(e), e);
        }
    }

    public void warnOfResiduals(Console console) {
        description().residualCaution(run.manifest()).ifPresent(console::warn);
    }
}
