package dev.powerconf.run.internal.engine;

import dev.powerconf.run.internal.system.Changes;
import dev.powerconf.run.internal.system.Disk;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that is known of one job, for people to read. */
public final class JobDescription {
    private static final int LOG_LINES = 20;
    private static final int MOST_PARTS = 30;

    private JobDescription() {}

    public static String of(Jobs jobs, int job, JobStatus status) {
        List<String> lines = new ArrayList<>();
        lines.add("state: " + (status.isStale() ? "stale, since " + status.whyStale() : status.word())
                + (status.isStale() || status.detail().isEmpty() ? "" : " (" + status.detail() + ")"));
        if (status.isDone()) {
            jobs.doubts(job).forEach(doubt -> lines.add("warning: " + doubt));
        }
        lines.add("folder: " + Disk.fromHere(jobs.folder(job)));
        section(jobs.script(job), lines);
        Attempt latest = jobs.latest(job);
        Attempt attempt = latest == null ? jobs.earlier(job) : latest;
        boolean succeeded = attempt != null && attempt.phase() == Attempt.Phase.DONE;
        section(parts(jobs, jobs.madeFrom(job), succeeded && attempt != null ? attempt.madeFrom() : null), lines);
        List<String> log = new ArrayList<>(jobs.endOfLog(job, LOG_LINES));
        log.add(0, "log: " + (Files.exists(jobs.log(job)) ? Disk.fromHere(jobs.log(job)) : "none"));
        section(log, lines);
        return String.join("\n", lines) + "\n";
    }

    /** Those that have changed come first. */
    private static List<String> parts(Jobs jobs, Map<String, String> now, @Nullable Map<String, String> then) {
        Map<String, String> shown = then == null ? now : then;
        List<String> changed = Changes.between(now, shown);
        List<String> names = Stream.concat(changed.stream(), shown.keySet().stream())
                .distinct()
                .toList();
        List<String> lines = new ArrayList<>(List.of("made from:", "its values in the config"));
        names.stream()
                .limit(MOST_PARTS)
                .forEach(name -> lines.add(jobs.label(name) + ": " + shown.getOrDefault(name, "none")
                        + (changed.contains(name) ? ", now " + now.getOrDefault(name, "none") : "")));
        if (names.size() > MOST_PARTS) {
            lines.add("and " + (names.size() - MOST_PARTS) + " more");
        }
        return lines;
    }

    private static void section(List<String> headingAndLines, List<String> lines) {
        lines.add(String.join("\n  ", headingAndLines));
    }
}
