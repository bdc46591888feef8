package dev.powerconf.run.internal.scripts;

import dev.powerconf.run.internal.slurm.JobArray;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes the shell text that runs the scripts of instances and keeps their records. A compute node needs no Java. */
public final class Supervisors {
    private Supervisors() {}

    /** What a local worker reads first. It answers with a line. */
    public static String worker() {
        return resource("record.sh") + resource("worker.sh");
    }

    /** Has a worker run the job of a claim. The braces keep it from acting on half of what a dying launcher sent. */
    public static String workerCall(RunRecord claim, Store store, List<String> shell, Path script) {
        return "{ pc_started='\"" + claim.started() + "\"' " + call(claim, store, shell, script) + "}\n";
    }

    /** Has a worker or a Slurm task run the job of a claim. */
    public static String call(RunRecord claim, Store store, List<String> shell, Path script) {
        String input = claim.input();
        StringBuilder call = new StringBuilder("pc_id=")
                .append(ToolScript.quote(claim.id()))
                .append(" pc_work=")
                .append(claim.work())
                .append(" pc_input=")
                .append(input == null ? "null" : "'\"" + input + "\"'")
                .append("\npc_record=")
                .append(ToolScript.quote(store.recordFile(claim.id())))
                .append("\npc_log=")
                .append(ToolScript.quote(store.log(claim.id())))
                .append("\npc_run");
        shell.forEach(word -> call.append(' ').append(ToolScript.quote(word)));
        return call.append(' ').append(ToolScript.quote(script)).append('\n').toString();
    }

    /**
     * The batch script of a job array.
     *
     * @param tasks the ids of the jobs in each task
     */
    public static String batch(JobArray.Launch launch, List<List<String>> tasks, Store store) {
        StringBuilder script = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
        for (int task = 0; task < tasks.size(); task++) {
            script.append("  " + task + ") set -- " + String.join(" ", tasks.get(task)) + " ;;\n");
        }
        return script + "esac\npc_attempt=" + launch.name()
                + "\npc_signal=" + launch.signal()
                + "\npc_withdrawn=" + ToolScript.quote(launch.withdrawal())
                + "\npc_jobs=" + ToolScript.quote(store.callFolder())
                + "\n\n" + resource("record.sh") + "\n" + resource("task.sh");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Supervisors.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
