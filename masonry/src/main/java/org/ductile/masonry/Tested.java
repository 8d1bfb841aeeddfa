package org.ductile.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A strength found by testing, after AS/NZS 1170.0:2002 appendix B.
 *
 * @param loads the lateral load that each specimen carried, in N
 * @param factor what the lowest load is divided by for the design strength
 * @param failureMode how the specimens failed
 */
public record Tested(List<Double> loads, double factor, FailureMode failureMode) implements StrengthMethod {
    private static final String SOURCE = "AS/NZS 1170.0:2002, appendix B";
    private static final double FACTOR_FOR_ONE = 1.79;
    private static final double FACTOR_FOR_FIVE = 1.46;

    /** Refuses an empty list, a load that isn't positive and a factor below 1. */
    public Tested {
        loads = List.copyOf(loads);
        Inputs.require(!loads.isEmpty(), "loads", "must list at least one test");
        loads.forEach(load -> Inputs.requirePositive(load, "loads"));
        Inputs.require(
                factor >= 1 && Double.isFinite(factor),
                "factor",
                "must be 1 or more: the lowest load is divided by it");
        Objects.requireNonNull(failureMode, "failureMode");
    }

    @Override
    public Strength strength() {
        double lowest = Collections.min(loads);
        return new Strength(
                lowest, OptionalDouble.of(lowest / factor), failureMode, failureMode == FailureMode.FLEXURE);
    }

    @Override
    public List<Finding> findings() {
        boolean optimistic = loads.size() <= 5 && factor < (loads.size() == 1 ? FACTOR_FOR_ONE : FACTOR_FOR_FIVE);
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.ratio("specimens", loads.size(), Finding.GIVEN));
        findings.add(
                Finding.ratio("test_factor", factor, Finding.GIVEN)
                        .cautionIf(
                                optimistic,
                                "The factor suits a variation below 15%. At 15% it is 1.79 for one specimen and 1.46 for five."));
        findings.addAll(strength().findings(SOURCE));
        return List.copyOf(findings);
    }
}
