package dev.powerconf.run.internal.slurm;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.run.internal.system.Programs;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tools;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Splits work into job arrays that Slurm takes. */
public final class ArrayPlan {
    /** Keeps a batch script, which lists its instances, well below Slurm's default limit of 4 MB. */
    private static final int MOST_IN_A_SCRIPT = 40_000;

    private static final class Request {
        final ConfigTree tool;
        final Resources resources;

        Request(ConfigTree tool, Resources resources) {
            this.tool = tool;
            this.resources = resources;
        }
    }

    final Slurm slurm;
    private final IntFunction<Instance> instances;
    private final int perTask;
    private final int throttle;

    /** By job. Jobs with equal resources share one. */
    private final List<Request> requests = new ArrayList<>();

    /** Checks the resources of all the jobs, due or not. A throttle of 0 is none. */
    public ArrayPlan(
            Slurm slurm, int jobs, IntFunction<Instance> instances, String toolName, int perTask, int throttle) {
        this.slurm = slurm;
        this.instances = instances;
        this.perTask = perTask;
        this.throttle = throttle;
        Map<Resources, Request> distinct = new HashMap<>();
        for (int job = 0; job < jobs; job++) {
            ConfigTree tool = Tools.find(instances.apply(job).tree(), toolName);
            requests.add(distinct.computeIfAbsent(Resources.of(tool), resources -> new Request(tool, resources)));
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
        long step = requests.size() > 1
                ? instances.apply(1).index() - instances.apply(0).index()
                : 1;
        return instances.apply(requests.size() - 1).index() + step;
    }

    /** Returns the arrays for the part of the work that is due, once it is known that all can be submitted. */
    public List<JobArray> arrays(List<Integer> due) {
        Map<Resources, List<Integer>> groups = new LinkedHashMap<>();
        due.forEach(job -> groups.computeIfAbsent(requests.get(job).resources, same -> new ArrayList<>())
                .add(job));
        List<JobArray> arrays = new ArrayList<>();
        groups.forEach((resources, group) -> {
            ConfigTree tool = requests.get(group.get(0)).tool;
            requireFlags(tool, resources);
            int most = Math.min(slurm.mostTasks(resources.clusters(slurm)), Math.max(1, MOST_IN_A_SCRIPT / perTask));
            split(split(group, perTask), most).forEach(tasks -> arrays.add(new JobArray(tool, resources, tasks)));
        });
        if (throttle > 0) {
            arrays.stream().skip(1).forEach(array -> requireTurn(array, arrays.get(0)));
        }
        return arrays;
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

    /** Refuses resources with which its arrays could not wait for those of an earlier stage. */
    public void requireToFollow(ArrayPlan earlier) {
        for (Request request : new LinkedHashSet<>(requests)) {
            if (request.resources.options().getOrDefault("dependency", "").contains("?")) {
                throw Nodes.refuse(
                        Resources.node(request.tool, "dependency"),
                        "this stage waits for those that it needs, which sbatch cannot add to a dependency that uses ?");
            }
            String clusters = request.resources.clusters(slurm);
            if (clusters.matches("(?i)all|.*,.*")
                    || !earlier.requests.stream()
                            .allMatch(other -> other.resources.clusters(slurm).equals(clusters))) {
                throw Nodes.refuse(
                        Resources.node(request.tool, "clusters"),
                        "this stage waits for those that it needs, so all of them must name one and the same cluster");
            }
        }
    }

    /** Slurm throttles each array on its own, so each but the first must be able to wait for the one before. */
    private void requireTurn(JobArray array, JobArray first) {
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
