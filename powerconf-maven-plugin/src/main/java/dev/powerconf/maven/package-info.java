/** The Maven plugin, which binds a project's config files with its compiled classes. It uses only the public API. */
@NullMarked
package dev.powerconf.maven;

import org.jspecify.annotations.NullMarked;
