package dev.powerconf.run.internal.slurm;

import dev.powerconf.ConfigTree;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tools;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an instance asks of Slurm. Instances share a job array only where these are equal.
 *
 * @param options the long options of sbatch, by name; a flag has no text
 * @param seconds the limits of time, which are for one instance and grow with the number in a task
 */
public record Resources(Map<String, String> options, Map<String, Long> seconds) {
    private static final List<String> TIMES = List.of("time", "time-min");
    private static final List<String> SIZES = List.of("mem", "mem-per-cpu", "mem-per-gpu", "tmp");
    private static final List<String> RESERVED = List.of(
            "array",
            "chdir",
            "error",
            "help",
            "input",
            "no-requeue",
            "output",
            "parsable",
            "quiet",
            "requeue",
            "test-only",
            "usage",
            "version",
            "wait",
            "wrap");

    /** The forms in sbatch(1) that cannot be misread: H:M:S, D-H, D-H:M and D-H:M:S. */
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,5})-|(?=.*:.*:))(\\d{1,6})(?::(\\d{1,6}))?(?::(\\d{1,6}))?");

    /** The flags and the signal of {@code --signal=[{R|B}:]<sig_num>[@sig_time]}, where B is among the flags. */
    private static final Pattern BATCH_SIGNAL = Pattern.compile("R?BR?:\\s*(?:SIG)?([A-Z0-9]+)\\s*(?:@.*)?");

    /** The numbers that POSIX fixes and that matter here. No shell can pass on KILL or STOP. */
    private static final Map<String, String> SIGNAL_NAMES =
            Map.of("1", "HUP", "2", "INT", "15", "TERM", "9", "", "KILL", "", "STOP", "");

    public static Resources of(ConfigTree tool) {
        Resources resources = new Resources(new TreeMap<>(), new TreeMap<>());
        if (Nodes.has(tool, Tools.SLURM)) {
            ConfigTree slurm = tool.at(Tools.SLURM);
            if (slurm.kind() != ConfigTree.Kind.MAPPING) {
                throw Nodes.refuse(slurm, "slurm is a mapping of sbatch's options, as in {time: 90 min, mem: 2 GiB}");
            }
            slurm.children().stream()
                    .filter(node -> node.kind() != ConfigTree.Kind.NULL)
                    .forEach(resources::add);
        }
        return resources;
    }

    private void add(ConfigTree node) {
        String name = name(node);
        if (options.containsKey(name) || seconds.containsKey(name)) {
            throw Nodes.refuse(node, "--" + name + " is given twice");
        }
        if (TIMES.contains(name)) {
            seconds.put(name, time(node));
        } else if (SIZES.contains(name)) {
            options.put(name, size(node));
        } else {
            String value = SbatchOptions.value(name, node);
            if (value != null) {
                options.put(name, value);
            }
        }
    }

    /** Where a tool sets an option; the tool itself where it does not. */
    static ConfigTree node(ConfigTree tool, String option) {
        return tool.find(Tools.SLURM + "/*").stream()
                .filter(node -> node.name().replace('_', '-').equals(option))
                .findFirst()
                .orElse(tool);
    }

    private static String name(ConfigTree node) {
        String name = node.name().replace('_', '-');
        // sbatch takes any unambiguous start of a name, which would slip past the checks here.
        boolean shortened = !TIMES.contains(name)
                && !SIZES.contains(name)
                && Stream.of(RESERVED, TIMES, SIZES, List.of("job-name", "dependency", "clusters"))
                        .flatMap(List::stream)
                        .anyMatch(full -> full.startsWith(name) && !full.equals(name));
        if (shortened || !name.matches("[a-z][a-z-]+")) {
            throw Nodes.refuse(node, "write the full long name of an option of sbatch, such as time or cpus-per-task");
        }
        if (RESERVED.contains(name)) {
            throw Nodes.refuse(node, "--" + name + " cannot be set, as powerconf needs it to follow its jobs");
        }
        return name;
    }

    private static long time(ConfigTree node) {
        if (node.kind() == ConfigTree.Kind.QUANTITY) {
            return positive(node, "s");
        }
        Matcher clock = CLOCK.matcher(node.getString("."));
        if (!clock.matches()) {
            throw Nodes.refuse(node, "write a time with its unit, such as 90 min, or as hours:minutes:seconds");
        }
        long[] secondsIn = {86_400, 3600, 60, 1};
        return IntStream.range(0, secondsIn.length)
                .mapToLong(i -> clock.group(i + 1) == null ? 0 : secondsIn[i] * Long.parseLong(clock.group(i + 1)))
                .sum();
    }

    private static String size(ConfigTree node) {
        String text = node.getString(".");
        if (text.matches("0|\\d+[KMGT]")) {
            return text;
        }
        // Bytes convert to plain numbers and ratios, which are no sizes.
        if (node.kind() != ConfigTree.Kind.QUANTITY
                || !node.getMeasure(".").unit().matches(".*(byte|bit).*")) {
            throw Nodes.refuse(node, "write a size with its unit, such as 2 GiB or 500 MB");
        }
        return positive(node, "MiB") + "M";
    }

    /** Rounds up, as 0 means no limit to Slurm. */
    private static long positive(ConfigTree node, String unit) {
        double amount = Math.ceil(node.getDouble(".", unit));
        if (!(amount > 0 && amount <= Integer.MAX_VALUE)) {
            throw Nodes.refuse(node, "this must be above 0 and at most " + Integer.MAX_VALUE + " " + unit);
        }
        return (long) amount;
    }

    /** Empty for this machine's own cluster. */
    String clusters(Slurm slurm) {
        return options.getOrDefault("clusters", slurm.defaultClusters());
    }

    /** The signal that Slurm will send to the batch shell alone, as the shell names it; empty where there is none. */
    String batchSignal(Slurm slurm) {
        String asked = options.entrySet().stream()
                .filter(option -> "signal".startsWith(option.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(slurm.variable("SBATCH_SIGNAL"));
        Matcher signal = BATCH_SIGNAL.matcher(asked.toUpperCase(Locale.ROOT));
        return signal.matches() ? SIGNAL_NAMES.getOrDefault(signal.group(1), signal.group(1)) : "";
    }

    /** The options for tasks of so many instances. */
    public Map<String, String> forTasksOf(int instances) {
        Map<String, String> all = new TreeMap<>(options);
        seconds.forEach((name, each) -> all.put(name, Long.toString((each * instances + 59) / 60)));
        return all;
    }
}
