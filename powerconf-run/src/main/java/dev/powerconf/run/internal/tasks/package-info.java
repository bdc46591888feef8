/** Runs a Java method as a tool, here or in the tasks of job arrays, and says where each instance stands. */
@NullMarked
package dev.powerconf.run.internal.tasks;

import org.jspecify.annotations.NullMarked;
