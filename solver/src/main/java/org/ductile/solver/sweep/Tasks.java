package org.ductile.solver.sweep;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waiting for another thread's work as if it had been done on this one. */
final class Tasks {
    private Tasks() {}

    /** Returns the task's result, or throws what the task threw. */
    static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw cancelled(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    /** Keeps the thread's interrupt, and returns the exception that ends the study. */
    static CancellationException cancelled(InterruptedException cause) {
        Thread.currentThread().interrupt();
        CancellationException cancelled = new CancellationException("the study was interrupted");
        cancelled.initCause(cause);
        return cancelled;
    }
}
