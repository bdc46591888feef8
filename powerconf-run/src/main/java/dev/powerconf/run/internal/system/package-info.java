/** Files, other programs and their processes, with failures in the user's terms. It knows nothing of runs. */
@NullMarked
package dev.powerconf.run.internal.system;

import org.jspecify.annotations.NullMarked;
