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

    /** The share of a coarser pass's peaks that a pass starts from. If it never gets so far, it is run again. */
    private static final double FORESEEN = 0.999;

    private final Excitation excitation;
    private final Motion motion;
    private final Descent descent;
    private final ElasticOpening opening;
    private final Leap leap;
    private final Cruise cruise;
    private final MotionPeaks motionPeaks;

    Pass(Excitation excitation) {
        this.excitation = excitation;
        motion = new Motion(excitation);
        descent = new Descent(motion);
        opening = new ElasticOpening(motion, this::advanceTo);
        cruise = new Cruise(motion);
        leap = new Leap(motion);
        motionPeaks = new MotionPeaks(motion);
    }

    /**
     * Runs from rest to the end, with the mesh of a track.
     *
     * @param coarser null, or a pass whose peaks this one will nearly match, so that lesser ones need not be located
     */
    Outcome run(Equation equation, ElasticTrack track, boolean withMotionPeaks, Outcome coarser) {
        motion.start(equation, track.mesh(), null, withMotionPeaks ? motionPeaks : null, false);
        if (coarser != null) {
            motion.highest = FORESEEN * coarser.peakPositive();
            motion.lowest = -FORESEEN * coarser.peakNegative();
            motionPeaks.velocity = FORESEEN * coarser.peakVelocity();
            motionPeaks.totalAcceleration = FORESEEN * coarser.peakTotalAcceleration();
        }
        int openingBlocks = open(track);
        advanceTo(excitation.size);
        if (withMotionPeaks) {
            motionPeaks.seeBlocks(track, openingBlocks);
        }
        Outcome found = outcome();
        boolean fellShort = coarser != null
                && (isOnlyForeseen(found.peakPositive(), coarser.peakPositive())
                        || isOnlyForeseen(found.peakNegative(), coarser.peakNegative())
                        || isOnlyForeseen(found.peakVelocity(), coarser.peakVelocity())
                        || isOnlyForeseen(found.peakTotalAcceleration(), coarser.peakTotalAcceleration()));
        return fellShort ? run(equation, track, withMotionPeaks, null) : found;
    }

    private static boolean isOnlyForeseen(double peak, double coarser) {
        return peak > 0 && peak == FORESEEN * coarser;
    }

    /** Runs from rest to the end without shortcuts, and shows every stride to an observer. */
    Outcome observe(Equation equation, Mesh mesh, boolean withMotionPeaks, Observer observer) {
        motion.start(equation, mesh, observer, withMotionPeaks ? motionPeaks : null, false);
        leap.follow(null);
        advanceTo(excitation.size);
        return outcome();
    }

    /** Runs from rest to a time of the record, and on until the mass has kept clear of its peak for a period. */
    Glance glance(Equation equation, ElasticTrack track, double horizon) {
        motion.start(equation, track.mesh(), null, null, true);
        open(track);
        double settled = horizon;
        do {
            advanceTo(excitation.intervalFrom(settled));
            settled = excitation.start[Math.min(motion.settling.lastNear(), excitation.size - 1)] + equation.period();
        } while (isShortOf(excitation.intervalFrom(settled)));
        return new Glance(
                motion.highest / equation.unit(), -motion.lowest / equation.unit(), motion.collapsed(), settled);
    }

    /** Whether the last pass was ever on a branch that carries no force at all. */
    boolean hasSlid() {
        return motion.branch.hasSlid;
    }

    /** Goes as far as the spring surely stays elastic, and returns the number of blocks that took. */
    private int open(ElasticTrack track) {
        Branch branch = motion.branch;
        boolean isOnTrack = track.exists() && track.blocks.origin == 0 && branch.isElastic() && branch.preload == 0;
        leap.follow(null);
        int blocks = isOnTrack ? opening.cross(track) : 0;
        leap.follow(track);
        return blocks;
    }

    private void advanceTo(int end) {
        while (isShortOf(end)) {
            Interrupts.check();
            int stop = leap.applies() ? leap.advance(end) : end;
            if (motion.interval < end) {
                motion.enterRun();
                if (motion.observer != null || !motion.ladder.bounded) {
                    descent.cross(false);
                } else if (!cruise.reach(Math.min(stop, motion.runEnd), descent.stride)) {
                    descent.cross(true);
                }
                motion.leaveFinishedInterval();
            }
        }
    }

    private boolean isShortOf(int end) {
        return motion.interval < end && !motion.collapsed();
    }

    private double unlessRounding(double value) {
        return Math.abs(value) <= ROUNDING * (motion.highest - motion.lowest) / motion.branch.unit ? 0 : value;
    }

    private Outcome outcome() {
        motion.markTurn();
        if (motion.peaks != null) {
            motionPeaks.settle();
        }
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
