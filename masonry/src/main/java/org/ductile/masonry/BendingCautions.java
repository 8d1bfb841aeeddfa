package org.ductile.masonry;

import java.util.ArrayList;
import java.util.List;

/** The doubts that apply to any strength found by taking moments about a wall's toe. */
final class BendingCautions {
    private BendingCautions() {}

    static List<String> of(Geometry geometry, double yieldStress) {
        List<String> cautions = new ArrayList<>();
        if (geometry.fixity() == Fixity.FIXED) {
            cautions.add("The formula is for a cantilever. With its top fixed the wall may be up to twice as strong in"
                    + " bending, and so may fail in shear first.");
        }
        if (!Limits.within(yieldStress, 150 * SourceUnits.MPA, 2000 * SourceUnits.MPA)) {
            cautions.add("The yield stress is outside 150 to 2000 MPa, which is unusual for steel: check its unit.");
        }
        return cautions;
    }
}
