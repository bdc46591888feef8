package dev.powerconf.run.internal.slurm;

import dev.powerconf.ConfigTree;
import java.util.List;

/**
 * A job array that is to be submitted.
 *
 * @param tool the node that asks for the resources, for errors
 * @param tasks the numbers of the jobs in each task
 */
public record JobArray(ConfigTree tool, Resources resources, List<List<Integer>> tasks) {
    /** The shell text that every task runs, and the arguments of each. */
    public record Script(String body, List<String> arguments) {}

    /** What the tasks run, and how its records are kept. */
    public interface Content {
        /** The signal is what Slurm will send to the batch shell alone, for it to pass on; empty for none. */
        Script script(String array, String signal, List<List<Integer>> tasks);

        /** Notes that the array has these, before Slurm hears of it. */
        void claim(String array, List<List<Integer>> tasks);

        /** Takes back the last claim, or as much as was made of it. */
        void release();
    }

    int instances() {
        return tasks.stream().mapToInt(List::size).sum();
    }
}
