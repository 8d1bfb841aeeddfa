package org.ductile.cli.command.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.hysteresis.StandardModel;
import org.ductile.masonry.Demand;
import org.ductile.masonry.EquivalentOscillator;
import org.ductile.masonry.FurtherDemand;
import org.ductile.masonry.Verdict;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Solver;

/** A wall under each record of a suite, and the verdict on it. */
record WallDemands(
        EquivalentOscillator wall,
        Optional<StandardModel> furtherSpring,
        GivenSuite suite,
        double damping,
        Accuracy accuracy,
        List<Case> cases,
        Verdict verdict) {

    record Case(SuiteRecord record, Demand demand, Optional<FurtherDemand> further) {
        boolean collapsed() {
            return further.filter(FurtherDemand::collapsed).isPresent();
        }
    }

    static WallDemands of(
            EquivalentOscillator wall,
            Optional<StandardModel> furtherSpring,
            GivenSuite suite,
            double damping,
            Accuracy accuracy) {
        List<Case> cases = new ArrayList<>();
        for (SuiteRecord record : suite.records()) {
            Solver solver = Solver.of(record.load(), accuracy);
            cases.add(new Case(
                    record,
                    wall.demand(solver, damping),
                    furtherSpring.map(spring -> new FurtherDemand(solver.analyse(wall.oscillator(spring, damping))))));
        }
        Verdict verdict = Verdict.of(wall, cases.stream().map(Case::demand).toList());
        if (furtherSpring.isPresent()) {
            verdict = verdict.beside(
                    cases.stream().flatMap(each -> each.further().stream()).toList());
        }
        return new WallDemands(wall, furtherSpring, suite, damping, accuracy, cases, verdict);
    }

    /** The record that asks most of the wall, by the measure that the verdict uses. */
    Case mostDemanding() {
        return cases.get(verdict.governing());
    }
}
