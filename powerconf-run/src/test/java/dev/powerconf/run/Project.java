package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's project, whose solver can be edited and run in a JVM of its own. */
record Project(Folder folder) {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private static final String IMPORTS =
            "import dev.powerconf.*; import dev.powerconf.annotation.*; import dev.powerconf.run.*; import java.nio.file.*;\n";

    /** Compiles {@code demo.Model}, whose solver has this body, into {@code classes}. */
    Project compile(String body) {
        Path source = folder.write("Model.java", """
                package demo;

                import dev.powerconf.*;
                import dev.powerconf.annotation.*;
                import dev.powerconf.run.*;
                import java.nio.file.*;

                public class Model {
                    @ConfigNode public record In(int k, java.util.Optional<Path> table) {}
                    @ConfigNode public record Out(@Unit("m") double y) {}

                    public static Out solve(In in) throws Exception { %s }

                    public static void main(String[] options) {
                        var experiment = Experiment.of(In.class, Out.class, Model::solve).in(Path.of("")).named("tool").jobs(2);
                        for (String option : options) {
                            experiment = option.equals("progress")
                                    ? experiment.onProgress((done, total) -> System.out.println(done))
                                    : experiment.version(option);
                        }
                        try {
                            var results = experiment.run(Powerconf.load(Path.of("config.yml")));
                            long sum = 0;
                            for (var each : results) sum += (long) each.output().orElseThrow().y();
                            System.out.println(results.computed() + " computed, " + results.reused() + " reused, sum " + sum);
                        } catch (ConfigException e) {
                            System.out.println(e.getMessage());
                        }
                    }
                }
                """.formatted(body));
        return javac("classes", source);
    }

    /** Compiles one source, which may use powerconf and all in {@code core} and {@code lib}, into a folder. */
    Project compile(String into, String name, String source) {
        return javac(into, folder.write("src/" + name + ".java", IMPORTS + source));
    }

    private Project javac(String into, Path source) {
        String path = Stream.concat(
                        Stream.of("core"),
                        Disk.list(folder.root().resolve("lib")).stream().map(jar -> "lib/" + jar))
                .map(entry -> folder.root().resolve(entry) + ":")
                .collect(Collectors.joining());
        tool(
                "javac",
                "-cp",
                path + CLASS_PATH,
                "-processorpath",
                CLASS_PATH,
                "-d",
                folder.root().resolve(into),
                source);
        return this;
    }

    Project pack(String classes, String jar) {
        Disk.createFolder(folder.root().resolve(jar).getParent());
        tool("jar", "cf", folder.root().resolve(jar), "-C", folder.root().resolve(classes), ".");
        return this;
    }

    static void tool(String name, Object... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        int status = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(out, out, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertThat(status).as(said.toString()).isZero();
    }

    /** Runs a JVM in the folder, after some shell text, and returns what it has printed and then its status. */
    String java(String before, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", before + "\n\"$@\"; echo \"status $?\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(arguments));
        return said(new ProcessBuilder(command)
                .directory(folder.root().toFile())
                .redirectErrorStream(true)
                .start());
    }

    /**
     * Starts its main method, after some shell text. Its classes are in {@code classes}, or else in {@code model.jar}.
     */
    Process start(String before, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                before + "\nexec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:-UsePerfData",
                "-cp",
                "classes:model.jar:" + CLASS_PATH,
                "demo.Model"));
        command.addAll(List.of(options));
        return new ProcessBuilder(command)
                .directory(folder.root().toFile())
                .redirectErrorStream(true)
                .start();
    }

    static String said(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    String run(String... options) throws IOException {
        return said(start("", options));
    }
}
