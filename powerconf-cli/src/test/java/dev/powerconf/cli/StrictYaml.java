package dev.powerconf.cli;

import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads floats by the letter of YAML 1.1, as PyYAML does: {@code 1e-06} is text, and {@code 1.0e-06} a number. */
final class StrictYaml extends Resolver {
    private static final Pattern WITH_POINT = Pattern.compile("(?i)[^e]*\\.[^e]*(e[-+].*)?");

    static Yaml reader() {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(1000);
        DumperOptions unused = new DumperOptions();
        return new Yaml(new SafeConstructor(options), new Representer(unused), unused, options, new StrictYaml());
    }

    @Override
    public Tag resolve(NodeId kind, String value, boolean implicit) {
        Tag tag = super.resolve(kind, value, implicit);
        return tag.equals(Tag.FLOAT) && !WITH_POINT.matcher(value).matches() ? Tag.STR : tag;
    }
}
