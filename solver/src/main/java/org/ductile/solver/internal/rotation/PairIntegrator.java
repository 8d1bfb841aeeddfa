package org.ductile.solver.internal.rotation;

import static org.ductile.solver.internal.rotation.Compass.HALF_TURN;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ductile.records.Accelerogram;
import org.ductile.records.RecordPair;
import org.ductile.solver.internal.Answer;
import org.ductile.solver.internal.Equation;
import org.ductile.solver.internal.Interrupts;
import org.ductile.solver.internal.rotation.PairPass.Block;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Mesh;

/**
 * Halves the step of a pair's elastic analysis until its peaks have settled at every angle. The finer pass is searched,
 * and each crest found is compared with the same crest of the coarser. It is for one thread.
 */
public final class PairIntegrator {
    private static final int MOST_HALVINGS = 10;

    /** An angle that barely moves is judged against this fraction of the largest peak, or rounding would fail it. */
    private static final double NEGLIGIBLE = 1e-6;

    /** A cubic through a phase p of a vibration errs by p^4 / 384. This keeps that to a tenth of the tolerance. */
    private static final double PHASE_AT_UNIT_TOLERANCE = 2.5;

    /** A pass at a fixed step has no second to check it, so its cubics are as short as this tolerance would ask. */
    private static final double TOLERANCE_OF_ONE_PASS = 1e-8;

    private final RecordPair pair;
    private final PairPass[] passes;

    public PairIntegrator(RecordPair pair) {
        this.pair = pair;
        Excitation first = new Excitation(pair.first());
        Excitation second = new Excitation(pair.second());
        passes = new PairPass[] {new PairPass(first, second), new PairPass(first, second)};
    }

    /** An answer for each degree from 0 to 179, for an oscillator that moves with the ground. */
    public List<Answer> rigid() {
        Accelerogram first = pair.first();
        Accelerogram second = pair.second();
        InnerPolygon polygon = new InnerPolygon(true);
        double[] peaks = new double[HALF_TURN];
        for (int i = 0; i < first.size(); i++) {
            double x = first.acceleration(i);
            double y = second.acceleration(i);
            if (!polygon.holds(x, y, 0)) {
                polygon.add(x, y);
                polygon.redraw();
                for (int degree = 0; degree < HALF_TURN; degree++) {
                    peaks[degree] = Math.max(peaks[degree], Math.abs(Compass.along(degree, x, y)));
                }
            }
        }
        List<Answer> answers = new ArrayList<>(HALF_TURN);
        for (double peak : peaks) {
            answers.add(Answer.rigid(peak));
        }
        return answers;
    }

    /** An answer for each degree from 0 to 179. With no tolerance there is one pass. */
    public List<Answer> solve(Equation equation, double firstStep, OptionalDouble tolerance, boolean withMotionPeaks) {
        double phase = PHASE_AT_UNIT_TOLERANCE * Math.sqrt(Math.sqrt(tolerance.orElse(TOLERANCE_OF_ONE_PASS)));
        double firstCubic = phase / (equation.frequency() + equation.viscosity());
        List<Orbit.Of> wanted = withMotionPeaks ? List.of(Orbit.Of.values()) : List.of(Orbit.Of.DISPLACEMENT);
        passes[0].run(equation, new Mesh(firstStep, 0), new Mesh(firstCubic, 0));
        if (tolerance.isEmpty()) {
            return answers(passes[0], search(passes[0], wanted), new double[HALF_TURN], tolerance);
        }
        boolean agreedBefore = true;
        for (int halvings = 1; ; halvings++) {
            PairPass fine = passes[halvings % 2];
            fine.run(equation, new Mesh(firstStep, halvings), new Mesh(firstCubic, halvings));
            List<Crests> crests = search(fine, wanted);
            double[] changes = new double[HALF_TURN];
            double largest = 0;
            for (int i = 0; i < wanted.size(); i++) {
                largest = Math.max(
                        largest, compare(crests.get(i), new Orbit(passes[1 - halvings % 2], wanted.get(i)), changes));
            }
            boolean agree = largest <= tolerance.getAsDouble();
            // As for one record, peaks that have failed to agree once must then agree twice running.
            if ((agree && agreedBefore) || halvings == MOST_HALVINGS) {
                return answers(fine, crests, changes, tolerance);
            }
            agreedBefore = agree;
        }
    }

    private static List<Crests> search(PairPass pass, List<Orbit.Of> wanted) {
        Interrupts.check();
        Block[] blocks = pass.blocks();
        List<Crests> crests = new ArrayList<>();
        for (Orbit.Of kind : wanted) {
            crests.add(CrestSearch.of(new Orbit(pass, kind), blocks));
        }
        return crests;
    }

    /** Raises each angle's relative change to that of these crests, and returns the largest. */
    private static double compare(Crests crests, Orbit coarse, double[] changes) {
        double floor = Double.MIN_NORMAL;
        for (int degree = 0; degree < Compass.TURN; degree += HALF_TURN / 2) {
            floor = Math.max(floor, NEGLIGIBLE * crests.toward(degree));
        }
        double[] differences = crests.changesFrom(coarse);
        double largest = 0;
        for (int degree = 0; degree < differences.length; degree++) {
            double change = differences[degree] / Math.max(crests.toward(degree), floor);
            changes[degree % HALF_TURN] = Math.max(changes[degree % HALF_TURN], change);
            largest = Math.max(largest, change);
        }
        return largest;
    }

    private static List<Answer> answers(
            PairPass pass, List<Crests> crests, double[] changes, OptionalDouble tolerance) {
        boolean withMotionPeaks = crests.size() > 1;
        List<Answer> answers = new ArrayList<>(HALF_TURN);
        for (int degree = 0; degree < HALF_TURN; degree++) {
            answers.add(Answer.elastic(
                    pass.step,
                    crests.get(0).toward(degree),
                    crests.get(0).toward(degree + HALF_TURN),
                    withMotionPeaks ? crests.get(1).toward(degree) : Double.NaN,
                    withMotionPeaks ? crests.get(2).toward(degree) : Double.NaN,
                    pass.after(degree),
                    tolerance.isPresent() ? changes[degree] : Double.NaN,
                    changes[degree] <= tolerance.orElse(0)));
        }
        return answers;
    }
}
