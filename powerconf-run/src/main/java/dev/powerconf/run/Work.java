package dev.powerconf.run;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.run.internal.report.Table;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Names what a job computes. An instance's id changes with a new column in the report, another tool or a longer time
 * limit; none of these is a reason to repeat a finished run. Stored records depend on every detail here.
 */
final class Work {
    private Work() {}

    static String of(Instance instance, ConfigTree tool) {
        SortedMap<String, String> parts = new TreeMap<>();
        for (ConfigTree section : instance.tree().children()) {
            if (!section.name().equals(Tool.SECTION) && !section.name().equals(Table.SECTION)) {
                parts.put(section.path(), section.id());
            }
        }
        for (ConfigTree setting : tool.children()) {
            if (!setting.name().equals(Tool.SLURM)) {
                parts.put(setting.path(), setting.id());
            }
        }
        // A sweep over what was left out, as in a study of scaling, still has instances that differ.
        instance.parameters().forEach((path, value) -> {
            if (parts.keySet().stream().noneMatch(part -> (path + "/").startsWith(part + "/"))) {
                parts.put(path, value);
            }
        });
        StringBuilder text = new StringBuilder();
        parts.forEach(
                (path, value) -> text.append(path).append('\0').append(value).append('\0'));
        return digest(text.toString());
    }

    static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this JVM has no SHA-256", e);
        }
    }
}
