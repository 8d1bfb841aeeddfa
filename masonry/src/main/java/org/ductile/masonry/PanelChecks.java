package org.ductile.masonry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.masonry.Finding.Kind;

/**
 * A rated panel's checks, after the Ozwall guide. Each finds a capacity, a demand, their ratio, and {@code pass}
 * or {@code fail}. The capacities are the caller's design values, and must be positive. Lengths are in m.
 */
public final class PanelChecks {
    private PanelChecks() {}

    /**
     * One line of a manufacturer's table.
     *
     * @param upTo the eccentricity or the opening that it is for, in m
     * @param capacity the design capacity there, in the SI unit of its check
     */
    public record Rating(double upTo, double capacity) {
        /** Refuses a capacity that isn't positive. */
        public Rating {
            Inputs.requirePositive(capacity, "capacity");
        }
    }

    /** Returns the check of bending out of the panel's plane, in Nm/m. */
    public static Calculation outOfPlaneBending(PanelLoad demand, double capacity) {
        return rated("out_of_plane_bending", Kind.LINE_MOMENT, demand, capacity);
    }

    /** Returns the check of shear out of the panel's plane, in N/m. */
    public static Calculation outOfPlaneShear(PanelLoad demand, double capacity) {
        return rated("out_of_plane_shear", Kind.LINE_LOAD, demand, capacity);
    }

    /**
     * Returns the check of a compression, in N/m, against the next rating at or above its eccentricity. It fails beyond
     * the last rating, or if the panel is taller than the ratings allow.
     */
    public static Calculation eccentricAxial(
            PanelLoad demand, double eccentricity, double height, List<Rating> ratings, double greatestHeight) {
        Inputs.requireNotNegative(eccentricity, "eccentricity");
        Inputs.requireSize(height, "height");
        Inputs.requireSize(greatestHeight, "greatest_height");
        return tabulated("eccentric_axial", Kind.LINE_LOAD, demand, "eccentricity", eccentricity, ratings)
                .unratedIf(
                        !Limits.atMost(height, greatestHeight),
                        "The panel is taller than the " + millimetres(greatestHeight) + " that the ratings allow");
    }

    /** Returns the check of an uplift, in N, against anchors of that capacity each, and the number that it needs. */
    public static Calculation tieDown(PanelLoad demand, int anchors, double anchorCapacity) {
        Inputs.requireNotNegative(anchors, "anchors");
        Inputs.requirePositive(anchorCapacity, "anchor_capacity");
        Calculation check = RatedCheck.of(
                        "tie_down", Kind.FORCE, demand, anchors * anchorCapacity, "anchors x " + Rated.SOURCE)
                .watchingUnits();
        double whole = Math.floor(demand.si() / anchorCapacity);
        Finding needed = Finding.ratio(
                "tie_down_anchors_needed",
                Limits.atMost(demand.si(), whole * anchorCapacity) ? whole : whole + 1,
                "demand / an anchor's rating, rounded up");
        return () -> Stream.concat(check.findings().stream(), Stream.of(needed)).toList();
    }

    /**
     * Returns the check of a load on a lintel, in N, against the next rating at or above its opening. It fails beyond
     * the last rating, or if the lintel is shallower than the ratings allow.
     */
    public static Calculation lintel(
            PanelLoad demand, double opening, double depth, List<Rating> ratings, double leastDepth) {
        Inputs.requireSize(opening, "opening");
        Inputs.requireSize(depth, "depth");
        Inputs.requireSize(leastDepth, "least_depth");
        return tabulated("lintel", Kind.FORCE, demand, "opening", opening, ratings)
                .unratedIf(
                        !Limits.atMost(leastDepth, depth),
                        "The lintel is shallower than the " + millimetres(leastDepth) + " that the ratings need");
    }

    /** Returns the check of a load on the wall plate, in N/m, against a capacity, in N, at each of its fixings. */
    public static Calculation wallPlate(PanelLoad demand, double capacity, double spacing) {
        Inputs.requirePositive(capacity, "capacity");
        Inputs.requireSize(spacing, "spacing");
        return RatedCheck.of("wall_plate", Kind.LINE_LOAD, demand, capacity / spacing, Rated.SOURCE + " / spacing")
                .watchingUnits();
    }

    /** Returns the check of the beam beside an opening in bending, in Nm; with no capacity, its demand alone. */
    public static Calculation beamBending(PanelLoad demand, OptionalDouble capacity) {
        return against("beam_bending", Kind.MOMENT, demand, capacity, Finding.GIVEN);
    }

    /** Returns the check of that beam's second moment of area, in m4; with no capacity, the one that it needs. */
    public static Calculation beamStiffness(PanelLoad demand, OptionalDouble capacity) {
        return against("beam_stiffness", Kind.SECOND_MOMENT, demand, capacity, Finding.GIVEN);
    }

    private static Calculation rated(String action, Kind kind, PanelLoad demand, double capacity) {
        return against(action, kind, demand, OptionalDouble.of(capacity), Rated.SOURCE);
    }

    private static Calculation against(
            String action, Kind kind, PanelLoad demand, OptionalDouble capacity, String source) {
        capacity.ifPresent(given -> Inputs.requirePositive(given, "capacity"));
        return new RatedCheck(action, kind, demand, capacity, source, List.of()).watchingUnits();
    }

    private static RatedCheck tabulated(
            String action, Kind kind, PanelLoad demand, String sizeName, double size, List<Rating> ratings) {
        List<Rating> table = inOrder(ratings, sizeName);
        Optional<Rating> next =
                table.stream().filter(each -> Limits.atMost(size, each.upTo())).findFirst();
        boolean rises = IntStream.range(1, table.size())
                .anyMatch(i -> table.get(i).capacity() > table.get(i - 1).capacity());
        String source = Rated.SOURCE
                + next.map(each -> " at " + millimetres(each.upTo())).orElse("");
        return RatedCheck.of(action, kind, demand, next.map(Rating::capacity).orElse(0.0), source)
                .watchingUnits()
                .cautionIf(rises, "A rating rises with the " + sizeName + ", so the next one up may be unsafe.")
                .unratedIf(
                        next.isEmpty(),
                        "The " + sizeName + " is beyond the last rating, at "
                                + millimetres(table.get(table.size() - 1).upTo()));
    }

    private static List<Rating> inOrder(List<Rating> ratings, String sizeName) {
        Inputs.require(!ratings.isEmpty(), "ratings", "must hold at least one rating");
        Inputs.require(
                ratings.stream().allMatch(each -> Limits.within(each.upTo(), 0, Inputs.LARGEST_SIZE)),
                "ratings",
                "must each have an " + sizeName + " from 0 to 200 m; check the numbers and units");
        Inputs.require(
                ratings.stream().mapToDouble(Rating::upTo).distinct().count() == ratings.size(),
                "ratings",
                "have the same " + sizeName + " twice; give each once");
        return ratings.stream().sorted(Comparator.comparingDouble(Rating::upTo)).toList();
    }

    private static String millimetres(double length) {
        return Digits.significant(length / SourceUnits.MM, 6) + " mm";
    }
}
