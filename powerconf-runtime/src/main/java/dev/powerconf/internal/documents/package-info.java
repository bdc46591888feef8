/** Chooses the reader for a file by its type, so that later stages see only nodes. */
@NullMarked
package dev.powerconf.internal.documents;

import org.jspecify.annotations.NullMarked;
