package org.ductile.cli.command.wall;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.options.OscillatorOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.cli.report.FigureOptions;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.ScalingReport;
import org.ductile.hysteresis.StandardModel;
import org.ductile.masonry.EquivalentOscillator;
import org.ductile.masonry.file.WallFile;
import org.ductile.masonry.file.WallFileException;
import org.ductile.solver.Oscillator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "wall",
        description = "A masonry wall's strength and checks, and the ductility that earthquakes ask of it.")
public final class WallCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "FILE", description = "The wall, as a TOML file (see below).")
    private Path file;

    @Parameters(index = "1..*", paramLabel = "RECORD", description = RecordOptions.HELP)
    private List<String> recordArguments = List.of();

    @Option(
            names = "--damping",
            paramLabel = "RATIO",
            converter = OscillatorOptions.Dampings.class,
            description = "Share of critical damping: 5%% or 0.05 (the default).")
    private NumberList dampings = NumberList.parse("0.05");

    @Mixin
    private AccuracyOptions accuracy;

    @Mixin
    private RecordOptions records;

    @Mixin
    private OutputOptions output;

    @Mixin
    private FigureOptions figures;

    @Spec
    void addFileReference(CommandSpec command) {
        command.usageMessage().footer(WallHelp.footer());
    }

    @Override
    public void run() {
        double damping = dampings.single("--damping");
        BadInputException.blaming("--damping", () -> Oscillator.of(1, damping));
        WallFile wall = read();
        Optional<WallDemands> shaking =
                wall.oscillator().map(oscillator -> shake(oscillator, wall.furtherSpring(), damping));
        WallResults results = new WallResults(wall, shaking);
        if (shaking.isEmpty()) {
            explainMissingDemand();
        }
        results.warnings().forEach(output.console()::warn);

        WallReport report = new WallReport(
                results, new DisplayUnits(output.units().force(), output.units().length()));
        if (output.out().isPresent()) {
            save(results, report);
        }
        if (output.csv()) {
            output.print(WallResults.CSV, results.rows());
        } else {
            report.print(output.console()::print);
        }
    }

    private WallFile read() {
        try {
            return WallFile.read(file);
        } catch (WallFileException e) {
            boolean mayBeRecord = !file.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
            throw new BadInputException(
                    e.getMessage() + (mayBeRecord ? " (the wall file comes first, then the records)" : ""), e);
        }
    }

    private WallDemands shake(EquivalentOscillator wall, Optional<StandardModel> further, double damping) {
        return WallDemands.of(
                wall,
                further,
                records.on(output.threads()).suite(recordArguments, output.console()),
                damping,
                accuracy.accuracy(wall.period()));
    }

    private void explainMissingDemand() {
        String remedy = "a [strength] table, and a modulus and a seismic_weight in [wall].";
        if (recordArguments.isEmpty()) {
            output.console().note("For the seismic demand, give " + remedy);
        } else {
            output.console().warn("The records were not used: the seismic demand needs " + remedy);
        }
    }

    private void save(WallResults results, WallReport report) {
        RunManifest manifest = output.manifest(results.shaking()
                        .map(shaking -> shaking.suite().inputs())
                        .orElse(List.of()))
                .with(accuracy.resolved())
                .with(Map.of("FILE", results.wall().text()));
        try (OutputFolder folder = output.createFolder(manifest)) {
            WallResults.CSV.save(results.rows(), folder, OutputFolder.RESULTS);
            Report page = report.page();
            results.shaking().ifPresent(shaking -> {
                shaking.suite().scalingFiles().forEach(folder::write);
                ScalingReport.addTo(page, folder, records.targetsAndScaling());
            });
            page.complete(folder, figures, output.console());
        }
    }
}
