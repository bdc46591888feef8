/**
 * The second stage: documents are merged, includes expanded and overrides applied, which gives one tree for each
 * document.
 */
@NullMarked
package dev.powerconf.internal.compose;

import org.jspecify.annotations.NullMarked;
