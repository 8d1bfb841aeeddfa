package org.ductile.cli.report.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.GivenScale;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.report.FigureCatalogue.Scope;
import org.ductile.cli.report.OverlayOptions;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.report.figures.Statistic;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import picocli.CommandLine.Option;

/** The figure options of {@code sweep}, {@code spectrum} and {@code ida}, and of what draws their folders again. */
public final class StudyFigureOptions extends OverlayOptions {
    @Option(
            names = "--statistic",
            order = 1101,
            paramLabel = "NAME",
            description = "What a suite's curves show: mean, median (default) or geomean.")
    private Statistic statistic;

    @Option(
            names = "--axes",
            order = 1106,
            paramLabel = "SCALE",
            description = "Of the figures: linear, log, semilog, or auto (the default) to suit the periods.")
    private AxisScale axes;

    private final List<ResultColumn> quantities = new ArrayList<>();
    private final Set<ResultColumn> varied = new HashSet<>();

    public Optional<AxisScale> axes() {
        return Optional.ofNullable(axes);
    }

    Optional<Statistic> statistic() {
        return Optional.ofNullable(statistic);
    }

    /** Refuses, before it is computed, what a study of so many records, and cases for each, will not have. */
    public void check(RunManifest run, int records, long cases) {
        boolean scaled = GivenScale.ruleOf(run).isPresent();
        check(new Scope(run.command(), records, cases, scaled, quantities, varied));
    }

    /** Tells {@link #check(RunManifest, int, long)} what a sweep or a spectrum with these columns will have. */
    public void check(OscillatorGrid grid, List<String> columns) {
        quantities.addAll(Columns.QUANTITIES);
        quantities.removeIf(quantity -> !columns.contains(quantity.name()));
        varied.addAll(grid.periods().size() > 1 ? List.of(Columns.PERIOD) : List.of());
        grid.strengths()
                .ifPresentOrElse(
                        given -> {
                            ResultColumn strength = switch (given.kind()) {
                                case YIELD_RATIO -> Columns.YIELD_RATIO;
                                case REDUCTION -> Columns.REDUCTION;
                                case DUCTILITY -> Columns.TARGET_DUCTILITY;
                            };
                            quantities.remove(strength);
                            varied.addAll(given.list().size() > 1 ? List.of(strength) : List.of());
                        },
                        () -> quantities.removeAll(List.of(
                                Columns.YIELD_RATIO,
                                Columns.DUCTILITY,
                                Columns.YIELD_DISPLACEMENT,
                                Columns.HYSTERETIC_ENERGY)));
    }
}
