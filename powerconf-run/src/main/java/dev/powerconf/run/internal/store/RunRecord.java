package dev.powerconf.run.internal.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.powerconf.internal.problems.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The latest attempt at one instance. A launcher writes it as its claim, and from then on whatever runs the job does.
 * The format is described in {@code docs/running.md}.
 *
 * @param input the digest of the rendered file; null where there is none, and in the records of 1.0.0
 * @param attempt unique to one start of this instance: a local worker's name, or a job array's
 * @param slurmTask the task in that array; null for a local run
 */
public record RunRecord(
        String id,
        String work,
        @Nullable String input,
        String attempt,
        Stage stage,
        String reason,
        String host,
        @Nullable Long pid,
        @Nullable Long slurmTask,
        @Nullable Long exitStatus,
        @Nullable String started,
        @Nullable String ended) {
    private static final String VERSION = "1";
    private static final JsonFactory JSON = new JsonFactory();

    public enum Stage {
        QUEUED,
        RUNNING,
        DONE,
        FAILED;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A record of a new attempt, to be made {@link #queued}, {@link #running} or {@link #failed}. */
    public static RunRecord of(String id, String work, @Nullable String input, String attempt) {
        return new RunRecord(id, work, input, attempt, Stage.QUEUED, "", "", null, null, null, null, null);
    }

    public RunRecord queued(long task) {
        return new RunRecord(id, work, input, attempt, Stage.QUEUED, "", "", null, task, null, null, null);
    }

    public RunRecord running(String onHost, long process) {
        return new RunRecord(id, work, input, attempt, Stage.RUNNING, "", onHost, process, null, null, now(), null);
    }

    public RunRecord exited(long status) {
        return status == 0 ? end(Stage.DONE, "", status) : end(Stage.FAILED, "exit status " + status, status);
    }

    public RunRecord failed(String why) {
        return end(Stage.FAILED, why, null);
    }

    private RunRecord end(Stage last, String why, @Nullable Long status) {
        return new RunRecord(id, work, input, attempt, last, why, host, pid, slurmTask, status, started, now());
    }

    private static String now() {
        return Instant.ofEpochSecond(System.currentTimeMillis() / 1000).toString();
    }

    public boolean hasEnded() {
        return stage == Stage.DONE || stage == Stage.FAILED;
    }

    String toJson() {
        return "{\"version\": " + VERSION + ", \"id\": " + quoted(id) + ", \"work\": " + quoted(work)
                + ", \"input\": " + quoted(input) + ", \"attempt\": " + quoted(attempt)
                + ", \"state\": " + quoted(stage.word()) + ", \"reason\": " + quoted(reason)
                + ", \"host\": " + quoted(host) + ", \"pid\": " + pid + ", \"slurm_task\": " + slurmTask
                + ", \"slurm_job\": null, \"exit_status\": " + exitStatus + ", \"started\": " + quoted(started)
                + ", \"ended\": " + quoted(ended) + "}\n";
    }

    private static String quoted(@Nullable String text) {
        return text == null
                ? "null"
                : "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }

    /** A record that cannot be read is an error: to guess would lose a run or repeat one. */
    static RunRecord parse(String text, Path file) {
        try {
            Map<String, String> fields = fields(text);
            String version = required(fields, "version");
            if (!version.equals(VERSION)) {
                throw new Fault("this run record has version " + version + ", and this powerconf reads version "
                                + VERSION + "; use a newer powerconf")
                        .toException(file.toString());
            }
            return new RunRecord(
                    required(fields, "id"),
                    required(fields, "work"),
                    fields.get("input"),
                    required(fields, "attempt"),
                    Stage.valueOf(required(fields, "state").toUpperCase(Locale.ROOT)),
                    fields.getOrDefault("reason", ""),
                    fields.getOrDefault("host", ""),
                    number(fields.get("pid")),
                    number(fields.get("slurm_task")),
                    number(fields.get("exit_status")),
                    fields.get("started"),
                    fields.get("ended"));
        } catch (IOException | IllegalArgumentException damaged) {
            throw new Fault("this run record is damaged; delete it, and its instance counts as pending")
                    .toException(file.toString());
        }
    }

    private static Map<String, String> fields(String text) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL) {
                    fields.put(name, parser.getText());
                }
                parser.skipChildren();
            }
        }
        return fields;
    }

    private static String required(Map<String, String> fields, String name) throws IOException {
        String value = fields.get(name);
        if (value == null) {
            throw new IOException("no " + name);
        }
        return value;
    }

    private static @Nullable Long number(@Nullable String text) {
        return text == null ? null : Long.valueOf(text);
    }
}
