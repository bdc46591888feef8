package dev.powerconf.run.internal.slurm;

import dev.powerconf.ConfigTree;
import java.nio.file.Path;
import java.util.List;

/**
 * A job array that is to be submitted.
 *
 * @param tool the node that asks for the resources, for errors
 * @param tasks what each task is to work on
 */
public record JobArray<T>(ConfigTree tool, Resources resources, List<List<T>> tasks) {
    /**
     * What a batch script must know.
     *
     * @param name of the array, unique
     * @param signal what Slurm will send to the batch shell alone, for it to pass on; empty for none
     * @param withdrawal if this file exists when a task starts, the task must run nothing
     */
    public record Launch(String name, String signal, Path withdrawal) {}

    /** What the tasks run, and how its records are kept. */
    public interface Content<T> {
        String batchScript(Launch launch, List<List<T>> tasks);

        /** Notes that the array has these, before Slurm hears of it. */
        void claim(String name, List<List<T>> tasks);

        /** Takes back the last claim, or as much as was made of it. */
        void release();
    }

    int instances() {
        return tasks.stream().mapToInt(List::size).sum();
    }
}
