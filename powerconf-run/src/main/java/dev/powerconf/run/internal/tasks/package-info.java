/** The program that a Slurm task of a method starts. Queued batch scripts name it, so it stays where it is. */
@NullMarked
package dev.powerconf.run.internal.tasks;

import org.jspecify.annotations.NullMarked;
