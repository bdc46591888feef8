package dev.powerconf.export.internal.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.formats.Syntax;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;

/** Walks a tree into a Jackson generator. Numbers go in as digits, since JDK 17 does not print the shortest. */
abstract class JacksonSyntax implements Syntax {
    /** The loader has limited the depth already. */
    static final StreamWriteConstraints ANY_DEPTH =
            StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build();

    abstract JsonGenerator open(Writer text) throws IOException;

    /** Refuses a number or a null that the format cannot hold. */
    abstract void check(ExportedNode value);

    @Override
    public boolean showsUnits() {
        return true;
    }

    @Override
    public String write(ExportedNode root, FormatOptions options) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = open(text)) {
            appendDocument(root, options, out);
        } catch (IOException e) {
            throw root.refusal("cannot export this: " + e.getMessage());
        }
        return text.toString().stripTrailing() + "\n";
    }

    void appendDocument(ExportedNode root, FormatOptions options, JsonGenerator out) throws IOException {
        append(root, options, out);
    }

    final void append(ExportedNode node, FormatOptions options, JsonGenerator out) throws IOException {
        switch (node.kind()) {
            case MAPPING -> {
                out.writeStartObject();
                for (ExportedNode child : node.children()) {
                    out.writeFieldName(child.tree().name());
                    append(child, options, out);
                }
                out.writeEndObject();
            }
            case LIST -> {
                out.writeStartArray();
                for (ExportedNode child : node.children()) {
                    append(child, options, out);
                }
                out.writeEndArray();
            }
            case BOOLEAN -> out.writeBoolean(node.tree().getBoolean("."));
            case TEXT -> out.writeString(Scalars.text(node));
            case NULL -> {
                check(node);
                out.writeNull();
            }
            case INTEGER, FLOAT -> appendNumber(node, out);
            case QUANTITY -> {
                if (options.has(FormatOptions.Flag.SPLIT_QUANTITIES)) {
                    out.writeStartObject();
                    out.writeFieldName("value");
                    appendNumber(node, out);
                    out.writeStringField("unit", Scalars.unit(node));
                    out.writeEndObject();
                } else if (node.converted() != null) {
                    appendNumber(node, out);
                } else {
                    out.writeString(node.toString());
                }
            }
        }
    }

    private void appendNumber(ExportedNode number, JsonGenerator out) throws IOException {
        check(number);
        out.writeNumber(Scalars.magnitude(number));
    }
}
