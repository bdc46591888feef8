/** The stored results of an experiment: files of JSON lines, one for each writer, and an index of them by key. */
@NullMarked
package dev.powerconf.run.internal.journal;

import org.jspecify.annotations.NullMarked;
