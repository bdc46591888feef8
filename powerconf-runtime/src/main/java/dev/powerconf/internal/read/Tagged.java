package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A value under {@code !override} or {@code !reset}. The tag holds against every layer beneath, however late that is
 * merged, so it stays until the document is composed. No plan sees one.
 */
public final class Tagged extends Node {
    public static final String OVERRIDE = "!override";
    public static final String RESET = "!reset";

    private final @Nullable Node value;
    private boolean metValue;

    /** Without a value, it is a reset. */
    public Tagged(Origin origin, @Nullable Node value) {
        super(origin);
        this.value = value;
    }

    /** The node beneath an override; any other node itself. */
    public static Node bare(Node node) {
        return node instanceof Tagged tagged && tagged.value != null ? tagged.value : node;
    }

    public boolean isReset() {
        return value == null;
    }

    /** Notes what it is laid over. */
    public Tagged over(Node beneath) {
        metValue |= !(beneath instanceof Tagged tagged && tagged.isReset());
        return this;
    }

    /** Whether it has replaced or removed anything. */
    public boolean hasMetValue() {
        return metValue;
    }

    @Override
    public Summary summary() {
        return (value == null ? Summary.LITERAL : value.summary()).tagged();
    }
}
