package dev.powerconf.export;

/**
 * Hears how far the writing or the running of a sweep has come. Calls come from any thread, one at a time.
 *
 * <pre>{@code
 * Output.to(folder).onProgress((done, total) -> System.err.println(done + " of " + total));
 * }</pre>
 */
@FunctionalInterface
public interface Progress {
    /** Takes the number of files that are written, or of runs that have ended well or badly, and the number of all. */
    void update(long done, long total);
}
