package org.ductile.masonry;

import java.util.List;
import org.ductile.masonry.Finding.Kind;

/**
 * The axial capacity of brickwork in a ferrocement jacket, by equation 12 of Al-Rifaie and Mohammad (2017).
 *
 * @param mortarStrength the cube strength f_cu of the jacket's mortar, in Pa
 * @param specificSurface S, the mesh's surface for each unit of the jacket's volume, in 1/m
 * @param jacketArea A_f, the jacket's horizontal section, in m2
 * @param brickworkStrength the brickwork's characteristic strength f_k, in Pa
 * @param brickworkArea A_b, the brickwork's horizontal section, in m2
 */
public record FerrocementJacket(
        double mortarStrength,
        double specificSurface,
        double jacketArea,
        double brickworkStrength,
        double brickworkArea)
        implements Calculation {
    private static final String SOURCE = "Al-Rifaie and Mohammad 2017, equation 12";
    private static final double FAILURE_STRAIN = 0.0006;

    /** Refuses a value that isn't positive, and a mortar so weak that the formula gives the jacket no stiffness. */
    public FerrocementJacket {
        Inputs.requirePositive(mortarStrength, "mortar_strength");
        Inputs.requirePositive(specificSurface, "specific_surface");
        Inputs.requirePositive(jacketArea, "jacket_area");
        Inputs.requirePositive(brickworkStrength, "brickwork_strength");
        Inputs.requirePositive(brickworkArea, "brickwork_area");
        Inputs.require(
                jacketStress(mortarStrength, specificSurface) > 0,
                "mortar_strength",
                "is too low for the formula, which gives the jacket no stiffness; the paper covers 29.6 to 61.7 MPa");
    }

    private static double jacketStress(double mortarStrength, double specificSurface) {
        return (2.72 * Math.sqrt(mortarStrength / SourceUnits.MPA) + 116.129 * specificSurface * SourceUnits.MM - 5.945)
                * SourceUnits.MPA;
    }

    /** Returns the jacket's modulus E_f, in Pa. */
    public double jacketModulus() {
        return jacketStress(mortarStrength, specificSurface) / FAILURE_STRAIN;
    }

    /** Returns the brickwork's modulus E_b, in Pa. */
    public double brickworkModulus() {
        return 350 * Math.sqrt(brickworkStrength / SourceUnits.MPA) * SourceUnits.MPA;
    }

    /** Returns the ultimate axial load P_u, in N. */
    public double axialCapacity() {
        return FAILURE_STRAIN * (jacketModulus() * jacketArea + brickworkModulus() * brickworkArea);
    }

    @Override
    public List<Finding> findings() {
        return List.of(
                Finding.amount("jacket_modulus", jacketModulus(), Kind.STRESS, SOURCE),
                Finding.amount("brickwork_modulus", brickworkModulus(), Kind.STRESS, SOURCE),
                Finding.force("jacket_axial_capacity", axialCapacity(), SOURCE)
                        .cautionIf(
                                !Limits.within(mortarStrength / SourceUnits.MPA, 29.6, 61.7),
                                "The mortar strength is outside the paper's range of 29.6 to 61.7 MPa.")
                        .cautionIf(
                                !Limits.within(specificSurface * SourceUnits.MM, 0.0165, 0.033),
                                "The specific surface is outside the paper's range of 0.0165 to 0.033 /mm."));
    }
}
