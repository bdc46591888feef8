package dev.powerconf.export;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.export.internal.problems.ExportWarnings;
import dev.powerconf.export.internal.templates.TemplateEngine;
import dev.powerconf.export.internal.templates.TemplateSources;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Mustache template whose keys are paths. Immutable and thread-safe.
 *
 * <pre>{@code
 * Template template = Template.load(Path.of("in.xml.template"));   // <rod n="{{solver/n}}"/>
 * String text = template.render(sweep.get(0), Path.of("in.xml"));
 * }</pre>
 *
 * <p>Values print as {@link ConfigTree#toString()} gives them, unless the tag names a unit or a format:
 * {@code {{rod/step in m:.3e}}}. A missing key is an error, in a section's name too. A template reaches values only,
 * never Java methods.
 */
public final class Template {
    private static final Pattern MARKUP_NAME =
            Pattern.compile("(?is).*\\.(xml|html?|xhtml|svg|xsd|xslt?|xdmf|xmf|gdml|vt[uiprs]|pvd)");
    private static final Pattern MARKUP_START = Pattern.compile("(?i)\\s*<(\\?xml|!DOCTYPE html)");

    private final TemplateSources sources;
    private final TemplateEngine plain;
    private final TemplateEngine markup;
    private final @Nullable UnitSystem units;

    private Template(TemplateSources sources, @Nullable UnitSystem units) {
        this.sources = sources;
        this.plain = new TemplateEngine(sources, false);
        this.markup = new TemplateEngine(sources, true);
        this.units = units;
    }

    /** Reads a template and its partials, which are named relative to its folder. */
    public static Template load(Path file) {
        return new Template(new TemplateSources(file), null);
    }

    /** Returns a template that prints each quantity as a bare float in these units, unless its tag names a unit. */
    public Template units(UnitSystem system) {
        return new Template(sources, system);
    }

    /**
     * Returns the text for one instance. Warnings go where those of its load do. Nothing is written: values are escaped
     * if {@code output} is the name of an XML or HTML file, or if the template starts by declaring that it is one.
     */
    public String render(Instance instance, Path output) {
        ExportWarnings warnings = ExportWarnings.forInstance();
        String text = text(instance, output, warnings);
        warnings.deliver(instance);
        return text;
    }

    String text(Instance instance, Path output, ExportWarnings warnings) {
        boolean escaped = MARKUP_NAME.matcher(output.toString()).matches()
                || MARKUP_START.matcher(sources.main().text()).lookingAt();
        return (escaped ? markup : plain).render(instance, units == null ? null : units.units(), warnings);
    }

    /** Returns the template's file, then those of its partials. */
    public List<Path> files() {
        return sources.files();
    }
}
