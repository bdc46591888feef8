package dev.powerconf.internal.values;

/** A text. */
public record Text(String value) implements Value {
    @Override
    public long weight() {
        return 1L + value.length() / 16;
    }
}
