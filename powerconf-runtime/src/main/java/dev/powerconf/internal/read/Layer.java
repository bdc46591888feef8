package dev.powerconf.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an entry of a mapping came there. The layers of one mapping are numbered from 0, the base.
 *
 * @param kind the most deliberate way in which a later layer gave it
 * @param first the layer that added the key
 * @param last the layer that gave it last
 * @param overlays each value that was laid over another under this key
 */
public record Layer(Kind kind, int first, int last, List<Overlay> overlays) {
    /** The ways to lay values over others, from the least deliberate. */
    public enum Kind {
        NONE,
        MERGE_KEY,
        INCLUDE,
        DOCUMENT,
        SETTING
    }

    /**
     * A value, and the one that it replaced or was merged with.
     *
     * @param layer the one that gave the later value
     */
    public record Overlay(Node beneath, Node over, int layer) {
        public Overlay(Node beneath, Node over) {
            this(Tagged.bare(beneath), over, 0);
        }
    }

    static final Layer BASE = new Layer(Kind.NONE, 0, 0, List.of());

    /** This history of a later mapping's entry, continued above the {@code height} layers of an earlier mapping. */
    Layer above(int height, Kind way, @Nullable Layer earlier, @Nullable Overlay overlay) {
        List<Overlay> all = new ArrayList<>(earlier == null ? List.of() : earlier.overlays);
        for (Overlay own : overlays) {
            all.add(new Overlay(own.beneath, own.over, height + own.layer));
        }
        if (overlay != null) {
            all.add(new Overlay(overlay.beneath, overlay.over, height + first));
        }
        return new Layer(
                way.compareTo(kind) > 0 ? way : kind,
                earlier == null ? height + first : earlier.first,
                height + last,
                all);
    }
}
