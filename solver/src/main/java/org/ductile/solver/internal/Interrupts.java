package org.ductile.solver.internal;

import java.util.concurrent.CancellationException;

/** Lets another thread stop an analysis. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws if this thread has been interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the analysis was interrupted");
        }
    }
}
