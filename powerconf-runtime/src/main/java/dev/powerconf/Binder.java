package dev.powerconf;

import dev.powerconf.generated.Shape;
import dev.powerconf.generated.Shapes;

/**
 * Describes how a type is read from a file, and written to one. The annotation processor writes one for each
 * {@code @ConfigNode}: for {@code Grid} it is {@code Grid_Binder}. Pass one to {@link Powerconf#bind(Binder,
 * java.nio.file.Path)} where it cannot be looked up by name, as in a package that its module does not export, or in a
 * native image.
 *
 * @param <T> the type that it binds
 */
public interface Binder<T> {
    /** Returns the type's shape. Only the library calls this. */
    Shape<T> describe(Shapes shapes);
}
