package dev.powerconf.run.internal.cluster;

import dev.powerconf.ConfigException;
import dev.powerconf.export.Progress;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.slurm.Polling;
import dev.powerconf.run.internal.slurm.Slurm;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.study.JobStatus;
import dev.powerconf.run.internal.system.Pause;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.RunWarnings;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Waits for jobs. It looks at their records often, and asks Slurm, which alone knows of lost tasks, seldom. */
public final class Waiter {
    private final Slurm slurm;
    private final RunWarnings warnings;
    private final Progress progress;
    private final Polling polling;
    /** When Slurm first failed to answer; null while it does. */
    private @Nullable Long silentSince;

    public Waiter(Slurm slurm, RunWarnings warnings, Progress progress) {
        this.slurm = slurm;
        this.warnings = warnings;
        this.progress = progress;
        this.polling = slurm.polling();
    }

    /** {@code arrays} gives those that {@code look} is likely to ask about, so that Slurm is asked once for all. */
    public List<JobStatus> await(Supplier<List<String>> arrays, Function<SlurmQueue, List<JobStatus>> look) {
        Pause betweenLooks = new Pause();
        Pause betweenQuestions = polling.pause();
        List<JobStatus> statuses = null;
        while (true) {
            SlurmQueue queue = slurm.queue(arrays.get());
            long nextQuestion = System.nanoTime() + betweenQuestions.next().toNanos();
            try {
                do {
                    statuses = look.apply(queue);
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
        progress.update(statuses.size() - watched, statuses.size());
        return watched == 0;
    }

    private void endure(String complaint) {
        long seconds = polling.longestOutage().toSeconds();
        if (silentSince == null) {
            silentSince = System.nanoTime();
            warnings.notice(Nodes.warning(complaint + "\n  trying again for up to " + seconds + " s"));
        } else if (System.nanoTime() - silentSince > polling.longestOutage().toNanos()) {
            throw new Fault(complaint + "\n  Slurm has not answered for " + seconds
                            + " s; the jobs are left as they are, and --resume --wait waits for them again")
                    .toException();
        }
    }
}
