/** The last stage: the rules by which a node becomes a Java value. Compile time and run time both use them. */
@NullMarked
package dev.powerconf.internal.bind;

import org.jspecify.annotations.NullMarked;
