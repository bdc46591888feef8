package dev.powerconf.run;

import dev.powerconf.Instance;
import dev.powerconf.run.internal.engine.JobDescription;
import dev.powerconf.run.internal.engine.JobStatus;
import dev.powerconf.run.internal.engine.Jobs;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Where one instance stands with one tool, at the time of asking.
 *
 * <pre>{@code
 * for (Run run : runner.status()) {
 *     if (run.state() == Run.State.FAILED) {
 *         System.err.println(run.instance() + ": " + run.detail() + "; see " + run.log());
 *     }
 * }
 * }</pre>
 */
public final class Run {
    /** How far an instance has come. */
    public enum State {
        /** Its latest attempt succeeded. */
        DONE,
        /** Its latest attempt failed, or was cut off. */
        FAILED,
        /** It has started and not ended. */
        RUNNING,
        /** It has never been started, waits in Slurm's queue, or is stale. */
        PENDING
    }

    private final Instance instance;
    private final Jobs jobs;
    private final int job;
    private final JobStatus status;

    Run(Instance instance, Jobs jobs, int job, JobStatus status) {
        this.instance = instance;
        this.jobs = jobs;
        this.job = job;
        this.status = status;
    }

    /** Returns the instance. */
    public Instance instance() {
        return instance;
    }

    /** Returns how far it has come. */
    public State state() {
        return status.state();
    }

    /** Returns whether it has succeeded, but something that it was made from has changed since. It is then pending. */
    public boolean isStale() {
        return status.isStale();
    }

    /** Returns why it failed, why it is stale or where it runs, for people to read; else nothing. */
    public String detail() {
        return status.detail();
    }

    /** Returns the folder that its job runs in. */
    public Path folder() {
        return jobs.folder(job);
    }

    /** Returns the file that takes the output of its latest attempt. It exists once the instance has started. */
    public Path log() {
        return jobs.log(job);
    }

    /** Returns at most so many lines from the end of its log; for a method, from the start of its failure. */
    public List<String> excerpt(int lines) {
        return jobs.endOfLog(job, lines);
    }

    /**
     * Returns its state and the reason for it, its folder, its script, what it was made from, and the end of its log.
     */
    public String describe() {
        return jobs.tool + " " + instance + "\n" + JobDescription.of(jobs, job, status);
    }

    /** Returns the state, the swept values and the detail, such as {@code failed #1: /k = 3 (exit status 3)}. */
    @Override
    public String toString() {
        return state().name().toLowerCase(Locale.ROOT) + " " + instance
                + (detail().isEmpty() ? "" : " (" + detail() + ")");
    }
}
