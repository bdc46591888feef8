package dev.powerconf.export.internal.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Refusal;
import dev.powerconf.export.internal.nodes.Scalars;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** TOML with dotted keys. A document is a table, so any other node is written under its own key. */
public final class TomlSyntax extends JacksonSyntax {
    private static final TomlFactory FACTORY =
            TomlFactory.builder().streamWriteConstraints(ANY_DEPTH).build();

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        boolean isTable = root.kind() == ConfigTree.Kind.MAPPING;
        if (isTable && root.children().isEmpty()) {
            return "";
        }
        return super.write(isTable ? root : new ExportedNode(root.tree(), ConfigTree.Kind.MAPPING, List.of(root)), options);
    }

    @Override
    JsonGenerator open(Writer text) throws IOException {
        return FACTORY.createGenerator(text);
    }

    @Override
    void check(ExportedNode value) {
        if (value.kind() == ConfigTree.Kind.NULL) {
            throw Refusal.at(value.tree(), "TOML has no null; give this key a value, or leave it out with --select");
        }
        if (Scalars.magnitude(value.tree()).matches("-?\\d+")) {
            Scalars.toLong(value.tree(), "TOML");
        }
    }
}
