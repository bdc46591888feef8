package dev.powerconf.run.internal.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.powerconf.internal.problems.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The latest attempt at one instance. A launcher writes it as its claim, and from then on {@code job.sh} does. The
 * format is described in {@code docs/running.md}.
 *
 * @param attempt unique to one start; on Slurm, the name of the job array
 * @param slurmTask the task in that array; null for a local run
 */
public record RunRecord(
        String id,
        String work,
        String attempt,
        Stage stage,
        String reason,
        String host,
        @Nullable Long pid,
        @Nullable Long slurmTask) {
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

    public static RunRecord queued(String id, String work, String attempt, long task) {
        return new RunRecord(id, work, attempt, Stage.QUEUED, "", "", null, task);
    }

    public static RunRecord running(String id, String work, String attempt, String host, long pid) {
        return new RunRecord(id, work, attempt, Stage.RUNNING, "", host, pid, null);
    }

    public static RunRecord failed(String id, String work, String attempt, String reason) {
        return new RunRecord(id, work, attempt, Stage.FAILED, reason, "", null, null);
    }

    public boolean hasEnded() {
        return stage == Stage.DONE || stage == Stage.FAILED;
    }

    public String toJson() {
        return "{\"version\": " + VERSION + ", \"id\": \"" + id + "\", \"work\": \"" + work + "\", \"attempt\": \""
                + attempt
                + "\", \"state\": \"" + stage.word() + "\", \"reason\": \"" + escape(reason) + "\", \"host\": \""
                + escape(host)
                + "\", \"pid\": " + pid + ", \"slurm_task\": " + slurmTask + "}\n";
    }

    private static String escape(String text) {
        return new String(JsonStringEncoder.getInstance().quoteAsString(text));
    }

    /** A record that cannot be read is an error: to guess would lose a run or repeat one. */
    public static RunRecord parse(String text, Path file) {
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
                    required(fields, "attempt"),
                    Stage.valueOf(required(fields, "state").toUpperCase(Locale.ROOT)),
                    fields.getOrDefault("reason", ""),
                    fields.getOrDefault("host", ""),
                    number(fields.get("pid")),
                    number(fields.get("slurm_task")));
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
