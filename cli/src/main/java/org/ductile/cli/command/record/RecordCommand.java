package org.ductile.cli.command.record;

import java.util.List;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.cli.report.OverlayOptions;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.ScalingReport;
import org.ductile.cli.report.figures.Scatter;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Show what a record's file holds, with the intensity measures and other attributes of every channel.",
            "With --out, also save each processed record as CSV, and chart its histories, Husid curve and Fourier"
                    + " spectrum."
        },
        footer = {
            "",
            "Examples:",
            "  ductile record elcentro",
            "  ductile record elcentro --baseline 1 --scale-pga 0.5 --out scaled",
            "  ductile record elcentro --target ec8:type=1,ground=B,ag=0.3 --scale fit:0.2:2:0.2 --out fitted"
        })
public final class RecordCommand implements Runnable {
    @Parameters(paramLabel = "RECORD", description = RecordOptions.HELP)
    private List<String> arguments;

    @Mixin
    private RecordOptions records;

    @Option(names = "--skip-bad", description = "Go on past files that cannot be read, with a warning for each.")
    private boolean skipBad;

    @Mixin
    private OutputOptions output;

    @Mixin
    private OverlayOptions figures;

    @Override
    public void run() {
        GivenSuite suite = records.on(output.threads()).everyChannel(arguments, skipBad, output.console());
        List<RecordRow> rows = RecordRow.of(suite.records());
        Table<RecordRow> table = RecordRow.table(suite);
        if (output.out().isPresent()) {
            try (OutputFolder folder = output.createFolder(output.manifest(suite.inputs()))) {
                table.save(rows, folder, OutputFolder.RESULTS);
                suite.scalingFiles().forEach(folder::write);
                ProcessedRecords.save(suite.records(), folder);
                Report report = new RecordReport(output.units()).of(suite, table, rows);
                report.pairs(
                        figures.pairs(),
                        table.columns().stream()
                                .filter(column ->
                                        column.isNumeric() || column.name().equals(Columns.RECORD.name()))
                                .map(Column::name)
                                .toList(),
                        pair -> Scatter.of(folder.path().resolve(OutputFolder.RESULTS), pair, output.units()));
                ScalingReport.addTo(report, folder, records.targetsAndScaling());
                report.complete(folder, figures, output.console());
            }
        }
        output.print(table, rows);
    }
}
