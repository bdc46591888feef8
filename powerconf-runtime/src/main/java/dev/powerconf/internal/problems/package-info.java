/** Where text came from, and how problems with it are collected and worded. Every other package may use this one. */
@NullMarked
package dev.powerconf.internal.problems;

import org.jspecify.annotations.NullMarked;
