/**
 * What generated binders call. It is public so that they can, and stable so that they keep running; do not call it from
 * other code.
 */
@NullMarked
package dev.powerconf.generated;

import org.jspecify.annotations.NullMarked;
