package org.ductile.cli.command.reproduce;

import java.util.List;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.cli.report.FigureOptions;
import org.ductile.cli.table.Numbers;
import org.ductile.records.Accelerogram;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.Accuracy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Compute the 1971 thesis's tables and figures afresh, beside its printed values.",
            "--csv prints Table 4.1. Another RECORD gives the same tables without the printed values."
        },
        footer = {"", "Example:", "  ductile reproduce --out report"})
public final class ReproduceCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "RECORD", description = RecordOptions.HELP)
    private String recordArgument;

    @Mixin
    private AccuracyOptions accuracyOptions;

    @Mixin
    private RecordOptions records;

    @Mixin
    private OutputOptions output;

    @Mixin
    private FigureOptions figures;

    @Override
    public void run() {
        Accuracy accuracy = accuracyOptions.accuracy(Thesis.periods());
        SuiteRecord record = records.single(recordArgument, output.console());
        Accelerogram motion = record.load();
        if (motion.peakAcceleration() == 0) {
            throw new BadInputException(record.name() + " has no motion. Name another record, or check its options.");
        }
        Reproduction reproduction = Reproduction.of(motion, accuracy);
        output.console()
                .note(
                        reproduction.comparable()
                                ? "Using the first " + Numbers.brief(Thesis.DURATION) + " s, as the thesis did."
                                : "This is not the thesis's ground motion, so its printed values are left out.");
        new Findings(reproduction).unconverged().forEach(output.console()::warn);
        if (output.out().isPresent()) {
            try (OutputFolder folder = output.createFolder(
                    output.manifest(List.of(GivenSuite.input(record))).with(accuracyOptions.resolved()))) {
                CsvTables.save(reproduction, folder);
                ThesisReport.of(reproduction, output.units()).complete(folder, figures, output.console());
            }
        }
        if (output.csv()) {
            output.print(CsvTables.DUCTILITIES, reproduction.cases());
        } else {
            output.console().print(new Layouts(reproduction).text());
        }
    }
}
