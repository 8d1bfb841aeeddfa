package org.ductile.cli.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.study.description.IdaSettings;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.description.StudyDescription.Kind;
import org.ductile.cli.study.store.PartOpener;
import org.ductile.cli.study.store.Plan;
import org.ductile.cli.study.store.Shard;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.solver.Accuracy;
import org.ductile.solver.sweep.Component;
import org.ductile.solver.sweep.Suite;

/** The steps that {@code sweep}, {@code spectrum} and {@code ida} share. */
public final class StudyRunner {
    /** About 200 GB of CSV. */
    private static final long MOST_CASES = 1_000_000_000;

    /** Threads beyond the cores add no speed, and each holds a record. */
    private static final int MOST_THREADS =
            Math.max(16, 2 * Runtime.getRuntime().availableProcessors());

    private final StudyOptions options;
    private final OutputOptions output;
    private final Shard shard;

    /** Checks the options for large studies. */
    public StudyRunner(StudyOptions options, OutputOptions output) {
        this.options = options;
        this.output = output;
        this.shard = options.shard(output.environment());
        if (options.summarises() && shard.count() > 1) {
            throw new BadInputException((options.tables().tabulates() ? "--table" : "--statistics")
                    + " needs every shard. Leave it out here, and give it to merge.");
        }
        if (options.resumeGiven() && output.out().isEmpty()) {
            throw new BadInputException("--resume needs --out. Name the folder that the study was started in.");
        }
    }

    /**
     * Reads and checks the records, unless the study would be too large.
     *
     * @param lists the options that multiply to {@code casesPerRecord}, for the message
     */
    public GivenSuite readRecords(double casesPerRecord, String lists) {
        requireFeasible(casesPerRecord, lists);
        folderToGoOnIn()
                .flatMap(StoredStudy::ofEarlierRelease)
                // Another study that --force puts in its place must not inherit its records.
                .filter(run -> !output.force() || isTypedAgain(run))
                .ifPresent(run -> options.records().keepTo(run.recordNames()));
        GivenSuite records = options.readRecords(Math.min(output.threads(), MOST_THREADS), output.console());
        int count = records.records().size();
        requireFeasible(casesPerRecord * count, count + " records x " + lists);
        return records;
    }

    /** The columns that are written only on request, and that the study names now or had when it was begun. */
    List<String> named() {
        List<String> stored = folderToGoOnIn().map(StoredStudy::columnsIn).orElse(List.of());
        return Stream.concat(stored.stream(), options.named().stream())
                .distinct()
                .toList();
    }

    /** That of {@code --out}, unless whatever it holds is to be replaced. */
    private Optional<Path> folderToGoOnIn() {
        return output.out().filter(any -> !output.force() || options.resumes(output.environment(), true));
    }

    private boolean isTypedAgain(RunManifest run) {
        return output.essential(run)
                .arguments()
                .equals(output.essential(output.manifest(List.of())).arguments());
    }

    public Suite suite(GivenSuite records, Accuracy accuracy) {
        return Suite.of(records.suite()).withAccuracy(accuracy).withThreads(Math.min(output.threads(), MOST_THREADS));
    }

    /** The study as yet without the attributes of its records, which {@link #run} adds. */
    public StudyDescription describe(
            Kind kind, Job<?> job, OscillatorGrid grid, List<Component> components, Optional<IdaSettings> ida) {
        return new StudyDescription(
                kind,
                job.records(),
                grid,
                components,
                job.columns(),
                options.records().targetsAndScaling(),
                ida,
                Optional.empty(),
                SuiteParts.WHOLE);
    }

    /** Runs the job. {@code resolved} gives the options whose values the command worked out itself, if they are saved. */
    public void run(
            StudyDescription plain, Job<?> analyses, GivenSuite records, Supplier<List<Map<String, String>>> resolved) {
        SuiteColumns attributes = new SuiteColumns(records.suite(), plain, options, named());
        Job<?> job = attributes.addTo(analyses);
        StudyDescription description = attributes.describe(plain, job);
        Printout printout = new Printout(description, options.tables(), options.figures(), output, output.units());
        if (output.out().isEmpty()) {
            new StreamedRun(job, description, output, printout).run(shard);
            return;
        }
        RunManifest manifest =
                output.essential(output.manifest(records.inputs())).with(attributes.resolved());
        for (Map<String, String> values : resolved.get()) {
            manifest = manifest.with(values);
        }
        options.figures().check(description);
        Plan plan = new Plan(
                Plan.idOf(manifest, job.tables()),
                job.study().size(),
                job.groupSize(),
                shard.count(),
                job.tables(),
                output.units(),
                options.figures().axes().orElse(AxisScale.AUTO));
        boolean resume = options.resumes(output.environment(), output.force());
        PartOpener opener =
                new PartOpener(output.out().orElseThrow(), manifest, plan, resume, output.force(), output.console());
        new SavedRun(job, shard, output, options, printout).run(opener, records, attributes.files());
    }

    private static void requireFeasible(double cases, String lists) {
        if (cases > MOST_CASES) {
            throw new BadInputException(lists + " make "
                    + (cases < Long.MAX_VALUE ? Progress.count((long) cases) : Numbers.brief(cases))
                    + " cases, and the limit is " + Progress.count(MOST_CASES)
                    + ". Give shorter lists, or split the study.");
        }
    }
}
