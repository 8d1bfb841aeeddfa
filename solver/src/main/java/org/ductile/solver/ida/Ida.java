package org.ductile.solver.ida;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ductile.records.Accelerogram;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.Status;
import org.ductile.solver.strength.StrengthResult;
import org.ductile.solver.strength.StrengthSearch;

/**
 * The incremental dynamic analysis of one oscillator under one record.
 *
 * <p>The {@link Intensity} is in g, and 5%-damped whatever the oscillator's own damping and P-delta. Scaling the record
 * up gives the same ductility as scaling the strength down, so the lowest intensity that reaches a limit is found as
 * the highest strength that does. Like its solver, an IDA is for one thread.
 */
public final class Ida {
    /** Without levels, the search ends at this multiple of the intensity that first yields the oscillator. */
    private static final double LARGEST_REDUCTION = 1 << 20;

    /** A curve with no capacity to run to ends at this multiple of the same. */
    private static final double REDUCTION_SHOWN = 10;

    /** Of a curve that chooses its own. The round steps are at most twice apart, so it has over half as many. */
    private static final int MOST_LEVELS = 16;

    private static final double[] ROUND_STEPS = {1, 2, 2.5, 5, 10};

    private final StrengthSearch search;
    private final double unscaledIntensity;
    private final boolean intensityConverged;

    /** The intensity, in g, at which the elastic demand equals the strength: R is in proportion. */
    private final double yieldIntensity;

    private final double[] levels;
    /** The ductility at each level: infinite for a collapse, and NaN until it is needed. */
    private final double[] demands;

    private List<IdaPoint> curve;

    private Ida(Solver solver, Oscillator oscillator, Intensity intensity, double[] levels) {
        List<Response> elastic = intensity.oscillatorsFor(oscillator.period()).stream()
                .map(solver::analyse)
                .toList();
        unscaledIntensity = elastic.stream()
                .mapToDouble(
                        each -> StrictMath.pow(each.pseudoAcceleration() / Accelerogram.GRAVITY, 1.0 / elastic.size()))
                .reduce(1, (product, factor) -> product * factor);
        intensityConverged = elastic.stream().allMatch(each -> each.status() == Status.OK);
        search = StrengthSearch.of(solver, oscillator, oscillator.model());
        if (unscaledIntensity == 0) {
            throw new IllegalArgumentException(
                    solver.record().name() + " causes no motion, so it cannot be scaled to a level: leave it out");
        }
        yieldIntensity = unscaledIntensity * oscillator.yieldRatio().orElseThrow() / search.elasticYieldRatio();
        this.levels = levels;
        demands = new double[levels.length];
        Arrays.fill(demands, Double.NaN);
    }

    /**
     * Analyses the oscillator at each level of {@link Intensity#PSA}.
     *
     * @param oscillator one with a strength
     * @param levels one or more intensities in g, positive and in any order
     * @throws IllegalArgumentException also if the record causes no motion
     */
    public static Ida of(Solver solver, Oscillator oscillator, double... levels) {
        if (levels.length == 0) {
            throw new IllegalArgumentException("give one level or more, or an Intensity for the search to do without");
        }
        Ida ida = of(solver, oscillator, Intensity.PSA, levels);
        ida.curve = ida.curve();
        return ida;
    }

    /**
     * Prepares the analysis. A level is analysed only when it is needed.
     *
     * @param oscillator one with a strength
     * @param levels intensities in g, positive and in any order; with none, the search finds its own range
     * @throws IllegalArgumentException also if the record causes no motion
     */
    public static Ida of(Solver solver, Oscillator oscillator, Intensity intensity, double... levels) {
        if (oscillator.yieldRatio().isEmpty()) {
            throw new IllegalArgumentException("an incremental dynamic analysis needs an oscillator with a strength");
        }
        if (!Arrays.stream(levels).allMatch(level -> level > 0 && Double.isFinite(level))) {
            throw new IllegalArgumentException("each level must be a positive pseudo-acceleration in g");
        }
        // A stream's distinct() would box each of what may be a million.
        double[] rising = Arrays.stream(levels).sorted().toArray();
        double[] distinct = IntStream.range(0, rising.length)
                .filter(i -> i == 0 || rising[i] != rising[i - 1])
                .mapToDouble(i -> rising[i])
                .toArray();
        return new Ida(solver, oscillator, intensity, distinct);
    }

    /** The intensity of the record as it is, in g. */
    public double unscaledIntensity() {
        return unscaledIntensity;
    }

    /** A point for each distinct level given, from the lowest up. The curve goes on past a collapse. */
    public List<IdaPoint> curve() {
        if (curve == null) {
            curve = IntStream.range(0, levels.length).mapToObj(this::atLevel).toList();
        }
        return curve;
    }

    /** The response at any positive intensity, in g. */
    public IdaPoint at(double intensity) {
        Response weakened =
                search.atReduction(intensity / yieldIntensity).response().orElseThrow();
        return new IdaPoint(intensity, intensity / unscaledIntensity, weakened);
    }

    /**
     * Levels for a curve, in g: 9 to 16 round ones, evenly spaced, of which the last is the first to pass all of these
     * capacities. If no limit was reached, they go to ten times the intensity of first yield.
     */
    public double[] levelsThrough(Collection<Capacity> capacities) {
        double top = capacities.stream()
                .flatMapToDouble(capacity -> capacity.intensity().stream())
                .max()
                .orElse(REDUCTION_SHOWN * yieldIntensity);
        int exponent = (int) Math.floor(StrictMath.log10(top / MOST_LEVELS));
        BigDecimal step = Arrays.stream(ROUND_STEPS)
                .mapToObj(round -> BigDecimal.valueOf(round).scaleByPowerOfTen(exponent))
                .filter(round -> round.doubleValue() * MOST_LEVELS > top)
                .findFirst()
                .orElse(BigDecimal.TEN.scaleByPowerOfTen(exponent));
        return IntStream.rangeClosed(1, (int) (top / step.doubleValue()) + 1)
                .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
                .toArray();
    }

    /**
     * The lowest intensity that reaches a limit, to 0.1% or better, even if a higher one does not. The search covers
     * everything from zero to the highest level, not the levels alone; without levels, to about a million times the
     * intensity of first yield.
     */
    public Capacity capacity(Limit limit) {
        double highest = levels.length == 0 ? LARGEST_REDUCTION * yieldIntensity : levels[levels.length - 1];
        OptionalDouble reachingLevel = IntStream.range(0, levels.length)
                .filter(level -> demandAt(level) >= limit.ductility())
                .mapToDouble(level -> levels[level])
                .findFirst();
        double ceiling = reachingLevel.orElse(highest);
        StrengthResult found = search.atDuctility(limit.ductility(), ceiling / yieldIntensity);
        if (found.reduction().isEmpty() && reachingLevel.isPresent()) {
            // Before yield the search is exact, and a level a hair short of the limit can reach it by its error.
            found = search.atReduction(ceiling / yieldIntensity);
        }
        OptionalDouble intensity = found.reduction().stream()
                .map(reduction -> Math.min(reduction * yieldIntensity, ceiling))
                .findAny();
        return new Capacity(limit, statusOf(found), intensity, highest, found.response());
    }

    private double demandAt(int level) {
        if (Double.isNaN(demands[level])) {
            atLevel(level);
        }
        return demands[level];
    }

    private IdaPoint atLevel(int level) {
        IdaPoint point = at(levels[level]);
        demands[level] = point.collapseTime().isPresent() ? Double.POSITIVE_INFINITY : point.ductility();
        return point;
    }

    private CapacityStatus statusOf(StrengthResult found) {
        if (!intensityConverged) {
            return CapacityStatus.UNCONVERGED;
        }
        return switch (found.status()) {
            case OK, JUMPED -> CapacityStatus.OK;
            case COLLAPSED -> CapacityStatus.COLLAPSED;
            case UNREACHABLE -> CapacityStatus.CENSORED;
            case UNCONVERGED -> CapacityStatus.UNCONVERGED;
        };
    }
}
