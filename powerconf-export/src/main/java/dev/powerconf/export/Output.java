package dev.powerconf.export;

import dev.powerconf.ConfigException;
import dev.powerconf.Instance;
import dev.powerconf.Sweep;
import dev.powerconf.export.internal.OutputFiles;
import dev.powerconf.export.internal.files.FileName;
import dev.powerconf.export.internal.sweeps.SweepFiles;
import dev.powerconf.export.internal.sweeps.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes a sweep to disk: one instance to a file, and several to a folder, as {@code <stem>-<id><suffix>}. An output is
 * immutable: each setting returns a new one.
 *
 * <pre>{@code
 * Output.to(Path.of("runs")).jobs(4).write(sweep, Template.load(Path.of("in.ini.template")));
 * Output.to(Path.of("solver.json")).write(sweep.only(0), Exporter.of(Format.JSON).node("/solver"));
 * }</pre>
 *
 * <p>Nothing is written until every instance has been evaluated and rendered. Each file is written whole or not at all,
 * and never over the config, an include or the template. Every failure is a {@link ConfigException}.
 */
public final class Output {
    /**
     * What was written. There are fewer files than instances where some have the same content.
     *
     * @param instances the number of instances
     * @param files the files, in the order of their first instances
     */
    public record Written(long instances, List<Path> files) {
        /** Copies the files. */
        public Written {
            files = List.copyOf(files);
        }
    }

    private final Path target;
    private final boolean folder;
    private final int jobs;
    private final List<Path> inputs;
    private final Progress progress;

    private Output(Path target, boolean folder, int jobs, List<Path> inputs, Progress progress) {
        this.target = target;
        this.folder = folder;
        this.jobs = jobs;
        this.inputs = inputs;
        this.progress = progress;
    }

    /** Returns an output to a file or folder, which is made with its parents where it is missing. */
    public static Output to(Path target) {
        return new Output(target, false, 1, List.of(), (done, total) -> {});
    }

    /** Writes to a folder even where there is one instance, as the shards of a sweep must. */
    public Output asFolder() {
        return new Output(target, true, jobs, inputs, progress);
    }

    /** Works on this many instances at a time, and not on one. */
    public Output jobs(int count) {
        return new Output(target, folder, Workers.requireJobs(count), inputs, progress);
    }

    /** Refuses to replace one more input, such as a file of extension functions. */
    public Output protect(Path input) {
        return new Output(
                target,
                folder,
                jobs,
                Stream.concat(inputs.stream(), Stream.of(input)).toList(),
                progress);
    }

    /** Reports each file that is written. */
    public Output onProgress(Progress listener) {
        return new Output(target, folder, jobs, inputs, listener);
    }

    /** Exports each instance. In a folder, stem and suffix are those of the folder's own name. */
    public Written write(Sweep sweep, Exporter exporter) {
        return write(sweep, List.of(), FileName.of(target), (instance, file) -> exporter.render(instance));
    }

    /**
     * Renders each instance. In a folder, stem and suffix are the template's, less {@code .template} or {@code .tpl}.
     */
    public Written write(Sweep sweep, Template template) {
        return write(
                sweep, template.files(), FileName.of(template.files().get(0)).lessTemplateSuffix(), template::render);
    }

    private Written write(Sweep sweep, List<Path> templates, FileName name, BiFunction<Instance, Path, String> text) {
        OutputFiles files = new OutputFiles(Stream.of(sweep.files(), templates, inputs)
                .flatMap(List::stream)
                .toList());
        Function<Instance, Path> place = folder || sweep.size() != 1
                ? instance -> target.resolve(name.withId(instance.id()))
                : instance -> target;
        SweepFiles sweepFiles = new SweepFiles(sweep, jobs, files, place, text);
        sweepFiles.check();
        return new Written(sweep.size(), sweepFiles.write(progress::update));
    }
}
