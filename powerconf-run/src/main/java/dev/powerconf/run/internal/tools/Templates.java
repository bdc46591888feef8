package dev.powerconf.run.internal.tools;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.export.Template;
import dev.powerconf.export.internal.templates.TemplateEngine;
import dev.powerconf.export.internal.templates.TemplateSources;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The templates of one batch, each read once. */
public final class Templates {
    private record Loaded(Template template, TemplateSources sources, TemplateEngine engine) {}

    private final Map<Path, Loaded> byFile = new HashMap<>();

    private synchronized Loaded load(Path file) {
        return byFile.computeIfAbsent(file, first -> {
            TemplateSources sources = new TemplateSources(file);
            return new Loaded(Template.load(file), sources, new TemplateEngine(sources, false));
        });
    }

    public Template template(Path file) {
        return load(file).template;
    }

    /** The values that decide an instance's text. */
    public List<ConfigTree> reads(Path file, Instance instance) {
        return load(file).engine.reads(instance);
    }

    /** The paths of the settings of tools and columns that a template reads. One that is unsound reads none. */
    Stream<String> settingsRead(Path file, Instance instance) {
        try {
            return load(file).sources.mentions("powerconf-")
                    ? reads(file, instance).stream().map(ConfigTree::path)
                    : Stream.empty();
        } catch (ConfigException unsound) {
            return Stream.empty();
        }
    }
}
