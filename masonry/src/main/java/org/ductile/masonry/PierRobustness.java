package org.ductile.masonry;

import java.util.List;
import java.util.Objects;

/**
 * The robustness limit of AS 3700-2001 on an isolated pier's height over its thickness.
 *
 * @param geometry the pier
 * @param reinforced whether it is reinforced vertically
 */
public record PierRobustness(Geometry geometry, boolean reinforced) implements Calculation {
    private static final String SOURCE = "AS 3700-2001 (superseded), robustness";

    /** Refuses a missing geometry. */
    public PierRobustness {
        Objects.requireNonNull(geometry, "geometry");
    }

    /** Returns whether H / t is at most 13.5, or 30 for a reinforced pier. */
    public boolean passes() {
        return Limits.atMost(ratio(), limit());
    }

    private double ratio() {
        return geometry.height() / geometry.thickness();
    }

    private double limit() {
        return reinforced ? 30 : 13.5;
    }

    @Override
    public List<Finding> findings() {
        return List.of(
                Finding.ratio("robustness_ratio", ratio(), "H / t"),
                Finding.ratio("robustness_limit", limit(), SOURCE),
                Finding.check("robustness_check", passes(), SOURCE));
    }
}
