package org.ductile.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.options.GivenScale;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.FigureCatalogue;
import org.ductile.cli.report.FigureOptions;
import org.ductile.hysteresis.StandardModel;
import picocli.CommandLine.Model.CommandSpec;

/** The files that each command may write with {@code --out}, so that a clash is found before the computing. */
final class OutputNames {
    private static final String OF_A_STUDY = "study.json|skipped.csv|attributes.csv|statistics.csv";
    static final List<String> OF_SCALING = List.of(OutputFolder.SCALING, OutputFolder.SCALED_SPECTRA);

    private OutputNames() {}

    static void requireRoom(CommandSpec command, NamedFiles inputs) {
        FigureOptions figures = FigureOptions.of(command).orElseGet(FigureOptions::new);
        boolean draws = !FigureCatalogue.of(command.name()).isEmpty();
        if (command.findOption("--out") == null || command.findOption("--out").getValue() == null) {
            if (figures.needingAFolder().isPresent() && draws) {
                throw new BadInputException(
                        figures.needingAFolder().get() + " needs --out. Name a folder for the figures.");
            }
            if (List.of("merge", "plot").contains(command.name())) {
                spareInPlace(command, figures, inputs);
            }
            return;
        }
        if (draws) {
            figures.check(command.name());
        }
        OutputOptions output = OutputOptions.of(command);
        Path out = output.out().orElseThrow();
        boolean byRule = command.findOption(GivenScale.OPTION) != null
                && command.findOption(GivenScale.OPTION).getValue() instanceof GivenScale.Rule;
        Predicate<String> needed = of(command.name(), figures).and(name -> byRule || !OF_SCALING.contains(name));
        // First, since the other refusals advise --force.
        inputs.requireSpared(out, needed.or(name -> OutputFolder.ownFiles(out).test(out.resolve(name))));
        // A study may go on with the run that is there.
        if (!output.force() && command.findOption("--resume") == null && draws) {
            OutputFolder.requireNoRun(out);
        }
        OutputFolder.requireRoom(out, needed, output.force());
    }

    /** These write into the folder that they read, though plot leaves its tables alone. */
    private static void spareInPlace(CommandSpec command, FigureOptions figures, NamedFiles inputs) {
        Path folder = Path.of(
                command.positionalParameters().get(0).originalStringValues().get(0));
        inputs.requireSpared(
                folder,
                name -> (command.name().equals("merge") || !name.endsWith(".csv"))
                        && of(RunFile.read(folder).command(), figures).test(name));
    }

    static Predicate<String> of(String command, FigureOptions options) {
        String tables = switch (command) {
            case "reproduce" -> "table-4.[23].csv";
            case "run" -> "history.csv";
            case "sweep", "spectrum" -> OF_A_STUDY;
            case "ida" -> OF_A_STUDY + "|curves.csv|fragility.csv";
            case "cyclic" -> "corners.csv";
            case "fit" ->
                StandardModel.all().stream()
                                .map(model -> model.name() + ".args|")
                                .collect(Collectors.joining()) + "forces.csv";
            case "record" -> "processed.csv|processed/([^/]+.csv)?";
            default -> "";
        };
        List<String> figures = FigureCatalogue.of(command, options.pairs()).stream()
                .map(FigureCatalogue.Entry::name)
                .toList();
        return Pattern.compile(
                        ("results.csv|report.html|" + String.join("|", OF_SCALING) + "|" + tables).replace(".", "\\."))
                .asMatchPredicate()
                .or(file -> {
                    int dot = Math.max(0, file.lastIndexOf('.'));
                    String name = file.substring(0, dot);
                    return figures.contains(FigureCatalogue.withoutNumber(name))
                            && options.allows(name)
                            && options.formats().stream().anyMatch(format -> file.equals(name + "." + format));
                });
    }
}
