package dev.powerconf.run.internal.slurm;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.run.internal.system.Programs;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tool;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Splits work into job arrays that Slurm takes. */
public final class ArrayPlan<T> {
    /** Keeps a batch script, which lists its instances, well below Slurm's default limit of 4 MB. */
    private static final int MOST_IN_A_SCRIPT = 40_000;

    private record Request(long index, ConfigTree tool, Resources resources) {}

    private final Slurm slurm;
    private final int perTask;
    private final int throttle;
    private final IdentityHashMap<T, Request> requests = new IdentityHashMap<>();

    /** Checks the resources of all the work, due or not. A throttle of 0 is none. */
    public ArrayPlan(
            Slurm slurm, List<T> work, Function<T, Instance> instanceOf, String toolName, int perTask, int throttle) {
        this.slurm = slurm;
        this.perTask = perTask;
        this.throttle = throttle;
        for (T each : work) {
            Instance instance = instanceOf.apply(each);
            ConfigTree tool = Tool.find(instance.tree(), toolName);
            requests.put(each, new Request(instance.index(), tool, Resources.of(tool)));
        }
    }

    int perTask() {
        return perTask;
    }

    int throttle() {
        return throttle;
    }

    /** At least the size of the whole sweep, of which the work may be a shard: every so many of its instances. */
    long sweepSize() {
        long[] indexes =
                requests.values().stream().mapToLong(Request::index).sorted().toArray();
        return indexes[indexes.length - 1] + (indexes.length > 1 ? indexes[1] - indexes[0] : 1);
    }

    /** Returns the arrays for the part of the work that is due, once it is known that all can be submitted. */
    public List<JobArray<T>> arrays(List<T> due) {
        Map<Resources, List<T>> groups = new LinkedHashMap<>();
        due.forEach(each -> groups.computeIfAbsent(request(each).resources(), same -> new ArrayList<>())
                .add(each));
        List<JobArray<T>> arrays = new ArrayList<>();
        groups.forEach((resources, group) -> {
            ConfigTree tool = request(group.get(0)).tool();
            requireFlags(tool, resources);
            int most = Math.min(slurm.mostTasks(resources.clusters(slurm)), Math.max(1, MOST_IN_A_SCRIPT / perTask));
            split(split(group, perTask), most).forEach(tasks -> arrays.add(new JobArray<>(tool, resources, tasks)));
        });
        if (throttle > 0) {
            arrays.stream().skip(1).forEach(array -> requireTurn(array, arrays.get(0)));
        }
        return arrays;
    }

    private Request request(T work) {
        return Objects.requireNonNull(requests.get(work));
    }

    private static <E> List<List<E>> split(List<E> all, int size) {
        return IntStream.rangeClosed(0, (all.size() - 1) / size)
                .mapToObj(i -> all.subList(i * size, (int) Math.min(all.size(), (i + 1L) * size)))
                .toList();
    }

    /** A newer Slurm or a plugin has more options. One that needs a value swallows --version, and finds no script. */
    private void requireFlags(ConfigTree tool, Resources resources) {
        resources.options().forEach((name, value) -> {
            if (value.isEmpty() && SbatchOptions.takes(name) == SbatchOptions.Takes.UNKNOWN) {
                Programs.Reply reply = slurm.run("sbatch", "", List.of("--" + name, "--version"));
                if (reply.status() != 0) {
                    throw Nodes.refuse(
                            Resources.node(tool, name),
                            "sbatch does not take --" + name + " without a value; give it one, or check its name");
                }
            }
        });
    }

    /** Slurm throttles each array on its own, so each but the first must be able to wait for the one before. */
    private void requireTurn(JobArray<T> array, JobArray<T> first) {
        String turns = "--throttle makes these job arrays wait for each other, ";
        if (array.resources().options().getOrDefault("dependency", "").contains("?")) {
            throw Nodes.refuse(
                    Resources.node(array.tool(), "dependency"),
                    turns + "which sbatch cannot add to a dependency that uses ?; leave out --throttle, or make one"
                            + " array of them with --per-task or --shard");
        }
        if (!array.resources().clusters(slurm).equals(first.resources().clusters(slurm))) {
            throw Nodes.refuse(
                    Resources.node(array.tool(), "clusters"),
                    turns + "which they cannot on different clusters; leave out --throttle");
        }
    }
}
