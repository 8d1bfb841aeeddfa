package org.ductile.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.study.store.Batch;
import org.ductile.cli.study.store.Plan;
import org.ductile.solver.sweep.Span;
import org.ductile.solver.sweep.Study;

/**
 * A study, and the files that its results become.
 *
 * @param groupSize the number of consecutive cases that share too much work to be split between shards
 * @param outputs results.csv first
 */
public record Job<R>(Study<R> study, int records, long groupSize, List<Output<R, ?>> outputs) {
    long casesPerRecord() {
        return study.casesPerRecord();
    }

    /** Those of results.csv. */
    public List<String> columns() {
        return outputs.get(0).describe().columns();
    }

    List<Plan.TableFile> tables() {
        List<Plan.TableFile> tables = new ArrayList<>();
        for (Output<R, ?> output : outputs) {
            tables.add(output.describe());
        }
        return tables;
    }

    /** Runs some cases, and hands over a batch for each of {@code tables}. The working threads format the rows. */
    void run(List<Span> spans, List<Plan.TableFile> tables, BiConsumer<Span, List<Batch>> sink) {
        List<Output<R, ?>> wanted = new ArrayList<>();
        for (Plan.TableFile table : tables) {
            wanted.add(outputs.get(wanted.size()).as(table));
        }
        try {
            study.forEachBatch(spans, results -> format(wanted, results), sink);
        } catch (IllegalArgumentException e) {
            // The library names the record.
            if (!BadInputException.isRefusal(e) || records == 1) {
                throw e;
            }
            throw new BadInputException(
                    e.getMessage() + ". This shows only in the analysis, too late for --skip-bad:"
                            + " correct that record or leave it out, and start the study afresh.",
                    e);
        }
    }

    private static <R> List<Batch> format(List<Output<R, ?>> outputs, List<R> results) {
        List<Batch> batches = new ArrayList<>();
        for (Output<R, ?> output : outputs) {
            batches.add(output.format(results));
        }
        return batches;
    }
}
