package org.ductile.solver.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.hysteresis.SpringModel;
import org.ductile.solver.History;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.Status;
import org.ductile.solver.strength.StrengthResult;
import org.ductile.solver.strength.StrengthSearch;
import org.ductile.solver.strength.StrengthStatus;

/**
 * The cases of a sweep that differ in strength alone.
 *
 * @param oscillator their period, damping and P-delta; it has a strength only if it was listed with one
 * @param asked the same without a strength, and with its period in the unit that it was given in
 */
record Family(
        Solver solver,
        Oscillator oscillator,
        Oscillator asked,
        SpringModel model,
        boolean motionPeaks,
        boolean displacementRatios,
        boolean inputEnergy) {
    Oscillator linear() {
        return oscillator.yieldRatio().isPresent() ? oscillator.withoutSpring() : oscillator;
    }

    Family under(Solver other) {
        return new Family(other, oscillator, asked, model, motionPeaks, displacementRatios, inputEnergy);
    }

    /** What the displacement ratios of given yield ratios are measured against, if they are wanted. */
    Optional<Response> elastic() {
        return displacementRatios ? Optional.of(solver.analyse(linear())) : Optional.empty();
    }

    SweepResult analyse(Oscillator one, Optional<Response> elastic) {
        Response response = motionPeaks ? solver.analyseWithMotionPeaks(one) : solver.analyse(one);
        Status worst = response.status();
        OptionalDouble ratio = OptionalDouble.empty();
        if (elastic.isPresent()
                && response.collapseTime().isEmpty()
                && elastic.get().peakDisplacement() > 0) {
            ratio = OptionalDouble.of(
                    response.peakDisplacement() / elastic.get().peakDisplacement());
            worst = worst == Status.OK ? elastic.get().status() : worst;
        }
        StrengthStatus status = StrengthStatus.of(worst);
        return new SweepResult(
                this,
                status,
                Optional.of(response),
                ratio,
                inputEnergyOf(response),
                elastic.isPresent() ? elastic.get().pseudoAcceleration() : Double.NaN);
    }

    /** At the record's end, in J/kg; NaN unless it is wanted and the oscillator stands. */
    double inputEnergyOf(Response response) {
        if (!inputEnergy || response.collapseTime().isPresent()) {
            return Double.NaN;
        }
        if (oscillator.period() == 0) {
            return 0;
        }
        double[] energies = solver.history(response.oscillator()).values(History.Quantity.INPUT_ENERGY);
        return energies[energies.length - 1];
    }

    StrengthSearch search() {
        StrengthSearch search = StrengthSearch.of(solver, oscillator, model);
        return motionPeaks ? search.withMotionPeaks() : search;
    }

    SweepResult atReduction(StrengthSearch search, double reduction) {
        return resultOf(search.atReduction(reduction), OptionalDouble.empty(), 1);
    }

    SweepResult resultOf(StrengthResult found, OptionalDouble target, int crossing) {
        Optional<Response> response = found.response();
        double energy = response.isPresent() ? inputEnergyOf(response.get()) : Double.NaN;
        return new SweepResult(
                this,
                found.status(),
                response,
                Optional.of(found),
                found.displacementRatio(),
                target,
                crossing,
                energy,
                found.elastic().pseudoAcceleration());
    }
}
