/** Submits the jobs of a study to Slurm, and waits for them. */
@NullMarked
package dev.powerconf.run.internal.cluster;

import org.jspecify.annotations.NullMarked;
