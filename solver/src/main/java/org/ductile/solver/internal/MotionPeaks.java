package org.ductile.solver.internal;

import java.util.ArrayList;
import java.util.List;
import org.ductile.solver.internal.stride.BlockBounds;
import org.ductile.solver.internal.stride.Blocks;
import org.ductile.solver.internal.stride.ElasticTrack;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Ladder;
import org.ductile.solver.internal.stride.Stride;

/**
 * Finds the largest velocity and total acceleration of a pass, between samples too.
 *
 * <p>Most peaks are passed later by greater ones. So the pass only reports the values at the ends of its strides, and a
 * leg of the motion that might hide more is put aside. At the end, the few legs that still might are gone over again.
 */
final class MotionPeaks {
    /** Bounds the memory: an undamped vibration can come near its peak in every cycle. */
    private static final int MOST_LEGS = 256;

    /** Motion on one branch between two places in a run of equal intervals, and bounds on its peaks. */
    private record Leg(
            double stiffness,
            double viscosity,
            double preload,
            int rungs,
            int interval,
            long steps,
            double x,
            double v,
            int endInterval,
            long endSteps,
            double fastest,
            double hardest) {}

    /** The largest values met so far. */
    double velocity;

    double totalAcceleration;

    private final Motion motion;
    private final List<Leg> doubtful = new ArrayList<>();
    private final Ladder ladder = new Ladder();
    private final Stride stride = new Stride();

    MotionPeaks(Motion motion) {
        this.motion = motion;
    }

    void clear() {
        velocity = 0;
        totalAcceleration = 0;
        doubtful.clear();
    }

    /** How far the speed can rise between the ends of a longest stride, while no peak is passed at them. */
    double speedMargin() {
        return motion.ladder.reach * largestJerk(velocity, totalAcceleration);
    }

    /**
     * Takes longest strides that keep their heading, from the motion's present place to another.
     *
     * @param fastest the largest speed at their ends
     */
    void seeGlide(int endInterval, long endSteps, double endX, double fastest) {
        Branch branch = motion.branch;
        double startForce = Math.abs(branch.stiffness * motion.x + branch.preload);
        double endForce = Math.abs(branch.stiffness * endX + branch.preload);
        double force = Math.max(startForce, endForce);
        double bound = fastest + motion.ladder.reach * largestJerk(fastest, force + branch.viscosity * fastest);
        raise(fastest, 0);
        putAside(endInterval, endSteps, bound, force + branch.viscosity * bound);
    }

    private double largestJerk(double speed, double total) {
        Excitation excitation = motion.excitation;
        return excitation.largestLoadRate
                + motion.branch.viscosity * (excitation.largestLoad + total)
                + Math.abs(motion.branch.stiffness) * speed;
    }

    /** Takes a stride of some steps from the motion's present place. */
    void seeStride(Stride s, long steps) {
        raise(Math.abs(s.v1), Math.abs(s.total(s.x1, s.v1)));
        if (mayTurn(s)) {
            double reach = Stride.reach(s.duration, s.stiffness, s.viscosity);
            putAside(motion.interval, motion.steps + steps, fastest(s, reach), hardest(s, reach));
        }
    }

    /** Takes a step, or a piece of one. */
    void seeStep(Stride s) {
        double time = s.duration;
        double rise0 = time * s.totalRate(s.v0, s.a0);
        double rise1 = time * s.totalRate(s.v1, s.a1);
        velocity = Cubic.raise(velocity, s.v0, time * s.a0, s.v1, time * s.a1);
        totalAcceleration = Cubic.raise(totalAcceleration, s.total(s.x0, s.v0), rise0, s.total(s.x1, s.v1), rise1);
    }

    /** Takes the first blocks of a track, in which the motion was the track's own. */
    void seeBlocks(ElasticTrack track, int count) {
        BlockBounds bounds = track.bounds;
        double k = track.ladder.stiffness;
        double c = track.ladder.viscosity;
        for (int block = 0; block < count; block++) {
            double fastest = bounds.fastest[block];
            double hardest = k * Math.max(bounds.highest[block], bounds.lowest[block]) + c * fastest;
            if (fastest > velocity || hardest > totalAcceleration) {
                double x = track.x[block];
                double v = track.v[block];
                int from = track.blocks.start(block);
                raise(Math.abs(v), Math.abs(k * x + c * v));
                add(new Leg(k, c, 0, track.ladder.rungs, from, 0, x, v, from + Blocks.SIZE, 0, fastest, hardest));
            }
        }
    }

    /** Goes over the legs that may still hide a peak. The later ones are likelier to, and may rule out the rest. */
    void settle() {
        for (int i = doubtful.size() - 1; i >= 0; i--) {
            Leg leg = doubtful.get(i);
            if (leg.fastest > velocity || leg.hardest > totalAcceleration) {
                goOver(leg);
            }
        }
        doubtful.clear();
    }

    private void raise(double speed, double total) {
        if (speed > velocity) {
            velocity = speed;
        }
        if (total > totalAcceleration) {
            totalAcceleration = total;
        }
    }

    private void putAside(int endInterval, long endSteps, double fastest, double hardest) {
        if (fastest > velocity || hardest > totalAcceleration) {
            Motion m = motion;
            add(new Leg(
                    m.branch.stiffness,
                    m.branch.viscosity,
                    m.branch.preload,
                    m.ladder.rungs,
                    m.interval,
                    m.steps,
                    m.x,
                    m.v,
                    endInterval,
                    endSteps,
                    fastest,
                    hardest));
        }
    }

    private void add(Leg leg) {
        if (doubtful.size() == MOST_LEGS) {
            settle();
        }
        doubtful.add(leg);
    }

    /** Shortens each stride that may hide a peak, down to the step that holds it. */
    private void goOver(Leg leg) {
        Excitation excitation = motion.excitation;
        ladder.fit(leg.stiffness, leg.viscosity, excitation.length[leg.interval], leg.rungs);
        double x = leg.x;
        double v = leg.v;
        long done = leg.steps;
        for (int interval = leg.interval; interval <= leg.endInterval; interval++) {
            long end = interval == leg.endInterval ? leg.endSteps : 1L << leg.rungs;
            while (done < end) {
                double rate = excitation.loadRate[interval];
                double load = excitation.load[interval] + rate * (ladder.step * (double) done);
                stride.startAt(leg.stiffness, leg.viscosity, leg.preload, load, rate, x, v);
                done += crossUpTo(Math.min(end - done, 1L << ladder.top));
                x = stride.x1;
                v = stride.v1;
            }
            done = 0;
        }
    }

    /** Ends the stride after as many of some steps as hide no peak, or one, and returns their number. */
    private long crossUpTo(long steps) {
        for (long tried = steps; tried > 1; tried = shorten(tried)) {
            ladder.climb(stride, tried);
            if (!mayHidePeak(stride)) {
                raise(Math.abs(stride.v1), Math.abs(stride.total(stride.x1, stride.v1)));
                return tried;
            }
        }
        ladder.climb(stride, 1);
        seeStep(stride);
        return 1;
    }

    /** The steps up to where the peak in the refused stride seems to lie, or else half of them. */
    private long shorten(long steps) {
        Stride s = stride;
        boolean isOfVelocity = s.a0 * s.a1 < 0;
        double rate0 = isOfVelocity ? s.a0 : s.totalRate(s.v0, s.a0);
        double rate1 = isOfVelocity ? s.a1 : s.totalRate(s.v1, s.a1);
        double fraction = rate0 * rate1 < 0 ? rate0 / (rate0 - rate1) : 0.5;
        return (long) (Math.min(fraction, 0.9) * (double) steps);
    }

    private boolean mayHidePeak(Stride s) {
        double reach = Stride.reach(s.duration, s.stiffness, s.viscosity);
        return (s.a0 * s.a1 < 0 && fastest(s, reach) > velocity)
                || (totalMayTurn(s) && hardest(s, reach) > totalAcceleration);
    }

    /** The acceleration has at most one zero in a stride. */
    private static boolean mayTurn(Stride s) {
        return s.a0 * s.a1 < 0 || totalMayTurn(s);
    }

    private static boolean totalMayTurn(Stride s) {
        double rate0 = s.totalRate(s.v0, s.a0);
        double sign = Math.copySign(1, rate0);
        return !Stride.staysAbove(
                0,
                s.duration,
                sign * rate0,
                sign * bend(s, s.v0, s.a0),
                sign * s.totalRate(s.v1, s.a1),
                sign * bend(s, s.v1, s.a1));
    }

    private static double fastest(Stride s, double reach) {
        return Math.max(
                Math.abs(s.v0) + reach * Math.abs(jerk(s, s.v0, s.a0)),
                Math.abs(s.v1) + reach * Math.abs(jerk(s, s.v1, s.a1)));
    }

    private static double hardest(Stride s, double reach) {
        return Math.max(
                Math.abs(s.total(s.x0, s.v0)) + reach * Math.abs(bend(s, s.v0, s.a0)),
                Math.abs(s.total(s.x1, s.v1)) + reach * Math.abs(bend(s, s.v1, s.a1)));
    }

    private static double jerk(Stride s, double v, double a) {
        return s.loadRate + s.totalRate(v, a);
    }

    /** The second derivative of the total acceleration. */
    private static double bend(Stride s, double v, double a) {
        return s.totalRate(a, jerk(s, v, a));
    }
}
