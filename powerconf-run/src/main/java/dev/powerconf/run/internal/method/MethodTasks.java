package dev.powerconf.run.internal.method;

import dev.powerconf.Problem;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.fingerprint.Code;
import dev.powerconf.run.internal.journal.CodeNote;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tasks of a method's job arrays. Each input is written as it was bound, so a task never reads the config. */
final class MethodTasks<I> implements JobArray.Content {
    private final MethodJobs<I, ?> jobs;
    private final MethodSpec spec;
    private final Code code;
    private final SolverCall<I, ?> call;
    private @Nullable Path claims;

    MethodTasks(MethodJobs<I, ?> jobs, MethodSpec spec) {
        this.jobs = jobs;
        this.spec = spec;
        this.code = Objects.requireNonNull(jobs.code);
        this.call = new SolverCall<>(jobs.setup);
    }

    private byte[] input(int job) {
        byte[] json = call.json(jobs.inputs.get(job));
        if (!call.key(json).equals(jobs.identity(job))) {
            throw new Fault("the input of " + jobs.instance(job) + " is not the same each time that it is bound;"
                            + " has a file that it names just changed?")
                    .toException();
        }
        return json;
    }

    /** A task must be able to make the same record from what is written of it. */
    void check(List<Integer> due, Consumer<Problem> warnings) {
        for (int job : due) {
            byte[] json = input(job);
            try {
                if (!Arrays.equals(json, call.inputs().requireStable(json))) {
                    warnings.accept(
                            Nodes.warning("a constructor or a converter changes the last digits of an input each"
                                    + " time, so results from Slurm may differ that much from those of a local run"));
                }
            } catch (Fault fault) {
                throw new Fault("cannot hand the input of " + jobs.instance(job) + " to a Slurm task: "
                                + fault.getMessage())
                        .toException();
            }
        }
    }

    @Override
    public JobArray.Script script(String array, String signal, List<List<Integer>> tasks) {
        TaskFiles files = new TaskFiles(jobs.store, array);
        CodeNote.write(jobs.store.root(), code);
        new TaskOrder(spec, code.digest(), jobs.setup.names().home()).write(files.order());
        List<String> shares = new ArrayList<>();
        long offset = 0;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(files.inputs()))) {
            for (List<Integer> task : tasks) {
                shares.add(offset + " " + task.size());
                for (int job : task) {
                    byte[] key = (jobs.identity(job) + " ").getBytes(StandardCharsets.US_ASCII);
                    byte[] input = input(job);
                    out.write(key);
                    out.write(input);
                    out.write('\n');
                    offset += key.length + input.length + 1;
                }
            }
        } catch (IOException e) {
            throw Disk.failure("write", files.inputs(), e);
        }
        return new JobArray.Script(TaskScript.of(files, jobs.settings.folder.toAbsolutePath(), jobs.tool), shares);
    }

    @Override
    public void claim(String array, List<List<Integer>> tasks) {
        claims = null;
        claims = Claims.write(
                jobs.store,
                array,
                code.digest(),
                tasks.stream()
                        .map(task -> task.stream().map(jobs::identity).toList())
                        .toList());
    }

    @Override
    public void release() {
        if (claims != null) {
            Disk.delete(claims);
        }
    }
}
