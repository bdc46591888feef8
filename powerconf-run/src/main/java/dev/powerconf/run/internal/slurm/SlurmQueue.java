package dev.powerconf.run.internal.slurm;

import dev.powerconf.run.internal.system.Programs;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code squeue} says of job arrays, by their names. It needs no accounting database. */
public final class SlurmQueue {
    /** From "Job state codes" in squeue(1). In any other state a task may still run. */
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    /** Keeps the list of names within the length of one argument. */
    private static final int NAMES_AT_ONCE = 500;

    public record Task(String id, String state) {
        public boolean hasEnded() {
            return ENDED.contains(state);
        }
    }

    private final Set<String> expected;
    private final Set<String> asked = new HashSet<>();
    private final Map<String, Task> tasks = new HashMap<>();

    public SlurmQueue(Collection<String> expected) {
        this.expected = new LinkedHashSet<>(expected);
    }

    /** Returns null where Slurm has forgotten the task. Where Slurm does not answer, it throws. */
    public synchronized @Nullable Task find(String name, long task) {
        if (!asked.contains(name)) {
            ask(Stream.concat(Stream.of(name), expected.stream())
                    .distinct()
                    .filter(each -> !asked.contains(each))
                    .limit(NAMES_AT_ONCE)
                    .toList());
        }
        return tasks.get(name + "|" + task);
    }

    private void ask(List<String> names) {
        ProcessBuilder squeue = Programs.builder(List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--format=%i|%T|%j|%K",
                "--name=" + String.join(",", names)));
        // The user's default filters would hide tasks, which would then pass for lost.
        squeue.environment().keySet().removeIf(variable -> variable.startsWith("SQUEUE_"));
        Programs.output(squeue)
                .lines()
                .map(line -> line.strip().split("\\|", 3))
                .filter(fields -> fields.length == 3)
                .forEach(fields -> tasks.put(fields[2], new Task(fields[0], fields[1])));
        asked.addAll(names);
    }
}
