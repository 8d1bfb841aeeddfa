package org.ductile.masonry;

import java.util.List;
import org.ductile.masonry.Finding.Kind;

/** A design load set against a manufacturer's design capacity. The action names the findings. */
record RatedCheck(String action, Kind kind, double capacity, double demand) implements Calculation {
    RatedCheck {
        Inputs.requirePositive(capacity, action + "_capacity");
        Inputs.requireNotNegative(demand, action + "_demand");
    }

    @Override
    public List<Finding> findings() {
        return List.of(
                Finding.amount(action + "_capacity", capacity, kind, Rated.SOURCE),
                Finding.amount(action + "_demand", demand, kind, Finding.GIVEN),
                Finding.ratio(action + "_utilisation", demand / capacity, "demand / capacity"),
                Finding.check(action + "_check", Limits.atMost(demand, capacity), Rated.SOURCE));
    }
}
