package dev.powerconf.internal.read;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a resource in the package of a type, then at the root of its class path, and last with a class loader.
 *
 * @param owners the types that a file is loaded for
 * @param loader null for that of the thread
 * @param root a folder that includes may not leave
 */
public record ClassPathResources(
        List<Class<?>> owners,
        @Nullable ClassLoader loader,
        @Nullable Path root) implements Resources {
    @Override
    public Input find(String name) {
        Input found = search(name);
        Path file = found.file();
        if (root != null && found.exists() && (file == null || !FileInput.isBelow(root, file))) {
            throw FileInput.outside(root, name);
        }
        return found;
    }

    private Input search(String name) {
        for (Class<?> owner : owners) {
            for (String each : List.of(name, "/" + name)) {
                Input input = ResourceInput.of(owner, each);
                if (input.exists()) {
                    return input;
                }
            }
        }
        ClassLoader last = loader != null ? loader : Thread.currentThread().getContextClassLoader();
        return new ResourceInput(null, last != null ? last : ClassLoader.getSystemClassLoader(), "")
                .sibling("/" + name);
    }
}
