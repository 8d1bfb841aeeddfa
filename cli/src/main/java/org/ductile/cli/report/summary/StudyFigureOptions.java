package org.ductile.cli.report.summary;

import java.util.Optional;
import org.ductile.cli.report.OverlayOptions;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.solver.statistics.Statistic;
import picocli.CommandLine.Option;

/** The figure options of {@code sweep}, {@code spectrum} and {@code ida}, and of what draws their folders again. */
public final class StudyFigureOptions extends OverlayOptions {
    @Option(
            names = "--statistic",
            order = 1101,
            paramLabel = "NAME",
            description =
                    "What a suite's curves and table show: mean, median (default), geomean, p16, p84, std, cov or log_std.")
    private Statistic statistic;

    @Option(
            names = "--axes",
            order = 1106,
            paramLabel = "SCALE",
            description = "Of the figures: linear, log, semilog, or auto (the default) to suit the periods.")
    private AxisScale axes;

    public Optional<AxisScale> axes() {
        return Optional.ofNullable(axes);
    }

    public Optional<Statistic> statistic() {
        return Optional.ofNullable(statistic);
    }

    /** Whether the statistic is one that statistics.csv lacks. */
    public boolean asksForSpread() {
        return statistic == Statistic.STD || statistic == Statistic.COV;
    }

    @Override
    protected boolean bearsOnWhatIsPrinted(String option) {
        return super.bearsOnWhatIsPrinted(option)
                || (option.equals("--statistic")
                        && (isGiven("--table") || (asksForSpread() && isGiven("--statistics"))));
    }
}
