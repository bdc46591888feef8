package dev.powerconf.internal.problems;

import dev.powerconf.ConfigException;
import dev.powerconf.Problem;
import java.util.List;

/**
 * A cause with its place, before the instances that it spoils are known.
 *
 * @param axes one bit for each axis that the cause depends on
 * @param pastLimit whether the work was stopped by a limit, and so was probably long
 */
public record Finding(Origin origin, String path, String message, long axes, boolean pastLimit) {
    public Finding(Origin origin, String path, String message, long axes) {
        this(origin, path, message, axes, false);
    }

    public Finding(Origin origin, String path, String message) {
        this(origin, path, message, 0);
    }

    /** Findings with one key have one cause, though a file be included twice or a message quote a swept value. */
    public String key() {
        String subject = path.substring(path.lastIndexOf('/') + 1);
        boolean numbered = !subject.isEmpty() && Character.isDigit(subject.charAt(0));
        return origin.source().name() + ":" + origin.start() + ":"
                + (path.isEmpty() ? message : numbered ? "" : subject);
    }

    public Problem toProblem(Problem.Severity severity, List<String> moreDetails) {
        List<String> details = origin.details();
        details.addAll(moreDetails);
        return new Problem(severity, origin.location(), path, message, details);
    }

    public ConfigException toException() {
        return new ConfigException(List.of(toProblem(Problem.Severity.ERROR, List.of())));
    }
}
