package org.ductile.cli.options.records;

import static org.ductile.cli.io.BadInputException.blaming;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.GivenScale;
import org.ductile.cli.options.GivenScale.Kind;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Table;
import org.ductile.records.suite.RecordSuite;
import org.ductile.solver.Oscillator;
import org.ductile.solver.spectrum.ElasticSpectrum;
import org.ductile.solver.spectrum.ScaleFactor;
import org.ductile.solver.spectrum.ScalingRule;
import org.ductile.solver.spectrum.TargetSpectrum;
import org.ductile.solver.sweep.Component;
import org.ductile.solver.sweep.Suite;

/** {@code --scale RULE}: finds the factors, and the files that keep them and show what they did. */
final class SuiteScaling {
    /** The scaled spectra run from 0.01 to 10 s, with this many periods to a decade, and at the rule's own. */
    private static final int PERIODS_IN_A_DECADE = 25;

    private static final int MOST_PERIODS_OF_THE_RULE = 200;

    private record Ordinate(String name, double period, double psaG) {}

    private final GivenScale.Rule given;
    private final ScalingRule rule;
    private final Optional<TargetSpectrum> target;
    /** Empty unless the records are paired. */
    private final Optional<Component> component;

    /** Refuses a rule that the other options do not allow, before any record is read. */
    SuiteScaling(GivenScale.Rule given, PairAndTargetOptions options) {
        this.given = given;
        target = options.spectrum();
        component = Optional.of(
                        given.kind() == Kind.ASCE
                                ? Component.ROTD100
                                : options.components().get(0))
                .filter(any -> options.pairs());
        String typed = "--scale " + given.kind().id();
        if (given.kind() == Kind.ASCE && !options.pairs()) {
            throw new BadInputException(typed + " scales pairs of records. Add --pairs.");
        }
        if (given.kind() != Kind.PGV && target.isEmpty()) {
            throw new BadInputException(typed + " needs a spectrum to scale to. Add one, as in --target"
                    + " ec8:type=1,ground=B,ag=0.3, or name a CSV file there.");
        }
        double[] periods = given.periodValues();
        rule = blaming(typed, () -> {
            Arrays.stream(periods).forEach(period -> Oscillator.of(period, 0));
            return switch (given.kind()) {
                case FIT -> ScalingRule.fit(target.get(), periods);
                case ASCE -> ScalingRule.asce716(target.get(), periods);
                case PGV -> ScalingRule.medianPgv();
            };
        });
    }

    /** A pair has a rotated spectrum even if one half is still. */
    boolean needsEveryRecordToMove() {
        return given.kind() == Kind.PGV
                || component.filter(each -> each != Component.GEOMEAN).isEmpty();
    }

    GivenSuite apply(RecordSuite unscaled, int threads, Console console) {
        Suite suite = Suite.of(unscaled).withThreads(threads);
        List<ScaleFactor> factors = blaming(
                "--scale " + given.kind().id(),
                () -> component.map(each -> rule.factorsOfPairs(suite, each)).orElseGet(() -> rule.factors(suite)));
        report(factors, console);
        if (given.kind() == Kind.ASCE) {
            warnOfDip(suite, factors, console);
        }
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(OutputFolder.SCALING, factorTable().csv(factors));
        // The spectra are computed only if the file is written.

        files.put(
                OutputFolder.SCALED_SPECTRA,
                ordinateTable().csv(() -> ordinates(suite, factors).iterator()));
        return GivenSuite.scaled(unscaled, factors, files);
    }

    /** {@code --scale-pga} for pairs, to a peak in m/s². */
    static GivenSuite pairsToPeak(RecordSuite unscaled, double peak, int threads) {
        Suite suite = Suite.of(unscaled).withThreads(threads);
        return GivenSuite.scaled(
                unscaled,
                blaming(
                        "--scale-pga",
                        () -> ScalingRule.peakAcceleration(peak).factorsOfPairs(suite, Component.GEOMEAN)),
                Map.of());
    }

    private void report(List<ScaleFactor> factors, Console console) {
        DoubleSummaryStatistics range =
                factors.stream().mapToDouble(ScaleFactor::factor).summaryStatistics();
        console.note("scaled by " + Numbers.significant(range.getMin(), 4)
                + (factors.size() > 1 ? " to " + Numbers.significant(range.getMax(), 4) : ""));
        if (given.kind() == Kind.ASCE && factors.size() < ScalingRule.ASCE_PAIRS) {
            console.warn("ASCE 7-16 asks for " + ScalingRule.ASCE_PAIRS + " pairs or more, and this suite has "
                    + factors.size());
        }
        double longest = Arrays.stream(given.periodValues()).max().orElse(0);
        target.filter(spectrum -> longest > spectrum.lastPeriod()
                        && spectrum.psaG(2 * longest, TargetSpectrum.DAMPING).isPresent())
                .ifPresent(spectrum -> console.note("--scale: " + spectrum.label() + " ends at "
                        + Numbers.brief(spectrum.lastPeriod()) + " s; its last branch is carried on"));
    }

    private void warnOfDip(Suite suite, List<ScaleFactor> factors, Console console) {
        DoubleSummaryStatistics range = Arrays.stream(given.periodValues()).summaryStatistics();
        ScalingRule.LowestMean lowest = blaming(
                "--scale",
                () -> ScalingRule.lowestMean(suite, factors, target.orElseThrow(), range.getMin(), range.getMax()));
        // Any less would be printed as 90.0%.
        if (lowest.share() < ScalingRule.ASCE_SHARE - 5e-4) {
            console.warn("ASCE 7-16 asks for 90% of the target over the whole range, but between the listed periods the"
                    + " suite's mean falls to " + Numbers.fixed(100 * lowest.share(), 1) + "% at "
                    + Numbers.significant(lowest.period(), 3) + " s. List that period too, or more periods");
        }
    }

    private static Table<ScaleFactor> factorTable() {
        return new Table<>(List.of(
                Columns.RECORD.text(ScaleFactor::name),
                Columns.SCALE_FACTOR.number(ScaleFactor::factor),
                Columns.PSA_AVERAGE.optional(ScaleFactor::averagePsaG)));
    }

    private Table<Ordinate> ordinateTable() {
        return new Table<>(List.of(
                Columns.RECORD.text(Ordinate::name),
                Columns.COMPONENT.text(row -> component.map(Component::id).orElse("")),
                Columns.PERIOD.number(Ordinate::period),
                Columns.PSA.number(Ordinate::psaG),
                Columns.TARGET_PSA.optional(
                        row -> target.map(spectrum -> spectrum.psaG(row.period, TargetSpectrum.DAMPING))
                                .orElse(OptionalDouble.empty()))));
    }

    private List<Ordinate> ordinates(Suite unscaled, List<ScaleFactor> factors) {
        double[] ofRule = given.periodValues();
        int every = 1 + ofRule.length / MOST_PERIODS_OF_THE_RULE;
        double[] periods = DoubleStream.concat(
                        IntStream.rangeClosed(-2 * PERIODS_IN_A_DECADE, PERIODS_IN_A_DECADE)
                                .mapToDouble(i -> StrictMath.pow(10, (double) i / PERIODS_IN_A_DECADE)),
                        IntStream.range(0, ofRule.length)
                                .filter(i -> i % every == 0)
                                .mapToDouble(i -> ofRule[i]))
                .map(period -> Double.parseDouble(Numbers.significant(period, 6)))
                .sorted()
                .distinct()
                .toArray();
        List<ElasticSpectrum> spectra = component
                .map(each -> ElasticSpectrum.ofPairs(unscaled, each, periods))
                .orElseGet(() -> ElasticSpectrum.of(unscaled, periods));
        List<Ordinate> ordinates = new ArrayList<>();
        for (int record = 0; record < spectra.size(); record++) {
            ScaleFactor factor = factors.get(record);
            double[] psaG = spectra.get(record).psaG();
            for (int i = 0; i < periods.length; i++) {
                ordinates.add(new Ordinate(factor.name(), periods[i], factor.factor() * psaG[i]));
            }
        }
        return ordinates;
    }
}
