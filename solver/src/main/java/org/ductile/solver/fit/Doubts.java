package org.ductile.solver.fit;

import java.util.ArrayList;
import java.util.List;
import org.ductile.hysteresis.Parameter;
import org.ductile.solver.fit.Unknowns.Trial;

/** The best spring, once each parameter that the test does not settle has been brought to its default, or toward it. */
record Doubts(Trial spring, List<Parameter> undetermined, List<Parameter> bounded) {
    /** A change that adds less than this share to the error is one that the test cannot see. */
    private static final double UNSEEN = 0.01;

    private static final double FREE = 0.001;
    /** The error that rounding the parameters may leave on a test without noise. */
    private static final double ROUNDING = 2e-5;
    /** As a share of the parameter's usual range. */
    private static final double LARGE_CHANGE = 0.4;

    private static final int HALVINGS = 10;

    static Doubts about(Trial best, Search search) {
        Unknowns unknowns = search.unknowns;
        double allowed = (1 + UNSEEN) * best.error() + ROUNDING;
        boolean[] frozen = new boolean[unknowns.size()];
        List<Parameter> undetermined = new ArrayList<>();
        Trial spring = best;
        // A later parameter often only refines an earlier one, so it is the first to give way.
        for (int i = unknowns.parameters.size() - 1; i >= 0; i--) {
            frozen[i] = true;
            double home = unknowns.placeOfDefault(i);
            Trial atDefault = search.polish(unknowns.moved(spring, i, home), frozen);
            frozen[i] = atDefault.error() <= allowed
                    && (Math.abs(home - spring.places()[i]) >= LARGE_CHANGE * unknowns.usualSpan(i)
                            || largeChanges(spring, i, unknowns).stream()
                                    .anyMatch(far -> search.polish(far, frozen).error() <= allowed));
            if (frozen[i]) {
                undetermined.add(0, unknowns.parameters.get(i));
                spring = atDefault;
            }
        }
        List<Parameter> bounded = new ArrayList<>();
        for (int i = 0; i < unknowns.parameters.size(); i++) {
            double same = (1 + FREE) * spring.error() + ROUNDING;
            if (!frozen[i] && largeChanges(spring, i, unknowns).stream().anyMatch(far -> far.error() <= same)) {
                bounded.add(unknowns.parameters.get(i));
                spring = towardDefault(spring, i, unknowns, same);
            }
        }
        return new Doubts(spring, List.copyOf(undetermined), List.copyOf(bounded));
    }

    private static List<Trial> largeChanges(Trial spring, int parameter, Unknowns unknowns) {
        double place = spring.places()[parameter];
        double change = LARGE_CHANGE * unknowns.usualSpan(parameter);
        return List.of(place - change, place + change).stream()
                .filter(far -> far == Scale.within(far))
                .map(far -> unknowns.moved(spring, parameter, far))
                .toList();
    }

    private static Trial towardDefault(Trial spring, int parameter, Unknowns unknowns, double allowed) {
        Trial nearest = spring;
        double tooNear = unknowns.placeOfDefault(parameter);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (nearest.places()[parameter] + tooNear) / 2;
            Trial trial = unknowns.moved(spring, parameter, middle);
            if (trial.error() <= allowed) {
                nearest = trial;
            } else {
                tooNear = middle;
            }
        }
        return nearest;
    }
}
