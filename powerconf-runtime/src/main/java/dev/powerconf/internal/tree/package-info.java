/** Walks one instance with the path and origin of each node, which is what binding and {@code ConfigTree} read. */
@NullMarked
package dev.powerconf.internal.tree;

import org.jspecify.annotations.NullMarked;
