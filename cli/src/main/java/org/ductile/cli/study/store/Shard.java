package org.ductile.cli.study.store;

import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.io.BadInputException;
import org.ductile.solver.sweep.Span;

/**
 * One of the parts that a study is split into. The split belongs to the stored format: it must not change.
 *
 * <p>Cost varies widely with the record, the model and the period, so a shard is not one stretch of the study. The
 * study is cut into blocks, which are dealt to the shards in turn.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
    public static final int MOST = 10_000;

    /** A prime, so that a shard's blocks don't fall on the same place in every record's grid. */
    private static final int BLOCKS_EACH = 101;

    public Shard {
        if (count < 1 || count > MOST || index < 1 || index > count) {
            throw new BadInputException("--shard: " + index + "/" + count + " is no shard. Give I/N, with I from 1 to N"
                    + " and N at most " + MOST + ".");
        }
    }

    static List<Shard> all(int count) {
        List<Shard> all = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            all.add(new Shard(index, count));
        }
        return all;
    }

    /** This shard's cases, in order. Each block holds a whole number of groups of {@code groupSize} cases. */
    public List<Span> blocks(long cases, long groupSize) {
        long groups = cases / groupSize;
        long blocks = count == 1 ? 1 : Math.min(groups, (long) BLOCKS_EACH * count);
        long size = groups / blocks;
        long longer = groups % blocks;
        List<Span> own = new ArrayList<>();
        for (long block = index - 1L; block < blocks; block += count) {
            long from = block * size + Math.min(block, longer);
            own.add(new Span(from * groupSize, (from + size + (block < longer ? 1 : 0)) * groupSize));
        }
        return own;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
