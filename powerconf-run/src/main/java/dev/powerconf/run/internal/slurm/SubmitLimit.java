package dev.powerconf.run.internal.slurm;

import dev.powerconf.run.internal.system.Programs;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says how to get under a limit on submitted jobs, of which each task of an array counts as one. */
final class SubmitLimit {
    /** The limits of an association or a QOS, and MaxJobCount, for which sbatch has no words of its own. */
    private static final Pattern REACHED =
            Pattern.compile("(?i)MaxSubmit|GrpSubmit|job submit limit|temporarily unavailable|job queue full");

    /** Every accounting limit has one message, which speaks of the submit limit. The line before it says which. */
    private static final Pattern ANOTHER_LIMIT = Pattern.compile("\\b(?:QOS|Assoc)(?:Max|Grp|Min)(?!Submit)");

    private SubmitLimit() {}

    private static boolean isReached(Programs.Reply reply) {
        return reply.status() != 0
                && REACHED.matcher(reply.errors()).find()
                && !ANOTHER_LIMIT.matcher(reply.errors()).find();
    }

    /**
     * Returns further lines for the error, or nothing where the refusal has another cause.
     *
     * @param left the refused array, and those after it
     * @param trial asks whether the refused array would be taken with so many tasks
     */
    static String advice(
            Programs.Reply refusal, ArrayPlan plan, List<JobArray> left, IntFunction<Programs.Reply> trial) {
        if (!isReached(refusal)) {
            return "";
        }
        int refused = left.get(0).tasks().size();
        int room = room(refused, trial);
        if (room == 0) {
            return "\n  there is no room for one more task now; use --resume when some of your jobs have ended."
                    + " To need half as many tasks, add " + remedies(Math.max(1, refused / 2), plan, left);
        }
        return room == refused
                ? "\n  Slurm does not say how many tasks it takes; to ask for half as many, add "
                        + remedies(Math.max(1, refused / 2), plan, left)
                : "\n  Slurm has room for " + room + (room == 1 ? " more task" : " more tasks") + " now; add "
                        + remedies(room, plan, left);
    }

    /** By bisection. It is the whole array where a trial does not show the limit. */
    private static int room(int refused, IntFunction<Programs.Reply> trial) {
        if (!isReached(trial.apply(refused))) {
            return refused;
        }
        int taken = 0;
        int tooMany = refused;
        while (tooMany - taken > 1) {
            int middle = (taken + tooMany) / 2;
            if (isReached(trial.apply(middle))) {
                tooMany = middle;
            } else {
                taken = middle;
            }
        }
        return taken;
    }

    private static String remedies(int room, ArrayPlan plan, List<JobArray> left) {
        // Instances with different resources never share a task.
        Collection<Integer> groups = left.stream()
                .collect(Collectors.toMap(JobArray::resources, JobArray::instances, Integer::sum))
                .values();
        long shardSize = groups.size() > room ? room : (room - groups.size() + 1L) * plan.perTask();
        long shards = Math.max(2, divideUp(plan.sweepSize(), shardSize));
        String sharding = "--shard 0/" + shards + ", and the other shards up to " + (shards - 1) + "/" + shards
                + " as each has ended";
        if (groups.size() > room) {
            return sharding + "; --per-task cannot help, as the instances ask for " + groups.size()
                    + " different sets of resources";
        }
        int perTask = plan.perTask() + 1;
        while (tasks(groups, perTask) > room) {
            perTask++;
        }
        return "--per-task " + perTask + " (which multiplies the time limit), or " + sharding;
    }

    private static long tasks(Collection<Integer> groups, int perTask) {
        return groups.stream().mapToLong(size -> divideUp(size, perTask)).sum();
    }

    private static long divideUp(long amount, long parts) {
        return (amount + parts - 1) / parts;
    }
}
