/** The part of an instance that is exported, and its single values as formats need them. */
@NullMarked
package dev.powerconf.export.internal.nodes;

import org.jspecify.annotations.NullMarked;
