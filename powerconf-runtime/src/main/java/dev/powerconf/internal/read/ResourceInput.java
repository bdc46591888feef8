package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.values.TreePath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource on the class path, by its full name. Its includes are resources too. */
public record ResourceInput(Class<?> owner, String name) implements Input {
    /** Takes a name as {@link Class#getResource} does. */
    public static ResourceInput of(Class<?> owner, String name) {
        return new ResourceInput(owner, owner.getName().replace('.', '/')).sibling(name);
    }

    @Override
    public String identity() {
        return name;
    }

    @Override
    public byte[] read(long most) {
        try (InputStream in = owner.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new Fault("cannot read " + name + ": there is no such resource"
                        + (owner.getModule().isNamed() ? ", or its package is not open" : ""));
            }
            return in.readNBytes((int) Math.min(most, Integer.MAX_VALUE - 16) + 1);
        } catch (IOException e) {
            throw new Fault("cannot read " + name + ": " + e.getMessage());
        }
    }

    @Override
    public ResourceInput sibling(String relative) {
        List<String> segments =
                TreePath.resolve(TreePath.split(name), relative.startsWith("/") ? relative : "../" + relative);
        return new ResourceInput(owner, String.join("/", segments));
    }

    @Override
    public @Nullable Path file() {
        return null;
    }
}
