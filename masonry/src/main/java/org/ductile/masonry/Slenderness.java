package org.ductile.masonry;

import java.util.List;

/** The slenderness ratio of AS 3700-2001, clause 7.3.4.3: the least of those that the wall's supports allow. */
public final class Slenderness implements Calculation {
    private static final String SOURCE = "AS 3700-2001 (superseded), clause 7.3.4.3";
    private static final List<Double> VERTICAL_FACTORS = List.of(0.75, 0.85, 1.0, 1.5, 2.5);
    private static final List<Double> HORIZONTAL_FACTORS = List.of(1.0, 2.5);
    private static final double LIGHT_COMPRESSION = 0.2;

    private final Geometry geometry;
    private final double verticalFactor;
    private final double ratio;
    private final List<String> cautions;

    private Slenderness(Geometry geometry, double verticalFactor, double ratio, List<String> cautions) {
        this.geometry = geometry;
        this.verticalFactor = verticalFactor;
        this.ratio = ratio;
        this.cautions = cautions;
    }

    /**
     * Returns the slenderness of a wall whose vertical edges are free.
     *
     * @param verticalFactor a_v, for the support at the top and the base
     * @param thicknessFactor k_t, for engaged piers; 1 if there are none
     */
    public static Slenderness of(Geometry geometry, double verticalFactor, double thicknessFactor) {
        Inputs.requirePositive(verticalFactor, "a_v");
        Inputs.requirePositive(thicknessFactor, "k_t");
        double ratio = verticalFactor * geometry.height() / (thicknessFactor * geometry.thickness());
        return new Slenderness(geometry, verticalFactor, ratio, List.of());
    }

    /**
     * Returns the slenderness with one vertical edge supported, or both.
     *
     * @param horizontalFactor a_h: 1.0 for both edges, 2.5 for one
     * @param compressionRatio the compression over the basic compressive capacity; above 0.2 the edges don't count
     */
    public Slenderness withSupportedEdges(double horizontalFactor, double compressionRatio) {
        Inputs.requirePositive(horizontalFactor, "a_h");
        Inputs.require(compressionRatio >= 0 && compressionRatio <= 1, "compression_ratio", "must be from 0 to 1");
        if (!Limits.atMost(compressionRatio, LIGHT_COMPRESSION)) {
            return atMost(
                    ratio, List.of("The supported edges are not counted, because the compression ratio is above 0.2."));
        }
        double spans = verticalFactor * geometry.height() * horizontalFactor * geometry.length();
        return atMost(
                0.7 / geometry.thickness() * Math.sqrt(spans),
                HORIZONTAL_FACTORS.contains(horizontalFactor)
                        ? List.of()
                        : List.of("a_h is outside the standard's values of 1.0 and 2.5."));
    }

    /** Returns the slenderness of a pier between two openings, given the height H_1 of the taller, in m. */
    public Slenderness betweenOpenings(double openingHeight) {
        Inputs.requirePositive(openingHeight, "opening_height");
        Inputs.require(
                Limits.atMost(openingHeight, geometry.height()), "opening_height", "is more than the wall's height");
        return atMost(2 * openingHeight / geometry.thickness(), cautions);
    }

    private Slenderness atMost(double otherRatio, List<String> doubts) {
        return new Slenderness(geometry, verticalFactor, Math.min(ratio, otherRatio), doubts);
    }

    /** Returns the slenderness ratio S. */
    public double ratio() {
        return ratio;
    }

    @Override
    public List<Finding> findings() {
        return List.of(Finding.ratio("slenderness", ratio, SOURCE)
                .cautionIf(
                        !VERTICAL_FACTORS.contains(verticalFactor),
                        "a_v is outside the standard's values of 0.75, 0.85, 1.0, 1.5 and 2.5.")
                .cautioned(cautions));
    }
}
