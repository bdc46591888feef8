/** Heat conduction in layers of tissue that absorb a laser beam, in one dimension. */
@NullMarked
package dev.powerconf.example;

import org.jspecify.annotations.NullMarked;
