/** The typed values of DIP nodes: how text becomes one, and how one is converted, sliced and compared. */
@NullMarked
package dev.powerconf.internal.dip.data;

import org.jspecify.annotations.NullMarked;
