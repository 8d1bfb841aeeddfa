package org.ductile.cli;

import java.util.Locale;
import org.ductile.cli.command.cyclic.CyclicCommand;
import org.ductile.cli.command.explore.ExploreCommand;
import org.ductile.cli.command.fit.FitCommand;
import org.ductile.cli.command.ida.IdaCommand;
import org.ductile.cli.command.merge.MergeCommand;
import org.ductile.cli.command.plot.PlotCommand;
import org.ductile.cli.command.record.RecordCommand;
import org.ductile.cli.command.reproduce.ReproduceCommand;
import org.ductile.cli.command.run.RunCommand;
import org.ductile.cli.command.spectrum.SpectrumCommand;
import org.ductile.cli.command.sweep.SweepCommand;
import org.ductile.cli.command.table.TableCommand;
import org.ductile.cli.command.wall.WallCommand;

/** The commands, in the order of the help text. Only the class of the one invoked is loaded. */
enum Subcommand {
    EXPLORE,
    REPRODUCE,
    RUN,
    SWEEP,
    SPECTRUM,
    IDA,
    CYCLIC,
    FIT,
    RECORD,
    WALL,
    MERGE,
    PLOT,
    TABLE;

    String commandName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A {@link Runnable} with picocli's annotations. */
    Class<?> type() {
        return switch (this) {
            case REPRODUCE -> ReproduceCommand.class;
            case EXPLORE -> ExploreCommand.class;
            case RUN -> RunCommand.class;
            case CYCLIC -> CyclicCommand.class;
            case FIT -> FitCommand.class;
            case SWEEP -> SweepCommand.class;
            case SPECTRUM -> SpectrumCommand.class;
            case IDA -> IdaCommand.class;
            case PLOT -> PlotCommand.class;
            case TABLE -> TableCommand.class;
            case MERGE -> MergeCommand.class;
            case WALL -> WallCommand.class;
            case RECORD -> RecordCommand.class;
        };
    }
}
