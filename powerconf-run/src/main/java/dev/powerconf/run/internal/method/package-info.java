/** The kind of tool that is a Java method: its classes, its jobs, and how they start here and on Slurm. */
@NullMarked
package dev.powerconf.run.internal.method;

import org.jspecify.annotations.NullMarked;
