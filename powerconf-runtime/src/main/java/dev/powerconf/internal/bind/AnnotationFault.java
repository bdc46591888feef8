package dev.powerconf.internal.bind;

/**
 * A mistake in a type's annotations, which the processor reports on the element.
 *
 * @param component empty where the fault is the type's own
 * @param annotation the simple name of the annotation
 */
public record AnnotationFault(String type, String component, String annotation, String message) {}
