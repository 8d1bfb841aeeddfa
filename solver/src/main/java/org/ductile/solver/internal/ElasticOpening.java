package org.ductile.solver.internal;

import java.util.function.IntConsumer;
import org.ductile.solver.internal.stride.BlockBounds;
import org.ductile.solver.internal.stride.ElasticTrack;

/**
 * The part of a pass before the spring can yield. There the motion is the {@link ElasticTrack}, so blocks can be visited
 * in any order; and with the likeliest peaks found first, most need no visit.
 */
final class ElasticOpening {
    private final Motion motion;
    private final IntConsumer advanceTo;

    /** The consumer takes the motion on to the start of an interval. */
    ElasticOpening(Motion motion, IntConsumer advanceTo) {
        this.motion = motion;
        this.advanceTo = advanceTo;
    }

    /** Finds the opening's peaks of displacement, leaves the motion at its end, and returns its number of blocks. */
    int cross(ElasticTrack track) {
        int count = track.bounds.blocksWithin(motion.branch.lower, motion.branch.upper);
        if (count == 0) {
            return 0;
        }
        if (motion.settling != null && count < track.blocks.count) {
            // A glance has no use for peaks short of the first corner.
            motion.highest = Math.min(motion.branch.upper, -motion.branch.lower);
            motion.lowest = -motion.highest;
        } else {
            findPeaks(track, count);
        }
        motion.placeAt(track.blocks.start(count), track.x[count], track.v[count]);
        return count;
    }

    private void findPeaks(ElasticTrack track, int count) {
        BlockBounds bounds = track.bounds;
        int top = bounds.highestUpTo[count - 1];
        int bottom = bounds.lowestUpTo[count - 1];
        if (mayHoldPeak(bounds, top)) {
            visit(track, top);
        }
        if (bottom != top && mayHoldPeak(bounds, bottom)) {
            visit(track, bottom);
        }
        for (int block = 0; block < count; block++) {
            if (mayHoldPeak(bounds, block) && block != top && block != bottom) {
                visit(track, block);
            }
        }
    }

    private boolean mayHoldPeak(BlockBounds bounds, int block) {
        return bounds.highest[block] > motion.highest || bounds.lowest[block] > -motion.lowest;
    }

    private void visit(ElasticTrack track, int block) {
        motion.placeAt(track.blocks.start(block), track.x[block], track.v[block]);
        advanceTo.accept(track.blocks.start(block + 1));
    }
}
