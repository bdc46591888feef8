package dev.powerconf.run.internal.codec;

import dev.powerconf.ConfigTree;
import java.nio.file.Path;

/** How an input's paths are written: by more than their text, since the solver reads the files behind them. */
public interface PathForm {
    /** Returns a JSON object whose first field, {@code path}, is a string. */
    String json(Path path);

    /** Hears of each text below a {@code ConfigTree}, which a solver may bind to a path. */
    default void noteText(ConfigTree leaf) {}

    /** Returns the path for that string. */
    Path resolve(String name);
}
