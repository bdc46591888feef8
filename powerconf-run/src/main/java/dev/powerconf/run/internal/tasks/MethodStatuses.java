package dev.powerconf.run.internal.tasks;

import dev.powerconf.run.Run;
import dev.powerconf.run.internal.journal.Journal;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.journal.Place;
import dev.powerconf.run.internal.slurm.SlurmQueue;
import dev.powerconf.run.internal.solving.Keeper;
import dev.powerconf.run.internal.solving.Trial;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.study.JobStatus;
import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds where each instance of a method stands, from its stored lines and from the Slurm task that was given it. */
final class MethodStatuses {
    private final Trial<?, ?> trial;
    private final Store store;
    private final String code;

    /** By position. */
    private final List<Key> keys = new ArrayList<>();

    /** The keys under the code of the last submission, where that was another: its tasks will fail, and say why. */
    private final List<Key> earlierKeys = new ArrayList<>();

    private Claims claims;

    MethodStatuses(Trial<?, ?> trial, Store store) {
        this.trial = trial;
        this.store = store;
        this.code = trial.stored().code().digest();
        this.claims = new Claims(store);
        String earlier = claims.latestCode();
        Key.Maker now = new Key.Maker(code);
        Key.Maker before = earlier == null || earlier.equals(code) ? null : new Key.Maker(earlier);
        trial.forEachInput((input, position) -> {
            keys.add(now.of(input));
            if (before != null) {
                earlierKeys.add(before.of(input));
            }
        });
    }

    Key key(int position) {
        return keys.get(position);
    }

    private long place(int position) {
        return trial.stored().journal().index().get(keys.get(position));
    }

    private Claims.@Nullable Claim claim(int position) {
        Claims.Claim own = claims.of(keys.get(position));
        return own != null || earlierKeys.isEmpty() ? own : claims.of(earlierKeys.get(position));
    }

    /** Whether a task that is queued or running will give it a result. */
    boolean isOnSlurm(int position, JobStatus status) {
        return status.isActive() && claims.of(keys.get(position)) != null;
    }

    /** Needs the lock, where there is one. */
    List<JobStatus> read(SlurmQueue queue) {
        claims = new Claims(store);
        Journal journal = trial.stored().journal();
        journal.refresh();
        Map<Claims.Claim, Optional<SlurmQueue.Task>> tasks = new HashMap<>();
        for (int position = 0; position < keys.size(); position++) {
            Claims.Claim claim = Place.isDone(place(position)) ? null : claim(position);
            if (claim != null) {
                tasks.computeIfAbsent(
                        claim, own -> Optional.ofNullable(queue.find(own.files().array(), own.task())));
            }
        }
        // A task that has ended may have written its last lines since they were read.
        journal.refresh();
        LongFunction<? extends Keeper.Kept<?>> reader = trial.readers().get();
        Set<Claims.Claim> begun = new HashSet<>();
        List<JobStatus> statuses = new ArrayList<>();
        for (int position = 0; position < keys.size(); position++) {
            long place = place(position);
            Claims.Claim claim = claim(position);
            Keeper.Kept<?> failed = Place.isFailed(place) ? reader.apply(place) : null;
            if (claim == null || Place.isDone(place) || (failed != null && isLaterThan(failed, claim))) {
                statuses.add(of(place, failed));
            } else {
                statuses.add(ofTask(
                        claim, tasks.getOrDefault(claim, Optional.empty()).orElse(null), begun.add(claim)));
            }
        }
        return statuses;
    }

    /** Its own task's counts by name, since the clock of a node may be behind. */
    private static boolean isLaterThan(Keeper.Kept<?> failed, Claims.Claim claim) {
        String file = String.valueOf(Objects.requireNonNull(failed.file()).getFileName());
        return file.contains("-" + claim.files().writer(claim.task()) + ".") || file.compareTo(claim.time()) > 0;
    }

    static JobStatus of(long place, Keeper.@Nullable Kept<?> failed) {
        if (failed != null) {
            return JobStatus.failed(Objects.requireNonNull(failed.failure())
                    .lines()
                    .limit(2)
                    .map(String::strip)
                    .collect(Collectors.joining(" ")));
        }
        return Place.isDone(place) ? JobStatus.DONE : JobStatus.UNTRIED;
    }

    /** @param first whether it is the first of the task's instances that has no line yet, and so the one at work */
    private JobStatus ofTask(Claims.Claim claim, SlurmQueue.@Nullable Task task, boolean first) {
        boolean current = claim.code().equals(code);
        if (task != null && !task.hasEnded()) {
            return new JobStatus(
                    current && first && task.state().equals("RUNNING") ? Run.State.RUNNING : Run.State.PENDING,
                    JobStatus.Place.SLURM,
                    "Slurm task " + task.id() + (current ? "" : ", which was submitted with other code"));
        }
        String refusal = Disk.read(claim.files().refusal(claim.task()));
        if (refusal != null) {
            return JobStatus.failed(refusal);
        }
        return current ? JobStatus.ofEndedTask(task) : JobStatus.UNTRIED;
    }

    /** Null where it has never been given to a task. */
    @Nullable
    Path log(int position) {
        Claims.Claim claim = claim(position);
        return claim == null ? null : claim.files().log(claim.task());
    }

    /** Without reading anything again. */
    @Nullable
    Path resultFile(int position) {
        return place(position) == Place.NONE ? null : trial.stored().journal().file(place(position));
    }
}
