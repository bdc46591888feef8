/** The formats that keep the shape of the tree: YAML, JSON, TOML, CSV and DIP. */
@NullMarked
package dev.powerconf.export.internal.data;

import org.jspecify.annotations.NullMarked;
