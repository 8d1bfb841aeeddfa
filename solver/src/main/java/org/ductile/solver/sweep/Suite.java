package org.ductile.solver.sweep;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ductile.records.Accelerogram;
import org.ductile.records.suite.RecordSuite;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.Accuracy;
import org.ductile.solver.Solver;

/** The records of a study, with the accuracy and the number of threads to analyse them with. Immutable. */
public final class Suite {
    private final List<Supplier<Accelerogram>> records;
    private final Accuracy accuracy;
    private final int threads;

    private Suite(List<Supplier<Accelerogram>> records, Accuracy accuracy, int threads) {
        this.records = records;
        this.accuracy = accuracy;
        this.threads = threads;
    }

    /** Returns a suite of these records, at the default accuracy, on all cores. */
    public static Suite of(Accelerogram... records) {
        return of(List.of(records));
    }

    /** Returns a suite of these records, at the default accuracy, on all cores. */
    public static Suite of(List<Accelerogram> records) {
        return loading(List.copyOf(records), record -> record);
    }

    /** Returns a suite of records that have been read, at the default accuracy, on all cores. */
    public static Suite of(RecordSuite records) {
        return loading(records.records(), SuiteRecord::load);
    }

    /**
     * Returns a suite whose records are loaded when they are needed and then forgotten, so that about one for each
     * thread is in memory: {@code Suite.loading(files, file -> RecordFile.read(file).record())}.
     *
     * @param sources one for each record, such as its path
     * @param loader may be called on several threads at once, and more than once for a source
     * @param <S> the type of a source
     */
    public static <S> Suite loading(List<S> sources, Function<? super S, Accelerogram> loader) {
        Objects.requireNonNull(loader, "loader");
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("a suite needs at least one record");
        }
        List<Supplier<Accelerogram>> records = sources.stream()
                .<Supplier<Accelerogram>>map(source -> () -> loader.apply(source))
                .toList();
        return new Suite(records, Accuracy.DEFAULT, Runtime.getRuntime().availableProcessors());
    }

    /** Returns this suite, analysed to another accuracy. */
    public Suite withAccuracy(Accuracy accuracy) {
        return new Suite(records, Objects.requireNonNull(accuracy, "accuracy"), threads);
    }

    /** Returns this suite, analysed on this many threads, at least 1. The results are the same. */
    public Suite withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + threads);
        }
        return new Suite(records, accuracy, threads);
    }

    /** Returns the number of records. */
    public int size() {
        return records.size();
    }

    /**
     * Returns a study with one case for each record.
     *
     * @param analysis is given a record's solver, on one of several threads
     * @param <R> the type of a record's result
     */
    public <R> Study<R> map(Function<Solver, ? extends R> analysis) {
        Objects.requireNonNull(analysis, "analysis");
        return map(List.of(analysis), (solver, only) -> only.apply(solver));
    }

    /**
     * Returns a study with one case for each record and item, such as an oscillator. The item changes fastest.
     *
     * @param items one or more; the list is not copied, so it may compute them as they are asked for
     * @param analysis is given a record's solver and an item, on one of several threads
     * @param <T> the type of an item
     * @param <R> the type of a result
     */
    public <T, R> Study<R> map(List<T> items, BiFunction<Solver, ? super T, ? extends R> analysis) {
        Objects.requireNonNull(analysis, "analysis");
        if (items.isEmpty()) {
            throw new IllegalArgumentException("a study needs at least one case for each record");
        }
        return new Study<>(this, size(), items.size()) {
            @Override
            Cases<R> casesOf(int record, SolverCache solvers) {
                Solver solver = solvers.copyFor(record);
                return (from, to, results) ->
                        items.subList((int) from, (int) to).forEach(item -> results.add(analysis.apply(solver, item)));
            }

            /** One case may be long, and its result large. */
            @Override
            long batchEnd(long from, long wanted) {
                return from + 1;
            }
        };
    }

    Accuracy accuracy() {
        return accuracy;
    }

    int threads() {
        return threads;
    }

    Solver solver(int record) {
        return Solver.of(records.get(record).get(), accuracy);
    }
}
