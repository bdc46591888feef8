/** The kind of tool that is a list of shell lines: its jobs, their files, and how they start here and on Slurm. */
@NullMarked
package dev.powerconf.run.internal.command;

import org.jspecify.annotations.NullMarked;
