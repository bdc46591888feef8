package dev.powerconf.run.internal.scripts;

import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Json;
import dev.powerconf.run.internal.system.Programs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the shell text that runs the scripts of instances and keeps their records. A compute node needs no Java. */
public final class Supervisors {
    private Supervisors() {}

    /** What a local worker reads first. It answers with a line. */
    public static String worker() {
        return resource("record.sh") + resource("worker.sh");
    }

    /** Has a worker run the job of a claim. The braces keep it from acting on half of what a dying launcher sent. */
    public static String workerCall(RunRecord claim, Store store, List<String> shell, Path script) {
        return "{ pc_started='\"" + claim.text("started") + "\"' " + call(claim, store, shell, script) + "}\n";
    }

    /** Has a worker or a Slurm task run the job of a claim. */
    public static String call(RunRecord claim, Store store, List<String> shell, Path script) {
        return "pc_id=" + Programs.quote(claim.id()) + " pc_work=" + Programs.quote(claim.work())
                + " pc_input=" + Programs.quote(Json.write(claim.fields().get("input")))
                + "\npc_record=" + Programs.quote(store.recordFile(claim.id()))
                + "\npc_log=" + Programs.quote(store.log(claim.id()))
                + "\npc_run " + shell.stream().map(Programs::quote).collect(Collectors.joining(" "))
                + " " + Programs.quote(script) + "\n";
    }

    /** What a Slurm task runs, with the ids of its jobs as arguments. */
    public static String task(String array, String signal, Path callFolder) {
        return "pc_attempt=" + array + "\npc_signal=" + signal + "\npc_jobs=" + Programs.quote(callFolder) + "\n\n"
                + resource("record.sh") + "\n" + resource("task.sh");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Supervisors.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
