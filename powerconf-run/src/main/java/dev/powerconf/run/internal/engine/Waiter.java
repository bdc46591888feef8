package dev.powerconf.run.internal.engine;

import dev.powerconf.ConfigException;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.slurm.Polling;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.system.Pause;
import dev.powerconf.run.internal.tools.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Waits for jobs. It looks at their records often, and asks Slurm, which alone knows of lost tasks, seldom. */
final class Waiter {
    private final Jobs jobs;
    private final Polling polling;
    /** When Slurm first failed to answer; null while it does. */
    private @Nullable Long silentSince;

    Waiter(Jobs jobs) {
        this.jobs = jobs;
        this.polling = jobs.settings.polling;
    }

    List<JobStatus> await() {
        Pause betweenLooks = new Pause();
        Pause betweenQuestions = polling.pause();
        List<JobStatus> statuses = null;
        while (true) {
            SlurmQueue queue = jobs.slurm.queue();
            long nextQuestion = System.nanoTime() + betweenQuestions.next().toNanos();
            try {
                do {
                    statuses = Engine.status(jobs, queue);
                    silentSince = null;
                    if (isOver(statuses) || !betweenLooks.take()) {
                        return statuses;
                    }
                } while (System.nanoTime() - nextQuestion < 0);
            } catch (ConfigException failure) {
                if (!queue.isUnanswered()) {
                    throw failure;
                }
                endure(failure.problems().get(0).message());
                if (!betweenQuestions.take()) {
                    if (statuses == null) {
                        throw failure;
                    }
                    return statuses;
                }
            }
        }
    }

    private boolean isOver(List<JobStatus> statuses) {
        long watched = statuses.stream().filter(JobStatus::canBeWatched).count();
        jobs.settings.progress.update(statuses.size() - watched, statuses.size());
        return watched == 0;
    }

    private void endure(String complaint) {
        long seconds = polling.longestOutage().toSeconds();
        if (silentSince == null) {
            silentSince = System.nanoTime();
            jobs.warnings.notice(Nodes.warning(complaint + "\n  trying again for up to " + seconds + " s"));
        } else if (System.nanoTime() - silentSince > polling.longestOutage().toNanos()) {
            throw new Fault(complaint + "\n  Slurm has not answered for " + seconds
                            + " s; the jobs are left as they are, and --resume --wait waits for them again")
                    .toException();
        }
    }
}
