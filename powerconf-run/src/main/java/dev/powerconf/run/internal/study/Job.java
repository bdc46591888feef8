package dev.powerconf.run.internal.study;

import dev.powerconf.Instance;
import dev.powerconf.run.internal.store.JobIds;
import dev.powerconf.run.internal.tools.Tool;
import dev.powerconf.run.internal.tools.WorkDigest;
import java.nio.file.Path;

/**
 * One instance with its tool.
 *
 * @param id what its record and its log are named by: see {@link JobIds}
 * @param work see {@link WorkDigest}
 */
public record Job(Instance instance, Tool tool, String id, String work, Path script) {}
