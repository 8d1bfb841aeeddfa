package org.ductile.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.study.store.Batch;
import org.ductile.cli.study.store.Plan;
import org.ductile.cli.study.store.Tally;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Table;
import org.ductile.solver.Caution;

/**
 * One CSV file of a study.
 *
 * @param rows the rows that a result adds to it
 * @param <R> the type of a result
 * @param <T> the type of a row
 */
public record Output<R, T>(
        String file,
        Table<T> table,
        Function<R, List<T>> rows,
        Function<T, String> status,
        Function<T, Set<Caution>> cautions) {
    private static final int CHARACTERS_IN_A_ROW = 256;

    Plan.TableFile describe() {
        return new Plan.TableFile(
                file, table.columns().stream().map(Column::name).toList());
    }

    Output<R, T> with(Table<T> columns) {
        return new Output<>(file, columns, rows, status, cautions);
    }

    /** With the columns that a folder was started with, perhaps by an earlier release. */
    Output<R, T> as(Plan.TableFile stored) {
        Output<R, T> same = with(table.only(stored.columns()));
        if (!same.describe().equals(stored)) {
            throw new BadInputException("--out: this Ductile cannot write the columns that " + stored.name()
                    + " was started with. Go on with the Ductile that started it, or use --force without --resume.");
        }
        return same;
    }

    Batch format(List<R> results) {
        StringBuilder lines = new StringBuilder(CHARACTERS_IN_A_ROW * results.size());
        SortedMap<String, Long> statuses = new TreeMap<>();
        for (R result : results) {
            for (T row : rows.apply(result)) {
                table.appendCsv(row, lines);
                statuses.merge(status.apply(row), 1L, Long::sum);
                cautions.apply(row).forEach(caution -> statuses.merge(Column.word(caution), 1L, Long::sum));
            }
        }
        return new Batch(lines.toString().getBytes(UTF_8), new Tally(statuses));
    }
}
