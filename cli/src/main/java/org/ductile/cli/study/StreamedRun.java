package org.ductile.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ductile.cli.io.Console;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.store.Batch;
import org.ductile.cli.study.store.Plan;
import org.ductile.cli.study.store.Shard;
import org.ductile.cli.study.store.Tally;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.solver.sweep.Span;

/** A study without {@code --out}: its results go to standard output as they come. */
final class StreamedRun {
    private final Job<?> job;
    private final StudyDescription description;
    private final OutputOptions output;
    private final Printout printout;
    private final Console console;
    private final Plan.TableFile table;
    private Tally tally = Tally.EMPTY;

    StreamedRun(Job<?> job, StudyDescription description, OutputOptions output, Printout printout) {
        this.job = job;
        this.description = description;
        this.output = output;
        this.printout = printout;
        this.console = output.console();
        this.table = job.tables().get(0);
    }

    void run(Shard shard) {
        try (GatheredStudy study = printout.gather(Path.of(System.getProperty("java.io.tmpdir")))) {
            if (printout.printsRows()) {
                printout.startRows();
            }
            compute(shard, study);
            if (printout.printsRows()) {
                printout.finishRows();
            } else {
                printout.print(study);
            }
            study.fragilities().ifPresent(fits -> fits.show(console, printout.standsAlone(), false));
        }
        Counts.report(List.of(table), List.of(tally), console);
        if (shard.count() > 1) {
            console.warn("these are the rows of shard " + shard + " alone. To merge shards, give each the same --out.");
        }
    }

    private void compute(Shard shard, GatheredStudy study) {
        boolean gathers = !printout.printsRows() || (description.ida().isPresent() && shard.count() == 1);
        boolean curvesToo = !printout.file().equals(table.name());
        List<Plan.TableFile> tables = curvesToo ? job.tables() : List.of(table);
        List<Span> spans = shard.blocks(job.study().size(), job.groupSize());
        try (Progress progress = Progress.of(job, spans, 0, console, printout.printsRows())) {
            job.run(spans, tables, (span, batches) -> {
                tally = tally.plus(batches.get(0).tally());
                if (printout.printsRows()) {
                    print(batches.get(0));
                }
                for (int i = 0; gathers && i < tables.size(); i++) {
                    readBack(
                            tables.get(i),
                            batches.get(i),
                            study.of(tables.get(i).name())::add);
                }
                progress.advance(span.size());
            });
        }
    }

    private void print(Batch batch) {
        if (output.csv() && !printout.isChosen()) {
            console.print(batch.lines(), batch.lines().length);
        } else {
            readBack(table, batch, printout::printRow);
        }
    }

    /** Working from the CSV, this shows exactly what a merge would. */
    private static void readBack(Plan.TableFile table, Batch batch, Consumer<CsvRow> action) {
        String text = table.header() + new String(batch.lines(), UTF_8);
        CsvRow.readEach(Path.of(table.name()), new StringReader(text), action);
    }
}
