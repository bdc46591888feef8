package dev.powerconf.run.internal.report;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Problem;
import dev.powerconf.run.internal.records.RunRecord;
import dev.powerconf.run.internal.records.RunRecords;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tools;
import dev.powerconf.run.internal.tools.WorkDigest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the result file that a column names, unless it comes from a run that has not succeeded. */
public final class ResultLocator {
    private final Path folder;
    private final Consumer<Problem> warnings;
    private final Map<String, Map<String, RunRecord>> recordsByTool = new HashMap<>();

    ResultLocator(Path folder, Consumer<Problem> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    Path file(Instance instance, ConfigTree column) {
        return Command.resultFile(instance.tree(), column, folder);
    }

    /** False where the file, if there is one, is partial or from an earlier run. */
    boolean isTrusted(Instance instance, ConfigTree column) {
        ConfigTree root = instance.tree();
        boolean named = Nodes.has(column, "tool");
        List<String> tools = named
                ? List.of(column.getString("tool"))
                : Nodes.has(root, Tools.SECTION) ? Nodes.keys(root.at(Tools.SECTION)) : List.of();
        if (tools.size() != 1) {
            return true;
        }
        String tool = tools.get(0);
        Map<String, RunRecord> records = recordsByTool.computeIfAbsent(tool, this::recordsByWork);
        RunRecord record = records.get(WorkDigest.of(instance, Tools.find(root, tool)));
        // Without a record, a file may come from a script that was run by hand; naming the tool asks for proof.
        boolean trusted = record == null ? !named : record.isDone();
        Path file = file(instance, column);
        if (!Files.exists(file)) {
            return trusted;
        }
        if (!trusted) {
            warn(column, "the results of runs that have not succeeded show as missing; see powerconf status");
        } else if (record == null && !records.isEmpty()) {
            warn(column, "some instances have not run with their present values, so this file may be another's");
        } else if (record != null && isNewer(file, new Store(folder, tool).recordFile(record.id()))) {
            warn(column, "this file has changed since its run ended; another instance may have written over it");
        }
        return trusted;
    }

    private static boolean isNewer(Path file, Path other) {
        return file.toFile().lastModified() > other.toFile().lastModified();
    }

    private void warn(ConfigTree column, String message) {
        warnings.accept(Nodes.warning(column.at("file").problem(message)));
    }

    private Map<String, RunRecord> recordsByWork(String tool) {
        Map<String, RunRecord> byWork = new HashMap<>();
        new RunRecords(new Store(folder, tool)).known().forEach(record -> byWork.putIfAbsent(record.work(), record));
        return byWork;
    }
}
