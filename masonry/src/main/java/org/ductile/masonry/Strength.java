package org.ductile.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * The lateral strength of a wall, in its weaker direction.
 *
 * @param lateral the unreduced strength, or the rated capacity where that is all there is, in N
 * @param design the strength after the method's reduction, if it has one, in N
 * @param governs what limits the strength
 * @param yieldsInFlexure whether vertical steel yields before the wall fails in shear, in both directions
 */
public record Strength(double lateral, OptionalDouble design, FailureMode governs, boolean yieldsInFlexure) {
    List<Finding> findings(String source) {
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.force("strength", lateral, source));
        design.ifPresent(force -> findings.add(Finding.force("design_strength", force, source)));
        findings.add(Finding.word("governs", governs.name().toLowerCase(Locale.ROOT), source));
        return findings;
    }
}
