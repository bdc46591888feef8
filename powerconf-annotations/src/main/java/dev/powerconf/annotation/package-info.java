/** Annotations for records that hold configuration. Start at {@link dev.powerconf.annotation.ConfigNode}. */
package dev.powerconf.annotation;
