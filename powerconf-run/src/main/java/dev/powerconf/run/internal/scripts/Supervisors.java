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

/** Writes the shell text that runs the scripts of jobs and keeps their records. A compute node needs no Java. */
public final class Supervisors {
    private Supervisors() {}

    /** What a local shell reads first. It answers with a line. */
    public static String worker() {
        return resource("record.sh") + resource("files.sh") + resource("worker.sh");
    }

    /** Has a local shell make a call. The braces keep it from acting on half of what a dying launcher sent. */
    public static String workerCall(RunRecord claim, String call) {
        return "{ pc_started='\"" + claim.text("started") + "\"' " + call + "}\n";
    }

    /** Has a local shell or a Slurm task run the job of a claim. */
    public static String call(RunRecord claim, Store store, FileChecks checks, List<String> shell, Path script) {
        return "pc_id=" + Programs.quote(claim.id()) + " pc_work=" + Programs.quote(claim.work())
                + " pc_input=" + Programs.quote(Json.write(claim.fields().get("input")))
                + " pc_signature=" + Programs.quote(claim.signature())
                + "\npc_claim=" + Programs.quote(claim.json(RunRecord.OF_CLAIM))
                + "\npc_files_left=" + Programs.quote(claim.json(List.of(RunRecord.RESULTS)))
                + "\npc_record=" + Programs.quote(store.recordFile(claim.id()))
                + "\npc_log=" + Programs.quote(store.log(claim.id()))
                + "\npc_files() {\n" + checks + ":\n}"
                + "\npc_run " + shell.stream().map(Programs::quote).collect(Collectors.joining(" "))
                + " " + Programs.quote(script) + "\n";
    }

    /** What a Slurm task runs, with the ids of its jobs as arguments. */
    public static String task(String array, String signal, Store store) {
        return "pc_attempt=" + array + "\npc_signal=" + signal + "\npc_jobs=" + Programs.quote(store.callFolder())
                + "\npc_submitted=" + Programs.quote(store.slurmFolder().resolve(array + ".sh")) + "\n\n"
                + resource("record.sh") + "\n" + resource("files.sh") + "\n" + resource("task.sh");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Supervisors.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
