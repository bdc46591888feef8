package dev.powerconf.run.internal.command;

import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.engine.Settings;
import dev.powerconf.run.internal.records.RunRecords;
import dev.powerconf.run.internal.store.Store;
import dev.powerconf.run.internal.system.FileDigests;
import dev.powerconf.run.internal.tools.Templates;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A command with its store. It stays open for further batches, and reads the whole store only once. */
public final class CommandTool {
    final String name;
    final Settings settings;
    final Store store;
    final FileNames names;
    final FileDigests digests;
    private final RunRecords records;

    /** One that only checks a config does not read the store. */
    public CommandTool(String name, Settings settings, boolean readsStore) {
        this.name = name;
        this.settings = settings;
        this.names = new FileNames(settings.folder.toAbsolutePath());
        this.store = new Store(names.folder(), name);
        this.digests = new FileDigests(readsStore ? store.root() : null);
        this.records = readsStore ? new RunRecords(store).readAll() : new RunRecords(store);
    }

    RunRecords records() {
        return records;
    }

    /** When a job that has written a file was last claimed; negative where none is known to have. */
    public long lastWritten(Path file) {
        return records.makers.lastWritten(names.name(file));
    }

    public CommandJobs plan(Sweep sweep, List<CommandJobs> needs, Templates templates, Consumer<Problem> warnings) {
        return new CommandJobs(
                sweep, this, needs, templates, new JobPlanner(this, templates, needs, warnings).plan(sweep));
    }
}
