package org.ductile.cli.study.store;

import java.util.List;
import java.util.SortedMap;

/**
 * progress.json, field for field: how much of a part is safely on disk. Bytes beyond it count for nothing.
 *
 * @param study the plan's id
 * @param shard as in {@code 2/8}
 * @param cases how many of the shard's cases are done
 * @param tables in the plan's order
 */
record Checkpoint(String study, String shard, long cases, List<Saved> tables) {
    /**
     * The saved start of one file.
     *
     * @param statuses the number of rows with each status
     * @param blockEnds the file's length after each finished block
     */
    record Saved(long bytes, long crc32, SortedMap<String, Long> statuses, List<Long> blockEnds) {
        static final Saved NOTHING = new Saved(0, 0, Tally.EMPTY.rows(), List.of());

        Tally tally() {
            return new Tally(statuses);
        }
    }

    boolean hasEveryField(int tableCount) {
        return study != null
                && shard != null
                && cases >= 0
                && tables != null
                && tables.size() == tableCount
                && tables.stream()
                        .allMatch(table -> table != null && table.statuses() != null && table.blockEnds() != null);
    }
}
