package org.ductile.masonry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ductile.masonry.Finding.Kind;
import org.ductile.solver.Response;
import org.ductile.solver.Status;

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

    private record Judgement(Outcome outcome, String words) {}

    /** The largest demand of a suite, with the bounds that the analyses' errors leave on it. */
    private record Peak(double value, double atLeast, double atMost, boolean unchecked) {
        static Peak of(List<Demand> demands, Function<Demand, Response> analysis, ToDoubleFunction<Demand> measure) {
            Peak peak = new Peak(0, 0, 0, false);
            for (Demand demand : demands) {
                Response response = analysis.apply(demand);
                double value = measure.applyAsDouble(demand);
                double error = response.errorEstimate().orElse(0);
                // The last change of an unconverged analysis is no bound on the next.
                boolean bounded = response.status() != Status.UNCONVERGED;
                peak = new Peak(
                        Math.max(peak.value, value),
                        Math.max(peak.atLeast, bounded ? value * (1 - error) : 0),
                        Math.max(peak.atMost, bounded ? value * (1 + error) : Double.POSITIVE_INFINITY),
                        peak.unchecked || response.errorEstimate().isEmpty());
            }
            return peak;
        }

        Finding finding(String quantity, Kind kind) {
            return Finding.amount(quantity, value, kind, "largest of the records")
                    .cautionIf(Double.isInfinite(atMost), "An analysis behind this value is unconverged.");
        }
    }

    private final EquivalentOscillator wall;
    private final Strength strength;
    private final boolean ofSuite;
    private final Peak force;
    private final Peak clough;
    private final Peak degrading;

    private Verdict(EquivalentOscillator wall, List<Demand> demands) {
        this.wall = wall;
        strength = wall.method().strength();
        ofSuite = demands.size() > 1;
        force = Peak.of(demands, Demand::elastic, Demand::elasticForce);
        clough = Peak.of(demands, Demand::clough, Demand::cloughDuctility);
        degrading = Peak.of(demands, Demand::totalDegrading, Demand::totalDegradingDuctility);
    }

    /** Judges a wall against the demands of one record or more. */
    public static Verdict of(EquivalentOscillator wall, List<Demand> demands) {
        if (demands.isEmpty()) {
            throw new IllegalArgumentException("A verdict needs the demand of at least one record");
        }
        return new Verdict(wall, demands);
    }

    /** Returns whether the wall may yield, rather than having to resist the elastic force. */
    public boolean countsOnDuctility() {
        return strength.yieldsInFlexure() && isSlender();
    }

    /** Returns how the capacity compares with the demand. */
    public Outcome outcome() {
        return judge().outcome();
    }

    /** Returns the verdict and its reasons, in a few plain sentences. */
    public String explanation() {
        return basis() + " " + judge().words();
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
                    + " H/L is " + Figures.brief(aspectRatio()) + ", at least 2.";
        }
        List<String> reasons = new ArrayList<>();
        if (!strength.yieldsInFlexure()) {
            reasons.add(whyNotFlexural());
        }
        if (!isSlender()) {
            // 1.999 must not be rounded to "2, below 2".
            reasons.add("H/L is " + Figures.brief(Math.min(aspectRatio(), 1.99)) + ", below 2");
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

    private Judgement judge() {
        return countsOnDuctility() ? byDuctility() : byForce();
    }

    private Judgement byForce() {
        String demand = (ofSuite ? "The largest" : "The") + " elastic force is "
                + Figures.brief(force.value() / strength.lateral()) + " times the wall's strength";
        double design = strength.design().orElse(strength.lateral());
        if (force.atLeast() > strength.lateral()) {
            return new Judgement(Outcome.INADEQUATE, demand + ", so the wall is too weak.");
        }
        if (force.atMost() <= design) {
            return new Judgement(Outcome.ADEQUATE, demand + ", so the wall resists it.");
        }
        if (force.atLeast() > design && force.atMost() <= strength.lateral()) {
            return new Judgement(Outcome.MARGINAL, demand + ", but more than its design strength.");
        }
        return tooUncertain(demand);
    }

    private Judgement byDuctility() {
        String demand = (ofSuite ? "The largest" : "The") + " ductility demand is " + Figures.brief(clough.value())
                + " with the clough spring and " + Figures.brief(degrading.value())
                + " with total-degrading, the severe case";
        double highest = Math.max(clough.atMost(), degrading.atMost());
        if (highest <= 1) {
            return new Judgement(Outcome.ADEQUATE, demand + ", so the wall doesn't yield.");
        }
        OptionalDouble given = wall.ductilityCapacity();
        if (given.isEmpty()) {
            return new Judgement(Outcome.UNDECIDED, demand + ". Give a ductility_capacity to set against it.");
        }
        double capacity = given.getAsDouble();
        String against = demand + ". The capacity of " + Figures.brief(capacity);
        if (clough.atLeast() > capacity) {
            return new Judgement(Outcome.INADEQUATE, against + " is too little.");
        }
        if (highest <= capacity) {
            return new Judgement(Outcome.ADEQUATE, against + " covers both.");
        }
        if (clough.atMost() <= capacity && degrading.atLeast() > capacity) {
            return new Judgement(Outcome.MARGINAL, against + " covers the first but not the severe case.");
        }
        return tooUncertain(demand);
    }

    private static Judgement tooUncertain(String demand) {
        return new Judgement(
                Outcome.UNDECIDED,
                demand + ", but an analysis is unconverged, or within its own error of the limit, so there is no"
                        + " verdict.");
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (ofSuite) {
            findings.add(force.finding("elastic_force_max", Kind.FORCE));
            findings.add(clough.finding("ductility_clough_max", Kind.RATIO));
            findings.add(degrading.finding("ductility_total_degrading_max", Kind.RATIO));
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
                .cautionIf(force.unchecked(), "The analyses used a fixed step, so their accuracy is not known."));
        return List.copyOf(findings);
    }

    private static boolean isCautioned(Calculation calculation) {
        return calculation.findings().stream()
                .anyMatch(finding -> !finding.cautions().isEmpty());
    }
}
