package dev.powerconf.run.internal.kinds;

import dev.powerconf.Sweep;
import dev.powerconf.run.internal.command.CommandJobs;
import dev.powerconf.run.internal.engine.Jobs;
import dev.powerconf.run.internal.engine.Settings;
import dev.powerconf.run.internal.method.MethodTool;
import dev.powerconf.run.internal.records.RunRecords;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.Tools;
import java.util.HashMap;
import java.util.Map;

/** Plans the jobs of the tools in one folder. It stays open for further batches, and reads no store twice. */
public final class OpenTools {
    private final Settings settings;
    private final Map<String, RunRecords> records = new HashMap<>();

    public OpenTools(Settings settings) {
        this.settings = settings;
    }

    public Jobs plan(Sweep sweep, String tool) {
        Nodes.check(sweep);
        if (sweep.size() > 0 && Tools.isMethod(Tools.find(sweep.get(0).tree(), tool))) {
            return MethodTool.plan(sweep, tool, settings);
        }
        Store store = new Store(settings.folder.toAbsolutePath(), tool);
        return new CommandJobs(sweep, tool, settings, records.computeIfAbsent(tool, first -> new RunRecords(store)));
    }
}
