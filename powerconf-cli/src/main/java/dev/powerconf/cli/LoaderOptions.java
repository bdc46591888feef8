package dev.powerconf.cli;

import dev.powerconf.Limit;
import dev.powerconf.Loader;
import dev.powerconf.Powerconf;
import dev.powerconf.export.ExtensionFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that evaluates expressions. */
final class LoaderOptions {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--limit",
            paramLabel = "NAME=N",
            description =
                    "Change a limit: file-size, nesting, nodes, text-length, list-length, number-digits, steps or instances.")
    Map<String, Long> limits = new LinkedHashMap<>();

    @Option(
            names = "--extensions",
            paramLabel = "FILE.java",
            description = "Compile a class, and let expressions call its public static methods.")
    List<Path> extensions = new ArrayList<>();

    @Option(names = "--strict", description = "Make every warning an error, before anything is written or run.")
    boolean strict;

    Loader loader(Terminal terminal) {
        Loader loader = (strict ? Powerconf.loader().strict() : Powerconf.loader()).onWarning(terminal);
        List<String> names = Arrays.stream(Limit.values()).map(Limit::setting).toList();
        for (Map.Entry<String, Long> limit : limits.entrySet()) {
            if (!names.contains(limit.getKey()) || limit.getValue() <= 0) {
                throw wrongCall("--limit takes one of " + String.join(", ", names)
                        + " with a positive number, as in --limit steps=50000000");
            }
            loader = loader.limit(Limit.values()[names.indexOf(limit.getKey())], limit.getValue());
        }
        for (Path file : extensions) {
            loader = loader.functions(ExtensionFile.compile(file));
        }
        return loader;
    }

    ParameterException wrongCall(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
