package dev.powerconf.run;

import dev.powerconf.Instance;
import java.nio.file.Path;

/**
 * One instance with its tool.
 *
 * @param id what its record and its log are named by: see {@link JobIds}
 * @param work see {@link Work}
 */
record Job(Instance instance, Tool tool, String id, String work, Path script) {}
