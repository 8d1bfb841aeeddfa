package org.ductile.masonry;

import java.util.List;
import org.ductile.masonry.Finding.Kind;

/**
 * Hilsdorf's strength of a masonry prism, derived from the thesis's account of it (chapter 3): the stress at which the
 * lateral tension that confines the mortar is all that the unit can bear.
 *
 * @param unitStrength the unit's compressive strength f_b, in Pa
 * @param unitTensileStrength its biaxial tensile strength f_bt, in Pa
 * @param mortarStrength the mortar's compressive strength f_j, in Pa
 * @param jointThickness j, in m
 * @param unitHeight b, in m
 * @param nonuniformity U, the peak stress over the mean
 */
public record Prism(
        double unitStrength,
        double unitTensileStrength,
        double mortarStrength,
        double jointThickness,
        double unitHeight,
        double nonuniformity)
        implements Calculation {
    /** What confined mortar gains in strength for each unit of lateral stress. */
    private static final double CONFINEMENT = 4.1;

    /** Refuses a value that isn't positive, a U below 1, and a tensile strength or a joint too large for the unit. */
    public Prism {
        Inputs.requirePositive(unitStrength, "unit_strength");
        Inputs.requirePositive(unitTensileStrength, "unit_tensile_strength");
        Inputs.requirePositive(mortarStrength, "mortar_strength");
        Inputs.requirePositive(jointThickness, "joint_thickness");
        Inputs.requireSize(unitHeight, "unit_height");
        Inputs.require(
                unitTensileStrength < unitStrength,
                "unit_tensile_strength",
                "must be less than the unit_strength, which is in compression");
        Inputs.require(
                jointThickness < unitHeight, "joint_thickness", "must be less than the unit_height; check their units");
        Inputs.require(
                nonuniformity >= 1 && Double.isFinite(nonuniformity),
                "nonuniformity",
                "must be 1 or more: it is the peak stress over the mean");
    }

    /** Returns the mean compressive stress at failure, f_m, in Pa. */
    public double strength() {
        double a = jointThickness / (CONFINEMENT * unitHeight);
        return unitStrength
                * (unitTensileStrength + a * mortarStrength)
                / (nonuniformity * (unitTensileStrength + a * unitStrength));
    }

    @Override
    public List<Finding> findings() {
        boolean likely = Limits.within(unitStrength / SourceUnits.MPA, 1, 300)
                && Limits.atMost(0.05, unitTensileStrength / SourceUnits.MPA)
                && Limits.atMost(0.1, mortarStrength / SourceUnits.MPA);
        return List.of(Finding.amount("prism_strength", strength(), Kind.STRESS, "Hilsdorf, by 1971 thesis, chapter 3")
                .cautionIf(
                        Limits.atMost(unitStrength, mortarStrength),
                        "The formula assumes mortar weaker than the unit. This mortar needs no confining, so expect no"
                                + " more than unit_strength / nonuniformity.")
                .cautionIf(!likely, "A strength is unusual for a masonry unit or a mortar: check the units."));
    }
}
