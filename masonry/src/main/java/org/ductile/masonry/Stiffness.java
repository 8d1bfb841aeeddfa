package org.ductile.masonry;

import java.util.List;
import java.util.Objects;
import org.ductile.masonry.Finding.Kind;

/**
 * The lateral stiffness of an uncracked wall in bending and shear, with G = 0.4 E.
 *
 * @param geometry the wall
 * @param modulus the masonry's elastic modulus E, in Pa
 */
public record Stiffness(Geometry geometry, double modulus) implements Calculation {
    /** Refuses a modulus that isn't positive. */
    public Stiffness {
        Objects.requireNonNull(geometry, "geometry");
        Inputs.requirePositive(modulus, "modulus");
    }

    /** Returns the lateral force for a unit deflection at the height of the load, in N/m. */
    public double lateral() {
        double ratio = geometry.aspectRatio();
        double bending = (isCantilever() ? 4 : 1) * ratio * ratio * ratio;
        double shear = 3 * ratio;
        return modulus * geometry.thickness() / (bending + shear);
    }

    private boolean isCantilever() {
        return geometry.fixity() == Fixity.CANTILEVER;
    }

    @Override
    public List<Finding> findings() {
        String source = "beam theory, uncracked, " + (isCantilever() ? "cantilever" : "top fixed");
        return List.of(Finding.amount("stiffness", lateral(), Kind.STIFFNESS, source)
                .cautionIf(
                        !Limits.within(modulus, 0.1 * SourceUnits.GPA, 60 * SourceUnits.GPA),
                        "The modulus is outside 0.1 to 60 GPa, which is unusual for masonry: check its unit."));
    }
}
