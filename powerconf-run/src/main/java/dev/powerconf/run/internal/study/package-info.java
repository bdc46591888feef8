/** The jobs of one tool over one sweep: their files, their status, and which are due. Both launchers work on it. */
@NullMarked
package dev.powerconf.run.internal.study;

import org.jspecify.annotations.NullMarked;
