package dev.powerconf.export.internal.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import dev.powerconf.ConfigTree;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import java.io.IOException;
import java.io.Writer;

/** TOML with dotted keys. A document is a table, so any other node is written under its own key. */
public final class TomlSyntax extends JacksonSyntax {
    private static final TomlFactory FACTORY =
            TomlFactory.builder().streamWriteConstraints(ANY_DEPTH).build();

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        return root.kind() == ConfigTree.Kind.MAPPING && root.children().isEmpty() ? "" : super.write(root, options);
    }

    @Override
    void appendDocument(ExportedNode root, FormatOptions options, JsonGenerator out) throws IOException {
        if (root.kind() == ConfigTree.Kind.MAPPING) {
            append(root, options, out);
        } else {
            out.writeStartObject();
            out.writeFieldName(root.nameAsRoot());
            append(root, options, out);
            out.writeEndObject();
        }
    }

    @Override
    JsonGenerator open(Writer text) throws IOException {
        return FACTORY.createGenerator(text);
    }

    @Override
    void check(ExportedNode value) {
        if (value.kind() == ConfigTree.Kind.NULL) {
            throw value.refusal("TOML has no null; give this key a value, or leave it out with --select");
        }
        if (Scalars.magnitude(value).matches("-?\\d+")) {
            Scalars.toLong(value, "TOML");
        }
    }
}
