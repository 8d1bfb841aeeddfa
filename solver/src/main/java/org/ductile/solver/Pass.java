package org.ductile.solver;

import org.ductile.hysteresis.Spring;

/**
 * One integration of the record at one step. It takes the longest move in which nothing can happen: a leap over blocks
 * ({@link ElasticTrack}), the longest stride ({@link Cruise}), shorter ones ({@link Descent}), or a {@link SingleStep}.
 * Its answer is that of taking every step.
 */
final class Pass {
    private final Excitation excitation;
    private final Motion motion;
    private final Descent descent;
    // Most springs alternate between the initial slope and one other, so each keeps its ladder.
    private final Ladder initialSlope = new Ladder();
    private final Ladder otherSlope = new Ladder();

    Pass(Excitation excitation) {
        this.excitation = excitation;
        motion = new Motion(excitation);
        descent = new Descent(motion);
    }

    Outcome run(Oscillator oscillator, Mesh mesh, ElasticTrack track) {
        motion.start(oscillator);
        if (track.guides(motion.branch) && motion.branch.preload == 0) {
            previewPeaks(mesh, track);
        }
        while (motion.interval < excitation.size && !motion.collapsed()) {
            if (track.guides(motion.branch)) {
                track.leap(motion);
            }
            int blockEnd = motion.interval + ElasticTrack.BLOCK;
            advance(mesh, Math.min(blockEnd, excitation.size), null);
        }
        return outcome(mesh);
    }

    Outcome observe(Oscillator oscillator, Mesh mesh, Observer observer) {
        motion.start(oscillator);
        while (motion.interval < excitation.size && !motion.collapsed()) {
            advance(mesh, motion.interval + 1, observer);
            observer.mark();
        }
        return outcome(mesh);
    }

    /** Visits the likeliest peaks before first yield out of turn, so that the lesser ones before them are leapt. */
    private void previewPeaks(Mesh mesh, ElasticTrack track) {
        for (int side = -1; side <= 1; side += 2) {
            int block = track.likeliestPeakBlock(motion.branch, side);
            if (block >= 0) {
                track.place(motion, block);
                motion.moveTo(motion.x, motion.v);
                advance(mesh, Math.min(motion.interval + ElasticTrack.BLOCK, excitation.size), null);
            }
        }
        track.place(motion, 0);
    }

    private void advance(Mesh mesh, int end, Observer observer) {
        while (motion.interval < end && !motion.collapsed()) {
            Ladder ladder = fitLadder(mesh);
            if (observer == null && ladder.bounded && (motion.steps & ((1L << ladder.top) - 1)) == 0) {
                int runEnd = Math.min(end, excitation.runEnd[motion.interval]);
                Cruise.advance(motion, runEnd);
                if (motion.interval == runEnd) {
                    continue;
                }
            }
            descent.advance(observer);
            if (motion.steps == 1L << ladder.rungs) {
                motion.interval++;
                motion.steps = 0;
            }
        }
    }

    private Ladder fitLadder(Mesh mesh) {
        Branch branch = motion.branch;
        Ladder ladder = branch.hasInitialSlope() ? initialSlope : otherSlope;
        double length = excitation.length[motion.interval];
        ladder.fit(branch.stiffness, branch.viscosity, length, mesh.rungs(length));
        motion.ladder = ladder;
        return ladder;
    }

    private Outcome outcome(Mesh mesh) {
        double residual = Double.NaN;
        double energy = Double.NaN;
        if (!motion.collapsed()) {
            Spring spring = motion.branch.spring;
            double unloaded = spring.unloadFrom(motion.x / motion.branch.unit);
            residual = unloaded * motion.branch.unit;
            energy = spring.work(unloaded);
        }
        double step = excitation.longestStep(mesh);
        return new Outcome(
                step, motion.highest, 0 - motion.lowest, residual, energy, motion.collapseTime, Double.NaN, Double.NaN);
    }
}
