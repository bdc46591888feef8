package dev.powerconf.run.internal.method;

import dev.powerconf.run.internal.system.SolverClassLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a solver that calls {@code System.exit} from passing for a run that has ended well. */
public final class SolverExit {
    public static final String FAILURE = "the solver called System.exit; have it return, or throw an exception";

    private SolverExit() {}

    /** For a shutdown hook. It says whether the JVM is ending at the call of a solver, on its thread or on another. */
    public static boolean isCause(Thread solving, @Nullable ClassLoader loader) {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                                && frame.getMethodName().equals("exit")))
                .anyMatch(thread -> thread.getKey() == solving
                        || (!thread.getKey().getName().equals(solving.getName())
                                && loader instanceof SolverClassLoader own
                                && Stream.of(thread.getValue())
                                        .anyMatch(frame -> own.hasDefined(frame.getClassName()))));
    }

    /** A hook can change the status only by halting. */
    public static void halt(String where) {
        System.out.flush();
        System.err.println("error: " + where + FAILURE + ". The results so far are kept, and the rest are not solved");
        Runtime.getRuntime().halt(1);
    }
}
