package org.ductile.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ductile.masonry.Finding.Kind;

/**
 * The strength of a partially reinforced wall by AS 3700-2001, as a report on Timbercrete walls applies it: the lesser
 * of shear and overturning.
 *
 * @param geometry the wall
 * @param verticalLoad the compression P, in N
 * @param masonryStrength the masonry's compressive strength f'm, in Pa
 * @param yieldStress the steel's f_sy, in Pa
 * @param anchorArea the area of the anchor bar at each end, in m2
 * @param anchorDistance l', from each end of the wall to its anchor bar, in m
 * @param shearSteel {@link HorizontalBars} if the wall {@linkplain #isSquat is squat}, otherwise {@link Links}
 */
public record As3700(
        Geometry geometry,
        double verticalLoad,
        double masonryStrength,
        double yieldStress,
        double anchorArea,
        double anchorDistance,
        ShearSteel shearSteel)
        implements StrengthMethod {
    private static final String SOURCE = "AS 3700-2001 (superseded)";
    private static final double CAPACITY_REDUCTION = 0.75;
    private static final double SQUAT_LIMIT = 2.3;

    /** The steel that the shear formulas count. */
    public sealed interface ShearSteel {}

    /**
     * The shear steel of a wall with H/L of at most 2.3.
     *
     * @param area A_s, all the horizontal steel that crosses the crack, in m2
     */
    public record HorizontalBars(double area) implements ShearSteel {
        /** Refuses a negative area. */
        public HorizontalBars {
            Inputs.requireNotNegative(area, "horizontal_steel_area");
        }
    }

    /**
     * The shear steel of a wall with H/L above 2.3, which is treated as a beam.
     *
     * @param effectiveDepth d, from the compressed end to the tension steel, in m
     * @param tensionArea A_st, the vertical steel in tension, in m2
     * @param area A_sv, the horizontal steel at one level, in m2
     * @param spacing s, the vertical distance between levels, in m
     */
    public record Links(double effectiveDepth, double tensionArea, double area, double spacing) implements ShearSteel {
        /** Refuses a negative area, and a distance that isn't positive. */
        public Links {
            Inputs.requirePositive(effectiveDepth, "effective_depth");
            Inputs.requireNotNegative(tensionArea, "tension_steel_area");
            Inputs.requireNotNegative(area, "link_area");
            Inputs.requirePositive(spacing, "link_spacing");
        }
    }

    /** Refuses steel that doesn't fit in the wall, a load that crushes it, and a wall that nothing holds down. */
    public As3700 {
        Inputs.requireNotNegative(verticalLoad, "vertical_load");
        Inputs.requirePositive(masonryStrength, "masonry_strength");
        Inputs.requirePositive(yieldStress, "yield_stress");
        Inputs.requireNotNegative(anchorArea, "anchor_area");
        Inputs.require(
                verticalLoad < geometry.area() * masonryStrength,
                "vertical_load",
                "crushes the wall: it must be less than L t f'm; check its unit and the masonry's strength");
        Inputs.require(
                anchorDistance > 0 && anchorDistance < geometry.length() / 2,
                "anchor_distance",
                "must be between 0 and half the wall's length, measured from the nearer end");
        Inputs.require(
                verticalLoad > 0 || anchorArea > 0,
                "anchor_area",
                "can't be zero: with no anchor and no vertical load the wall has no lateral strength");
        requireFits(anchorArea, geometry.area(), "anchor_area");
        requireSuits(geometry, shearSteel);
    }

    private static void requireSuits(Geometry geometry, ShearSteel steel) {
        double verticalSection = geometry.height() * geometry.thickness();
        if (steel instanceof Links links && !isSquat(geometry)) {
            Inputs.require(
                    links.effectiveDepth() < geometry.length(),
                    "effective_depth",
                    "puts the tension steel outside the wall; it must be less than the wall's length");
            requireFits(links.tensionArea(), geometry.area(), "tension_steel_area");
            requireFits(links.area(), links.spacing() * geometry.thickness(), "link_area");
        } else if (steel instanceof HorizontalBars bars && isSquat(geometry)) {
            requireFits(bars.area(), verticalSection, "horizontal_steel_area");
        } else {
            throw new IllegalArgumentException("Give HorizontalBars if H/L is at most 2.3, and Links if it is more");
        }
    }

    private static void requireFits(double steelArea, double section, String input) {
        Inputs.require(steelArea < section, input, "is more steel than fits in the wall; check the units");
    }

    /** Returns whether H/L is at most 2.3, which decides the shear formula. */
    public static boolean isSquat(Geometry geometry) {
        return Limits.atMost(geometry.aspectRatio(), SQUAT_LIMIT);
    }

    /**
     * Returns f'm = k_h k_m sqrt(f'uc), in Pa.
     *
     * @param unitStrength the units' unconfined compressive strength f'uc, in Pa
     * @param heightFactor k_h, for the ratio of unit height to joint thickness
     * @param mortarFactor k_m, for the kind of unit and mortar
     */
    public static double masonryStrengthOf(double unitStrength, double heightFactor, double mortarFactor) {
        Inputs.requirePositive(unitStrength, "unit_strength");
        Inputs.requirePositive(heightFactor, "k_h");
        Inputs.requirePositive(mortarFactor, "k_m");
        return heightFactor * mortarFactor * Math.sqrt(unitStrength / SourceUnits.MPA) * SourceUnits.MPA;
    }

    /** Returns the unreduced strength in shear, in N. */
    public double shearStrength() {
        if (shearSteel instanceof Links links) {
            return 0.35 * SourceUnits.MPA * geometry.thickness() * links.effectiveDepth()
                    + 17.5 * SourceUnits.MPA * links.tensionArea()
                    + yieldStress * links.area() * links.effectiveDepth() / links.spacing();
        }
        double masonryStress = (1.5 - 0.5 * geometry.aspectRatio()) * SourceUnits.MPA;
        return masonryStress * geometry.area() + 0.8 * yieldStress * ((HorizontalBars) shearSteel).area();
    }

    /** Returns the unreduced strength against overturning, in N. */
    public double overturningStrength() {
        double crushingReduction = 1 - verticalLoad / (geometry.area() * masonryStrength);
        double weightMoment = crushingReduction * verticalLoad * geometry.length() / 2;
        double anchorMoment = yieldStress * anchorArea * (geometry.length() - 2 * anchorDistance);
        return (weightMoment + anchorMoment) / geometry.height();
    }

    @Override
    public Strength strength() {
        double lateral = Math.min(overturningStrength(), shearStrength());
        boolean overturns = overturningStrength() < shearStrength();
        return new Strength(
                lateral,
                OptionalDouble.of(CAPACITY_REDUCTION * lateral),
                overturns ? FailureMode.OVERTURNING : FailureMode.SHEAR,
                overturns && anchorArea > 0);
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.amount("masonry_strength", masonryStrength, Kind.STRESS, SOURCE)
                .cautionIf(
                        !Limits.within(masonryStrength, 0.3 * SourceUnits.MPA, 60 * SourceUnits.MPA),
                        "f'm is outside 0.3 to 60 MPa, which is unusual for masonry: check its inputs."));
        findings.add(Finding.force("shear_strength", shearStrength(), SOURCE)
                .cautionIf(
                        shearSteel instanceof Links links
                                && links.area() > 0
                                && links.spacing() > links.effectiveDepth(),
                        "The links are further apart than the effective depth, so a crack can miss them all."));
        findings.add(Finding.force("shear_design_strength", CAPACITY_REDUCTION * shearStrength(), SOURCE));
        findings.add(Finding.force("overturning_strength", overturningStrength(), SOURCE)
                .cautioned(BendingCautions.of(geometry, yieldStress))
                .cautionIf(anchorArea == 0, "A wall without an anchor bar is outside the range of this method."));
        findings.add(Finding.force("overturning_design_strength", CAPACITY_REDUCTION * overturningStrength(), SOURCE));
        findings.addAll(strength().findings(SOURCE));
        return List.copyOf(findings);
    }
}
