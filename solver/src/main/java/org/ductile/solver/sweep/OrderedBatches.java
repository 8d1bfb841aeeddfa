package org.ductile.solver.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;

/**
 * Computes batches of cases on several threads and delivers them in order. An instance runs once.
 *
 * <p>A case may cost microseconds or seconds, so each thread sizes its next batch from the time its last one took.
 */
final class OrderedBatches<B> {
    /** Long enough that handing over is free, short enough that the threads finish together. */
    private static final long BATCH_NANOS = 10_000_000;

    private static final long MAX_BATCH_CASES = 512;

    /** How far the threads may run ahead of one slow batch, beyond one batch each. It bounds the memory. */
    private static final int MAX_BATCHES_AHEAD = 64;

    private record Batch<B>(Span span, FutureTask<B> result) {}

    private final Deque<Span> unclaimed;
    private final LongBinaryOperator batchEnd;
    private final BlockingQueue<Batch<B>> claimed = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(MAX_BATCHES_AHEAD);
    private final long cases;

    OrderedBatches(List<Span> spans, LongBinaryOperator batchEnd) {
        this.unclaimed = new ArrayDeque<>(spans);
        this.batchEnd = batchEnd;
        this.cases = spans.stream().mapToLong(Span::size).sum();
    }

    /** Gives each thread a function from {@code workers}, and calls {@code action} on this thread. */
    void run(int threads, Supplier<Function<Span, B>> workers, BiConsumer<Span, ? super B> action) {
        ExecutorService pool = Executors.newCachedThreadPool(OrderedBatches::daemon);
        room.release(threads);
        try {
            for (int i = 0; i < Math.min(threads, cases); i++) {
                Function<Span, B> worker = workers.get();
                pool.execute(() -> work(worker));
            }
            long delivered = 0;
            while (delivered < cases) {
                Batch<B> batch = claimed.take();
                action.accept(batch.span(), Tasks.await(batch.result()));
                delivered += batch.span().size();
                room.release();
            }
        } catch (InterruptedException e) {
            throw Tasks.cancelled(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private void work(Function<Span, B> worker) {
        long size = 1;
        try {
            while (true) {
                room.acquire();
                Batch<B> batch = claim(size, worker);
                if (batch == null) {
                    return;
                }
                long start = System.nanoTime();
                batch.result().run();
                size = nextSize(batch.span().size(), System.nanoTime() - start);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** Takes about {@code size} of the next cases, or returns null if none are left. */
    private synchronized Batch<B> claim(long size, Function<Span, B> worker) {
        Span rest = unclaimed.poll();
        if (rest == null) {
            return null;
        }
        Span span = new Span(rest.from(), Math.min(rest.to(), batchEnd.applyAsLong(rest.from(), rest.from() + size)));
        if (span.to() < rest.to()) {
            unclaimed.push(new Span(span.to(), rest.to()));
        }
        Batch<B> batch = new Batch<>(span, new FutureTask<>(() -> worker.apply(span)));
        claimed.add(batch);
        return batch;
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
