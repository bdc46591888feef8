package dev.powerconf.internal.bind;

import java.util.List;

/** The attributes of a {@code @ConfigNode}. */
record TypeHeader(String name, String path, boolean strict, List<String> units) {
    String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
