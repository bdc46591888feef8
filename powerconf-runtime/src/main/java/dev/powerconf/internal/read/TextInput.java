package dev.powerconf.internal.read;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Text from the caller. Its includes are files, relative to the current folder. */
public record TextInput(String name, String text, @Nullable Path root) implements Input {
    @Override
    public String identity() {
        return name;
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public byte[] read(long most) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Input sibling(String relative) {
        return new FileInput(Path.of("text"), root).sibling(relative);
    }

    @Override
    public @Nullable Path file() {
        return null;
    }
}
