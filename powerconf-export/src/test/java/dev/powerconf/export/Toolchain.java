package dev.powerconf.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs real compilers in a folder. A missing one skips the test, or under CI=true fails it. */
record Toolchain(Path folder) {
    String run(String... command) throws IOException, InterruptedException {
        Path log = folder.resolve("output.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Process process;
        try {
            process = builder.start();
        } catch (IOException missing) {
            assumeTrue("true".equals(System.getenv("CI")), command[0] + " is not installed");
            throw missing;
        }
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        assertThat(process.exitValue()).as(output).isZero();
        return output;
    }

    /** Compiles with a command line that has no quotes, and returns what the program prints. */
    String compileAndRun(String compiler) throws IOException, InterruptedException {
        run((compiler + " -o program").split(" "));
        return run(folder.resolve("program").toString());
    }
}
