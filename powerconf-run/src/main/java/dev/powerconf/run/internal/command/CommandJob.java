package dev.powerconf.run.internal.command;

import dev.powerconf.Instance;
import dev.powerconf.run.internal.records.JobIds;
import dev.powerconf.run.internal.tools.Command;
import dev.powerconf.run.internal.tools.WorkDigest;
import java.nio.file.Path;

/**
 * One instance with its command.
 *
 * @param id what its record and its log are named by: see {@link JobIds}
 * @param work see {@link WorkDigest}
 */
record CommandJob(Instance instance, Command command, String id, String work, Path script) {}
