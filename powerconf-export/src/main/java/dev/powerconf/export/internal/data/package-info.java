/** The formats that keep the shape of the tree: YAML, JSON and TOML. */
@NullMarked
package dev.powerconf.export.internal.data;

import org.jspecify.annotations.NullMarked;
