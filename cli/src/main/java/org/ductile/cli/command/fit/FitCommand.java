package org.ductile.cli.command.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.PhysicalOptions;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.report.FigureOptions;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.fit.Fit;
import org.ductile.solver.fit.Fitter;
import org.ductile.solver.fit.LoopsFile;
import org.ductile.solver.structure.Structure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Fit springs to a measured test or a pushover curve, and rank them.",
            "By default it fits every spring that yields. What an option gives is held fixed, and takes one value."
                    + " With --out, each spring is written to MODEL.args, for other commands to take with a --mass."
        },
        footer = {
            "",
            "fit_error is the root mean square error in force, as a share of the test's peak force.",
            "The ratios are the spring's over the test's.",
            "",
            "Examples:",
            "  ductile fit examples/wall-test.csv --model takeda,flag --out fitted",
            "  ductile spectrum @fitted/takeda.args --mass 20t:200t:20t"
        })
public final class FitCommand implements Runnable {
    private static final long NANOS_BETWEEN_NOTES = 4_000_000_000L;

    @Parameters(paramLabel = "TEST", description = "A table or workbook with columns of displacement and force.")
    private Path path;

    @Option(
            names = "--test-columns",
            paramLabel = "DISP,FORCE",
            split = ",",
            hideParamSyntax = true,
            description = "The two columns, by heading or by number from 1, if the file leaves it unclear.")
    private List<String> columns = List.of();

    @Option(
            names = "--test-units",
            paramLabel = "UNITS",
            split = ",",
            hideParamSyntax = true,
            description = "Their units, as in mm,kN, if the file doesn't say.")
    private List<String> units = List.of();

    @Mixin
    private SpringOptions springs;

    @Mixin
    private PhysicalOptions physical;

    @Mixin
    private OutputOptions output;

    @Mixin
    private FigureOptions figures;

    @Override
    public void run() {
        Structure known = physical.single(springs);
        LoopsFile file = LoopsFile.read(path, columns, units);
        Fitter free = Fitter.of(file.loops()).onThreads(output.threads());
        List<StandardModel> models = springs.toFit(free.candidates(), output.console());
        Fitter fitter = BadInputException.blaming("--yield-disp", () -> free.holding(known));
        for (Map.Entry<Parameter, Double> held : springs.singles().entrySet()) {
            fitter = fitter.holding(held.getKey(), held.getValue());
        }
        if (springs.backbone().isPresent()) {
            fitter = fitter.holding(springs.backbone().get().backbone());
        }
        output.console().note("Read " + path + ": " + file.description() + ".");
        file.warnings().forEach(warning -> output.console().warn(path + ": " + warning));
        FitResults results = new FitResults(path, file, rank(fitter, models), output.units());
        output.console().note(results.summary());
        results.warnings(results.fits()).forEach(output.console()::warn);
        if (output.out().isPresent()) {
            RunManifest.Input test = new RunManifest.Input(results.name(), path.toString(), file.sha256());
            String names = models.stream().map(StandardModel::name).collect(Collectors.joining(","));
            try (OutputFolder folder =
                    output.createFolder(output.manifest(List.of(test)).with(Map.of("--model", names)))) {
                results.save(folder);
                FitReport.of(results).complete(folder, figures, output.console());
            }
        }
        results.print(output);
    }

    private List<Fit> rank(Fitter fitter, List<StandardModel> models) {
        List<Fit> fits = new ArrayList<>();
        AtomicLong noted = new AtomicLong(System.nanoTime());
        for (StandardModel model : models) {
            String task = "Fitting " + model.name() + ", spring " + (fits.size() + 1) + " of " + models.size() + ": ";
            fits.add(BadInputException.blaming(
                    "--model",
                    () -> fitter.fit(model, share -> {
                        long last = noted.get();
                        long now = System.nanoTime();
                        if (now - last > NANOS_BETWEEN_NOTES && noted.compareAndSet(last, now)) {
                            output.console().note(task + (int) (100 * share) + "%");
                        }
                    })));
        }
        fits.sort(Comparator.comparingDouble(Fit::error));
        return fits;
    }
}
