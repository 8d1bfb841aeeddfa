package org.ductile.cli.command.merge;

import java.nio.file.Path;
import java.util.Map;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.tables.TableOptions;
import org.ductile.cli.study.Completion;
import org.ductile.cli.study.store.StoredStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ductile merge}. */
@Command(
        description = "Join the shards of a study, and write its statistics, figures and report.",
        footer = {
            "",
            "Example:",
            "  ductile sweep --period 0.2:2:0.2 --yield-ratio 0.1,0.2 --out study --shard 1/2",
            "  ductile sweep --period 0.2:2:0.2 --yield-ratio 0.1,0.2 --out study --shard 2/2",
            "  ductile merge study"
        })
public final class MergeCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The --out folder of the shards.")
    private Path folder;

    @Mixin
    private TableOptions tables;

    @Mixin
    private StudyFigureOptions figures;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        if (output.out().isPresent()) {
            throw new BadInputException("--out does not apply to merge, which writes into DIR. Leave it out.");
        }
        new Completion(folder, output, figures, tables).run(figures.axes(), Map.of());
        StoredStudy.read(folder).warnOfResiduals(output.console());
    }
}
