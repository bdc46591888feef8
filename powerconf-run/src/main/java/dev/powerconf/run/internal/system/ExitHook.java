package dev.powerconf.run.internal.system;

/** Something to do if the JVM ends before this is removed. */
public final class ExitHook {
    private final Thread thread;

    public ExitHook(Runnable action) {
        thread = new Thread(action);
        try {
            Runtime.getRuntime().addShutdownHook(thread);
        } catch (IllegalStateException shuttingDown) {
            // The caller is a hook itself, and the JVM waits for it.
        }
    }

    public void remove() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }
}
