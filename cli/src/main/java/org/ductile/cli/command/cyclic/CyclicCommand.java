package org.ductile.cli.command.cyclic;

import java.util.List;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.report.OverlayOptions;
import org.ductile.cli.report.loops.CyclicOptions;
import org.ductile.cli.report.loops.CyclicReport;
import org.ductile.cli.report.loops.CyclicResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = {
            "Push springs along a displacement path, or through full cycles.",
            "Displacement and force are in units of their values at first yield, and in real units too if those are given. The default model is elastoplastic."
        },
        footer = {
            "",
            NumberList.HELP,
            "",
            "Examples:",
            "  ductile cyclic --model clough --path 3,0.5,-2",
            "  ductile cyclic --model clough,flag --amplitudes 2,4,6 --cycles 2 --out cycles"
        })
public final class CyclicCommand implements Runnable {

    @Mixin
    private CyclicOptions test;

    @Mixin
    private OutputOptions output;

    @Mixin
    private OverlayOptions figures;

    @Override
    public void run() {
        CyclicResults results = test.test();
        SpringOptions.warnOfOddities(results.models(), output.console());
        results.notices().forEach(output.console()::warn);
        if (results.yieldPoint().isEmpty()) {
            output.warnOfUnused(
                    "there is no yield point in real units, as --yield-force and --yield-disp give.",
                    "--length-unit",
                    "--force-unit");
        }
        if (output.out().isPresent()) {
            try (OutputFolder folder =
                    output.createFolder(output.manifest(List.of()).with(test.resolved()))) {
                results.save(folder);
                CyclicReport.of(results, output.units()).complete(folder, figures, output.console());
            }
        }
        results.print(output);
    }
}
