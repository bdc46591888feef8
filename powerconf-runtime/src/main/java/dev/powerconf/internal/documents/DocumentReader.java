package dev.powerconf.internal.documents;

import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.read.JsonReader;
import dev.powerconf.internal.read.Mapping;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.SourceReader;
import dev.powerconf.internal.read.TextInput;
import dev.powerconf.internal.read.YamlReader;
import dev.powerconf.internal.units.Units;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the documents of an input. */
public final class DocumentReader {
    private final SourceReader sources;
    private final Units units;

    /** The {@code '@units'} of the files so far. */
    private final List<Mapping> ownUnits = new ArrayList<>();

    public DocumentReader(Limits limits, Findings findings, Warnings warnings) {
        this(Units.STANDARD, limits, findings, warnings);
    }

    /** The units are for the formats whose readers work out their quantities. */
    public DocumentReader(Units units, Limits limits, Findings findings, Warnings warnings) {
        this.sources = new SourceReader(limits, findings, warnings);
        this.units = units;
    }

    public Limits limits() {
        return sources.limits();
    }

    public Findings findings() {
        return sources.findings();
    }

    public Warnings warnings() {
        return sources.warnings();
    }

    /** The files on disk that it was asked for, in that order. */
    public List<Path> files() {
        return sources.files();
    }

    /** Reports the cause, and returns null, where nothing can be read. */
    public @Nullable List<Node> read(Input input, @Nullable Origin includedFrom) {
        Source source = sources.read(input, includedFrom);
        if (source == null) {
            return null;
        }
        String name = input instanceof TextInput ? "" : input.name().toLowerCase(Locale.ROOT);
        try {
            List<Node> documents = parse(
                    input,
                    source,
                    name.substring(name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.') + 1));
            for (Node document : documents == null ? List.<Node>of() : documents) {
                if (document instanceof Mapping root && root.get(Directive.UNITS) instanceof Mapping definitions) {
                    ownUnits.add(definitions);
                }
            }
            return documents;
        } catch (Fault fault) {
            findings().add(new Origin(source, fault.start(), fault.end()), "", fault.getMessage());
            return null;
        }
    }

    private @Nullable List<Node> parse(Input input, Source source, String extension) {
        return switch (extension) {
            case "dip" -> DipOrYaml.read(input, source, sources, units);
            case "csv", "tsv", "dat", "txt" -> new TableOrYaml(source, extension, sources).read(units, ownUnits);
            case "json" -> JsonReader.read(source, limits(), findings());
            default -> new YamlReader(source, limits(), findings(), warnings()).read();
        };
    }
}
