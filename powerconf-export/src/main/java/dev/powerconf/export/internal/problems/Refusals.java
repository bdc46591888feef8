package dev.powerconf.export.internal.problems;

import dev.powerconf.ConfigException;
import dev.powerconf.Problem;
import java.util.ArrayList;
import java.util.List;

/** Gathers the refusals of many values, so that one report names them all. */
public final class Refusals {
    private static final int MOST_REPORTED = 50;

    private final List<Problem> problems = new ArrayList<>();

    /** Does some work, and keeps its refusal for later. */
    public void attempt(Runnable work) {
        if (problems.size() < MOST_REPORTED) {
            try {
                work.run();
            } catch (ConfigException e) {
                problems.addAll(e.problems());
            }
        }
    }

    public void throwIfAny() {
        if (!problems.isEmpty()) {
            throw new ConfigException(problems);
        }
    }
}
