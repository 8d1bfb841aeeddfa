package org.ductile.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The figure options of a command whose figures show the columns of its tables. */
public class OverlayOptions extends FigureOptions {
    @Option(
            names = "--overlay",
            order = 1105,
            paramLabel = "FILE",
            description =
                    "Add your own curves, from a CSV with the same column names as the results. It may be repeated.")
    private List<Path> files = new ArrayList<>();

    private List<OverlayCurves> overlays;

    /** They are read once, before the computing, so a file may be a pipe or may change meanwhile. */
    @Override
    final List<OverlayCurves> overlays() {
        if (overlays == null) {
            overlays = files.stream().map(OverlayCurves::new).toList();
        }
        return overlays;
    }
}
