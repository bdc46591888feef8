/**
 * Runs the jobs of any tool: their status, which are due, the pool of workers, job arrays and waiting. It does not know
 * whether a tool is a command or a method.
 */
@NullMarked
package dev.powerconf.run.internal.engine;

import org.jspecify.annotations.NullMarked;
