package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A file to read.
 *
 * @param site the include that names it, if one does
 */
public record Request(Input input, @Nullable Origin site, TableOptions table) {
    /** The end of its name in small letters, which tells its format. */
    public String extension() {
        String name = input instanceof TextInput ? "" : input.name().toLowerCase(Locale.ROOT);
        return name.substring(name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.') + 1);
    }
}
