package org.ductile.cli.study.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ductile.solver.sweep.Span;
import org.junit.jupiter.api.Test;

class ShardTest {
    @Property(seed = "7", tries = 100)
    void shardsCoverEveryCaseOnceAndDifferByOneGroupAtMost(
            @ForAll @IntRange(min = 1, max = 100_000) int groups,
            @ForAll @IntRange(min = 1, max = 7) int groupSize,
            @ForAll @IntRange(min = 1, max = 20) int count) {
        List<Span> blocks = new ArrayList<>();
        LongSummaryStatistics sizes = new LongSummaryStatistics();
        for (Shard shard : Shard.all(count)) {
            List<Span> own = shard.blocks((long) groups * groupSize, groupSize);
            blocks.addAll(own);
            sizes.accept(own.stream().mapToLong(Span::size).sum());
        }
        blocks.sort(Comparator.comparingLong(Span::from));
        long next = 0;
        for (Span block : blocks) {
            assertThat(block.from()).isEqualTo(next);
            assertThat(block.size() % groupSize).isZero();
            next = block.to();
        }
        assertThat(next).isEqualTo((long) groups * groupSize);
        assertThat(sizes.getMax() - sizes.getMin()).isLessThanOrEqualTo(groupSize);
    }

    @Test
    void theCostlyEndOfEachRecordsGridIsSharedOut() {
        // 64 records of 1,000 cases, whose first quarter is the costly one.
        for (Shard shard : Shard.all(8)) {
            long costly = 0;
            for (Span block : shard.blocks(64_000, 1)) {
                for (long i = block.from(); i < block.to(); i++) {
                    costly += i % 1000 < 250 ? 1 : 0;
                }
            }
            assertThat(costly).isBetween(1800L, 2200L);
        }
    }

    @Test
    void theSplitIsTheOneThatTheFormatDescribes() {
        // 1,000 cases in 202 blocks: 192 of five, then ten of four.
        assertThat(new Shard(2, 2).blocks(1000, 1))
                .hasSize(101)
                .startsWith(new Span(5, 10), new Span(15, 20))
                .endsWith(new Span(988, 992), new Span(996, 1000));
    }
}
