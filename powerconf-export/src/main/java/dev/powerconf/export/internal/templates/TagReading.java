package dev.powerconf.export.internal.templates;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to read a tag as {@code key in unit:format}. There may be several, since a key can hold those marks too. */
record TagReading(String key, @Nullable String unit, String format) {
    private static final String IN = " in ";

    /** From the longest key, which is the whole tag, to the shortest. */
    static List<TagReading> all(String tag) {
        List<TagReading> readings = new ArrayList<>(List.of(new TagReading(tag, null, "")));
        for (int end = tag.length() - 1; end > 0; end--) {
            if (tag.charAt(end) == ':') {
                readings.add(new TagReading(tag.substring(0, end).strip(), null, tag.substring(end + 1)));
            } else if (tag.startsWith(IN, end)) {
                String[] rest = tag.substring(end + IN.length()).split(":", 2);
                readings.add(new TagReading(
                        tag.substring(0, end).strip(), rest[0].strip(), rest.length == 2 ? rest[1] : ""));
            }
        }
        return readings;
    }
}
