package org.ductile.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.records.io.TableFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The figure options of a command whose figures show the columns of its tables. */
public class OverlayOptions extends FigureOptions {
    @Option(
            names = "--overlay",
            order = 1105,
            paramLabel = "FILE",
            description =
                    "Add your own curves, from a CSV with the same column names as the results. With --table, they are published values for its cells. It may be repeated.")
    private List<Path> files = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private List<OverlayCurves> overlays;
    private List<TableFile> published;

    /** They are read once, before the computing, so a file may be a pipe or may change meanwhile. */
    @Override
    final List<OverlayCurves> overlays() {
        if (overlays == null) {
            overlays = files.stream()
                    .filter(any -> !isGiven("--table"))
                    .map(OverlayCurves::new)
                    .toList();
        }
        return overlays;
    }

    /** With {@code --table}, the files are its own. */
    public final List<TableFile> published() {
        if (published == null) {
            published = files.stream()
                    .map(file -> TableFile.read(
                            file, Columns.all().stream().map(ResultColumn::name).toArray(String[]::new)))
                    .toList();
        }
        return published;
    }

    @Override
    protected boolean bearsOnWhatIsPrinted(String option) {
        return option.equals("--overlay") && isGiven("--table");
    }

    protected final boolean isGiven(String option) {
        return command != null
                && command.findOption(option) != null
                && !command.findOption(option).originalStringValues().isEmpty();
    }
}
