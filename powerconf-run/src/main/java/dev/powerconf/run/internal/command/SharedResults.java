package dev.powerconf.run.internal.command;

import dev.powerconf.ConfigTree;
import dev.powerconf.Problem;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the files that two jobs would both write: those that the report reads, and those that commands redirect to. */
final class SharedResults {
    private final Store store;
    private final FileNames names;
    private final Map<String, CommandJob> byFile = new HashMap<>();

    /** The paths of nodes, and the identities of files. */
    private final Set<String> warned = new HashSet<>();

    SharedResults(Store store, FileNames names) {
        this.store = store;
        this.names = names;
    }

    void find(List<CommandJob> jobs, Consumer<Problem> warnings) {
        for (CommandJob job : jobs) {
            job.paths().columns().forEach((name, column) -> {
                if (isShared(job, name) && isWritten(job, column, name)) {
                    warn(
                            job,
                            name,
                            column.at("file"),
                            column.getString("file") + ", and the report would show one result for both",
                            warnings);
                }
            });
            for (String name : job.paths().redirected().keySet()) {
                if (isShared(job, name)) {
                    warn(
                            job,
                            name,
                            job.command().node().at(Command.COMMAND),
                            name + ", and one would replace the other's",
                            warnings);
                }
            }
        }
    }

    private boolean isShared(CommandJob job, String name) {
        return byFile.computeIfAbsent(Disk.identity(names.file(name)), first -> job) != job;
    }

    private void warn(CommandJob job, String name, ConfigTree node, String what, Consumer<Problem> warnings) {
        String identity = Disk.identity(names.file(name));
        if (warned.add(identity) && warned.add(node.path())) {
            warnings.accept(Nodes.warning(node.problem("the instances "
                    + Objects.requireNonNull(byFile.get(identity)).instance()
                    + " and " + job.instance() + " would both write " + what
                    + "; put a swept value into this name, or into working_directory")));
        }
    }

    /** A column that names no tool may read a table that is there already, which any number of instances can share. */
    private boolean isWritten(CommandJob job, ConfigTree column, String name) {
        Path file = names.file(name);
        if (Nodes.has(column, "tool") || !Files.exists(file) || store.wasChangedDuringRuns(file)) {
            return true;
        }
        Pattern redirection = Pattern.compile(
                ">\\s*(\\S*[/'\"])?" + Pattern.quote(String.valueOf(file.getFileName())) + "(?![\\w.-])");
        return job.command().steps().stream()
                .anyMatch(step -> redirection.matcher(step.text()).find());
    }
}
