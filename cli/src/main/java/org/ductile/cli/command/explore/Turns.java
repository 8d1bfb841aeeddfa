package org.ductile.cli.command.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * Lets a page's newer request stop its older one, by interrupting the thread that answers it. Requests are numbered,
 * since they may arrive out of order.
 */
final class Turns {
    private final Map<String, Turn> latest = new HashMap<>();

    /** Takes a turn for the calling thread. A request that names no page stops nothing. */
    synchronized Turn take(String address, Query query) {
        Turn turn = new Turn(query.index("turn"));
        query.text("page").map(page -> address + " " + page).ifPresent(asker -> {
            Turn other = latest.getOrDefault(asker, turn);
            if (other.number > turn.number) {
                throw new CancellationException("A newer request has cancelled this one.");
            }
            if (other != turn && other.running) {
                other.thread.interrupt();
            }
            latest.put(asker, turn);
        });
        return turn;
    }

    final class Turn implements AutoCloseable {
        private final Thread thread = Thread.currentThread();
        private final int number;
        private boolean running = true;

        private Turn(int number) {
            this.number = number;
        }

        /** The thread goes on to other requests, which must not be stopped in this one's place. */
        @Override
        public void close() {
            synchronized (Turns.this) {
                running = false;
                Thread.interrupted();
            }
        }
    }
}
