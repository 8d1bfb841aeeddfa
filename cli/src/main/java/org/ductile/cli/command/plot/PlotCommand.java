package org.ductile.cli.command.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.LayoutOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.study.Regrouping;
import org.ductile.cli.table.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** {@code ductile plot}. */
@Command(
        description = "Draw a finished run, cyclic test or study again, with no analysis; or set several side by side.",
        modelTransformer = PlotCommand.WithoutTables.class,
        footer = {
            "",
            "Without --out it replaces the figures that it draws, and report.html unless --plot is given."
                    + " No other file is lost. It draws from the results, not from statistics.csv.",
            "",
            "Example:",
            "  ductile spectrum --reduction 2,4 --period log:0.1:3:20 --out spectra --plot none",
            "  ductile plot spectra --plot displacement-ratio --figure-width 85mm --figure-format pdf",
            "  ductile spectrum --reduction 2,4 --period log:0.1:3:20 --model clough --out clough --plot none",
            "  ductile plot spectra clough --plot ductility --out both"
        })
public final class PlotCommand implements Runnable {
    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "A command's --out folder. Each of several is labelled by its name.")
    private List<Path> paths;

    @Mixin
    private LayoutOptions layout;

    @Mixin
    private Regrouping regrouping;

    @Mixin
    private StudyFigureOptions figures;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        if (output.out().isPresent()) {
            compare(output.out().get());
            return;
        }
        if (paths.size() > 1) {
            throw new BadInputException(
                    "--out is missing. Name a folder for the figures that compare these " + paths.size() + ".");
        }
        try (DrawnFolder drawn = new DrawnFolder(paths.get(0), output.force(), output.console())) {
            List<String> written = drawn.report(figures, layout, regrouping, output.unitsOr(drawn.units()), false)
                    .redraw(drawn.folder(), figures, output.console());
            drawn.finish();
            written.forEach(
                    name -> output.console().note("wrote " + paths.get(0).resolve(name)));
        }
    }

    /** The units are those of the first folder. */
    private void compare(Path out) {
        List<List<Figure>> drawn = new ArrayList<>();
        Optional<Units> units = Optional.empty();
        for (Path path : paths) {
            try (DrawnFolder folder = new DrawnFolder(path, false, output.console())) {
                requireApart(path, out);
                units = units.or(() -> Optional.of(output.unitsOr(folder.units())));
                drawn.add(folder.report(figures, layout, regrouping, units.get(), paths.size() > 1)
                        .figures(figures));
            }
        }
        Report report = new Comparison(paths, drawn, units.orElseThrow()).report();
        report.requireAll(figures);
        OutputFolder.requireRoom(out, report.figureFiles(figures)::contains, output.force());
        try (OutputFolder folder = output.createFolder(output.manifest(List.of()))) {
            report.complete(folder, figures, output.console());
        }
    }

    private static void requireApart(Path path, Path out) {
        try {
            if (Files.exists(out) && Files.isSameFile(path, out)) {
                throw new BadInputException(
                        "--out: " + out + " is a folder that is being drawn. Name another for the new figures.");
            }
        } catch (IOException e) {
            throw FailureException.writing(out, e);
        }
    }

    /** Takes away the output options that have no meaning here. */
    static final class WithoutTables implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec plot) {
            List.of("--csv", "--threads").forEach(name -> plot.remove(plot.findOption(name)));
            reword(plot, "--out", "Draw into this folder, and leave the others as they are.");
            reword(plot, "--force", "Replace a file of your own that has a figure's name, or an earlier run in --out.");
            return plot;
        }

        private static void reword(CommandSpec plot, String name, String description) {
            OptionSpec option = plot.findOption(name);
            plot.remove(option);
            plot.addOption(option.toBuilder().description(description).build());
        }
    }
}
