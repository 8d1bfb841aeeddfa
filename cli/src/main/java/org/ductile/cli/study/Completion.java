package org.ductile.cli.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.FolderLock;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.chart.CannotDrawException;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.report.summary.StatisticsFile;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.summary.StudySummary;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.store.Merge;
import org.ductile.cli.study.store.Plan;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CsvRow;

/** The end of every saved study, on one machine or in {@code merge}: whole tables first, then what is drawn from them. */
public final class Completion {
    /** About 200 rows. More are no use on a screen when they are in a file. */
    private static final long MOST_BYTES_SHOWN = 40_000;

    /** About 250,000 rows. Reading more takes long enough to look like a hang. */
    private static final long MOST_BYTES_READ_IN_SILENCE = 50_000_000;

    private final Path path;
    private final Path results;
    private final OutputOptions output;
    private final StudyFigureOptions figures;
    private final boolean statistics;
    private final Console console;

    /** With {@code statistics}, those are printed in place of the results. */
    public Completion(Path path, OutputOptions output, StudyFigureOptions figures, boolean statistics) {
        this.figures = figures;
        this.statistics = statistics;
        this.path = path;
        this.results = path.resolve(OutputFolder.RESULTS);
        this.output = output;
        this.console = output.console();
    }

    /** What is not given for the figures is as the study was started with. */
    public void run(Optional<AxisScale> axes) {
        // Before the lock, which would make a folder that isn't there.
        figures.check(RunFile.read(path).command());
        try (FolderLock lock = FolderLock.whole(path)) {
            StoredStudy study = StoredStudy.read(path);
            StudyDescription description = study.description();
            if (statistics) {
                StatisticsOption.requireSuite(description.records());
            }
            Plan plan = study.plan();
            Counts.report(plan.tables(), new Merge(study, output.force()).run(), console);
            OutputFolder folder = OutputFolder.reopen(lock, output.force());
            if (results.toFile().length() > MOST_BYTES_READ_IN_SILENCE) {
                console.note(results + " is whole; reading it for the statistics and the report");
            }
            try (GatheredStudy gathered = new GatheredStudy(description, path)) {
                try {
                    summarise(gathered, folder, output.unitsOr(plan.units()), axes.orElse(plan.axes()));
                } finally {
                    // Last, so that a closed pipe leaves the folder whole; and even if nothing could be drawn.
                    print(plan.tables().get(0), gathered);
                }
            }
        }
    }

    /** Quoted for a shell, if need be. */
    static String mergeCommand(Path folder, StudyFigureOptions figures) {
        List<String> arguments = new ArrayList<>(List.of("merge", folder.toString()));
        arguments.addAll(figures.arguments());
        return RunManifest.commandLine(arguments);
    }

    static void printFile(Path file, Console console) {
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            // No further than its present end, for standard output may be adding to this very file.
            for (long left = Files.size(file); left > 0; left -= buffer.length) {
                console.print(buffer, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void summarise(GatheredStudy study, OutputFolder folder, Units unit, AxisScale axes) {
        try {
            new StudySummary(study.read(path), folder, figures, unit, axes).write(console);
            folder.finish();
        } catch (FailureException e) {
            throw new FailureException(e.getMessage() + ". " + results + " is whole. " + finishLater(), e);
        } catch (CannotDrawException e) {
            throw new FailureException(e.getMessage() + " " + finishLater(), e);
        }
        console.note(
                "wrote " + results + (folder.has(StatisticsFile.NAME) ? ", " + path.resolve(StatisticsFile.NAME) : "")
                        + " and " + path.resolve(OutputFolder.REPORT));
    }

    private String finishLater() {
        return "When that is mended, finish with: " + mergeCommand(path, figures);
    }

    private void print(Plan.TableFile table, GatheredStudy study) {
        if (statistics) {
            // It is unfinished only after a failure, which is on its way to the user.
            if (study.summarised().isWhole()) {
                AlignedRows.printStatistics(study.summarised(), output);
            }
        } else if (output.csv()) {
            printFile(results, console);
        } else if (results.toFile().length() <= MOST_BYTES_SHOWN) {
            AlignedRows<CsvRow> aligned = AlignedRows.of(table, output);
            CsvRow.readEach(results, aligned::add);
            aligned.finish();
        }
        study.fragilities().ifPresent(fits -> fits.show(console, output.csv(), true));
    }
}
