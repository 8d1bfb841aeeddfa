package org.ductile.solver;

/**
 * The record's longest run of equal intervals, cut into blocks and laid out so that one array holds the same interval of
 * every block. Loops over such arrays work on all blocks at once, and the compiler turns them into vector instructions.
 */
final class Blocks {
    static final int SIZE = 16;

    final int count;
    /** The first interval of the first block. */
    final int origin;
    /** The length of every interval, in s. */
    final double interval;
    /** By place in the block, then by block. */
    final double[][] load;

    final double[][] loadRate;

    Blocks(Excitation excitation) {
        int longest = 0;
        for (int run = 0; run < excitation.size; run = excitation.runEnd[run]) {
            longest = excitation.runEnd[run] - run > excitation.runEnd[longest] - longest ? run : longest;
        }
        origin = longest;
        interval = excitation.length[origin];
        count = (excitation.runEnd[origin] - origin) / SIZE;
        load = new double[SIZE][count];
        loadRate = new double[SIZE][count];
        for (int i = 0; i < count * SIZE; i++) {
            load[i % SIZE][i / SIZE] = excitation.load[origin + i];
            loadRate[i % SIZE][i / SIZE] = excitation.loadRate[origin + i];
        }
    }

    int start(int block) {
        return origin + block * SIZE;
    }

    /** The first block that starts at or after an interval; {@link #count} or more if there is none. */
    int firstFrom(int interval) {
        return interval <= origin ? 0 : (interval - origin + SIZE - 1) / SIZE;
    }
}
