package org.ductile.solver.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ductile.hysteresis.Spring;
import org.ductile.hysteresis.SpringModel;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.Accelerogram;
import org.ductile.solver.PairSolver;
import org.ductile.solver.Response;
import org.ductile.solver.Solver;
import org.ductile.solver.strength.StrengthStatus;

/** Runs a sweep's cases at every angle of one pair. It is for one thread. */
final class Rotations {
    private static final int RIGHT_ANGLE = 90;
    private static final int HALF_TURN = 180;
    private static final int BRANCHES_COMPARED = 16;

    /** Of the largest elastic demand. Less is the rounding that is left across a motion along one line. */
    private static final double NO_MOTION = 1e-12;

    private final PairSolver pair;
    private final Sweep sweep;
    private final Strengths strengths;
    private final List<Component> components;
    private final double periodUnit;
    private final Solver first;

    Rotations(PairSolver pair, Sweep sweep, Strengths strengths, List<Component> components, double periodUnit) {
        this.periodUnit = periodUnit;
        this.pair = pair;
        this.sweep = sweep;
        this.strengths = strengths;
        this.components = components;
        first = pair.at(0);
    }

    /** Adds the results of some cases, which must be of one model. */
    void analyse(long from, long to, List<PairResult> results) {
        if (strengths instanceof Strengths.None) {
            for (long index = from; index < to; index++) {
                addComponents(elastic(sweep.family(first, periodUnit, index)), results);
            }
        } else if (strengths instanceof Strengths.Reductions) {
            atReductions(from, to, results);
        } else {
            for (List<SweepResult> angles :
                    atEachAngle(from, (solver, all) -> sweep.analyse(solver, periodUnit, from, to, all))) {
                addComponents(angles, results);
            }
        }
    }

    private void addComponents(List<SweepResult> angles, List<PairResult> results) {
        for (Component component : components) {
            results.add(result(component, angles, OptionalDouble.empty()));
        }
    }

    private static PairResult result(Component component, List<SweepResult> angles, OptionalDouble reduction) {
        boolean asRecorded = component.isAsRecorded() && angles.size() > 2;
        return new PairResult(
                component,
                asRecorded ? List.of(angles.get(0), angles.get(RIGHT_ANGLE)) : List.copyOf(angles),
                reduction);
    }

    private List<SweepResult> elastic(Family family) {
        List<Response> responses = family.motionPeaks()
                ? pair.analyseElasticWithMotionPeaks(family.linear())
                : pair.analyseElastic(family.linear());
        double[] energies = family.inputEnergy() ? inputEnergies(family, responses.get(0)) : null;
        List<SweepResult> angles = new ArrayList<>(HALF_TURN);
        for (Response response : responses) {
            StrengthStatus status = StrengthStatus.of(response.status());
            double energy = energies == null ? Double.NaN : energies[angles.size()];
            angles.add(new SweepResult(
                    family,
                    status,
                    Optional.of(response),
                    OptionalDouble.empty(),
                    energy,
                    response.pseudoAcceleration()));
        }
        return angles;
    }

    /** An elastic oscillator's energy is a quadratic form in the direction, which three angles fix. */
    private double[] inputEnergies(Family family, Response any) {
        double[] at = IntStream.of(0, RIGHT_ANGLE / 2, RIGHT_ANGLE)
                .mapToDouble(degrees -> family.under(pair.at(degrees)).inputEnergyOf(any))
                .toArray();
        double mean = 0.5 * (at[0] + at[2]);
        return IntStream.range(0, HALF_TURN)
                .mapToDouble(degrees -> Math.toRadians(2 * degrees))
                .map(twice -> mean + (at[0] - mean) * StrictMath.cos(twice) + (at[1] - mean) * StrictMath.sin(twice))
                .map(energy -> Math.max(0, energy))
                .toArray();
    }

    /** One case and component at a reduction. Its strength and its displacement ratio rest on the same elastic result. */
    private record Reduced(Family family, PairResult elastic, double reduction, boolean moves) {
        SweepResult under(Solver solver) {
            if (!moves) {
                return new SweepResult(
                        family, StrengthStatus.UNREACHABLE, Optional.empty(), OptionalDouble.empty(), Double.NaN, 0);
            }
            double demand = elastic.pseudoAcceleration().orElseThrow() / Accelerogram.GRAVITY;
            SweepResult found = family.under(solver)
                    .analyse(family.linear().withSpring(family.model(), demand / reduction), Optional.empty());
            Response response = found.response().orElseThrow();
            OptionalDouble ratio = response.collapseTime().isPresent()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(response.ductility().orElseThrow() / reduction);
            StrengthStatus status = found.status() == StrengthStatus.OK ? elastic.status() : found.status();
            return new SweepResult(
                    family, status, found.response(), ratio, found.inputEnergy, demand * Accelerogram.GRAVITY);
        }
    }

    private void atReductions(long from, long to, List<PairResult> results) {
        List<Reduced> wanted = new ArrayList<>();
        List<PairResult> elastic = new ArrayList<>();
        double largest = 0;
        for (long index = from; index < to; index++) {
            Family family = sweep.family(first, periodUnit, index / strengths.count());
            int place = (int) (index % strengths.count());
            if (index == from || place == 0) {
                List<SweepResult> angles = elastic(
                        new Family(first, family.linear(), family.asked(), family.model(), false, false, false));
                largest = peak(result(Component.ROTD100, angles, OptionalDouble.empty()));
                elastic.clear();
                addComponents(angles, elastic);
            }
            for (PairResult each : elastic) {
                wanted.add(new Reduced(family, each, strengths.values[place], peak(each) > NO_MOTION * largest));
            }
        }
        List<List<SweepResult>> found =
                atEachAngle(from, (solver, all) -> wanted.forEach(each -> all.add(each.under(solver))));
        for (int i = 0; i < wanted.size(); i++) {
            Reduced each = wanted.get(i);
            results.add(result(each.elastic.component(), found.get(i), OptionalDouble.of(each.reduction)));
        }
    }

    private static double peak(PairResult result) {
        return result.peakDisplacement().orElseThrow();
    }

    /** For each result that {@code analysis} adds, that result at every angle that the components need. */
    private List<List<SweepResult>> atEachAngle(long index, BiConsumer<Solver, List<SweepResult>> analysis) {
        SpringModel model =
                sweep.family(first, periodUnit, index / strengths.count()).model();
        boolean asRecorded = components.stream().allMatch(Component::isAsRecorded);
        int turn = asRecorded || hasEqualSides(model) ? HALF_TURN : 2 * HALF_TURN;
        List<List<SweepResult>> results = new ArrayList<>();
        for (int degrees = 0; degrees < turn; degrees += asRecorded ? RIGHT_ANGLE : 1) {
            List<SweepResult> atAngle = new ArrayList<>();
            analysis.accept(pair.at(degrees), atAngle);
            for (int i = 0; i < atAngle.size(); i++) {
                if (degrees == 0) {
                    results.add(new ArrayList<>());
                }
                results.get(i).add(atAngle.get(i));
            }
        }
        return results;
    }

    /** Judged by its envelopes, branch by branch. They do not vouch for the other rules of a user's own spring. */
    private static boolean hasEqualSides(SpringModel model) {
        if (!(model instanceof StandardModel)) {
            return false;
        }
        Spring pushed = model.newSpring();
        Spring pulled = model.newSpring();
        for (int branch = 0; branch < BRANCHES_COMPARED; branch++) {
            if (pushed.slope() != pulled.slope() || pushed.end(1) != -pulled.end(-1)) {
                return false;
            }
            if (Double.isInfinite(pushed.end(1))) {
                break;
            }
            pushed.passEnd(1);
            pulled.passEnd(-1);
        }
        return true;
    }
}
