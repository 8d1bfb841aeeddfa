package org.ductile.solver.internal;

import org.ductile.solver.internal.stride.Gait;
import org.ductile.solver.internal.stride.Ladder;
import org.ductile.solver.internal.stride.Stride;

/**
 * The hot loops: longest strides, one after another, until a cheap bound can no longer rule out an event. The mass
 * either sways within its {@link Room}, or glides one way. Each loop is kept small, so that its state stays in registers.
 */
final class Cruise {
    private final Motion motion;
    private final Room room = new Room();
    /** The place, in longest strides from the start of the record, as if all its intervals were like this one. */
    private long place;
    /** The base-2 logarithm of the number of longest strides in an interval. */
    private int shift;

    private double acceleration;

    Cruise(Motion motion) {
        this.motion = motion;
    }

    /**
     * Goes as far as is plainly safe, from a whole number of longest strides into an interval.
     *
     * @param end the interval to stop at; those before it are of one length, with no jump between them
     * @param doubtful takes the first stride that is not plainly safe
     * @return whether the end was reached
     */
    boolean reach(int end, Stride doubtful) {
        Ladder ladder = motion.ladder;
        shift = ladder.rungs - ladder.top;
        place = ((long) motion.interval << shift) + (motion.steps >> ladder.top);
        long last = (long) end << shift;
        acceleration = motion.acceleration(motion.elapsed());
        if (motion.branch.direction != 0) {
            glide(last, doubtful);
        } else {
            sway(last);
            boolean moved = true;
            while (moved && place < last) {
                moved = glide(last, doubtful) && place < last && sway(last);
            }
        }
        return place == last;
    }

    /** Returns whether the mass moved. */
    private boolean sway(long last) {
        room.measure(motion);
        Gait gait = motion.ladder.gait;
        double reach = motion.ladder.reach;
        boolean anySpeed = motion.peaks == null;
        double speed = anySpeed ? room.speed : room.speed - motion.peaks.speedMargin();
        double middle = 0.5 * (room.from + room.to);
        double half = 0.5 * (room.to - room.from);
        double x = motion.x;
        double v = motion.v;
        double a = acceleration;
        if (!(Stride.endsWithin(middle, half, reach, x, a) && Math.abs(v) <= speed)) {
            return false;
        }
        double[] rates = motion.excitation.loadRate;
        long at = place;
        for (; at < last; at++) {
            double rate = rates[(int) (at >> shift)];
            double x1 = gait.displacement(x, v, a, rate);
            double v1 = gait.velocity(v, a, rate);
            double a1 = gait.acceleration(v, a, rate);
            if (!(Stride.endsWithin(middle, half, reach, x1, a1) && (anySpeed || Math.abs(v1) <= speed))) {
                break;
            }
            x = x1;
            v = v1;
            a = a1;
        }
        return arrive(at, x, v, a);
    }

    /** Returns whether the mass moved. Short of the last place, it leaves the stride that it refused. */
    private boolean glide(long last, Stride doubtful) {
        Branch branch = motion.branch;
        Gait gait = motion.ladder.gait;
        double[] rates = motion.excitation.loadRate;
        // The motion is mirrored, so that it always goes up.
        double heading = branch.heading(motion.v);
        double limit = heading * branch.limit(heading);
        double floor = branch.reversalSpeed;
        double x = heading * motion.x;
        double v = heading * motion.v;
        double a = heading * acceleration;
        double x1 = x;
        double v1 = v;
        double fastest = v;
        boolean withSpeed = motion.peaks != null;
        long at = place;
        for (; at < last; at++) {
            double rate = heading * rates[(int) (at >> shift)];
            x1 = gait.displacement(x, v, a, rate);
            v1 = gait.velocity(v, a, rate);
            double a1 = gait.acceleration(v, a, rate);
            if (!(x1 <= limit && v >= floor && Stride.staysAbove(floor, gait.duration, v, a, v1, a1))) {
                break;
            }
            if (withSpeed) {
                fastest = Math.max(fastest, v1);
            }
            x = x1;
            v = v1;
            a = a1;
        }
        if (withSpeed && at > place) {
            motion.peaks.seeGlide((int) (at >> shift), stepsInto(at), heading * x, fastest);
        }
        boolean moved = arrive(at, heading * x, heading * v, heading * a);
        if (at < last) {
            motion.begin(doubtful, motion.elapsed());
            doubtful.endAt(gait.duration, heading * x1, heading * v1);
        }
        return moved;
    }

    private boolean arrive(long at, double x, double v, double a) {
        boolean moved = at > place;
        place = at;
        acceleration = a;
        motion.interval = (int) (at >> shift);
        motion.steps = stepsInto(at);
        motion.moveTo(x, v);
        return moved;
    }

    private long stepsInto(long at) {
        return (at & ((1L << shift) - 1)) << motion.ladder.top;
    }
}
