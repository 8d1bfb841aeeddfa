package org.ductile.masonry;

import java.util.List;
import java.util.Objects;

/**
 * The slenderness ratio of AS 3700-2001, clause 7.3.4.3.
 *
 * @param geometry the wall
 * @param verticalFactor a_v, for the support at the top and the base
 * @param thicknessFactor k_t, for engaged piers; 1 if there are none
 * @param edges how the vertical edges are held
 */
public record Slenderness(Geometry geometry, double verticalFactor, double thicknessFactor, Edges edges)
        implements Calculation {
    private static final String SOURCE = "AS 3700-2001 (superseded), clause 7.3.4.3";
    private static final List<Double> VERTICAL_FACTORS = List.of(0.75, 0.85, 1.0, 1.5, 2.5);
    private static final List<Double> HORIZONTAL_FACTORS = List.of(1.0, 2.5);
    private static final double LIGHT_COMPRESSION = 0.2;

    /** How a wall's vertical edges are held. */
    public sealed interface Edges {}

    /** Neither vertical edge is supported. */
    public record FreeEdges() implements Edges {}

    /**
     * One vertical edge is supported, or both are.
     *
     * @param horizontalFactor a_h: 1.0 for both edges, 2.5 for one
     * @param compressionRatio the compression over the basic compressive capacity; above 0.2 the edges don't count
     */
    public record SupportedEdges(double horizontalFactor, double compressionRatio) implements Edges {
        /** Refuses a factor that isn't positive, and a ratio outside 0 to 1. */
        public SupportedEdges {
            Inputs.requirePositive(horizontalFactor, "a_h");
            Inputs.require(compressionRatio >= 0 && compressionRatio <= 1, "compression_ratio", "must be from 0 to 1");
        }

        private boolean count() {
            return Limits.atMost(compressionRatio, LIGHT_COMPRESSION);
        }
    }

    /**
     * The wall is a pier between two openings.
     *
     * @param openingHeight H_1, the height of the taller opening, in m
     */
    public record BetweenOpenings(double openingHeight) implements Edges {}

    /** Refuses a factor that isn't positive, and an opening taller than the wall. */
    public Slenderness {
        Inputs.requirePositive(verticalFactor, "a_v");
        Inputs.requirePositive(thicknessFactor, "k_t");
        if (Objects.requireNonNull(edges, "edges") instanceof BetweenOpenings pier) {
            Inputs.requirePositive(pier.openingHeight(), "opening_height");
            Inputs.require(
                    Limits.atMost(pier.openingHeight(), geometry.height()),
                    "opening_height",
                    "is more than the wall's height");
        }
    }

    /** Returns the slenderness ratio S. */
    public double ratio() {
        return Math.min(spanningVertically(), withEdges());
    }

    private double spanningVertically() {
        return verticalFactor * geometry.height() / (thicknessFactor * geometry.thickness());
    }

    private double withEdges() {
        if (edges instanceof SupportedEdges supported && supported.count()) {
            double spans = verticalFactor * geometry.height() * supported.horizontalFactor() * geometry.length();
            return 0.7 / geometry.thickness() * Math.sqrt(spans);
        }
        if (edges instanceof BetweenOpenings pier) {
            return 2 * pier.openingHeight() / geometry.thickness();
        }
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Finding> findings() {
        Finding finding = Finding.ratio("slenderness", ratio(), SOURCE)
                .cautionIf(
                        !VERTICAL_FACTORS.contains(verticalFactor),
                        "a_v is outside the standard's values of 0.75, 0.85, 1.0, 1.5 and 2.5.");
        if (edges instanceof SupportedEdges supported) {
            finding = finding.cautionIf(
                            !HORIZONTAL_FACTORS.contains(supported.horizontalFactor()),
                            "a_h is outside the standard's values of 1.0 and 2.5.")
                    .cautionIf(
                            !supported.count(),
                            "The supported edges are not counted, because the compression ratio is above 0.2.");
        }
        return List.of(finding);
    }
}
