package org.ductile.cli.command.plot;

import java.nio.file.Path;
import java.util.List;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.FolderLock;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.summary.StudySummary;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.store.StoredStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** {@code ductile plot}. */
@Command(
        description = "Draw a finished sweep, spectrum or ida again, with no analysis.",
        modelTransformer = PlotCommand.WithoutTables.class,
        footer = {
            "",
            "It replaces the figures that it draws, and report.html unless --plot is given. No other file is lost.",
            "",
            "Example:",
            "  ductile spectrum --reduction 2,4 --period log:0.1:3:20 --out spectra --plot none",
            "  ductile plot spectra --plot displacement-ratio --figure-width 85mm --figure-format pdf"
        })
public final class PlotCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The study's --out folder.")
    private Path path;

    @Mixin
    private StudyFigureOptions figures;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        // Before the lock, which would make a folder that isn't there.
        String made = RunFile.read(path).command();
        if (StudyDescription.Kind.of(made).isEmpty()) {
            throw new BadInputException(path + " is the folder of '" + made + "', and plot draws only a sweep, spectrum"
                    + " or ida. Run that command again with these options and --force.");
        }
        figures.check(made);
        try (FolderLock lock = FolderLock.whole(path)) {
            StoredStudy study = StoredStudy.finished(path);
            OutputFolder folder = OutputFolder.reopen(lock, output.force());
            List<String> written;
            try (GatheredStudy gathered = new GatheredStudy(study.description(), path)) {
                written = new StudySummary(
                                gathered.read(path),
                                folder,
                                figures,
                                output.unitsOr(study.plan().units()),
                                figures.axes().orElse(study.plan().axes()))
                        .redraw(output.console());
            }
            // A study whose own drawing failed may still lack its statistics, which are merge's to write.
            if (study.run().complete()) {
                folder.finish();
            }
            written.forEach(name -> output.console().note("wrote " + path.resolve(name)));
        }
    }

    /** Takes away the output options that have no meaning here. */
    static final class WithoutTables implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec plot) {
            List.of("--out", "--csv", "--threads").forEach(name -> plot.remove(plot.findOption(name)));
            OptionSpec force = plot.findOption("--force");
            plot.remove(force);
            return plot.addOption(force.toBuilder()
                    .description("Replace a file of your own that has a figure's name.")
                    .build());
        }
    }
}
