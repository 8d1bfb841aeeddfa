package org.ductile.cli.command.run;

import java.util.List;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.OscillatorOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.ParkAngOption;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.options.StrengthOptions;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.cli.report.OverlayOptions;
import org.ductile.cli.report.chart.Style;
import org.ductile.cli.table.AlignedWriter;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.Accuracy;
import org.ductile.solver.History;
import org.ductile.solver.sweep.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Shake one oscillator: its peaks, histories and force-deflection loop.",
            "Several models, or several values of a spring's parameter, are overlaid. Every other LIST takes one value"
                    + " here."
        },
        footer = {
            "",
            "Examples:",
            "  ductile run --period 0.5 --damping 2%% --length-unit in",
            "  ductile run --period 0.3 --yield-ratio 0.3 --model elastoplastic,clough --out loop"
        })
public final class RunCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "RECORD", description = RecordOptions.HELP)
    private String recordArgument;

    @Mixin
    private OscillatorOptions oscillators;

    @Mixin
    private StrengthOptions strength;

    @Mixin
    private ParkAngOption parkAng;

    @Mixin
    private AccuracyOptions accuracyOptions;

    @Mixin
    private RecordOptions records;

    @Mixin
    private OutputOptions output;

    @Mixin
    private OverlayOptions figures;

    @Override
    public void run() {
        Console console = output.console();
        OscillatorGrid grid = oscillators.grid(strength.strengths());
        SpringOptions.warnOfOddities(grid.models(), output.console());
        requireOneOscillator(grid);
        Accuracy accuracy = accuracyOptions.accuracy(grid.periods().values());
        List<Column<SweepResult>> damage =
                parkAng.index(grid).map(Columns.PARK_ANG::optional).stream().toList();
        SuiteRecord record = records.single(recordArgument, console);
        RunResults results = RunResults.of(grid, record.load(), accuracy, damage);
        results.cautions().forEach(console::warn);
        if (output.out().isPresent()) {
            save(
                    results,
                    output.manifest(List.of(GivenSuite.input(record)))
                            .with(oscillators.resolved(grid))
                            .with(accuracyOptions.resolved()));
        }
        if (output.csv()) {
            output.print(results.table(), results.rows());
        } else {
            AlignedWriter.writeLabelled(results.summary(output.units()), console::print);
        }
    }

    private static void requireOneOscillator(OscillatorGrid grid) {
        grid.single();
        grid.strengths().ifPresent(given -> given.list().single(given.kind().option()));
        if (grid.models().size() > Style.DISTINCT) {
            throw new BadInputException(
                    "--model and its parameters give " + grid.models().size() + " springs, and run overlays at most "
                            + Style.DISTINCT + ". For more, use 'ductile sweep'.");
        }
    }

    private void save(RunResults results, RunManifest manifest) {
        List<History> histories = BadInputException.blaming("--out writes the whole history", results::histories);
        try (OutputFolder folder = output.createFolder(manifest)) {
            results.table().save(results.rows(), folder, OutputFolder.RESULTS);
            HistoryRows.table(results.rows().stream().map(SweepResult::model).toList())
                    .save(HistoryRows.of(histories), folder, "history.csv");
            RunReport.of(results, histories, output.units()).complete(folder, figures, output.console());
        }
    }
}
