package org.ductile.cli.command.run;

import java.util.List;
import java.util.Set;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.LayoutOptions;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.OscillatorOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.ParkAngOption;
import org.ductile.cli.options.StrengthOptions;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.cli.report.OverlayOptions;
import org.ductile.cli.report.loops.HistoryFile;
import org.ductile.cli.report.loops.HistoryFile.Motion;
import org.ductile.cli.report.loops.RunReport;
import org.ductile.cli.report.summary.Outcomes;
import org.ductile.cli.study.AlignedRows;
import org.ductile.cli.table.AlignedWriter;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.records.Accelerogram;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Caution;
import org.ductile.solver.Solver;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Shake an oscillator: its peaks, histories and force-deflection loop.",
            "Lists give up to " + RunCommand.MOST_OSCILLATORS
                    + " oscillators, whose loops and histories are drawn in panels."
        },
        footer = {
            "",
            "Examples:",
            "  ductile run --period 0.5 --damping 2%% --length-unit in",
            "  ductile run --period 0.3 --yield-ratio 0.3 --model elastoplastic,clough --out loop",
            "  ductile run --period 0.3,0.6,1 --yield-ratio 0.1,0.2,0.3 --out grid"
        })
public final class RunCommand implements Runnable {
    static final int MOST_OSCILLATORS = 24;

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

    @Mixin
    private LayoutOptions layout;

    @Override
    public void run() {
        Console console = output.console();
        OscillatorGrid grid = oscillators.grid(strength.strengths());
        grid.tell(output);
        if (grid.count() > MOST_OSCILLATORS) {
            throw new BadInputException("The lists give " + Numbers.brief(grid.count())
                    + " oscillators, and run draws at most " + MOST_OSCILLATORS
                    + ". Give shorter lists; or use 'ductile sweep', for results without loops.");
        }
        if (output.out().isEmpty()
                && (layout.across().isPresent() || layout.split().isPresent())) {
            throw new BadInputException(
                    "--across and --split arrange the panels of figures here. Name a folder for those with --out; or use 'ductile sweep --table'.");
        }
        figures.pairs()
                .forEach(pair -> pair.requireIn(
                        HistoryFile.columns(grid.oscillator(0).mass().isPresent())));
        Accuracy accuracy = accuracyOptions.accuracy(grid.periods().values());
        List<Column<SweepResult>> damage =
                parkAng.index(grid).map(Columns.PARK_ANG::optional).stream().toList();
        SuiteRecord record = records.single(recordArgument, console);
        Accelerogram motion = record.load();
        Sweep.Builder lists = grid.sweep(Suite.of(motion).withAccuracy(accuracy).withThreads(output.threads()));
        List<SweepResult> results = BadInputException.blaming(
                grid.strengths().map(given -> given.kind().option()).orElse("--model"),
                () -> lists.build().toList());
        Table<SweepResult> table = Table.of(grid.columns(Set.of())).plus(damage);
        RunReport report = new RunReport(grid, CsvRow.of(table, results), layout, output.units());
        report.cautions().forEach(console::warn);
        for (Caution caution : Caution.values()) {
            long count = results.stream()
                    .filter(result -> result.cautions().contains(caution))
                    .count();
            if (count > 0) {
                console.warn("in " + count + " of " + results.size() + " results, " + Outcomes.meaning(caution));
            }
        }
        if (output.out().isPresent()) {
            List<Motion> histories = BadInputException.blaming(
                    "--out writes the whole history", () -> histories(results, Solver.of(motion, accuracy)));
            RunManifest manifest = output.manifest(List.of(GivenSuite.input(record)))
                    .with(oscillators.resolved(grid))
                    .with(accuracyOptions.resolved());
            try (OutputFolder folder = output.createFolder(manifest)) {
                table.save(results, folder, OutputFolder.RESULTS);
                HistoryFile.save(
                        histories, results.stream().map(SweepResult::model).toList(), report.varied(), folder);
                report.of(folder, figures).complete(folder, figures, console);
            }
        }
        if (output.csv()) {
            output.print(table, results);
        } else if (!report.isShort()) {
            AlignedRows.print(table, results, output.units(), console);
        } else {
            List<List<String>> lines = report.summary();
            AlignedWriter.write(lines.get(0), lines.stream().skip(1), i -> i > 0, console::print);
        }
    }

    /** Analyses again, through time. A rigid oscillator has no history, nor has a strength that was not found. */
    private static List<Motion> histories(List<SweepResult> results, Solver solver) {
        return results.stream()
                .filter(result ->
                        result.response().isPresent() && result.oscillator().period() > 0)
                .map(result -> new Motion(
                        result, solver.history(result.response().get().oscillator())))
                .toList();
    }
}
