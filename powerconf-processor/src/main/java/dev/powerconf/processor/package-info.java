/**
 * Reads annotated types into a model, checks it with the runtime's own rules, and only then writes binders and schemas.
 */
@NullMarked
package dev.powerconf.processor;

import org.jspecify.annotations.NullMarked;
