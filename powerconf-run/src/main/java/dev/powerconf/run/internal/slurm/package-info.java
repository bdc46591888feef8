/** Talks to Slurm: options, job arrays and the queue. It knows nothing of what a task runs. */
@NullMarked
package dev.powerconf.run.internal.slurm;

import org.jspecify.annotations.NullMarked;
