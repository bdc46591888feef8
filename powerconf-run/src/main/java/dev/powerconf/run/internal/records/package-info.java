/** The run records of a command's jobs. */
@NullMarked
package dev.powerconf.run.internal.records;

import org.jspecify.annotations.NullMarked;
