package org.ductile.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.masonry.Finding.Kind;

/**
 * The limits of AS 3700-2001 on the slenderness of a wall that has to stand in a fire.
 *
 * @param slenderness the ratio of the standard's clause 6.3.2.2, which is not that of {@link Slenderness}
 * @param reinforced whether the wall is reinforced
 * @param requiredPeriod how long the wall has to stand, if that is known, in s
 */
public record FireResistance(double slenderness, boolean reinforced, OptionalDouble requiredPeriod)
        implements Calculation {
    private static final String SOURCE = "AS 3700-2001 (superseded), fire";
    private static final double REINFORCED_LIMIT = 36;
    private static final List<Level> LEVELS = List.of(
            new Level(30, 19.5),
            new Level(60, 18),
            new Level(90, 17),
            new Level(120, 16),
            new Level(180, 15.5),
            new Level(240, 15));

    private record Level(int minutes, double unreinforcedLimit) {
        double period() {
            return minutes * SourceUnits.MINUTE;
        }
    }

    /** Refuses a slenderness that isn't positive, and a period that the standard doesn't list. */
    public FireResistance {
        Inputs.requirePositive(slenderness, "slenderness");
        Inputs.require(
                requiredPeriod.isEmpty() || levelOf(requiredPeriod).isPresent(),
                "required_period",
                "must be 30, 60, 90, 120, 180 or 240 min");
    }

    private static Optional<Level> levelOf(OptionalDouble period) {
        return LEVELS.stream()
                .filter(level -> period.equals(OptionalDouble.of(level.period())))
                .findFirst();
    }

    /** Returns the longest listed period that the slenderness allows, in s; 0 if it allows none. */
    public double longestPeriod() {
        return LEVELS.stream()
                .filter(this::meets)
                .mapToDouble(Level::period)
                .max()
                .orElse(0);
    }

    private boolean meets(Level level) {
        return Limits.atMost(slenderness, limit(level));
    }

    private double limit(Level level) {
        return reinforced ? REINFORCED_LIMIT : level.unreinforcedLimit();
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.ratio("fire_slenderness", slenderness, Finding.GIVEN));
        findings.add(Finding.amount("fire_period", longestPeriod(), Kind.DURATION, SOURCE));
        levelOf(requiredPeriod).ifPresent(level -> {
            findings.add(Finding.amount("fire_required_period", level.period(), Kind.DURATION, Finding.GIVEN));
            findings.add(Finding.ratio("fire_slenderness_limit", limit(level), SOURCE));
            findings.add(Finding.check("fire_check", meets(level), SOURCE));
        });
        return List.copyOf(findings);
    }
}
