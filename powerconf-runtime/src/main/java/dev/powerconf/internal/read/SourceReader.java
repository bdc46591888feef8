package dev.powerconf.internal.read;

import dev.powerconf.Limit;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the text of each input of a load, whatever its format. */
public final class SourceReader {
    private final Limits limits;
    private final Findings findings;
    private final Warnings warnings;
    private final Set<Path> files = new LinkedHashSet<>();

    public SourceReader(Limits limits, Findings findings, Warnings warnings) {
        this.limits = limits;
        this.findings = findings;
        this.warnings = warnings;
    }

    public Limits limits() {
        return limits;
    }

    public Findings findings() {
        return findings;
    }

    public Warnings warnings() {
        return warnings;
    }

    /** The files on disk that it was asked for, in that order. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** Reports the cause, and returns null, where nothing can be read. */
    public @Nullable Source read(Input input, @Nullable Origin includedFrom) {
        Path file = input.file();
        if (file != null) {
            files.add(file);
        }
        Origin whole = Origin.whole(new Source(input.name(), "", null, includedFrom));
        try {
            byte[] bytes = input.read(limits.get(Limit.FILE_SIZE));
            limits.check(Limit.FILE_SIZE, bytes.length);
            List<String> doubts = new ArrayList<>();
            Source source = new Source(input.name(), Decoding.decode(bytes, doubts), file, includedFrom);
            for (String doubt : doubts) {
                warnings.warn(whole, "", doubt);
            }
            return source;
        } catch (Fault fault) {
            findings.add(
                    includedFrom != null && fault.getMessage().startsWith("cannot read") ? includedFrom : whole,
                    "",
                    fault.getMessage());
            return null;
        }
    }
}
