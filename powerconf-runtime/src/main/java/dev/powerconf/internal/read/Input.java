package dev.powerconf.internal.read;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Somewhere that a file can be read from. Each method throws a fault that says what is in the way. */
public interface Input {
    /** What messages call it. */
    String name();

    /** The same for every name of one file. */
    String identity();

    /** False only where it is certain that there is none. */
    boolean exists();

    /** Reads it, stopping one byte past {@code most}. */
    byte[] read(long most);

    /** The file that a path relative to this one names. */
    Input sibling(String relative);

    @Nullable
    Path file();
}
