package org.ductile.solver.internal;

import org.ductile.hysteresis.Spring;
import org.ductile.solver.internal.stride.ElasticTrack;
import org.ductile.solver.internal.stride.Excitation;
import org.ductile.solver.internal.stride.Mesh;

/**
 * One integration of the record at one step. It takes the longest move in which nothing can happen: a {@link Leap} over
 * blocks, the longest stride ({@link Cruise}), shorter ones ({@link Descent}), or a {@link SingleStep}. Its answer is
 * that of taking every step.
 */
final class Pass {
    /** A residual or an energy below this fraction of the range of motion is only the rounding of its corners. */
    private static final double ROUNDING = 1e-11;

    private final Excitation excitation;
    private final Motion motion;
    private final Descent descent;
    private final ElasticOpening opening;
    private final Leap leap;
    private final Cruise cruise;
    private final MotionPeaks motionPeaks;
    private ElasticTrack track;
    private int openingBlocks;

    Pass(Excitation excitation) {
        this.excitation = excitation;
        motion = new Motion(excitation);
        descent = new Descent(motion);
        opening = new ElasticOpening(motion, this::advanceTo);
        cruise = new Cruise(motion);
        leap = new Leap(motion);
        motionPeaks = new MotionPeaks(motion);
    }

    /** Runs from rest to the end without shortcuts, and shows every stride to an observer. */
    Outcome observe(Equation equation, Mesh mesh, boolean withMotionPeaks, Observer observer) {
        reset(equation, mesh, withMotionPeaks, observer);
        return finish();
    }

    /** Starts from rest with a track's mesh, and goes as far as the spring surely stays elastic. */
    void start(Equation equation, ElasticTrack track, boolean withMotionPeaks) {
        reset(equation, track.mesh(), withMotionPeaks, null);
        this.track = track;
        Branch branch = motion.branch;
        if (track.exists() && track.blocks.origin == 0 && branch.isElastic() && branch.preload == 0) {
            openingBlocks = opening.cross(track);
        }
        leap.follow(track);
    }

    boolean hasSlid() {
        return motion.branch.hasSlid;
    }

    /** Runs a started pass to the end. */
    Outcome finish() {
        advanceTo(excitation.size);
        return outcome();
    }

    /**
     * Takes two started passes to the end, a move of each in turn. Each move waits on the one before it, so a lone pass
     * leaves the processor idle; and the two meet the same events, so the second's branches are foreseen.
     */
    static void advanceTogether(Pass one, Pass other) {
        int end = one.excitation.size;
        while (one.isShortOf(end) || other.isShortOf(end)) {
            // One that has got ahead waits, so that both come to the same event next.
            int lead = one.motion.collapsed() || other.motion.collapsed()
                    ? 0
                    : one.motion.interval - other.motion.interval;
            if (lead <= 0) {
                one.goToEvent(end);
            }
            if (lead >= 0) {
                other.goToEvent(end);
            }
            Descent first = one.descent;
            Descent second = other.descent;
            while (first.isUnderWay() || second.isUnderWay()) {
                first.shorten();
                second.shorten();
                first.stride();
                second.stride();
                first.step();
                second.step();
            }
        }
    }

    private void reset(Equation equation, Mesh mesh, boolean withMotionPeaks, Observer observer) {
        Interrupts.check();
        leap.follow(null);
        openingBlocks = 0;
        motionPeaks.clear();
        descent.cancel();
        motion.start(equation, mesh, observer, withMotionPeaks ? motionPeaks : null);
    }

    private void advanceTo(int end) {
        while (isShortOf(end)) {
            goToEvent(end);
            while (descent.isUnderWay()) {
                descent.shorten();
                descent.stride();
                descent.step();
            }
        }
    }

    private boolean isShortOf(int end) {
        return motion.interval < end && !motion.collapsed();
    }

    /** Goes on until a descent is under way, or the end is reached. */
    private void goToEvent(int end) {
        Interrupts.check();
        motion.leaveFinishedInterval();
        while (isShortOf(end) && !descent.isUnderWay()) {
            int stop = end;
            if (leap.applies()) {
                stop = leap.advance();
                if (motion.interval == end) {
                    return;
                }
            }
            motion.enterRun();
            if (motion.observer != null || !motion.ladder.bounded) {
                descent.start();
            } else if (!cruise.reach(Math.min(stop, motion.runEnd), descent.stride)) {
                descent.startWithStride();
                motion.leaveFinishedInterval();
            }
        }
    }

    private double unlessRounding(double value) {
        return Math.abs(value) <= ROUNDING * (motion.highest - motion.lowest) / motion.branch.unit ? 0 : value;
    }

    private Outcome outcome() {
        motion.markTrail();
        if (motion.peaks != null && openingBlocks > 0) {
            motionPeaks.seeBlocks(track, openingBlocks);
        }
        motionPeaks.settle();
        double unloaded = Double.NaN;
        double residual = Double.NaN;
        double energy = Double.NaN;
        if (!motion.collapsed()) {
            Spring spring = motion.branch.spring;
            double unit = motion.branch.unit;
            double noForce = spring.unloadFrom(motion.x / unit);
            unloaded = unit * unlessRounding(noForce);
            residual = unit * unlessRounding(motion.branch.restFrom(motion.x, noForce));
            energy = unlessRounding(spring.work(noForce));
        }
        return new Outcome(
                excitation.longestStep(motion.mesh),
                motion.highest,
                0 - motion.lowest,
                motion.strongest,
                motion.trail,
                unloaded,
                residual,
                energy,
                motion.collapseTime,
                motion.collapseCause,
                motion.peaks == null ? Double.NaN : motionPeaks.velocity,
                motion.peaks == null ? Double.NaN : motionPeaks.totalAcceleration,
                new FreeVibration(
                        motion.x,
                        motion.v,
                        residual,
                        motion.branch.stiffness,
                        motion.branch.viscosity,
                        motion.branch.preload));
    }
}
