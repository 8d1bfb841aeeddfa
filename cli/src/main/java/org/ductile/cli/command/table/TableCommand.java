package org.ductile.cli.command.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.tables.TableOptions;
import org.ductile.cli.study.Printout;
import org.ductile.cli.study.Regrouping;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.store.StoredStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code ductile table}. */
@Command(
        description = {
            "Print a table from a finished sweep, spectrum or ida, with no analysis.",
            "With no option it is a cross table of the study's chief quantity. It changes no file."
        },
        modelTransformer = TableCommand.WithoutFigures.class,
        footer = {
            "",
            "Example:",
            "  ductile sweep --period 0.2:1:0.2 --yield-ratio 0.1,0.2,0.3 --out grid --plot none",
            "  ductile table grid --table ductility,residual_ratio --table-format latex"
        })
public final class TableCommand implements Runnable {
    private static final Set<String> OTHERS_KEPT =
            Set.of("--statistic", "--overlay", "--csv", "--length-unit", "--force-unit", "--quiet");

    @Parameters(paramLabel = "DIR", description = "The study's --out folder.")
    private Path path;

    @Mixin
    private TableOptions tables;

    @Mixin
    private Regrouping regrouping;

    @Mixin
    private StudyFigureOptions figures;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        String made = RunFile.read(path).command();
        if (StudyDescription.Kind.of(made).isEmpty()) {
            throw new BadInputException(
                    path + " is the folder of '" + made + "'. Name that of a sweep, spectrum or ida.");
        }
        StoredStudy stored = StoredStudy.finished(path);
        StudyDescription study = regrouping.describe(stored, tables.columnsOfRows(), output.console());
        stored.warnOfResiduals(output.console());
        tables.defaultTo(study.chiefQuantity());
        if (!tables.tabulates()
                && (!figures.published().isEmpty()
                        || (figures.statistic().isPresent() && !(tables.statistics() && figures.asksForSpread())))) {
            throw new BadInputException("--overlay and --statistic need --table. Add that, or leave them out.");
        }
        Printout printout = new Printout(
                study, tables, figures, output, output.unitsOr(stored.plan().units()));
        stored.plan().warnings().forEach(output.console()::warn);
        if (printout.printsRows()) {
            printout.printRows(path.resolve(OutputFolder.RESULTS));
            return;
        }
        // The folder may be another's, and only for reading.
        Path scratch = Files.isWritable(path) ? path : Path.of(System.getProperty("java.io.tmpdir"));
        try (GatheredStudy gathered = printout.gather(scratch)) {
            printout.print(gathered.read(path));
        }
    }

    /** Takes away the options for figures and folders. */
    static final class WithoutFigures implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec table) {
            Stream.of("figures", "output")
                    .flatMap(mixin -> table.mixins().get(mixin).options().stream())
                    .filter(option -> !OTHERS_KEPT.contains(option.longestName()))
                    .toList()
                    .forEach(table::remove);
            return table;
        }
    }
}
