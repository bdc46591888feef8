/** A tool that is a Java method: its settings, and the loading of its classes. */
@NullMarked
package dev.powerconf.run.internal.method;

import org.jspecify.annotations.NullMarked;
