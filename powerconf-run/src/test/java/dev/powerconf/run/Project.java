package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** A user's project, whose solver can be edited and run in a JVM of its own. */
record Project(Folder folder) {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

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
        StringWriter said = new StringWriter();
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        new PrintWriter(said),
                        new PrintWriter(said),
                        "-cp",
                        CLASS_PATH,
                        "-processorpath",
                        CLASS_PATH,
                        "-d",
                        folder.root().resolve("classes").toString(),
                        source.toString());
        assertThat(status).as(said.toString()).isZero();
        return this;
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
