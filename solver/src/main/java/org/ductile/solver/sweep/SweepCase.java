package org.ductile.solver.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.Oscillator;

/**
 * What a {@link Sweep} asks of every record or pair.
 *
 * @param linear the oscillator before it is given its spring: the period, damping and P-delta
 * @param model the spring
 * @param strength as the sweep was given it: a yield ratio, a reduction or a target ductility; empty if there is none
 * @param component how a pair's angles are combined; empty for single records
 */
public record SweepCase(Oscillator linear, SpringModel model, OptionalDouble strength, Optional<Component> component) {
    /** The initial period in s, or as a multiple of each record's own {@linkplain Sweep.Builder#periodUnits unit}. */
    public double period() {
        return linear.period();
    }
}
