package dev.powerconf.run.internal.slurm;

import dev.powerconf.ConfigTree;
import dev.powerconf.run.internal.tools.Nodes;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which long options of sbatch(1) take a value. One that needs a value and has none swallows the next argument. */
final class SbatchOptions {
    enum Takes {
        NO_VALUE,
        OPTIONAL_VALUE,
        VALUE,
        /** An option of a newer Slurm or of a plugin, or the start of a name. */
        UNKNOWN
    }

    private static final Set<String> FLAGS =
            words("contiguous hold ignore-pbs overcommit oversubscribe reboot spread-job use-min-nodes verbose");
    private static final Set<String> OPTIONAL = words("exclusive get-user-env nice no-kill propagate");
    private static final Set<String> VALUED = words("""
            account acctg-freq batch bb bbf begin cluster-constraint clusters comment constraint container core-spec
            cores-per-socket cpu-freq cpus-per-gpu cpus-per-task deadline delay-boot dependency distribution exclude
            export export-file extra-node-info gid gpu-bind gpu-freq gpus gpus-per-node gpus-per-socket gpus-per-task
            gres gres-flags hint job-name kill-on-invalid-dep licenses mail-type mail-user mcs-label mem-bind mincpus
            network nodefile nodelist nodes ntasks ntasks-per-core ntasks-per-gpu ntasks-per-node ntasks-per-socket
            open-mode partition power prefer priority profile qos reservation signal sockets-per-node switches
            thread-spec threads-per-core uid wait-all-nodes wckey""");

    /** YAML reads yes, no and off as booleans, where sbatch wants these words. */
    private static final Map<String, String> FOR_TRUE = Map.of("kill-on-invalid-dep", "yes", "wait-all-nodes", "1");

    private static final Map<String, String> FOR_FALSE =
            Map.of("kill-on-invalid-dep", "no", "wait-all-nodes", "0", "no-kill", "off");

    private SbatchOptions() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    static Takes takes(String name) {
        if (FLAGS.contains(name)) {
            return Takes.NO_VALUE;
        }
        if (OPTIONAL.contains(name)) {
            return Takes.OPTIONAL_VALUE;
        }
        return VALUED.contains(name) ? Takes.VALUE : Takes.UNKNOWN;
    }

    /** Returns what to pass for a node: nothing for a bare option, and null to leave the option out. */
    static @Nullable String value(String name, ConfigTree node) {
        Takes takes = takes(name);
        if (node.kind() == ConfigTree.Kind.BOOLEAN) {
            if (!node.getBoolean(".")) {
                return FOR_FALSE.get(name);
            }
            if (takes == Takes.VALUE && !FOR_TRUE.containsKey(name)) {
                throw Nodes.refuse(node, "--" + name + " needs a value; if this word is the value, put it in quotes");
            }
            return FOR_TRUE.getOrDefault(name, "");
        }
        String text = node.kind() == ConfigTree.Kind.FLOAT ? Long.toString(node.getLong(".")) : node.getString(".");
        boolean mayBeBare = takes == Takes.NO_VALUE || takes == Takes.OPTIONAL_VALUE;
        if (text.isBlank() && !(mayBeBare && text.isEmpty())) {
            throw Nodes.refuse(node, "--" + name + " cannot be empty; give a value, or null to leave it out");
        }
        if (takes == Takes.NO_VALUE && !text.isEmpty()) {
            throw Nodes.refuse(node, "--" + name + " takes no value; write true or false");
        }
        if (text.indexOf('\0') >= 0) {
            throw Nodes.refuse(node, "an argument of sbatch cannot hold a null character");
        }
        return text;
    }
}
