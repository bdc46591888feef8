package dev.powerconf.run.internal.tasks;

import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.run.internal.journal.CodeNote;
import dev.powerconf.run.internal.journal.Key;
import dev.powerconf.run.internal.method.MethodTool;
import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.solving.Bench;
import dev.powerconf.run.internal.solving.Trial;
import dev.powerconf.run.internal.store.Store;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tasks of a method's job arrays. Each input is written as it was bound, so a task never reads the config. */
final class MethodTasks<I> implements JobArray.Content<MethodTasks.Share> {
    /** One instance, as it is given to a task. */
    record Share(int position, Key key) {}

    private final Sweep sweep;
    private final MethodTool tool;
    private final Trial<I, ?> trial;
    private final Bench<I, ?> bench;
    private final Path folder;
    private @Nullable Path claims;

    MethodTasks(Sweep sweep, MethodTool tool, Trial<I, ?> trial, Path folder) {
        this.sweep = sweep;
        this.tool = tool;
        this.trial = trial;
        this.bench = new Bench<>(trial.setup());
        this.folder = folder;
    }

    private byte[] input(Share share) {
        byte[] json =
                bench.json(sweep.get(share.position).as(trial.setup().recipe().input()));
        if (!bench.key(json).equals(share.key)) {
            throw new Fault("the input of " + sweep.get(share.position) + " is not the same each time that it is bound;"
                            + " has a file that it names just changed?")
                    .toException();
        }
        return json;
    }

    /** A task must be able to make the same record from what is written of it. */
    void check(List<Share> due, Consumer<Problem> warnings) {
        for (Share share : due) {
            byte[] json = input(share);
            try {
                if (!Arrays.equals(json, bench.inputs().requireStable(json))) {
                    warnings.accept(
                            Nodes.warning("a constructor or a converter changes the last digits of an input each"
                                    + " time, so results from Slurm may differ that much from those of a local run"));
                }
            } catch (Fault fault) {
                throw new Fault("cannot hand the input of " + sweep.get(share.position) + " to a Slurm task: "
                                + fault.getMessage())
                        .toException();
            }
        }
    }

    @Override
    public String batchScript(JobArray.Launch launch, List<List<Share>> tasks) {
        Store store = tool.store();
        TaskFiles files = new TaskFiles(store, launch.name());
        CodeNote.write(store.root(), trial.stored().code());
        new Order(
                        tool.spec(),
                        trial.stored().code().digest(),
                        trial.setup().names().home())
                .write(files.order());
        Disk.createFolder(store.logFolder());
        List<String> shares = new ArrayList<>();
        long offset = 0;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(files.inputs()))) {
            for (List<Share> task : tasks) {
                shares.add(offset + " " + task.size());
                for (Share share : task) {
                    byte[] key = (share.key + " ").getBytes(StandardCharsets.US_ASCII);
                    byte[] input = input(share);
                    out.write(key);
                    out.write(input);
                    out.write('\n');
                    offset += key.length + input.length + 1;
                }
            }
        } catch (IOException e) {
            throw Disk.failure("write", files.inputs(), e);
        }
        return TaskScript.of(launch, files, folder, tool.name(), shares);
    }

    @Override
    public void claim(String name, List<List<Share>> tasks) {
        claims = null;
        claims = Claims.write(
                tool.store(),
                name,
                trial.stored().code().digest(),
                tasks.stream()
                        .map(task -> task.stream().map(Share::key).toList())
                        .toList());
    }

    @Override
    public void release() {
        if (claims != null) {
            Disk.delete(claims);
        }
    }
}
