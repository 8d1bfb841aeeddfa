package org.ductile.cli.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.options.records.GroupOption;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.report.summary.StudyFigureOptions;
import org.ductile.cli.report.tables.TableOptions;
import org.ductile.cli.study.store.Shard;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.records.suite.Attribute;
import org.ductile.records.suite.Grouping;
import org.ductile.records.suite.RecordSuite;
import org.ductile.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The records of a study, and the options for a large one. */
public final class StudyOptions {
    @Parameters(paramLabel = "RECORD", description = RecordOptions.KINDS + ".")
    private List<String> arguments;

    @Mixin
    private RecordOptions records;

    @Mixin
    private GroupOption groups;

    @Option(
            names = "--period-unit",
            paramLabel = "NAME",
            description = "Take --period in multiples of each record's own attribute, such as pulse_period_s or"
                    + " mean_period_s.")
    private String periodUnit;

    @Option(
            names = "--resume",
            order = 1000,
            description = "Go on from the work saved in the --out folder, if there is any.")
    private boolean resume;

    @Option(
            names = "--shard",
            order = 1001,
            paramLabel = "I/N|slurm",
            description = "Do part I of N, or this task's part of a Slurm job array. 'ductile merge' joins the parts.")
    private String shard;

    @Option(names = "--skip-bad", order = 1002, description = "Go on past unreadable records; skipped.csv lists them.")
    private boolean skipBad;

    @Mixin
    private TableOptions tables;

    @Mixin
    private StudyFigureOptions figures;

    public boolean namesRecords() {
        return arguments != null || records.table().isPresent();
    }

    Optional<Grouping> grouping() {
        return groups.grouping();
    }

    public Optional<String> periodUnit() {
        return Optional.ofNullable(periodUnit).map(Attribute::nameOf);
    }

    /** Call it before the records are read, since it says what these periods ask of them. */
    public void checkPeriods(OscillatorGrid grid) {
        if (periodUnit != null && grid.isInRealUnits()) {
            throw new BadInputException("--period-unit gives each record its own period, which a mass, a stiffness, a"
                    + " yield displacement or --oscillators would contradict. Give --period and a yield ratio.");
        }
        if (periodUnit()
                .filter(name -> name.matches(".*_(c?m_s|c?m|km|ms|g|hz)"))
                .isPresent()) {
            throw new BadInputException("--period-unit: " + periodUnit
                    + " is not in seconds. Name a period, such as pulse_period_s or mean_period_s.");
        }
        periodUnit().ifPresent(records::requiringPositive);
        Arrays.stream(grid.periods().values())
                .filter(period -> period > 0 && periodUnit == null)
                .min()
                .ifPresent(period -> records.requiring(
                        record -> record.duration() <= Solver.MOST_CYCLES * period,
                        "it lasts more than 1e8 cycles at a period of " + period + " s, so check its time step"));
    }

    /** The grid's periods in seconds. In the records' own unit, they are those of the least and of the greatest. */
    public double[] seconds(OscillatorGrid grid, RecordSuite suite) {
        DoubleSummaryStatistics units = Arrays.stream(periodUnit()
                        .map(unit -> suite.attribute(unit).numbers())
                        .orElse(new double[] {1}))
                .summaryStatistics();
        return DoubleStream.of(units.getMin(), units.getMax())
                .distinct()
                .flatMap(unit -> Arrays.stream(grid.periods().values()).map(period -> period * unit))
                .toArray();
    }

    public RecordOptions records() {
        return records;
    }

    GivenSuite readRecords(int threads, Console console) {
        return records.on(threads).suite(arguments, skipBad, console);
    }

    StudyFigureOptions figures() {
        return figures;
    }

    TableOptions tables() {
        return tables;
    }

    /** Whether statistics or a table are printed in place of the rows. */
    public boolean summarises() {
        return tables.statistics() || tables.tabulates();
    }

    /** The columns that {@code --columns}, {@code --table} and {@code --plot} name. One that is not Ductile's is an attribute. */
    List<String> named() {
        Stream<String> known = Stream.concat(tables.quantities().stream(), figures.named().stream())
                .flatMap(name -> Columns.called(name).stream())
                .map(ResultColumn::name);
        return Stream.of(known, tables.columnsOfRows().stream(), ColumnPair.columns(figures.pairs()).stream())
                .flatMap(names -> names)
                .toList();
    }

    boolean resumeGiven() {
        return resume;
    }

    /** A task of a job array goes on by itself, and so does any job that Slurm has requeued, even under --force. */
    boolean resumes(Map<String, String> environment, boolean force) {
        boolean requeued = environment.getOrDefault("SLURM_RESTART_COUNT", "").matches("[1-9]\\d*");
        return resume || requeued || (ShardOption.SLURM.equals(shard) && !force);
    }

    Shard shard(Map<String, String> environment) {
        return shard == null ? Shard.WHOLE : ShardOption.parse(shard, environment);
    }
}
