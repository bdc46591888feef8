package dev.powerconf.run.internal.local;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The workers of one run, which an interrupt ends together. Thread-safe. */
final class Crew {
    private final Set<Worker> workers = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    /** Ask {@link #isStopping} afterwards: a stop may have missed the new worker. */
    Worker hire() throws IOException {
        Worker worker = Worker.start();
        workers.add(worker);
        return worker;
    }

    void dismiss(Worker worker) {
        worker.close();
        // A stop needs it, to find what its job has left in its session.
        if (!stopping) {
            workers.remove(worker);
        }
    }

    boolean isStopping() {
        return stopping;
    }

    void stop() {
        stopping = true;
        Worker.end(List.copyOf(workers));
    }
}
