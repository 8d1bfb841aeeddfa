package org.ductile.cli.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.GivenStrengths;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.OscillatorOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.ParkAngOption;
import org.ductile.cli.options.StrengthOptions;
import org.ductile.cli.options.TargetColumns;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.options.records.PairAndTargetOptions;
import org.ductile.cli.study.description.StudyDescription.Kind;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.solver.Accuracy;
import org.ductile.solver.sweep.Component;
import org.ductile.solver.sweep.Suite;
import org.ductile.solver.sweep.Sweep;
import org.ductile.solver.sweep.SweepResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep} and {@code spectrum} have in common: a row for every combination of the lists. */
public abstract class GridCommand implements Runnable {
    @Mixin
    private OscillatorOptions oscillators;

    @Mixin
    private StrengthOptions strength;

    @Option(
            names = "--all-strengths",
            description = "With --ductility, a row for every strength found to give the target, not only the highest.")
    private boolean allStrengths;

    @Mixin
    private ParkAngOption parkAng;

    @Mixin
    private AccuracyOptions accuracyOptions;

    @Mixin
    private StudyOptions study;

    @Mixin
    private OutputOptions output;

    private final Kind kind;

    protected GridCommand(Kind kind) {
        this.kind = kind;
    }

    protected Optional<NumberList> defaultPeriods(boolean yielding) {
        return Optional.empty();
    }

    protected boolean wantsInputEnergy() {
        return false;
    }

    @Override
    public final void run() {
        Optional<GivenStrengths> given = strength.strengths();
        OscillatorGrid grid = oscillators.grid(given, defaultPeriods(given.isPresent() || oscillators.givesStrength()));
        grid.tell(output);
        boolean searching = grid.givesStrengthAs(GivenStrengths.Kind.DUCTILITY);
        if (allStrengths && !searching) {
            throw new BadInputException("--all-strengths needs --ductility. Add that, or leave this out.");
        }
        PairAndTargetOptions pairs = study.records().usedInResults(kind == Kind.SPECTRUM);
        if (allStrengths && pairs.pairs()) {
            throw new BadInputException(
                    "--all-strengths: a pair's angles are ranked by their highest strengths. Leave out this or --pairs.");
        }
        // Given every component, the library would leave this one out in silence.
        if (pairs.pairs()
                && pairs.components().contains(Component.SRSS)
                && grid.strengths().isPresent()) {
            throw new BadInputException(
                    "--component: srss combines elastic spectra. With a strength, take rotd100 or geomean.");
        }
        Optional<Function<SweepResult, OptionalDouble>> damage = parkAng.index(grid);
        TargetColumns targets =
                new TargetColumns(grid, pairs.spectrum().filter(any -> kind == Kind.SPECTRUM), pairs.relation());
        study.checkPeriods(grid);
        StudyRunner runner = new StudyRunner(study, output);
        int strengths = grid.strengthCount();
        GivenSuite records = runner.readRecords(grid.count(), grid.factors());
        double[] periods = study.seconds(grid, records.suite());
        targets.check(periods, output.console()::note);
        Accuracy accuracy = accuracyOptions.accuracy(periods);
        Sweep.Builder sweep = sweep(grid, runner.suite(records, accuracy));
        study.periodUnit()
                .ifPresent(unit ->
                        sweep.periodUnits(records.suite().attribute(unit).numbers()));

        List<ResultColumn> columns = withNamed(columns(grid), runner.named());
        if (columns.contains(Columns.ELASTIC_PSA)) {
            sweep.withDisplacementRatios();
        }
        GridTables tables = new GridTables(columns, damage, targets, records.factors());
        int count = records.records().size();
        int together = searching ? strengths : 1;
        Job<?> job = pairs.pairs()
                ? new Job<>(
                        sweep.buildForPairs(pairs.components().toArray(Component[]::new)),
                        count / 2,
                        together,
                        List.of(tables.ofPairs()))
                : new Job<>(sweep.build(), count, together, List.of(tables.ofRecords()));

        List<Component> components = pairs.pairs() ? pairs.components() : List.of();
        runner.run(
                runner.describe(kind, job, grid, components, Optional.empty()),
                job,
                records,
                () -> List.of(oscillators.resolved(grid), accuracyOptions.resolved(), pairs.resolved()));
    }

    private Sweep.Builder sweep(OscillatorGrid grid, Suite suite) {
        Sweep.Builder sweep = grid.sweep(suite);
        if (kind == Kind.SPECTRUM) {
            sweep.withMotionPeaks().withDisplacementRatios();
        }
        if (wantsInputEnergy()) {
            sweep.withInputEnergy();
        }
        if (allStrengths) {
            sweep.allStrengthsAtDuctilities(
                    grid.strengths().orElseThrow().list().values());
        }
        return sweep;
    }

    private static List<ResultColumn> withNamed(List<ResultColumn> usual, List<String> named) {
        Stream<ResultColumn> onRequest = Stream.of(Columns.RESIDUAL_RATIO, Columns.ELASTIC_PSA);
        return Stream.concat(usual.stream(), onRequest.filter(column -> named.contains(column.name())))
                .toList();
    }

    private List<ResultColumn> columns(OscillatorGrid grid) {
        Set<ColumnGroup> groups = EnumSet.noneOf(ColumnGroup.class);
        if (kind == Kind.SPECTRUM) {
            groups.add(ColumnGroup.SPECTRUM);
        }
        if (wantsInputEnergy()) {
            groups.add(ColumnGroup.INPUT_ENERGY);
        }
        if (allStrengths) {
            groups.add(ColumnGroup.ALL_STRENGTHS);
        }
        return grid.columns(groups);
    }
}
