package org.ductile.solver.sweep;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;

/**
 * Computes batches of cases on several threads and delivers them in order. An instance runs once.
 *
 * <p>A case may cost microseconds or seconds, so each thread sizes its next batch from the time its last one took. If
 * the cases turn out far costlier, it hands the rest back: no thread holds much work that a kill would lose.
 */
final class OrderedBatches<B> {
    /** Long enough that handing over is free, short enough that the threads finish together. */
    private static final long BATCH_NANOS = 10_000_000;

    private static final long MAX_BATCH_NANOS = 10 * BATCH_NANOS;
    private static final long MAX_BATCH_CASES = 512;

    /** How many batches may wait behind a slow one, or for a slow reader. It bounds the memory. */
    private static final int MAX_BATCHES_AHEAD = 64;

    /** Some cases, and what became of them. */
    record Batch<B>(Span span, B result) {}

    /** One thread's means of working. */
    interface Worker<B> {
        /** Runs the span, or only its start if {@link System#nanoTime} passes the deadline. */
        Batch<B> run(Span span, long deadline);
    }

    /** Cases that follow {@code place} others in the order of delivery. */
    private record Piece(long place, Span span) {}

    private final LongBinaryOperator batchEnd;
    private final Queue<Piece> unclaimed = new PriorityQueue<>(Comparator.comparingLong(Piece::place));
    private final Map<Long, Future<Batch<B>>> finishedByPlace = new HashMap<>();
    private final long cases;
    private long awaitedPlace;

    OrderedBatches(List<Span> spans, LongBinaryOperator batchEnd) {
        this.batchEnd = batchEnd;
        long place = 0;
        for (Span span : spans) {
            unclaimed.add(new Piece(place, span));
            place += span.size();
        }
        this.cases = place;
    }

    /** Gives each thread one of {@code workers}, and calls {@code action} on this thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // A case's failure reaches this thread in its batch.
    void run(int threads, Supplier<Worker<B>> workers, BiConsumer<Span, ? super B> action) {
        ExecutorService pool = Executors.newCachedThreadPool(OrderedBatches::daemon);
        try {
            for (int i = 0; i < Math.min(threads, cases); i++) {
                Worker<B> worker = workers.get();
                pool.submit(() -> work(worker));
            }
            long delivered = 0;
            while (delivered < cases) {
                Batch<B> batch = Tasks.await(take(delivered));
                action.accept(batch.span(), batch.result());
                delivered += batch.span().size();
            }
        } catch (InterruptedException e) {
            throw Tasks.cancelled(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Goes on until the thread is interrupted or a case fails. */
    private void work(Worker<B> worker) {
        long size = 1;
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Piece piece = claim(size);
                long start = System.nanoTime();
                FutureTask<Batch<B>> batch = new FutureTask<>(() -> worker.run(piece.span(), start + MAX_BATCH_NANOS));
                batch.run();
                long nanos = System.nanoTime() - start;
                size = nextSize(handIn(piece, batch), nanos);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** Takes about {@code size} of the first cases that nobody has. Those that are awaited need no room. */
    private synchronized Piece claim(long size) throws InterruptedException {
        while (unclaimed.isEmpty()
                || (finishedByPlace.size() >= MAX_BATCHES_AHEAD
                        && unclaimed.element().place() != awaitedPlace)) {
            wait();
        }
        Piece first = unclaimed.remove();
        long from = first.span().from();
        long to = Math.min(first.span().to(), batchEnd.applyAsLong(from, from + size));
        handBack(first, to);
        return new Piece(first.place(), new Span(from, to));
    }

    /** Returns how many of the piece's cases the batch holds. */
    private synchronized long handIn(Piece piece, Future<Batch<B>> batch) {
        finishedByPlace.put(piece.place(), batch);
        notifyAll();
        Span done = Tasks.await(batch).span();
        handBack(piece, done.to());
        return done.size();
    }

    private void handBack(Piece piece, long from) {
        Span span = piece.span();
        if (from < span.to()) {
            unclaimed.add(new Piece(piece.place() + from - span.from(), new Span(from, span.to())));
        }
    }

    private synchronized Future<Batch<B>> take(long place) throws InterruptedException {
        awaitedPlace = place;
        notifyAll();
        while (!finishedByPlace.containsKey(place)) {
            wait();
        }
        return finishedByPlace.remove(place);
    }

    private static long nextSize(long size, long nanos) {
        long fitting = size * BATCH_NANOS / Math.max(1, nanos);
        return Math.max(1, Math.min(fitting, Math.min(4 * size, MAX_BATCH_CASES)));
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "ductile-study");
        thread.setDaemon(true);
        return thread;
    }
}
