package org.ductile.solver.internal;

import org.ductile.solver.internal.stride.Blocks;
import org.ductile.solver.internal.stride.ElasticTrack;
import org.ductile.solver.internal.stride.Rung;

/**
 * Passes whole blocks of the record at once. On any branch of the initial slope, the motion is the {@link ElasticTrack},
 * plus a constant offset, plus a free vibration that cannot grow. A block is leapt if either of two bounds shows that it
 * holds no corner and no new peak.
 */
final class Leap {
    /** What Newmark's free vibration may gain over the differential equation's, at the coarsest step with bounds. */
    private static final double ENERGY_MARGIN = 1.02;

    private final Motion motion;
    private final Room room = new Room();
    private ElasticTrack track;
    // The room, less the offset.
    private double from;
    private double to;

    Leap(Motion motion) {
        this.motion = motion;
    }

    /** Sets the track of the pass, or null if there is to be no leaping. */
    void follow(ElasticTrack track) {
        this.track = track != null && track.exists() ? track : null;
    }

    boolean applies() {
        return track != null && motion.branch.isElastic();
    }

    /** Leaps as far as is safe, if a block starts here, and returns the next interval at which to try again. */
    int advance(int end) {
        Blocks blocks = track.blocks;
        int first = blocks.firstFrom(motion.interval + (motion.steps == 0 ? 0 : 1));
        if (startOf(first) > motion.interval) {
            return Math.min(end, startOf(first));
        }
        double offset = -motion.branch.preload * track.compliance;
        room.measure(motion);
        from = room.from - offset;
        to = room.to - offset;
        Rung across = track.acrossBlock;
        double x = motion.x - offset - track.x[first];
        double v = motion.v - track.v[first];
        int block = first;
        for (int last = Math.min(blocks.count, blocks.firstFrom(end)); block < last; block++) {
            double nextX = across.xx * x + across.xv * v;
            double nextV = across.vx * x + across.vv * v;
            if (!(rangesFit(block, x, v) || (track.hasShortBlocks() && chordFits(block, x, v, nextX, nextV)))) {
                break;
            }
            x = nextX;
            v = nextV;
        }
        if (block > first) {
            motion.placeAt(blocks.start(block), track.x[block] + x + offset, track.v[block] + v);
        }
        // Where one block is refused the next mostly is too, and each try breaks off a cruise.
        return Math.min(end, startOf(block + 2));
    }

    private int startOf(int block) {
        return block < track.blocks.count ? track.blocks.start(block) : motion.excitation.size;
    }

    /** Adds the free vibration's amplitude to the track's range. It is a close bound once that vibration has faded. */
    private boolean rangesFit(int block, double freeX, double freeV) {
        double amplitudeSquared = ENERGY_MARGIN * (freeX * freeX + track.compliance * freeV * freeV);
        double above = to - track.bounds.highest[block];
        double below = -from - track.bounds.lowest[block];
        double spare = room.speed - track.bounds.fastest[block];
        return above * Math.abs(above) >= amplitudeSquared
                && below * Math.abs(below) >= amplitudeSquared
                && spare * Math.abs(spare) * track.compliance >= amplitudeSquared;
    }

    /** Bounds the acceleration, and by it how far the motion strays from its chord. It is close at long periods. */
    private boolean chordFits(int block, double freeX0, double freeV0, double freeX1, double freeV1) {
        Blocks blocks = track.blocks;
        double k = motion.branch.stiffness;
        double c = motion.branch.viscosity;
        double x0 = track.x[block] + freeX0;
        double v0 = track.v[block] + freeV0;
        double x1 = track.x[block + 1] + freeX1;
        double v1 = track.v[block + 1] + freeV1;
        double a0 = blocks.firstLoad[block] - k * x0 - c * v0;
        double a1 = blocks.firstLoad[block + 1] - k * x1 - c * v1;
        double acceleration = (Math.max(Math.abs(a0), Math.abs(a1)) + blocks.loadBow[block]) * track.accelerationGain;
        double time = blocks.duration;
        double twiceStray = Math.abs(x1 - x0) + 0.25 * time * time * acceleration;
        return x0 + x1 + twiceStray <= 2 * to
                && x0 + x1 - twiceStray >= 2 * from
                && Math.abs(v0 + v1) + time * acceleration <= 2 * room.speed;
    }
}
