package org.ductile.solver.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The same numbered cases under each record of a suite. The results and their order never depend on the number of
 * threads, nor on which of the cases are run together.
 *
 * <p>Nothing is computed until results are asked for, and nothing is kept afterwards. If a case fails, the work stops
 * and its exception is thrown to the caller.
 *
 * @param <R> the type of a result
 */
public abstract class Study<R> {
    /** Few enough that a deadline is noticed soon, and enough to keep most strengths of one oscillator together. */
    private static final int CASES_BETWEEN_DEADLINE_CHECKS = 16;

    private final Suite suite;
    private final int records;
    private final long casesPerRecord;

    /** One record's cases, ready for one thread. */
    interface Cases<R> {
        /** Adds the results of some of them, numbered from that record's first. */
        void analyse(long from, long to, List<R> results);
    }

    /** A pair counts as one of the {@code records}. */
    Study(Suite suite, int records, long casesPerRecord) {
        this.suite = suite;
        this.records = records;
        this.casesPerRecord = casesPerRecord;
    }

    /** Returns the number of cases over all the records. */
    public final long size() {
        return records * casesPerRecord;
    }

    /** Returns the number of cases under each record or pair. */
    public final long casesPerRecord() {
        return casesPerRecord;
    }

    /** Runs every case and hands each result to {@code action}, in order, on the calling thread. */
    public final void forEach(Consumer<? super R> action) {
        forEachBatch(List.of(new Span(0, size())), results -> results, (span, results) -> results.forEach(action));
    }

    /** Runs every case and returns the results in order. For millions of cases use {@link #forEach}. */
    public final List<R> toList() {
        List<R> results = new ArrayList<>();
        forEach(results::add);
        return List.copyOf(results);
    }

    /**
     * Runs some of the cases, as a shard or a resumed study does, in batches of a few milliseconds' work. Most
     * programs need only {@link #forEach}.
     *
     * @param spans the cases to run, in this order; no batch crosses the end of a span
     * @param prepare turns a batch's results into what {@code action} needs, such as text. It runs on the working
     *     threads, so costly formatting belongs here.
     * @param action is given each batch's cases and prepared results, in order, on the calling thread
     * @param <B> the type of a prepared batch
     */
    public final <B> void forEachBatch(
            List<Span> spans, Function<? super List<R>, ? extends B> prepare, BiConsumer<Span, ? super B> action) {
        for (Span span : spans) {
            if (span.to() > size()) {
                throw new IllegalArgumentException(span + " goes past the study's " + size() + " cases");
            }
        }
        SolverCache solvers = new SolverCache(suite);
        OrderedBatches<B> batches = new OrderedBatches<>(spans, this::batchEnd);
        batches.run(suite.threads(), () -> new Worker<B>(solvers, prepare), action);
    }

    abstract Cases<R> casesOf(int record, SolverCache solvers);

    /** Where a batch that starts at {@code from} and would end at {@code wanted} should end, to share most work. */
    long batchEnd(long from, long wanted) {
        return wanted;
    }

    /** One thread's work. It keeps its solver for as long as the record stays the same. */
    private final class Worker<B> implements OrderedBatches.Worker<B> {
        private final SolverCache solvers;
        private final Function<? super List<R>, ? extends B> prepare;
        private int record = -1;
        private Cases<R> cases;

        Worker(SolverCache solvers, Function<? super List<R>, ? extends B> prepare) {
            this.solvers = solvers;
            this.prepare = prepare;
        }

        @Override
        public OrderedBatches.Batch<B> run(Span span, long deadline) {
            List<R> results = new ArrayList<>();
            long from = span.from();
            do {
                int wanted = (int) (from / casesPerRecord);
                if (wanted != record) {
                    cases = casesOf(wanted, solvers);
                    record = wanted;
                }
                long first = record * casesPerRecord;
                long stop = Math.min(first + casesPerRecord, batchEnd(from, from + CASES_BETWEEN_DEADLINE_CHECKS));
                long to = Math.min(span.to(), stop);
                cases.analyse(from - first, to - first, results);
                from = to;
            } while (from < span.to() && System.nanoTime() - deadline < 0);
            return new OrderedBatches.Batch<>(new Span(span.from(), from), prepare.apply(results));
        }
    }
}
