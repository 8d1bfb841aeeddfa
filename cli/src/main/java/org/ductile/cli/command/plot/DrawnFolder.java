package org.ductile.cli.command.plot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.FolderLock;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.options.LayoutOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.report.loops.CyclicOptions;
import org.ductile.cli.report.loops.CyclicReport;
import org.ductile.cli.report.loops.HistoryFile;
import org.ductile.cli.report.loops.RunReport;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.summary.StudySummary;
import org.ductile.cli.study.Regrouping;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StoredOptions;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.cli.table.Units;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** A folder that is to be drawn again, locked until this is closed. */
final class DrawnFolder implements AutoCloseable {
    /** How a run or a cyclic test was first drawn, which only its command line says. */
    private static final class FirstDrawing {
        @Mixin
        private OutputOptions output = new OutputOptions(null);

        @Mixin
        private LayoutOptions layout;
    }

    private final Path path;
    private final Console console;
    private final RunFile run;
    private final OutputFolder folder;

    DrawnFolder(Path path, boolean force, Console console) {
        this.console = console;
        this.path = path;
        // Before the lock, which would make a folder that isn't there.
        run = RunFile.read(path);
        if (!isStudy() && !List.of("run", "cyclic").contains(run.command())) {
            throw new BadInputException(
                    path + " is the folder of '" + run.command() + "', and plot draws only a run, cyclic,"
                            + " sweep, spectrum or ida. Run that command again with these options and --force.");
        }
        folder = OutputFolder.reopen(FolderLock.whole(path), force);
    }

    OutputFolder folder() {
        return folder;
    }

    private boolean isStudy() {
        return StudyDescription.Kind.of(run.command()).isPresent();
    }

    /** Those that it was first drawn in. */
    Units units() {
        return isStudy()
                ? StoredStudy.finished(path).plan().units()
                : first().output.units();
    }

    Report report(
            StudyFigureOptions figures, LayoutOptions layout, Regrouping regrouping, Units units, boolean compared) {
        figures.check(run.command());
        boolean arranged = layout.across().isPresent() || layout.split().isPresent();
        refuseIf(arranged && !run.command().equals("run"), "--across and --split arrange the panels of a run");
        if (isStudy()) {
            StoredStudy study = StoredStudy.finished(path);
            try (GatheredStudy gathered = new GatheredStudy(
                    regrouping.describe(study, ColumnPair.columns(ColumnPair.among(figures.asked(folder))), console),
                    path)) {
                AxisScale axes = figures.axes().orElse(study.plan().axes());
                return new StudySummary(
                                gathered.read(path),
                                folder,
                                figures,
                                units,
                                axes,
                                study.plan().warnings())
                        .report(compared);
            }
        }
        refuseIf(
                figures.axes().isPresent() || figures.statistic().isPresent() || regrouping.given(),
                "--axes, --statistic, --group-by and --suite are for a study");
        boolean cyclic = run.command().equals("cyclic");
        for (String table : cyclic ? List.of(OutputFolder.RESULTS) : List.of(OutputFolder.RESULTS, HistoryFile.NAME)) {
            if (!Files.exists(path.resolve(table))) {
                throw new BadInputException(path + " lacks its " + table + ". Run its command again with --force.");
            }
        }
        Report report = cyclic
                ? CyclicReport.of(
                        StoredOptions.read(
                                path,
                                () -> StoredOptions.fill(new CyclicOptions(), run.options())
                                        .test()),
                        units)
                : RunReport.read(
                                StoredOptions.oscillators(path, run.manifest()),
                                path,
                                arranged ? layout : first().layout,
                                units)
                        .of(folder, figures);
        return report.command(run.manifest().commandLine());
    }

    private void refuseIf(boolean fault, String reason) {
        if (fault) {
            throw new BadInputException(
                    reason + ", and " + path + " is the folder of '" + run.command() + "'. Leave them out.");
        }
    }

    private FirstDrawing first() {
        FirstDrawing first = new FirstDrawing();
        CommandLine parser = new CommandLine(first).setExpandAtFiles(false).setUnmatchedArgumentsAllowed(true);
        StoredOptions.read(
                path, () -> parser.parseArgs(run.manifest().arguments().toArray(String[]::new)));
        return first;
    }

    /** A study whose own drawing failed may still lack its statistics, which are merge's to write. */
    void finish() {
        if (run.complete() || !isStudy()) {
            folder.finish();
        }
    }

    @Override
    public void close() {
        folder.close();
    }
}
