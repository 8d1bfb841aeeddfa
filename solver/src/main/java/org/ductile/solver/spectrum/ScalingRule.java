package org.ductile.solver.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ductile.records.Accelerogram;
import org.ductile.records.RecordPair;
import org.ductile.records.measures.IntensityMeasures;
import org.ductile.solver.sweep.Component;
import org.ductile.solver.sweep.Suite;

/**
 * A way to choose the factors that scale a suite. A rule that has a target uses elastic spectra at 5% damping. The
 * factors do not depend on the number of threads. Instances are immutable.
 */
public final class ScalingRule {
    /** The share of the target that ASCE 7-16 asks the suite's mean to reach. */
    public static final double ASCE_SHARE = 0.9;

    /** The fewest pairs that ASCE 7-16 accepts. */
    public static final int ASCE_PAIRS = 11;

    private enum Kind {
        FIT,
        ASCE,
        VELOCITY,
        ACCELERATION
    }

    private final Kind kind;
    private final double[] periods;
    /** The ordinates at those periods, or the one peak acceleration. */
    private final double[] targets;

    private ScalingRule(Kind kind, double[] periods, double... targets) {
        this.kind = kind;
        this.periods = periods.clone();
        this.targets = targets;
    }

    /**
     * Matches each record's geometric mean over these periods, in s, to the target's. That is also the least-squares
     * fit of their logarithms.
     *
     * @throws IllegalArgumentException if the target has no ordinate at one of the periods
     */
    public static ScalingRule fit(TargetSpectrum target, double... periods) {
        return new ScalingRule(Kind.FIT, periods, ordinates(target, periods));
    }

    /**
     * The rule of ASCE 7-16's section 16.2.3, for pairs. It {@linkplain #fit fits} each pair's RotD100, and then raises
     * them all alike, if need be, until their arithmetic mean is nowhere below 90% of the target.
     */
    public static ScalingRule asce716(TargetSpectrum target, double... periods) {
        return new ScalingRule(Kind.ASCE, periods, ordinates(target, periods));
    }

    /** FEMA P-695's normalisation, which brings each record's peak ground velocity to the suite's median. */
    public static ScalingRule medianPgv() {
        return new ScalingRule(Kind.VELOCITY, new double[0]);
    }

    /** Brings each record's peak ground acceleration to this one, in m/s². */
    public static ScalingRule peakAcceleration(double peak) {
        if (!(peak > 0 && Double.isFinite(peak))) {
            throw new IllegalArgumentException("the peak to scale to must be a positive number, not " + peak);
        }
        return new ScalingRule(Kind.ACCELERATION, new double[0], peak);
    }

    private static double[] ordinates(TargetSpectrum target, double[] periods) {
        if (periods.length == 0) {
            throw new IllegalArgumentException("a rule needs at least one period to match its target at");
        }
        return Arrays.stream(periods)
                .map(period -> target.psaG(period, TargetSpectrum.DAMPING)
                        .orElseThrow(() -> new IllegalArgumentException(target.label() + " has no ordinate at " + period
                                + " s. Keep the rule's periods within the target's")))
                .toArray();
    }

    /**
     * A factor for each record, in order.
     *
     * @throws IllegalArgumentException if a record has no motion to scale, or the rule is for pairs
     */
    public List<ScaleFactor> factors(Suite suite) {
        if (kind == Kind.ASCE) {
            throw new IllegalArgumentException("ASCE 7-16's rule scales pairs of records");
        }
        return periods.length == 0 ? toOnePeak(peaks(suite)) : toTarget(ElasticSpectrum.of(suite, periods));
    }

    /**
     * A factor for each pair of the suite's records, taken two at a time. A pair's peak is the geometric mean of
     * its halves'.
     *
     * @param component the spectrum that is fitted; ASCE 7-16's rule always takes RotD100
     */
    public List<ScaleFactor> factorsOfPairs(Suite suite, Component component) {
        if (periods.length > 0) {
            return toTarget(ElasticSpectrum.ofPairs(suite, kind == Kind.ASCE ? Component.ROTD100 : component, periods));
        }
        if (suite.size() % 2 != 0) {
            throw new IllegalArgumentException("pairs need an even number of records, not " + suite.size());
        }
        List<Peak> halves = peaks(suite);
        return toOnePeak(IntStream.range(0, halves.size() / 2)
                .mapToObj(pair -> halves.get(2 * pair).with(halves.get(2 * pair + 1)))
                .toList());
    }

    /**
     * Where a scaled suite's mean is lowest against its target.
     *
     * @param period in s
     * @param share the mean over the target
     */
    public record LowestMean(double period, double share) {}

    /**
     * ASCE 7-16 holds the mean of RotD100 to its share over a whole range of periods, and {@link #asce716} does so at
     * those listed. This searches the range, in steps of 1%.
     *
     * @param pairs unscaled
     * @param factors one for each pair
     */
    public static LowestMean lowestMean(
            Suite pairs, List<ScaleFactor> factors, TargetSpectrum target, double shortest, double longest) {
        // No code's range starts at 0, where steps of 1% could not.
        double from = Math.min(longest, shortest > 0 ? shortest : 0.01);
        int steps = from < longest ? (int) Math.ceil(StrictMath.log(longest / from) / 0.01) : 0;
        double[] range = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? longest : from * StrictMath.pow(longest / from, (double) i / steps))
                .toArray();
        double[] wanted = ordinates(target, range);
        double[] shares = new double[range.length];
        List<ElasticSpectrum> spectra = ElasticSpectrum.ofPairs(pairs, Component.ROTD100, range);
        for (int pair = 0; pair < spectra.size(); pair++) {
            double[] psa = spectra.get(pair).psaG();
            for (int i = 0; i < range.length; i++) {
                shares[i] += factors.get(pair).factor() * psa[i] / spectra.size() / wanted[i];
            }
        }
        return IntStream.range(0, range.length)
                .mapToObj(i -> new LowestMean(range[i], shares[i]))
                .min(Comparator.comparingDouble(LowestMean::share))
                .orElseThrow();
    }

    private record Peak(String name, double value) {
        Peak with(Peak second) {
            return new Peak(RecordPair.name(name, second.name), Math.sqrt(value) * Math.sqrt(second.value));
        }
    }

    private List<Peak> peaks(Suite suite) {
        return suite.map(solver -> peakOf(solver.record())).toList();
    }

    private Peak peakOf(Accelerogram record) {
        return new Peak(
                record.name(),
                kind == Kind.VELOCITY ? IntensityMeasures.of(record).peakVelocity() : record.peakAcceleration());
    }

    private List<ScaleFactor> toOnePeak(List<Peak> peaks) {
        double[] sorted = peaks.stream().mapToDouble(Peak::value).sorted().toArray();
        double median = 0.5 * (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]);
        double wanted = kind == Kind.VELOCITY ? median : targets[0];
        return peaks.stream()
                .map(peak -> new ScaleFactor(
                        peak.name, wanted / moving(peak.value, peak.name, "peak"), OptionalDouble.empty()))
                .toList();
    }

    private List<ScaleFactor> toTarget(List<ElasticSpectrum> spectra) {
        double wanted = geometricMean(targets);
        double[] averages = new double[spectra.size()];
        double[] means = new double[periods.length];
        for (int record = 0; record < averages.length; record++) {
            ElasticSpectrum spectrum = spectra.get(record);
            double[] psa = spectrum.psaG();
            averages[record] = moving(geometricMean(psa), spectrum.name(), "spectrum");
            for (int i = 0; i < means.length; i++) {
                means[i] += wanted / averages[record] * psa[i] / averages.length;
            }
        }
        double lift = 1;
        for (int i = 0; kind == Kind.ASCE && i < means.length; i++) {
            lift = Math.max(lift, ASCE_SHARE * targets[i] / means[i]);
        }
        List<ScaleFactor> factors = new ArrayList<>();
        for (int record = 0; record < averages.length; record++) {
            double average = averages[record];
            factors.add(
                    new ScaleFactor(spectra.get(record).name(), lift * wanted / average, OptionalDouble.of(average)));
        }
        return List.copyOf(factors);
    }

    private static double geometricMean(double[] values) {
        return StrictMath.exp(
                Arrays.stream(values).map(StrictMath::log).average().orElseThrow());
    }

    private static double moving(double size, String name, String what) {
        if (!(size > 0)) {
            throw new IllegalArgumentException(name + " cannot be scaled: its " + what + " is 0. Leave it out");
        }
        return size;
    }
}
