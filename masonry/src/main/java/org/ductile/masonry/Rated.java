package org.ductile.masonry;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A panel whose design capacity its manufacturer states.
 *
 * @param shearCapacity the design capacity for in-plane shear, in N
 */
public record Rated(double shearCapacity) implements StrengthMethod {
    static final String SOURCE = "manufacturer's rating";

    /** Refuses a capacity that isn't positive. */
    public Rated {
        Inputs.requirePositive(shearCapacity, "shear_capacity");
    }

    @Override
    public Strength strength() {
        return new Strength(shearCapacity, OptionalDouble.of(shearCapacity), FailureMode.UNKNOWN, false);
    }

    @Override
    public List<Finding> findings() {
        return List.copyOf(strength().findings(SOURCE));
    }
}
