package dev.powerconf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A built tree of the project: this one, or that of the release which it is compared with. */
record Checkout(Path root) {
    static final Checkout CURRENT = new Checkout(Path.of(""));

    /** Where {@code benchmarks/run} builds the release 1.1.0. */
    static final Checkout RELEASE = new Checkout(Path.of("target/release-1.1.0"));

    String command() {
        return root.resolve("bin/powerconf").toAbsolutePath().toString();
    }

    /** A JVM with its benchmarks, and those of their jars whose names start with a pattern. */
    List<String> java(String jars, String program, String... arguments) throws IOException {
        Path target = root.resolve("benchmarks/target");
        String path = Stream.concat(
                        Stream.of(target.resolve("classes").toString()),
                        Arrays.stream(Files.readString(target.resolve("classpath.txt"))
                                        .split(File.pathSeparator, -1))
                                .filter(entry -> new File(entry).getName().matches("(" + jars + ").*")))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", path, program));
        command.addAll(List.of(arguments));
        return command;
    }
}
