package org.ductile.solver.fit;

import java.util.List;
import org.ductile.hysteresis.CyclicTest;
import org.ductile.hysteresis.DeterioratingSpring;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.SpringModel;

/**
 * How far a spring is from a test. A spring's force is straight between its corners, so sums over the samples, made
 * once, give the squared error of a whole branch: a trial costs by the corner, however many samples there are.
 */
final class Misfit {
    private static final double SHORT_OF_EXHAUSTION = 1 - 1e-9;

    /** Samples on one straight branch, whose force is in yield forces and whose slope is per metre. */
    private interface Branches {
        void add(int from, int to, double intercept, double slope);
    }

    /** The sums of the weights w, and of wx, wx², wf and wxf, over the samples before one. */
    private record Sums(double w, double x, double xx, double f, double xf) {}

    /** A yield force, and the error with it. */
    record Score(double yieldForce, double error) {}

    final Loops test;

    private final Sums[] before;
    private final double meanSquareForce;
    private final double peakForce;

    Misfit(Loops test) {
        this.test = test;
        double[] weights = test.weights();
        before = new Sums[weights.length + 1];
        before[0] = new Sums(0, 0, 0, 0, 0);
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            double w = weights[i];
            double x = test.x[i];
            double f = test.f[i];
            Sums s = before[i];
            before[i + 1] = new Sums(s.w + w, s.x + w * x, s.xx + w * x * x, s.f + w * f, s.xf + w * x * f);
            squares += w * f * f;
        }
        meanSquareForce = squares;
        peakForce = test.peakForce();
    }

    /** With this yield force or, if it is NaN, with the best one, which least squares give directly. */
    Score score(SpringModel model, double yieldDisplacement, double yieldForce) {
        double[] products = new double[2];
        follow(model, yieldDisplacement, (from, to, a, b) -> {
            Sums p = before[from];
            Sums q = before[to];
            products[0] += a * a * (q.w - p.w) + 2 * a * b * (q.x - p.x) + b * b * (q.xx - p.xx);
            products[1] += a * (q.f - p.f) + b * (q.xf - p.xf);
        });
        double force = yieldForce;
        if (Double.isNaN(force)) {
            force = products[0] > 0 && products[1] > 0 ? products[1] / products[0] : Scale.FINEST * peakForce;
        }
        double squared = meanSquareForce - 2 * force * products[1] + force * force * products[0];
        return new Score(force, Math.sqrt(Math.max(0, squared)) / peakForce);
    }

    /** Fills in the spring's force at each sample, and tells how many samples it reaches before any collapse. */
    int forces(SpringModel model, double yieldDisplacement, double yieldForce, double[] forces) {
        return follow(model, yieldDisplacement, (from, to, intercept, slope) -> {
            for (int i = from; i < to; i++) {
                forces[i] = yieldForce * (intercept + slope * test.x[i]);
            }
        });
    }

    private int follow(SpringModel model, double yieldDisplacement, Branches branches) {
        List<ForcePoint> corners = push(model, yieldDisplacement);
        int sample = 0;
        int push = 0;
        for (int i = 1; i < corners.size(); i++) {
            ForcePoint start = corners.get(i - 1);
            ForcePoint end = corners.get(i);
            double length = end.displacement() - start.displacement();
            int last = test.turns[push];
            int next;
            if (end.displacement() == test.x[last] / yieldDisplacement) {
                next = last + 1;
                push++;
            } else {
                next = firstBeyond(end.displacement() * yieldDisplacement, length, sample, last);
            }
            if (next > sample) {
                double slope = (end.force() - start.force()) / length;
                branches.add(sample, next, end.force() - slope * end.displacement(), slope / yieldDisplacement);
                sample = next;
            }
        }
        return sample;
    }

    /** The corners from turn to turn, up to any collapse. */
    private List<ForcePoint> push(SpringModel model, double yieldDisplacement) {
        // Only a deteriorating spring may be pushed past its strength.
        boolean limited = !(model.newSpring() instanceof DeterioratingSpring);
        double highest = limited ? model.collapseDisplacement(1, 0) : Double.POSITIVE_INFINITY;
        double lowest = limited ? -model.collapseDisplacement(-1, 0) : Double.NEGATIVE_INFINITY;
        CyclicTest rig = CyclicTest.of(model);
        for (int turn : test.turns) {
            double target = test.x[turn] / yieldDisplacement;
            if (target >= highest || target <= lowest) {
                rig.moveTo(SHORT_OF_EXHAUSTION * (target > 0 ? highest : lowest));
                break;
            }
            if (!rig.moveTo(target)) {
                break;
            }
        }
        return rig.points();
    }

    private int firstBeyond(double corner, double direction, int first, int last) {
        int low = first;
        int high = last;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (direction * (test.x[middle] - corner) > 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
