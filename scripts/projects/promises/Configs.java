package promises;

import dev.powerconf.ConfigException;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import dev.powerconf.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** Prints a line for each config, test case and expression below a folder that opens, with what it gives. */
public final class Configs {
    private static final Loader LOADER = Powerconf.loader().onWarning(warning -> {});
    private static final int MOST_INSTANCES = 16;

    private Configs() {}

    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
            for (Path file : all.filter(path -> path.toString().contains("/resources/")).sorted().toList()) {
                if (file.toString().endsWith(".tsv")) {
                    Files.readAllLines(file).stream()
                            .map(row -> row.split("\t", -1)[0])
                            .forEach(expression -> print(expression, () -> LOADER.evaluate(expression)));
                } else if (file.toString().matches(".*/(conformance|cases)/.*\\.yml")) {
                    printCases(file);
                } else if (file.toString().matches(".*\\.(yml|json)")) {
                    print(file, () -> instances(LOADER.load(file)));
                }
            }
        }
    }

    private static void printCases(Path file) throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        List<Map<String, Object>> cases = new Yaml(options).load(Files.readString(file));
        for (Map<String, Object> each : cases) {
            if (each.get("config") instanceof String config) {
                print(each.get("name"), () -> instances(LOADER.loadText(config)));
            }
        }
    }

    private static String instances(Sweep sweep) {
        return LongStream.iterate(0, index -> index < sweep.size(), index -> index + sweep.size() / MOST_INSTANCES + 1)
                .mapToObj(sweep::get)
                .map(instance -> instance.id() + "/" + instance.tree().toYaml().hashCode())
                .collect(Collectors.joining(" ", sweep.size() + " ", ""));
    }

    private static void print(Object name, Supplier<String> outcome) {
        try {
            System.out.println((name + " => " + outcome.get()).replace('\n', ' '));
        } catch (ConfigException refused) {
            // Nothing is promised of what the release refused, and a new refusal shows as a line that is gone.
        }
    }
}
