/** Errors and warnings at the place of a value. Every warning of an export is gathered here. */
@NullMarked
package dev.powerconf.export.internal.problems;

import org.jspecify.annotations.NullMarked;
