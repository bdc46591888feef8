package dev.powerconf.run.internal.search;

import dev.powerconf.ConfigException;
import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Sweep;
import dev.powerconf.export.internal.OutputFiles;
import dev.powerconf.internal.bridge.Internals;
import dev.powerconf.internal.numbers.Digits;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.run.internal.algorithms.Variable;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.tools.Nodes;
import dev.powerconf.run.internal.tools.RunWarnings;
import dev.powerconf.units.Measure;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes a config that includes the original and sets the answers. It is read back before it takes its name. */
public final class SavedAnswers {
    private static final int SAMPLES = 1024;

    private final Sweep sweep;
    private final List<Found> found;
    private final Path file;
    private final int leftOut;
    /** Whether it repeats the original, which cannot be included. */
    private final boolean isCopy;
    /** The paths at which the searched instances are not those of the file, as after {@code --set}. */
    private final Set<List<String>> overridden = new LinkedHashSet<>();

    public SavedAnswers(Sweep sweep, List<Found> all, Path file) {
        this.sweep = sweep;
        this.found = all.stream().filter(each -> each.status().isSuccess()).toList();
        this.leftOut = all.size() - found.size();
        this.file = file;
        new OutputFiles(sweep.files()).check(file);
        if (found.isEmpty()) {
            throw refusal("no search has an answer");
        }
        if (sweep.files().isEmpty()) {
            throw refusal("the config is no file, so nothing can include it");
        }
        Path original = sweep.files().get(0);
        this.isCopy = Internals.RUNTIME
                        .readData(original, new Findings(), new Warnings(Warnings.UNHEARD))
                        .size()
                > 1;
        if (!isCopy) {
            findOverrides();
        } else if (!folderOf(file).equals(folderOf(original))
                || found.get(0).question().instances().size() > 1) {
            throw refusal("a config with several documents cannot be included, so the values of each search are copied;"
                    + " that needs a name in the config's own folder, and a search for each instance");
        }
    }

    private ConfigException refusal(String reason) {
        return new Fault(ProblemKind.CANNOT_WRITE, "cannot write " + file + ": " + reason).toException();
    }

    public void writeValues() {
        String text = text(each -> values(each, numbers(each)));
        requireGives(text, Found::instances);
        write(text);
    }

    public void writeDistributions() {
        for (Found each : found) {
            if (sampled(each).length == 0) {
                throw refusal(each.label() + "no value has a standard error above 0");
            }
        }
        // What depends on the values must follow them, which only other values than the answer can show.
        requireGives(
                text(each -> values(each, nudged(each))),
                each -> each.question().at(nudged(each)));
        String text = text(SavedAnswers::distributions);
        read(text, Sweep::size);
        write(text);
    }

    private void write(String text) {
        new OutputFiles(sweep.files()).write(file, text);
        if (leftOut > 0) {
            new RunWarnings(sweep, null)
                    .notice(Nodes.warning(file + " leaves out " + leftOut + " of " + (leftOut + found.size())
                            + " instances, for which there is no answer"));
        }
    }

    private static double[] numbers(Found each) {
        return Objects.requireNonNull(each.point()).values();
    }

    /** The positions of the values that get a distribution. */
    private static int[] sampled(Found each) {
        return IntStream.range(0, each.question().varied().size())
                .filter(i -> each.standardError(i) != null
                        && Objects.requireNonNull(each.standardError(i)).magnitude() > 0)
                .toArray();
    }

    private static double[] nudged(Found each) {
        double[] numbers = numbers(each).clone();
        Arrays.stream(sampled(each)).forEach(i -> numbers[i] += 1e-9 * Math.abs(numbers[i]));
        return numbers;
    }

    private static Overlay values(Found each, double[] numbers) {
        Overlay overlay = new Overlay(each.question().at(numbers).get(0).tree());
        each.question().varied().forEach(varied -> overlay.keep(varied.path()));
        return overlay;
    }

    private static Overlay distributions(Found each) {
        Overlay overlay = values(each, numbers(each));
        List<Varied> varied = each.question().varied();
        int[] sampled = sampled(each);
        List<String> pairs = new ArrayList<>();
        for (int i : sampled) {
            Variable limits = varied.get(i).variable();
            String call = "$(sample.normal(" + argument(varied.get(i).measure(numbers(each)[i])) + ", "
                    + argument(Objects.requireNonNull(each.standardError(i)))
                    + (limits.min() > Double.NEGATIVE_INFINITY
                            ? ", min=" + argument(varied.get(i).measure(limits.min()))
                            : "")
                    + (limits.max() < Double.POSITIVE_INFINITY
                            ? ", max=" + argument(varied.get(i).measure(limits.max()))
                            : "")
                    + "))";
            overlay.set(varied.get(i).path(), call);
            Arrays.stream(sampled)
                    .filter(j -> j < i)
                    .forEach(j -> pairs.add(
                            "\n    - {between: [" + Overlay.quoted(varied.get(j).path()) + ", "
                                    + Overlay.quoted(varied.get(i).path()) + "], rho: "
                                    + Digits.print(each.correlation(i, j)) + "}"));
        }
        overlay.addAtRoot("'@design': !override\n  samples: " + SAMPLES
                + (pairs.isEmpty() ? "" : "\n  correlations:" + String.join("", pairs)));
        return overlay;
    }

    private static String argument(Measure value) {
        return value.unit().isEmpty() ? value.toString() : "'" + value + "'";
    }

    private static Path folderOf(Path file) {
        return Path.of(
                Disk.identity(Objects.requireNonNull(file.toAbsolutePath().getParent())));
    }

    private String base() {
        Path original = sweep.files().get(0);
        String name = folderOf(file)
                .relativize(folderOf(original).resolve(original.getFileName()))
                .toString();
        return isCopy
                ? "# The original has several documents and cannot be included, so its values are copied.\n"
                        + (found.size() == 1 ? "" : "{}\n")
                : "'@include': " + Overlay.quoted(name.replace(File.separatorChar, '/')) + "\n";
    }

    private String text(Function<Found, Overlay> answers) {
        List<String> documents = new ArrayList<>();
        for (Found each : found) {
            Overlay overlay = answers.apply(each);
            overridden.forEach(overlay::copy);
            if (isCopy) {
                each.instances().get(0).tree().children().forEach(child -> overlay.copy(List.of(child.name())));
            }
            if (each.question().instances().size() == 1) {
                overlay.pin(each.question().instances().get(0));
            }
            documents.add(overlay.toYaml());
        }
        return base() + (documents.size() == 1 ? documents.get(0) : "---\n" + String.join("---\n", documents));
    }

    private void findOverrides() {
        Instance wanted = found.get(0).question().instances().get(0);
        Overlay pinned = new Overlay(wanted.tree());
        pinned.pin(wanted);
        Instance plain = read(base() + pinned.toYaml(), loaded -> loaded.get(0));
        plain.parameters().keySet().stream()
                .filter(path -> wanted.tree().contains(path))
                .forEach(path ->
                        overridden.add(Internals.RUNTIME.segments(wanted.tree().at(path))));
        compare(wanted.tree(), plain.tree());
    }

    /** What is computed follows by itself. */
    private void compare(ConfigTree wanted, ConfigTree plain) {
        if (wanted.expression().isPresent() && wanted.expression().equals(plain.expression())) {
            return;
        }
        if (wanted.kind() == plain.kind()
                && !wanted.children().isEmpty()
                && (wanted.kind() == ConfigTree.Kind.MAPPING
                        || wanted.children().size() == plain.children().size())) {
            Map<String, ConfigTree> others = new LinkedHashMap<>();
            plain.children().forEach(child -> others.put(child.name(), child));
            for (ConfigTree child : wanted.children()) {
                ConfigTree other = others.remove(child.name());
                if (other == null) {
                    overridden.add(Internals.RUNTIME.segments(child));
                } else {
                    compare(child, other);
                }
            }
            others.values().forEach(extra -> overridden.add(Internals.RUNTIME.segments(extra)));
        } else if (!wanted.toString().equals(plain.toString())
                || !wanted.expression().equals(plain.expression())) {
            overridden.add(Internals.RUNTIME.segments(wanted));
        }
    }

    private void requireGives(String text, Function<Found, List<Instance>> instances) {
        List<String> wanted = found.stream()
                .flatMap(each -> instances.apply(each).stream())
                .map(Instance::id)
                .toList();
        if (!read(
                text,
                loaded -> loaded.size() == wanted.size()
                        && loaded.stream().map(Instance::id).toList().equals(wanted))) {
            throw refusal("a file that includes the config and sets the answers would not give the same instances;"
                    + " copy the answers from the table");
        }
    }

    /** Loads a text from beside the file, where its include is found. */
    private <T> T read(String text, Function<Sweep, T> use) {
        Path draft = file.resolveSibling(".powerconf-" + UUID.randomUUID() + ".yml");
        new OutputFiles(List.of()).write(draft, text);
        try {
            return use.apply(
                    Internals.RUNTIME.loader(sweep).onWarning(ignored -> {}).load(draft));
        } catch (ConfigException unsound) {
            throw refusal("it would not load: " + unsound.problems().get(0).message());
        } finally {
            Disk.delete(draft);
        }
    }
}
