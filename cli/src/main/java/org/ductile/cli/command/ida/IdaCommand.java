package org.ductile.cli.command.ida;

import static org.ductile.cli.io.BadInputException.refuseIf;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.options.AccuracyOptions;
import org.ductile.cli.options.GivenStrengths;
import org.ductile.cli.options.IntensityOption;
import org.ductile.cli.options.LimitList;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.OscillatorOptions;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.options.SpringOptions;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.study.Job;
import org.ductile.cli.study.StudyOptions;
import org.ductile.cli.study.StudyRunner;
import org.ductile.cli.study.description.IdaSettings;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.study.description.StudyDescription.Kind;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.results.Hazard;
import org.ductile.records.suite.RecordSuite;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Oscillator;
import org.ductile.solver.ida.Intensity;
import org.ductile.solver.sweep.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ductile ida}. */
@Command(
        description = {
            "Incremental dynamic analysis: each record's capacity, and each oscillator's fragility.",
            "Several periods give a capacity spectrum, and --hazard gives annual rates."
        },
        footer = {
            "",
            NumberList.HELP,
            "",
            "Examples:",
            "  ductile ida elcentro --period 1 --yield-ratio 0.2 --p-delta 0.05 --levels 0.1:3:0.1 --limit 4,collapse",
            "  ductile ida elcentro --period 0.5,1,2 --yield-ratio 0.2 --model imk-pinching --limit collapse"
        })
public final class IdaCommand implements Runnable {
    private static final String NO_MOTION = "it has no motion, so it cannot be scaled to a level";

    @Option(
            names = "--levels",
            paramLabel = "LIST",
            converter = NumberList.Positive.class,
            description = "Scale each record to these intensities, in g, and search no higher. By default the search"
                    + " finds its own range, and each curve its own levels.")
    private NumberList levels;

    @Option(
            names = "--limit",
            paramLabel = "LIST",
            converter = LimitList.Converter.class,
            description =
                    "Find the lowest intensity that reaches each of these: a ductility, a displacement as in 25mm, or collapse.")
    private LimitList limits;

    @Option(
            names = "--intensity",
            paramLabel = "MEASURE",
            converter = IntensityOption.Converter.class,
            description =
                    "psa (the default), the 5%%-damped pseudo-acceleration at the period; pga; or psa-avg:LIST, its"
                            + " geometric mean at those multiples of the period.")
    private IntensityOption intensity = new IntensityOption(Intensity.PSA);

    @Option(
            names = Hazard.OPTION,
            paramLabel = "FILE",
            description =
                    "A CSV of psa_g, for one period, or pga_g, and annual_rate of exceedance. Gives each limit's annual rate"
                            + " and probability in 50 years.")
    private Path hazardFile;

    @Option(
            names = "--yield-ratio",
            paramLabel = "LIST",
            converter = NumberList.PositiveRatios.class,
            description = "Strength as yield force / weight. The default model is elastoplastic.")
    private NumberList yieldRatio;

    @Mixin
    private OscillatorOptions oscillators;

    @Mixin
    private AccuracyOptions accuracyOptions;

    @Mixin
    private StudyOptions study;

    @Mixin
    private OutputOptions output;

    @Override
    public void run() {
        OscillatorGrid grid = grid();
        refuseIf(
                limits == null,
                "--limit is missing. Give ductilities, displacements or collapse, as in --limit 2,25mm,collapse.");
        refuseIf(!study.namesRecords(), "RECORD is missing. Name the suite's files or folder, or elcentro.");
        checkPeriods(grid);
        if (limits.toString().matches("(.*,)?[\\d.]+,[\\d.]+[a-z]+(,.*)?")) {
            output.console().note("In --limit, a number without its own unit is a ductility");
        }
        if (limits.hasCollapse()) {
            checkCanCollapse(grid);
        }
        Optional<Hazard> hazard = Optional.ofNullable(hazardFile).map(file -> Hazard.read(file, intensity.measure()));
        IdaSettings settings =
                new IdaSettings(Optional.ofNullable(levels), limits, intensity.measure(), hazard.map(Hazard::curve));
        double[] rising = settings.risingLevels();
        double count = grid.count();
        StudyRunner runner = new StudyRunner(study, output);
        study.records().requiring(record -> record.load().peakAcceleration() > 0, NO_MOTION);
        GivenSuite records = runner.readRecords(
                count * Math.max(1, rising.length),
                (count > 1 ? Numbers.csv(count) + " oscillators" : "")
                        + (count > 1 && levels != null ? " x " : "")
                        + (levels == null ? "" : rising.length + " levels"));
        Accuracy accuracy = accuracy(study.seconds(grid, records.suite()));
        boolean withCurves = output.out().isPresent() || (study.summarises() && levels != null);
        IdaTables.Request request = new IdaTables.Request(intensity.measure(), rising, limits, withCurves);
        List<IdaPiece> cases = IdaPiece.of(
                grid,
                rising,
                withCurves && rising.length > IdaPiece.MOST_LEVELS_UNSPLIT && !wasStartedUnsplit(records));
        Map<String, Double> units = periodUnits(records.suite().unpaired());
        Study<IdaTables> analyses = runner.suite(records, accuracy)
                .map(
                        cases,
                        (solver, piece) -> request.analyse(
                                solver,
                                piece.withPeriodTimes(
                                        units.getOrDefault(solver.record().name(), 1.0))));
        Job<?> job = new Job<>(analyses, records.records().size(), 1, IdaTables.outputs(grid));
        StudyDescription description = runner.describe(Kind.IDA, job, grid, List.of(), Optional.of(settings));
        runner.run(
                description,
                job,
                records,
                () -> List.of(
                        oscillators.resolved(grid),
                        accuracyOptions.resolved(),
                        hazard.map(curve -> Map.of(Hazard.OPTION, curve.toString()))
                                .orElse(Map.of())));
    }

    private Accuracy accuracy(double[] periods) {
        Accuracy accuracy = accuracyOptions.accuracy(periods);
        for (double period : periods) {
            BadInputException.blaming("--intensity", () -> {
                intensity.measure().check(period, accuracy);
                return period;
            });
        }
        return accuracy;
    }

    private void checkPeriods(OscillatorGrid grid) {
        refuseIf(
                hazardFile != null
                        && !intensity.measure().equals(Intensity.PGA)
                        && (grid.periods().size() > 1 || study.periodUnit().isPresent()),
                Hazard.OPTION
                        + " is of the intensity at one period. Give one --period, and run each with its own curve.");
        study.checkPeriods(grid);
        refuseIf(
                study.periodUnit().isPresent() && limits.hasDisplacement(),
                "--limit: with --period-unit a displacement is another ductility for each record. Give ductilities or collapse.");
    }

    /** By each record's name; empty if the periods are in seconds. */
    private Map<String, Double> periodUnits(RecordSuite each) {
        Map<String, Double> units = new HashMap<>();
        study.periodUnit()
                .map(each::attribute)
                .ifPresent(unit -> each.names()
                        .forEach(name -> units.put(
                                name,
                                unit.number(units.size())
                                        .orElseThrow(() -> new BadInputException(
                                                name + " has no " + unit.name() + " of its own. Give it one.")))));
        return units;
    }

    private OscillatorGrid grid() {
        refuseIf(
                yieldRatio == null && !oscillators.givesStrength(),
                "--yield-ratio is missing. Give the strength, as in --yield-ratio 0.2 or --yield-force 270kN.");
        OscillatorGrid grid = oscillators.grid(
                Optional.ofNullable(yieldRatio).map(list -> new GivenStrengths(GivenStrengths.Kind.YIELD_RATIO, list)));
        for (int i = 0; grid.listed().isPresent() && i < grid.count(); i++) {
            Oscillator each = grid.oscillator(i);
            refuseIf(
                    each.yieldRatio().isEmpty(),
                    "--oscillators: " + each.name()
                            + " has no strength, which ida needs. Give it one, or add --yield-ratio.");
        }
        grid.tell(output);
        return grid;
    }

    private void checkCanCollapse(OscillatorGrid grid) {
        // What can collapse under one coefficient can under a larger one.
        DoubleSummaryStatistics pDeltas = Arrays.stream(grid.pDeltas().values()).summaryStatistics();
        refuseIf(
                grid.models().stream().noneMatch(model -> model.canCollapse(pDeltas.getMax())),
                "--limit collapse: this oscillator cannot collapse. Give a yielding --model and a --p-delta above its"
                        + " --hardening; or a spring that loses its strength; or a ductility as the limit.");
        grid.models().stream()
                .filter(model -> !model.canCollapse(pDeltas.getMin()))
                .findFirst()
                .ifPresent(model -> output.console()
                        .warn("some of these oscillators cannot collapse, such as " + SpringOptions.label(model)
                                + " with P-delta " + Numbers.brief(pDeltas.getMin())
                                + ". Their collapse is censored."));
    }

    /** Release 1.0.0 made one case of a record however many its levels, and a study keeps the cases it began with. */
    private boolean wasStartedUnsplit(GivenSuite records) {
        try {
            return output.out()
                    .map(StoredStudy::read)
                    .filter(stored -> stored.plan().cases() == records.records().size())
                    .flatMap(stored -> stored.description().ida())
                    .flatMap(IdaSettings::levels)
                    .map(NumberList::toString)
                    .equals(Optional.of(levels.toString()));
        } catch (BadInputException noStudyThere) {
            return false;
        }
    }
}
