package org.ductile.solver.sweep;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.ductile.solver.Solver;

/** The few records that the threads are working on, each loaded and prepared once for all of them. */
final class SolverCache {
    private final Suite suite;
    private final Map<Integer, FutureTask<Solver>> recent = new LinkedHashMap<>();

    SolverCache(Suite suite) {
        this.suite = suite;
    }

    /** Returns a solver for the calling thread alone. */
    Solver copyFor(int record) {
        FutureTask<Solver> loading = task(record);
        loading.run();
        if (!loading.isDone() && record + 1 < suite.size()) {
            // Another thread is loading this record: read ahead rather than wait.
            task(record + 1).run();
        }
        return Tasks.await(loading).copy();
    }

    private synchronized FutureTask<Solver> task(int record) {
        FutureTask<Solver> task = recent.computeIfAbsent(record, index -> new FutureTask<>(() -> suite.solver(index)));
        if (recent.size() - 1 > suite.threads()) {
            recent.remove(recent.keySet().iterator().next());
        }
        return task;
    }
}
