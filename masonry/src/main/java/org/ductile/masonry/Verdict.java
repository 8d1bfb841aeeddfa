package org.ductile.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ductile.masonry.Finding.Kind;

/**
 * The thesis's judgement (chapter 6) of a wall under the most demanding of some records. Ductility is counted on only
 * if flexure governs and H/L is at least 2; any other wall has to resist the elastic force.
 */
public final class Verdict implements Calculation {
    private static final String SOURCE = "1971 thesis, chapter 6";
    private static final double LEAST_ASPECT_RATIO = 2;

    /** How the wall's capacity compares with the demand. */
    public enum Outcome {
        /** The capacity covers the demand. */
        ADEQUATE,
        /** It covers Clough's demand but not the total degrading one, or the elastic force only before reduction. */
        MARGINAL,
        /** The demand exceeds the capacity. */
        INADEQUATE,
        /** No ductility capacity is known, or the analyses aren't accurate enough to tell. */
        UNDECIDED
    }

    private final EquivalentOscillator wall;
    private final List<Demand> demands;
    private final Optional<FurtherSummary> further;
    private final Strength strength;
    private final boolean ofSuite;
    private final PeakDemand force;
    private final PeakDemand clough;
    private final PeakDemand degrading;
    private final Judgement judgement;

    private Verdict(EquivalentOscillator wall, List<Demand> demands, Optional<FurtherSummary> further) {
        this.wall = wall;
        this.demands = List.copyOf(demands);
        this.further = further;
        strength = wall.method().strength();
        ofSuite = demands.size() > 1;
        force = PeakDemand.of(demands, Demand::elastic, Demand::elasticForce);
        clough = PeakDemand.of(demands, Demand::clough, Demand::cloughDuctility);
        degrading = PeakDemand.of(demands, Demand::totalDegrading, Demand::totalDegradingDuctility);
        judgement = countsOnDuctility()
                ? Judgement.byDuctility(clough, degrading, wall.ductilityCapacity(), ofSuite)
                : Judgement.byForce(force, strength, ofSuite);
    }

    /** Judges a wall against the demands of one record or more. */
    public static Verdict of(EquivalentOscillator wall, List<Demand> demands) {
        if (demands.isEmpty()) {
            throw new IllegalArgumentException("A verdict needs the demand of at least one record");
        }
        return new Verdict(wall, demands, Optional.empty());
    }

    /**
     * Returns this verdict with a further spring's demands told beside it, one for each of the same records. The outcome
     * is unchanged; a collapse is a caution on it.
     */
    public Verdict beside(List<FurtherDemand> furtherDemands) {
        if (furtherDemands.size() != demands.size()) {
            throw new IllegalArgumentException("The further spring needs a demand for each of the " + demands.size()
                    + " records, but has " + furtherDemands.size());
        }
        return new Verdict(wall, demands, Optional.of(new FurtherSummary(List.copyOf(furtherDemands))));
    }

    /** Returns whether the wall may yield, rather than having to resist the elastic force. */
    public boolean countsOnDuctility() {
        return strength.yieldsInFlexure() && isSlender();
    }

    /**
     * Returns the place, among the demands given, of the first that asks most of the wall: the largest ductility of
     * either spring if ductility is counted on, and otherwise the largest elastic force.
     */
    public int governing() {
        List<Double> asked = demands.stream()
                .map(demand -> countsOnDuctility()
                        ? Math.max(demand.cloughDuctility(), demand.totalDegradingDuctility())
                        : demand.elasticForce())
                .toList();
        return asked.indexOf(Collections.max(asked));
    }

    /** Returns how the capacity compares with the demand. */
    public Outcome outcome() {
        return judgement.outcome();
    }

    /** Returns the verdict and its reasons, in a few plain sentences. */
    public String explanation() {
        return basis() + " " + judgement.words()
                + further.map(spring -> " " + spring.words(wall.ductilityCapacity()))
                        .orElse("");
    }

    private double aspectRatio() {
        return wall.stiffness().geometry().aspectRatio();
    }

    private boolean isSlender() {
        return Limits.atMost(LEAST_ASPECT_RATIO, aspectRatio());
    }

    private String basis() {
        if (countsOnDuctility()) {
            return "Ductility may be counted on, because the vertical steel yields before the wall fails in shear and"
                    + " H/L is " + Digits.brief(aspectRatio()) + ", at least 2.";
        }
        List<String> reasons = new ArrayList<>();
        if (!strength.yieldsInFlexure()) {
            reasons.add(whyNotFlexural());
        }
        if (!isSlender()) {
            // 1.999 must not be rounded to "2, below 2".
            reasons.add("H/L is " + Digits.brief(Math.min(aspectRatio(), 1.99)) + ", below 2");
        }
        return "Don't count on ductility, because " + String.join(" and ", reasons) + ".";
    }

    private String whyNotFlexural() {
        return switch (strength.governs()) {
            case SHEAR -> "shear governs";
            case FLEXURE -> "shear governs in the stronger direction";
            case OVERTURNING -> "no steel yields when the wall overturns";
            case UNKNOWN -> "the way the wall fails is not known";
        };
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (ofSuite) {
            findings.add(force.finding("elastic_force_max", Kind.FORCE));
            findings.add(clough.finding("ductility_clough_max", Kind.RATIO));
            findings.add(degrading.finding("ductility_total_degrading_max", Kind.RATIO));
            further.map(FurtherSummary::suiteFindings).ifPresent(findings::addAll);
        }
        wall.ductilityCapacity()
                .ifPresent(capacity -> findings.add(Finding.ratio("ductility_capacity", capacity, Finding.GIVEN)));
        findings.add(Finding.word("count_on_ductility", countsOnDuctility() ? "yes" : "no", SOURCE)
                .cautionIf(
                        countsOnDuctility() && strength.governs() == FailureMode.OVERTURNING,
                        "The anchor bar's yielding is taken as flexure, but the thesis tested fully reinforced walls."
                                + " The anchorage must hold the bar past yield."));
        findings.add(Finding.word("verdict", outcome().name().toLowerCase(Locale.ROOT), SOURCE)
                .cautionIf(
                        isCautioned(wall.method()) || isCautioned(wall.stiffness()),
                        "The verdict rests on a strength or stiffness that carries a caution of its own.")
                .cautionIf(force.unchecked(), "The analyses used a fixed step, so their accuracy is not known.")
                .cautioned(further.map(FurtherSummary::cautions).orElse(List.of())));
        return List.copyOf(findings);
    }

    private static boolean isCautioned(Calculation calculation) {
        return calculation.findings().stream()
                .anyMatch(finding -> !finding.cautions().isEmpty());
    }
}
