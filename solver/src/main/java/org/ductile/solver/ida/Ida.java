package org.ductile.solver.ida;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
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
 * <p>Intensity is the 5%-damped pseudo-acceleration at the oscillator's period, in g, whatever the oscillator's own
 * damping and P-delta. Scaling the record up gives the same ductility as scaling the strength down, so the lowest
 * intensity that reaches a limit is found as the highest strength that does. Like its solver, an IDA is for one thread.
 */
public final class Ida {
    private static final double INTENSITY_DAMPING = 0.05;

    private final StrengthSearch search;
    private final Response unscaled;

    /** The intensity, in g, at which the elastic demand equals the strength: R is in proportion. */
    private final double yieldIntensity;

    private final List<IdaPoint> curve;

    private Ida(Solver solver, Oscillator oscillator, double[] levels) {
        unscaled = solver.analyse(Oscillator.of(oscillator.period(), INTENSITY_DAMPING));
        if (unscaled.peakDisplacement() == 0) {
            throw new IllegalArgumentException(
                    solver.record().name() + " causes no motion, so it cannot be scaled to a level: leave it out");
        }
        search = StrengthSearch.of(solver, oscillator, oscillator.model());
        yieldIntensity = unscaledIntensity() * oscillator.yieldRatio().orElseThrow() / search.elasticYieldRatio();
        curve = Arrays.stream(levels).mapToObj(this::pointAt).toList();
    }

    /**
     * Analyses the oscillator at each level.
     *
     * @param oscillator one with a strength
     * @param levels intensities in g, positive and in any order
     * @throws IllegalArgumentException also if the record causes no motion
     */
    public static Ida of(Solver solver, Oscillator oscillator, double... levels) {
        if (oscillator.yieldRatio().isEmpty()) {
            throw new IllegalArgumentException("an incremental dynamic analysis needs an oscillator with a strength");
        }
        if (levels.length == 0 || !Arrays.stream(levels).allMatch(level -> level > 0 && Double.isFinite(level))) {
            throw new IllegalArgumentException("give one level or more, each a positive pseudo-acceleration in g");
        }
        return new Ida(
                solver, oscillator, Arrays.stream(levels).sorted().distinct().toArray());
    }

    /** The intensity of the record as it is, in g. */
    public double unscaledIntensity() {
        return unscaled.pseudoAcceleration() / Accelerogram.GRAVITY;
    }

    /** A point for each distinct level, from the lowest up. The curve goes on past a collapse. */
    public List<IdaPoint> curve() {
        return curve;
    }

    /**
     * The lowest intensity that reaches a limit, to 0.1% or better, even if a higher one does not. The search covers
     * everything from zero to the highest level, not the levels alone.
     */
    public Capacity capacity(Limit limit) {
        double highestLevel = curve.get(curve.size() - 1).intensity();
        OptionalDouble reachingLevel = curve.stream()
                .filter(point -> point.reaches(limit))
                .mapToDouble(IdaPoint::intensity)
                .findFirst();
        double ceiling = reachingLevel.orElse(highestLevel);
        StrengthResult found = search.atDuctility(limit.ductility(), ceiling / yieldIntensity);
        if (found.reduction().isEmpty() && reachingLevel.isPresent()) {
            // Before yield the search is exact, and a level a hair short of the limit can reach it by its error.
            found = search.atReduction(ceiling / yieldIntensity);
        }
        OptionalDouble intensity = found.reduction().stream()
                .map(reduction -> Math.min(reduction * yieldIntensity, ceiling))
                .findAny();
        return new Capacity(limit, statusOf(found), intensity, highestLevel);
    }

    private IdaPoint pointAt(double level) {
        Response weakened =
                search.atReduction(level / yieldIntensity).response().orElseThrow();
        return new IdaPoint(level, level / unscaledIntensity(), weakened);
    }

    private CapacityStatus statusOf(StrengthResult found) {
        if (unscaled.status() != Status.OK) {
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
