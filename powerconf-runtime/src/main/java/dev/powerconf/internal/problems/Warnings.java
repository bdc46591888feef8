package dev.powerconf.internal.problems;

import dev.powerconf.Problem;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes each warning of a load to its listener once, whichever thread or instance meets it. */
public final class Warnings {
    /** A table with one doubtful unit in every row would bury everything else. */
    private static final int MOST = 100;

    private final @Nullable Consumer<Problem> listener;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();

    /** Without a listener, warnings go to standard error. */
    public Warnings(@Nullable Consumer<Problem> listener) {
        this.listener = listener;
    }

    public void warn(Origin origin, String path, String message) {
        if (seen.size() < MOST && seen.add(origin.source().name() + ":" + origin.start() + ":" + message)) {
            deliver(new Finding(origin, path, message).toProblem(Problem.Severity.WARNING, List.of()));
        }
    }

    /** A warner for one place. The path is printed only if there is a warning. */
    public Warner at(Origin origin, Object path) {
        return new Placed(this, origin, path);
    }

    private record Placed(Warnings warnings, Origin origin, Object path) implements Warner {
        @Override
        public void warn(String message) {
            warnings.warn(origin, path.toString(), message);
        }
    }

    private synchronized void deliver(Problem warning) {
        if (listener == null) {
            System.err.println(warning);
        } else {
            listener.accept(warning);
        }
    }
}
