package org.ductile.solver.ida;

import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.solver.Caution;
import org.ductile.solver.Response;
import org.ductile.solver.statistics.FragilityFit;

/** The lowest intensity at which one record takes the oscillator to a limit. */
public final class Capacity {
    private final Limit limit;
    private final CapacityStatus status;
    private final OptionalDouble intensity;
    private final double highestLevel;
    private final Optional<Response> response;

    Capacity(
            Limit limit,
            CapacityStatus status,
            OptionalDouble intensity,
            double highestLevel,
            Optional<Response> response) {
        this.limit = limit;
        this.status = status;
        this.intensity = intensity;
        this.highestLevel = highestLevel;
        this.response = response;
    }

    /**
     * Fits a lognormal fragility, in g, to a suite's capacities at one limit. Those without an intensity are censored at
     * their highest level. Unconverged ones count as they stand.
     */
    public static FragilityFit fit(Collection<Capacity> capacities) {
        if (capacities.stream().map(Capacity::limit).distinct().count() > 1) {
            throw new IllegalArgumentException("a fragility is for one limit: fit each limit's capacities separately");
        }
        return FragilityFit.of(
                capacities.stream()
                        .flatMapToDouble(capacity -> capacity.intensity.stream())
                        .toArray(),
                capacities.stream()
                        .filter(capacity -> capacity.intensity.isEmpty())
                        .mapToDouble(capacity -> capacity.highestLevel)
                        .toArray());
    }

    /** The limit. */
    public Limit limit() {
        return limit;
    }

    /** How the limit was reached, if it was. */
    public CapacityStatus status() {
        return status;
    }

    /** The {@link Intensity}, in g; empty if nothing up to the {@linkplain #highestLevel highest level} reaches the limit. */
    public OptionalDouble intensity() {
        return intensity;
    }

    /** Where the search would have ended, in g. */
    public double highestLevel() {
        return highestLevel;
    }

    /** Why the oscillator collapses at this intensity, or empty if it stands. */
    public Optional<CollapseCause> collapseCause() {
        return response.flatMap(Response::collapseCause);
    }

    /** The {@link Response#cautions} of the analysis at this intensity. */
    public Set<Caution> cautions() {
        return response.map(Response::cautions).orElse(Set.of());
    }

    @Override
    public String toString() {
        return limit + " " + status + (intensity.isPresent() ? " at " + intensity.getAsDouble() + " g" : "");
    }
}
