package dev.powerconf.internal.problems;

import dev.powerconf.ConfigException;
import dev.powerconf.Location;
import dev.powerconf.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cause without a place. The stage that knows the place turns it into a {@link Finding}. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String cause;
    private final int start;
    private final int end;
    private final @Nullable String culprit;
    private final boolean pastLimit;

    public Fault(String cause) {
        this(cause, -1, -1, null, false);
    }

    static Fault pastLimit(String cause) {
        return new Fault(cause, -1, -1, null, true);
    }

    private Fault(String cause, int start, int end, @Nullable String culprit, boolean pastLimit) {
        super(cause, null, false, false);
        this.pastLimit = pastLimit;
        this.cause = cause;
        this.start = start;
        this.end = end;
        this.culprit = culprit;
    }

    @Override
    public String getMessage() {
        return cause;
    }

    /** Marks the characters of the expression at fault, unless a part of it is marked already. */
    public Fault at(int from, int to) {
        return start >= 0 ? this : new Fault(cause, from, to, culprit, pastLimit);
    }

    /** Blames a text, so that the problem can be reported once, where that text is written. */
    public Fault blaming(String text) {
        return new Fault(cause, start, end, text, pastLimit);
    }

    public Finding toFinding(Origin origin, String path, long axes) {
        return new Finding(origin, path, cause, axes, pastLimit);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public @Nullable String culprit() {
        return culprit;
    }

    /** For callers whose input is no file. */
    public ConfigException toException() {
        return toException("");
    }

    /** For a cause that concerns a whole file. */
    public ConfigException toException(String file) {
        return new ConfigException(
                List.of(new Problem(Problem.Severity.ERROR, new Location(file, 0, 0), "", cause, List.of())));
    }
}
