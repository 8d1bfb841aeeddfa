package org.ductile.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The thesis's strength (chapter 2): the lesser of the load at which every bar yields about the compression corner,
 * and a shear stress over the section.
 *
 * @param geometry the wall
 * @param verticalLoad the compression P, in N
 * @param bars the vertical bars; none for a wall that only its load holds down
 * @param yieldStress the bars' f_y, in Pa
 * @param shearStress the mean shear stress at which the wall fails, in Pa
 */
public record Flexure(Geometry geometry, double verticalLoad, List<Bar> bars, double yieldStress, double shearStress)
        implements StrengthMethod {
    private static final String SOURCE = "1971 thesis, chapter 2";

    // The span of the thesis's tests, rounded outward.
    private static final double HIGHEST_BEARING_STRESS = 3.5 * SourceUnits.MPA;
    private static final double LOWEST_ASPECT_RATIO = 0.5;
    private static final double LOWEST_SHEAR_STRESS = 0.96 * SourceUnits.MPA;
    private static final double HIGHEST_SHEAR_STRESS = 1.8 * SourceUnits.MPA;

    /**
     * A vertical bar, or several at one place.
     *
     * @param area the steel's area, in m2
     * @param position its distance from the left end of the wall, in m
     */
    public record Bar(double area, double position) {
        /** Refuses an area that isn't positive. */
        public Bar {
            Inputs.requirePositive(area, "area");
        }

        /** Throws {@link InvalidInputException} unless this bar lies inside the wall. */
        public void requireInside(Geometry wall) {
            Inputs.require(
                    position > 0 && position < wall.length(),
                    "position",
                    "puts the bar outside the wall; measure it from the left end, between 0 and the wall's length");
        }
    }

    /** Refuses a bar outside the wall, more steel than wall, and a wall that nothing holds down. */
    public Flexure {
        bars = List.copyOf(bars);
        Inputs.requireNotNegative(verticalLoad, "vertical_load");
        Inputs.requirePositive(yieldStress, "yield_stress");
        Inputs.requirePositive(shearStress, "shear_stress");
        for (Bar bar : bars) {
            bar.requireInside(geometry);
        }
        Inputs.require(
                bars.stream().mapToDouble(Bar::area).sum() < geometry.area(),
                "bars",
                "have more area than the wall's whole section; check their units");
        Inputs.require(
                verticalLoad > 0 || !bars.isEmpty(),
                "bars",
                "are needed: with no bars and no vertical load the wall has no lateral strength");
    }

    /** Returns the load that yields the bars, in the weaker direction, in N. */
    public double flexuralStrength() {
        return Math.min(pushedLeft(), pushedRight());
    }

    /** Returns the load at which the wall fails in shear, in N. */
    public double shearStrength() {
        return shearStress * geometry.area();
    }

    @Override
    public Strength strength() {
        FailureMode bending = bars.isEmpty() ? FailureMode.OVERTURNING : FailureMode.FLEXURE;
        return new Strength(
                Math.min(flexuralStrength(), shearStrength()),
                OptionalDouble.empty(),
                flexuralStrength() < shearStrength() ? bending : FailureMode.SHEAR,
                !bars.isEmpty() && strongerDirection() < shearStrength());
    }

    private double strongerDirection() {
        return Math.max(pushedLeft(), pushedRight());
    }

    private double pushedLeft() {
        return yieldLoad(Bar::position);
    }

    private double pushedRight() {
        return yieldLoad(bar -> geometry.length() - bar.position());
    }

    private double yieldLoad(ToDoubleFunction<Bar> leverArm) {
        double moment = verticalLoad * geometry.length() / 2;
        for (Bar bar : bars) {
            moment += bar.area() * yieldStress * leverArm.applyAsDouble(bar);
        }
        return moment / geometry.height();
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(flexuralFinding());
        if (!Limits.atMost(strongerDirection(), flexuralStrength())) {
            findings.add(Finding.force("flexural_strength_stronger_direction", strongerDirection(), SOURCE));
        }
        findings.add(Finding.force("shear_strength", shearStrength(), SOURCE)
                .cautionIf(
                        !Limits.within(shearStress, LOWEST_SHEAR_STRESS, HIGHEST_SHEAR_STRESS),
                        "The shear stress is outside the thesis's range of 140 to 260 psi (1.0 to 1.8 MPa)."));
        findings.addAll(strength().findings(SOURCE));
        return List.copyOf(findings);
    }

    private Finding flexuralFinding() {
        return Finding.force("flexural_strength", flexuralStrength(), SOURCE)
                .cautioned(BendingCautions.of(geometry, yieldStress))
                .cautionIf(
                        !Limits.atMost(verticalLoad / geometry.area(), HIGHEST_BEARING_STRESS),
                        "The bearing stress is outside the thesis's range, which ends at 500 psi (3.4 MPa). The formula"
                                + " ignores crushing at the toe, so it overestimates the strength.")
                .cautionIf(
                        !Limits.atMost(LOWEST_ASPECT_RATIO, geometry.aspectRatio()),
                        "H/L is below 0.5, outside the range of the thesis's walls.")
                .cautionIf(bars.isEmpty(), "A wall without bars is outside the range of the thesis's walls.");
    }
}
