package org.ductile.cli.study.store;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ductile.cli.report.summary.Outcomes;
import org.ductile.cli.table.Column;
import org.ductile.solver.Caution;

/** How many rows of a table have each status, and each {@link Caution}. */
public record Tally(SortedMap<String, Long> rows) {
    public static final Tally EMPTY = new Tally(Collections.emptySortedMap());

    public Tally plus(Tally other) {
        SortedMap<String, Long> sum = new TreeMap<>(rows);
        for (Map.Entry<String, Long> entry : other.rows.entrySet()) {
            sum.merge(entry.getKey(), entry.getValue(), Long::sum);
        }
        return new Tally(sum);
    }

    public long count(String status) {
        return rows.getOrDefault(status, 0L);
    }

    public long total() {
        return rows.values().stream().mapToLong(Long::longValue).sum()
                - Stream.of(Caution.values())
                        .map(Column::word)
                        .mapToLong(this::count)
                        .sum();
    }

    /** A sentence for each {@link Caution} that some of the {@code counted}, such as "rows", have. */
    public List<String> cautions(String counted) {
        return Stream.of(Caution.values())
                .filter(caution -> count(Column.word(caution)) > 0)
                .map(caution -> String.format(
                        Locale.ROOT,
                        "in %,d of %,d %s, %s",
                        count(Column.word(caution)),
                        total(),
                        counted,
                        Outcomes.meaning(caution)))
                .toList();
    }
}
