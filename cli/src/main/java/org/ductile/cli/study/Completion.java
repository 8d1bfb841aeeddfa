package org.ductile.cli.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.FolderLock;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.records.GroupOption;
import org.ductile.cli.options.records.SuiteFileOption;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.chart.CannotDrawException;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.report.summary.StatisticsFile;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.summary.StudySummary;
import org.ductile.cli.report.tables.TableOptions;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.store.Digest;
import org.ductile.cli.study.store.Merge;
import org.ductile.cli.study.store.Plan;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Fragilities;
import org.ductile.cli.table.results.StudyResults;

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
    private final TableOptions tables;
    private final Console console;

    public Completion(Path path, OutputOptions output, StudyFigureOptions figures, TableOptions tables) {
        this.figures = figures;
        this.tables = tables;
        this.path = path;
        this.results = path.resolve(OutputFolder.RESULTS);
        this.output = output;
        this.console = output.console();
    }

    /**
     * What is not given for the figures is as the study was started with.
     *
     * @param known the study's files that come from its options and records, to be put back if they have gone
     */
    public void run(Optional<AxisScale> axes, Map<String, AtomicFile.Content> known) {
        // Before the lock, which would make a folder that isn't there.
        figures.check(RunFile.read(path).command());
        try (FolderLock lock = FolderLock.whole(path)) {
            StoredStudy study = StoredStudy.read(path);
            Plan plan = study.plan();
            Path attributes = path.resolve(OutputFolder.ATTRIBUTES);
            // Before the rest, since the groups come from it.
            boolean begunWithThem = study.run().options().containsKey(SuiteFileOption.NAME);
            if (begunWithThem && known.containsKey(OutputFolder.ATTRIBUTES) && !Files.exists(attributes)) {
                AtomicFile.write(attributes, known.get(OutputFolder.ATTRIBUTES));
            }
            Units units = output.unitsOr(plan.units());
            List<String> named = Stream.concat(
                            tables.columnsOfRows().stream(), ColumnPair.columns(figures.pairs()).stream())
                    .toList();
            StudyDescription described = study.attributes(Optional.empty()).describe(new GroupOption(), named);
            Printout printout = new Printout(described, tables, figures, output, units);
            Counts.report(plan.tables(), new Merge(study, output.force()).run(), console);
            OutputFolder folder = OutputFolder.reopen(lock, output.force());
            if (results.toFile().length() > MOST_BYTES_READ_IN_SILENCE) {
                console.note(results + " is whole; reading it for the statistics and the report");
            }
            try (GatheredStudy gathered = printout.gather(path)) {
                try {
                    summarise(
                            new StudySummary(
                                    gathered,
                                    folder,
                                    figures,
                                    units,
                                    axes.orElse(plan.axes()),
                                    StoredStudy.read(path).plan().warnings()),
                            printout,
                            known);
                } finally {
                    // Last, so that a closed pipe leaves the folder whole; and even if nothing could be drawn.
                    print(printout, gathered);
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

    private void summarise(StudySummary summary, Printout printout, Map<String, AtomicFile.Content> known) {
        OutputFolder folder = summary.folder();
        boolean withStatistics;
        try {
            GatheredStudy study = summary.study().read(path);
            known.forEach((name, content) -> {
                if (!Files.exists(path.resolve(name))) {
                    folder.write(name, content);
                }
            });
            study.fragilities().ifPresent(fits -> writeOnce(folder, Fragilities.FILE, fits.csv()));
            StudyResults suite = study.summarised();
            withStatistics = suite.isSuite()
                    && writeOnce(
                            folder,
                            StatisticsFile.NAME,
                            StatisticsFile.table(suite.grid(), Units.SI).csv(StatisticsFile.rows(suite)));
            summary.write(printout.table(), tables.arguments(), console);
            folder.finish();
        } catch (FailureException e) {
            throw new FailureException(e.getMessage() + ". " + results + " is whole. " + finishLater(), e);
        } catch (CannotDrawException e) {
            throw new FailureException(e.getMessage() + " " + finishLater(), e);
        }
        console.note("wrote " + results + (withStatistics ? ", " + path.resolve(StatisticsFile.NAME) : "") + " and "
                + path.resolve(OutputFolder.REPORT));
    }

    private String finishLater() {
        return "When that is mended, finish with: " + mergeCommand(path, figures);
    }

    /** False if one that is there already has been edited. */
    private boolean writeOnce(OutputFolder folder, String name, AtomicFile.Content content) {
        try {
            if (!folder.has(name) || Files.size(path.resolve(name)) == 0) {
                folder.write(name, content);
            } else if (!Digest.of(content).describes(path.resolve(name))) {
                console.warn(
                        path.resolve(name)
                                + " is not as this Ductile would write it, and is left as it is; the figures and report do not use it. Move it away to have it written again.");
                return false;
            }
            return true;
        } catch (IOException e) {
            throw FailureException.writing(path.resolve(name), e);
        }
    }

    private void print(Printout printout, GatheredStudy study) {
        if (!printout.printsRows()) {
            // It is unfinished only after a failure, which is on its way to the user.
            if (study.of(printout.file()).isWhole()) {
                printout.print(study);
            }
        } else if (output.csv() || printout.isChosen() || results.toFile().length() <= MOST_BYTES_SHOWN) {
            printout.printRows(results);
        }
        study.fragilities().ifPresent(fits -> fits.show(console, printout.standsAlone(), true));
    }
}
