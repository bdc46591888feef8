package dev.powerconf.run.internal.command;

import dev.powerconf.ConfigException;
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
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files that the report reads and that two jobs would both write. */
final class SharedResults {
    private final String toolName;
    private final Path folder;
    private final Store store;
    private final Map<String, CommandJob> byFile = new HashMap<>();
    private final Set<String> warnedColumns = new HashSet<>();

    private final Set<String> warnedFiles = new HashSet<>();

    SharedResults(String toolName, Path folder, Store store) {
        this.toolName = toolName;
        this.folder = folder;
        this.store = store;
    }

    void find(List<CommandJob> jobs, Consumer<Problem> warnings) {
        for (CommandJob job : jobs) {
            ConfigTree root = job.instance().tree();
            if (root.contains(Nodes.REPORT_SECTION + "/columns")) {
                for (ConfigTree column :
                        root.at(Nodes.REPORT_SECTION + "/columns").children()) {
                    Path file = warnedColumns.contains(column.path()) ? null : resultFile(job, column);
                    if (file != null) {
                        compare(job, column, file, warnings);
                    }
                }
            }
        }
    }

    /** Null where the column reads no file, or another tool's. */
    private @Nullable Path resultFile(CommandJob job, ConfigTree column) {
        try {
            boolean ours = column.kind() == ConfigTree.Kind.MAPPING
                    && Nodes.has(column, "file")
                    && (!Nodes.has(column, "tool") || column.getString("tool").equals(toolName));
            return ours ? Command.resultFile(job.instance().tree(), column, folder) : null;
        } catch (ConfigException unsound) {
            // That is for the report to say, and no reason not to run.
            return null;
        }
    }

    private void compare(CommandJob job, ConfigTree column, Path file, Consumer<Problem> warnings) {
        String identity = Disk.identity(file);
        CommandJob other = byFile.putIfAbsent(identity, job);
        if (other == null || other.id().equals(job.id()) || !isWritten(job, column, file)) {
            return;
        }
        warnedColumns.add(column.path());
        if (warnedFiles.add(identity)) {
            warnings.accept(Nodes.warning(column.at("file")
                    .problem("the instances " + other.instance() + " and " + job.instance() + " would both write "
                            + column.getString("file") + ", and the report would show one result for both;"
                            + " put a swept value into this name, or into working_directory")));
        }
    }

    /** A column that names no tool may read a table that is there already, which any number of instances can share. */
    private boolean isWritten(CommandJob job, ConfigTree column, Path file) {
        if (Nodes.has(column, "tool") || !Files.exists(file) || store.wasChangedDuringRuns(file)) {
            return true;
        }
        Pattern redirection = Pattern.compile(
                ">\\s*(\\S*[/'\"])?" + Pattern.quote(String.valueOf(file.getFileName())) + "(?![\\w.-])");
        return job.command().steps().stream()
                .anyMatch(step -> redirection.matcher(step.text()).find());
    }
}
