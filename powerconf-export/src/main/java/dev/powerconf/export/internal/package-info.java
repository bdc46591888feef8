/** Safe writing of files, shared with the module that runs jobs. It uses nothing else of this module. */
@NullMarked
package dev.powerconf.export.internal;

import org.jspecify.annotations.NullMarked;
