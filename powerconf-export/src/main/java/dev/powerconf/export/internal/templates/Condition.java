package dev.powerconf.export.internal.templates;

import com.samskivert.mustache.Mustache;
import java.io.Writer;

/** A boolean. A section over it opens no scope, so that {@code {{.}}} inside is still the item around it. */
record Condition(Scope value) implements Mustache.InvertibleLambda {
    @Override
    public void execute(com.samskivert.mustache.Template.Fragment section, Writer out) {
        if (value.tree().getBoolean(".")) {
            section.execute(out);
        }
    }

    @Override
    public void executeInverse(com.samskivert.mustache.Template.Fragment section, Writer out) {
        if (!value.tree().getBoolean(".")) {
            section.execute(out);
        }
    }
}
