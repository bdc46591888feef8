package dev.powerconf.generated;

/**
 * How a node becomes a value. For generated code only.
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("UnusedTypeParameter") // It lets the compiler check generated code.
public interface Shape<T> {}
