package org.ductile.cli.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.study.store.PartOpener;
import org.ductile.cli.study.store.PartWriter;
import org.ductile.cli.study.store.Shard;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Table;
import org.ductile.records.suite.RecordSuite.Skipped;

/** A study, or one shard of it, that saves its work in the {@code --out} folder as it goes. */
record SavedRun(Job<?> job, Shard shard, OutputOptions output, StudyOptions options, Printout printout) {
    private static final String GO_ON = "run the same command with --resume to go on from the saved work.";

    void run(PartOpener opener, GivenSuite records, Map<String, AtomicFile.Content> attributes) {
        Path folder = opener.folder();
        Map<String, AtomicFile.Content> known = new TreeMap<>(records.scalingFiles());
        known.putAll(attributes);
        known.putAll(listing(records.badFiles()));
        FirstRows first = new FirstRows();
        if (opener.replacesARun()) {
            first.compute(job, opener.plan().blocks(shard));
        }
        Optional<PartWriter> opened = opener.open(shard, known);
        if (opened.isEmpty()) {
            output.console().note("every case in " + folder + " is done already");
        } else {
            try (PartWriter part = opened.get()) {
                fill(part, first);
                if (shard.count() > 1) {
                    reportShard(part, folder);
                }
            }
        }
        if (shard.count() == 1) {
            new Completion(folder, output, options.figures(), options.tables())
                    .run(Optional.of(opener.plan().axes()), known);
        }
    }

    private void fill(PartWriter part, FirstRows first) {
        long cases = part.plan().cases(shard);
        if (part.casesDone() > 0) {
            output.console()
                    .note("resuming after " + Progress.count(part.casesDone()) + " of " + Progress.count(cases)
                            + " cases");
        }
        first.saveIn(part);
        Progress progress = Progress.of(job, part.remaining(), part.casesDone(), output.console(), false);
        Thread farewell = new Thread(() -> {
            progress.close();
            output.console().error("stopped; " + GO_ON);
        });
        Runtime.getRuntime().addShutdownHook(farewell);
        try (progress) {
            job.run(part.remaining(), part.plan().tables(), (span, batches) -> {
                part.append(span, batches);
                progress.advance(span.size());
            });
            part.save();
        } catch (FailureException e) {
            throw new FailureException(e.getMessage() + ". When that is mended, " + GO_ON, e);
        } finally {
            dismiss(farewell);
        }
    }

    private void reportShard(PartWriter part, Path folder) {
        Counts.report(part.plan().tables(), part.tallies(), output.console());
        output.console()
                .note("shard " + shard + " is done; when all are, run: "
                        + Completion.mergeCommand(folder, options.figures()));
        if (output.csv()) {
            printout.printRows(part.results());
        }
    }

    private static void dismiss(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            // The hook has had its say.
        }
    }

    private static Map<String, AtomicFile.Content> listing(List<Skipped> skipped) {
        if (skipped.isEmpty()) {
            return Map.of();
        }
        Table<Skipped> table =
                new Table<>(List.of(Column.text("file", Skipped::location), Column.text("reason", Skipped::reason)));
        return Map.of(OutputFolder.SKIPPED, table.csv(skipped));
    }
}
