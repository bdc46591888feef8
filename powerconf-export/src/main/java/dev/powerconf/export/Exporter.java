package dev.powerconf.export;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.export.internal.code.FortranNames;
import dev.powerconf.export.internal.code.Naming;
import dev.powerconf.export.internal.formats.FormatOptions;
import dev.powerconf.export.internal.nodes.ExportedNode;
import dev.powerconf.export.internal.nodes.PathMatches;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns an instance into data or source code. An exporter is immutable: each setting returns a new one.
 *
 * <pre>{@code
 * Exporter header = Exporter.of(Format.C).node("/solver").define("n");
 * String text = header.render(sweep.get(0));
 * Output.to(Path.of("solver.h")).write(sweep, header);
 * }</pre>
 *
 * <p>A value that the format cannot hold, a name that it cannot use and a setting that it does not have all throw
 * {@link ConfigException}.
 */
public final class Exporter {
    private final Format format;
    private final String node;
    private final List<String> selections;
    private final List<String> macros;
    private final @Nullable String name;
    private final boolean splitQuantities;
    private final boolean keepNames;

    private Exporter(
            Format format,
            String node,
            List<String> selections,
            List<String> macros,
            @Nullable String name,
            boolean splitQuantities,
            boolean keepNames) {
        this.format = format;
        this.node = node;
        this.selections = selections;
        this.macros = macros;
        this.name = name;
        this.splitQuantities = splitQuantities;
        this.keepNames = keepNames;
    }

    /** Returns an exporter of whole instances. */
    public static Exporter of(Format format) {
        return new Exporter(format, "/", List.of(), List.of(), null, false, false);
    }

    /** Exports the node at a path, which may be a single value. */
    public Exporter node(String path) {
        return new Exporter(format, path, selections, macros, name, splitQuantities, keepNames);
    }

    /** Keeps only what this or an earlier pattern matches. It is read from the node, as by {@link ConfigTree#find}. */
    public Exporter select(String glob) {
        return new Exporter(format, node, plus(selections, glob), macros, name, splitQuantities, keepNames);
    }

    /** In C and C++, writes the values that a pattern matches with {@code #define}. */
    public Exporter define(String glob) {
        require("#define", EnumSet.of(Format.C, Format.CPP));
        return new Exporter(format, node, selections, plus(macros, glob), name, splitQuantities, keepNames);
    }

    /** Names the header guard of C and C++, the Fortran module or the namelist group. */
    public Exporter name(String identifier) {
        require("a name", EnumSet.of(Format.C, Format.CPP, Format.FORTRAN, Format.NAMELIST));
        if (!Naming.isIdentifier(identifier) || identifier.length() > FortranNames.LONGEST) {
            throw new Fault("cannot use " + Spelling.quote(identifier) + " as a name; write a letter, then up to "
                            + (FortranNames.LONGEST - 1) + " letters, digits and _")
                    .toException();
        }
        return new Exporter(format, node, selections, macros, identifier, splitQuantities, keepNames);
    }

    /** In YAML, JSON and TOML, writes a quantity as a mapping of {@code value} and {@code unit}, and not as text. */
    public Exporter splitQuantities() {
        require("splitting quantities", EnumSet.of(Format.YAML, Format.JSON, Format.TOML));
        return new Exporter(format, node, selections, macros, name, true, keepNames);
    }

    /** Leaves keys as they are written, and refuses one that is no identifier. Data formats always leave them. */
    public Exporter keepNames() {
        return new Exporter(format, node, selections, macros, name, splitQuantities, true);
    }

    /** Returns the text of the file for one instance. */
    public String render(Instance instance) {
        ConfigTree tree = instance.tree().at(node);
        ExportedNode root =
                selections.isEmpty() ? ExportedNode.all(tree) : ExportedNode.matching(tree, PathMatches.of(tree, selections));
        return format.syntax().write(root, new FormatOptions(splitQuantities, keepNames, name, PathMatches.of(tree, macros)));
    }

    private void require(String setting, Set<Format> formats) {
        if (!formats.contains(format)) {
            throw new Fault(setting + " is for "
                            + Spelling.list(formats.stream().map(Format::label).toList()) + ", but the format is "
                            + format.label())
                    .toException();
        }
    }

    private static List<String> plus(List<String> globs, String glob) {
        return Stream.concat(globs.stream(), Stream.of(glob)).toList();
    }
}
