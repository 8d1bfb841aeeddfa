package org.ductile.cli.study;

import java.util.ArrayList;
import java.util.List;
import org.ductile.cli.study.store.Batch;
import org.ductile.cli.study.store.PartWriter;
import org.ductile.cli.study.store.Plan;
import org.ductile.solver.sweep.Span;

/** A study's first second of work, done before it replaces another, so that a refusal costs the user nothing. */
final class FirstRows {
    private static final long NANOS = 1_000_000_000;
    private static final int MOST_BATCHES = 200;

    private record Done(Span span, List<Batch> batches) {}

    private final List<Done> done = new ArrayList<>();
    private List<Plan.TableFile> tables = List.of();

    void compute(Job<?> job, List<Span> spans) {
        tables = job.tables();
        long start = System.nanoTime();
        try {
            job.run(spans, tables, (span, batches) -> {
                done.add(new Done(span, batches));
                if (System.nanoTime() - start > NANOS || done.size() == MOST_BATCHES) {
                    throw new Pilot.Enough();
                }
            });
        } catch (Pilot.Enough stopped) {
            // The rest is saved as it comes.
        }
    }

    void saveIn(PartWriter part) {
        // Otherwise the folder's study went on after all, perhaps with an earlier release's columns.
        if (part.casesDone() == 0 && part.plan().tables().equals(tables)) {
            done.forEach(each -> part.append(each.span(), each.batches()));
            part.save();
        }
        done.clear();
    }
}
