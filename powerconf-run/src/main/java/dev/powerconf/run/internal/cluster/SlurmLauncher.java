package dev.powerconf.run.internal.cluster;

import dev.powerconf.ConfigException;
import dev.powerconf.export.internal.Digest;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.run.internal.scripts.ToolScript;
import dev.powerconf.run.internal.slurm.Resources;
import dev.powerconf.run.internal.store.RunRecord;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.study.Job;
import dev.powerconf.run.internal.study.Settings;
import dev.powerconf.run.internal.study.Study;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.Programs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Submits the jobs of a study as job arrays. All that a task needs is written first, so it never reads the config. */
public final class SlurmLauncher {
    /** Keeps a batch script, which lists its instances, well below Slurm's default limit of 4 MB. */
    private static final int MOST_IN_A_SCRIPT = 40_000;

    private final Study study;
    private final Store store;
    private final Settings settings;
    private final List<String> submitted = new ArrayList<>();

    public SlurmLauncher(Study study, Settings settings) {
        this.study = study;
        this.store = study.store();
        this.settings = settings;
    }

    public List<String> submit() {
        Map<String, Resources> resources = new HashMap<>();
        study.jobs()
                .forEach(job -> resources.put(job.id(), Resources.of(job.tool().node())));
        study.checkFiles();
        int mostTasks = Math.min(
                mostTasks(Programs.output(List.of("scontrol", "show", "config"))),
                Math.max(1, MOST_IN_A_SCRIPT / settings.perTask));
        study.warnOfRepeats();
        return store.locked(() -> {
            Map<Resources, List<Job>> groups = new LinkedHashMap<>();
            for (Job job : study.due()) {
                study.prepare(job);
                groups.computeIfAbsent(Objects.requireNonNull(resources.get(job.id())), same -> new ArrayList<>())
                        .add(job);
            }
            groups.forEach((asked, jobs) ->
                    split(split(jobs, settings.perTask), mostTasks).forEach(tasks -> submitArray(asked, tasks)));
            return List.copyOf(submitted);
        });
    }

    /** The size of the largest array, from the output of {@code scontrol show config}. */
    public static int mostTasks(String configuration) {
        int most = Pattern.compile("(?im)(?:^MaxArraySize\\s*=\\s*|\\bmax_array_tasks=)(\\d{1,9})")
                .matcher(configuration)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(0);
        if (most == 0) {
            throw new Fault("this Slurm takes no job arrays: scontrol shows no MaxArraySize above 0").toException();
        }
        return most;
    }

    private static <T> List<List<T>> split(List<T> all, int size) {
        return IntStream.rangeClosed(0, (all.size() - 1) / size)
                .mapToObj(i -> all.subList(i * size, (int) Math.min(all.size(), (i + 1L) * size)))
                .toList();
    }

    private void submitArray(Resources resources, List<List<Job>> tasks) {
        Map<String, String> options = resources.forTasksOf(tasks.get(0).size());
        // The name is known before the job's number is, so a claim can be checked even if this process dies right now.
        String name = options.getOrDefault("job-name", study.toolName()).replaceAll("[^A-Za-z0-9_.-]", "_") + "-"
                + Digest.of(UUID.randomUUID().toString()).substring(0, 12);
        Path script = store.slurmFolder().resolve(name + ".sh");
        Disk.write(script, batchScript(name, tasks));
        options.put("job-name", name);
        Map<String, @Nullable String> before = new HashMap<>();
        try {
            for (int task = 0; task < tasks.size(); task++) {
                for (Job job : tasks.get(task)) {
                    before.put(job.id(), Disk.read(store.recordFile(job.id())));
                    store.write(RunRecord.queued(job.id(), job.work(), name, task));
                }
            }
            submitted.add(sbatch(options, tasks.size(), script));
        } catch (ConfigException refused) {
            // Should Slurm have taken the array after all, its tasks find no claim and do nothing.
            before.forEach(store::restore);
            String rest = submitted.isEmpty()
                    ? ""
                    : "\n  the job arrays " + Spelling.list(submitted) + " were submitted; --resume submits the rest";
            throw new Fault(refused.problems().get(0).message() + rest).toException();
        }
    }

    private String sbatch(Map<String, String> options, int tasks, Path script) {
        options.put("array", "0-" + (tasks - 1) + (settings.throttle > 0 ? "%" + settings.throttle : ""));
        options.put("output", store.slurmFolder().toString().replace("%", "%%") + "/%A_%a.log");
        options.put("chdir", settings.folder.toAbsolutePath().toString());
        if (settings.throttle > 0 && !submitted.isEmpty()) {
            // Slurm throttles each array on its own, so they take turns.
            options.merge(
                    "dependency", "afterany:" + submitted.get(submitted.size() - 1), (own, turn) -> own + "," + turn);
        }
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--no-requeue"));
        options.forEach((option, value) -> command.add("--" + option + (value.isEmpty() ? "" : "=" + value)));
        command.add(script.toString());
        ProcessBuilder sbatch = Programs.builder(command);
        sbatch.environment().remove("SBATCH_WAIT");
        String answer = Programs.output(sbatch);
        Matcher number = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(answer);
        if (!number.find()) {
            throw new Fault("sbatch gave no job number, but " + Spelling.quote(answer)).toException();
        }
        return number.group(1);
    }

    private String batchScript(String name, List<List<Job>> tasks) {
        StringBuilder script = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
        for (int task = 0; task < tasks.size(); task++) {
            script.append("  ").append(task).append(") set --");
            tasks.get(task).forEach(job -> script.append(' ').append(job.id()));
            script.append(" ;;\n");
        }
        return script + "esac\nattempt=" + name + "\nwrappers=" + ToolScript.quote(store.wrapperFolder()) + "\n" + """
                # The trap waits for the instance that is running to write its record.
                trap 'exit 143' TERM
                status=0
                for id; do
                  sh "$wrappers/$id.sh" "$attempt" "$SLURM_ARRAY_TASK_ID" || status=1
                done
                exit "$status"
                """;
    }
}
