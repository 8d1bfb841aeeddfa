package org.ductile.solver.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The maximum-likelihood lognormal fit to a suite's capacities, or the reason why there is none.
 *
 * <p>A record that never reached the limit is right-censored: all that it says is that its capacity lies above the
 * highest intensity tried. The confidence intervals come from the profile likelihood, cut where they equal the exact
 * Student and chi-squared intervals when nothing is censored.
 */
public final class FragilityFit {
    /** Whether the sample determines a curve. */
    public enum Outcome {
        /** It does. */
        FITTED("fitted"),
        /** No record reached the limit. */
        NONE_REACHED("no record reached the limit"),
        /** A single capacity cannot give both a median and a dispersion. */
        ONE_REACHED("only one record reached the limit, and a fit needs two"),
        /** The capacities are all equal and no record survived beyond them, so the likelihood has no maximum. */
        NO_SPREAD("all the capacities are equal, so there is no dispersion to fit");

        private final String description;

        Outcome(String description) {
            this.description = description;
        }

        /** The outcome in plain words, without a capital or a full stop. */
        public String description() {
            return description;
        }
    }

    /** Logarithms closer than this differ by rounding only. */
    private static final double EQUAL = 1e-12;

    private final Outcome outcome;
    private final Optional<Fragility> fragility;
    private final OptionalDouble commonCapacity;

    private FragilityFit(Outcome outcome, Optional<Fragility> fragility, OptionalDouble commonCapacity) {
        this.commonCapacity = commonCapacity;
        this.outcome = outcome;
        this.fragility = fragility;
    }

    /**
     * Fits a suite. All intensities are positive and in one unit, and their order does not matter.
     *
     * @param capacities for each record that reached the limit, the lowest intensity at which it did
     * @param censoredAt for each of the others, the highest intensity tried
     */
    public static FragilityFit of(double[] capacities, double[] censoredAt) {
        double[] observed = ascendingLogarithms(capacities);
        double[] censored = ascendingLogarithms(censoredAt);
        Outcome outcome = outcomeOf(observed, censored);
        if (outcome != Outcome.FITTED) {
            return new FragilityFit(
                    outcome,
                    Optional.empty(),
                    outcome == Outcome.NO_SPREAD ? Arrays.stream(capacities).min() : OptionalDouble.empty());
        }
        CensoredNormalFit fit = new CensoredNormalFit(observed, censored);
        Estimate mean = fit.mean();
        Estimate median =
                new Estimate(StrictMath.exp(mean.value()), StrictMath.exp(mean.lower()), StrictMath.exp(mean.upper()));
        return new FragilityFit(outcome, Optional.of(new Fragility(median, fit.deviation())), OptionalDouble.empty());
    }

    /** Whether there is a curve, and if not, why. */
    public Outcome outcome() {
        return outcome;
    }

    /** The curve; empty unless the outcome is {@link Outcome#FITTED}. */
    public Optional<Fragility> fragility() {
        return fragility;
    }

    /** The rate of reaching the limit at a site: by the curve, or at the one capacity if all are equal. */
    public Optional<Risk> risk(HazardCurve hazard) {
        return commonCapacity.isPresent()
                ? Optional.of(hazard.riskAt(commonCapacity.getAsDouble()))
                : fragility.map(hazard::risk);
    }

    @Override
    public String toString() {
        return fragility.map(Fragility::toString).orElse(outcome.description());
    }

    private static double[] ascendingLogarithms(double[] intensities) {
        for (double intensity : intensities) {
            if (!(intensity > 0 && Double.isFinite(intensity))) {
                throw new IllegalArgumentException("an intensity must be positive and finite, but is " + intensity);
            }
        }
        return Arrays.stream(intensities).map(StrictMath::log).sorted().toArray();
    }

    private static Outcome outcomeOf(double[] observed, double[] censored) {
        if (observed.length < 2) {
            return observed.length == 0 ? Outcome.NONE_REACHED : Outcome.ONE_REACHED;
        }
        double highest = Arrays.stream(censored).reduce(observed[observed.length - 1], Math::max);
        return highest - observed[0] < EQUAL ? Outcome.NO_SPREAD : Outcome.FITTED;
    }
}
