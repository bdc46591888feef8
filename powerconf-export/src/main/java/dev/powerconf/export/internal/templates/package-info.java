/** Reads and fills Mustache templates. Only this package uses JMustache. */
@NullMarked
package dev.powerconf.export.internal.templates;

import org.jspecify.annotations.NullMarked;
