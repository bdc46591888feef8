package dev.powerconf.internal.compose;

/**
 * One override, as the caller gave it.
 *
 * @param path a leading {@code +} adds the path where it does not exist
 */
public record Setting(String path, String yaml) {
    /** The name of an override in messages starts so. */
    public static final String SOURCE_PREFIX = "--set ";
}
