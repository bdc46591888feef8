/** What every format implements, and the choices that it follows. */
@NullMarked
package dev.powerconf.export.internal.formats;

import org.jspecify.annotations.NullMarked;
