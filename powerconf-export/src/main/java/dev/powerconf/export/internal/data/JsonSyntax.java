package dev.powerconf.export.internal.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.Scalars;
import java.io.IOException;
import java.io.Writer;

/** Indented JSON. */
public final class JsonSyntax extends JacksonSyntax {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().streamWriteConstraints(ANY_DEPTH).build();

    @Override
    JsonGenerator open(Writer text) throws IOException {
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        return FACTORY.createGenerator(text)
                .setPrettyPrinter(
                        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
    }

    @Override
    void check(ExportedNode value) {
        if (!Scalars.isFinite(value)) {
            throw value.refusal(
                    "JSON has no " + Scalars.magnitude(value) + "; write a finite number, or use YAML or TOML");
        }
    }
}
