package org.ductile.masonry;

import java.util.List;
import java.util.Locale;
import org.ductile.masonry.Finding.Kind;

/**
 * A design load set against a manufacturer's design capacity.
 *
 * @param action which load it is, and so the unit of the other two
 * @param capacity the rated capacity
 * @param demand the design load
 */
public record RatedCheck(Action action, double capacity, double demand) implements Calculation {
    /** A load that panels are rated for. */
    public enum Action {
        /** In-plane shear, in N. */
        SHEAR,
        /** Compression, in N for each metre of wall. */
        AXIAL;

        private String named(String suffix) {
            return name().toLowerCase(Locale.ROOT) + "_" + suffix;
        }
    }

    /** Refuses a capacity that isn't positive, and a negative demand. */
    public RatedCheck {
        Inputs.requirePositive(capacity, action.named("capacity"));
        Inputs.requireNotNegative(demand, action.named("demand"));
    }

    /** Returns whether the capacity is at least the demand. */
    public boolean passes() {
        return Limits.atMost(demand, capacity);
    }

    @Override
    public List<Finding> findings() {
        Kind kind = action == Action.SHEAR ? Kind.FORCE : Kind.LINE_LOAD;
        return List.of(
                Finding.amount(action.named("capacity"), capacity, kind, Rated.SOURCE),
                Finding.amount(action.named("demand"), demand, kind, Finding.GIVEN),
                Finding.ratio(action.named("utilisation"), demand / capacity, "demand / capacity"),
                Finding.check(action.named("check"), passes(), Rated.SOURCE));
    }
}
