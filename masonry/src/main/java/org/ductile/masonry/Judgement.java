package org.ductile.masonry;

import java.util.OptionalDouble;
import org.ductile.masonry.Verdict.Outcome;

/** A demand set against a capacity: the outcome, and the comparison in words. */
record Judgement(Outcome outcome, String words) {
    static Judgement byForce(PeakDemand force, Strength strength, boolean ofSuite) {
        String demand = (ofSuite ? "The largest" : "The") + " elastic force is "
                + Digits.brief(force.value() / strength.lateral()) + " times the wall's strength";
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

    static Judgement byDuctility(PeakDemand clough, PeakDemand degrading, OptionalDouble given, boolean ofSuite) {
        String demand = (ofSuite ? "The largest" : "The") + " ductility demand is " + Digits.brief(clough.value())
                + " with the clough spring and " + Digits.brief(degrading.value())
                + " with total-degrading, the severe case";
        double highest = Math.max(clough.atMost(), degrading.atMost());
        if (highest <= 1) {
            return new Judgement(Outcome.ADEQUATE, demand + ", so the wall doesn't yield.");
        }
        if (given.isEmpty()) {
            return new Judgement(Outcome.UNDECIDED, demand + ". Give a ductility_capacity to set against it.");
        }
        double capacity = given.getAsDouble();
        String against = demand + ". The capacity of " + Digits.brief(capacity);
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
}
