package org.ductile.solver.internal;

import org.ductile.solver.internal.stride.Newmark;
import org.ductile.solver.internal.stride.Stride;

/**
 * One Newmark step, examined throughout. The velocity is a parabola in time, so the step is at most three monotone
 * pieces. At a corner the spring changes branch, and the rest is a new step that starts from equilibrium.
 */
final class SingleStep {
    private static final int MOST_PIECES = 3;
    private static final int MOST_CORNERS = 10_000;

    private final Motion motion;
    private final Stride piece = new Stride();

    SingleStep(Motion motion) {
        this.motion = motion;
    }

    /** Takes the step, and says whether the branch changed or the oscillator collapsed. */
    boolean take() {
        double done = 0;
        for (int corners = 0; corners < MOST_CORNERS; corners++) {
            double step = motion.ladder.step;
            done += goToCorner(motion.elapsed() + done, done < step ? step - done : 0);
            if (Double.isNaN(done) || motion.collapsed()) {
                motion.steps++;
                return corners > 0 || motion.collapsed();
            }
            done = motion.changeLadder(done);
        }
        throw new IllegalStateException(motion.branch.spring.getClass().getName() + " changed branch " + MOST_CORNERS
                + " times in one step: each branch must lead on from the corner where it starts");
    }

    /** Returns the time to the corner, at which the branch is changed, or NaN if the step ends without one. */
    private double goToCorner(double elapsed, double length) {
        Branch branch = motion.branch;
        double x = motion.x;
        double v = motion.v;
        double a = motion.acceleration(elapsed);
        double jerk = Newmark.jerk(
                length, branch.stiffness, branch.viscosity, v, a, motion.excitation.loadRate[motion.interval]);
        if (!Double.isFinite(jerk)) {
            throw new IllegalArgumentException("the response overflows: check the record's unit and scale");
        }
        double heading = branch.heading(v);
        double from = 0;
        for (int pieces = 1; ; pieces++) {
            double turn = pieces == MOST_PIECES ? length : turn(heading, v, a, jerk, from, length);
            double to = turn;
            double endX = x + Newmark.displacementGain(to, v, a, jerk);
            double endV = v + Newmark.velocityGain(to, a, jerk);
            double limit = branch.limit(heading);
            boolean passesEnd = branch.isReachedAt(endX, heading);
            if (passesEnd) {
                double time = heading * (turn - from);
                to = from
                        + (turn - from)
                                * Cubic.zero(
                                        heading * (motion.x - limit),
                                        time * motion.v,
                                        heading * (endX - limit),
                                        time * endV);
                endX = limit;
                endV = v + Newmark.velocityGain(to, a, jerk);
            }
            if (motion.observer != null || motion.peaks != null) {
                show(elapsed + from, to - from, endX, endV, passesEnd || turn < length);
            }
            if (passesEnd) {
                passEnd((int) heading, endX, endV, elapsed + to);
                return to;
            }
            motion.moveTo(endX, endV);
            if (turn == length) {
                return Double.NaN;
            }
            if (branch.direction != 0) {
                branch.reverseAt(endX);
                motion.markTurn();
                motion.collapse(branch.failureAt(endX), elapsed + to);
                return to;
            }
            from = to;
            heading = -heading;
        }
    }

    /** The first time, not before {@code from}, at which the motion leaves its heading; {@code length} if it doesn't. */
    private double turn(double heading, double v, double a, double jerk, double from, double length) {
        double speed = heading * v - motion.branch.reversalSpeedOfStep();
        double tangent = speed + heading * a * length;
        if (from == 0 && speed > 0 && tangent > 0 && tangent + 0.5 * heading * jerk * length * length > 0) {
            return length;
        }
        if (from == 0 && speed < 0) {
            return 0;
        }
        double turn = Cubic.fallingZero(0.5 * heading * jerk, heading * a, speed);
        return turn >= from && turn < length ? turn : length;
    }

    private void passEnd(int direction, double x, double v, double elapsed) {
        Branch branch = motion.branch;
        if (branch.endsInCollapse(direction)) {
            motion.moveTo(branch.collapseDisplacement(direction), v);
            motion.collapse(branch.causeAtLimit(direction), elapsed);
        } else {
            motion.moveTo(x, v);
            branch.passEnd(direction, x);
            motion.collapse(branch.failureAt(x), elapsed);
        }
    }

    private void show(double elapsed, double duration, double x, double v, boolean endsAtEvent) {
        motion.begin(piece, elapsed);
        piece.endAt(duration, x, v);
        if (motion.peaks != null) {
            motion.peaks.seeStep(piece);
        }
        if (motion.observer != null) {
            motion.observer.see(piece, motion, elapsed);
            if (endsAtEvent) {
                motion.observer.mark();
            }
        }
    }
}
