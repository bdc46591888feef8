package dev.powerconf.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.powerconf.Powerconf;
import dev.powerconf.Problem;
import dev.powerconf.Sweep;
import dev.powerconf.run.internal.system.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A folder with a study in it. */
record Folder(Path root, List<Problem> warnings) {
    Folder(Path root) {
        this(root, new java.util.concurrent.CopyOnWriteArrayList<>());
    }

    Path write(String name, String text) {
        Disk.write(root.resolve(name), text);
        return root.resolve(name);
    }

    List<String> lines(String name) {
        String text = Disk.read(root.resolve(name));
        return text == null ? List.of() : text.lines().toList();
    }

    Sweep load(String config) {
        return Powerconf.loader().onWarning(warnings::add).load(write("config.yml", config));
    }

    List<String> messages() {
        return warnings.stream().map(Problem::message).toList();
    }

    Runner runner(String config) {
        return runner(config, "tool");
    }

    Runner runner(String config, String tool) {
        return Runner.of(Powerconf.load(write("config.yml", config)), tool)
                .in(root)
                .onWarning(warnings::add);
    }

    Report report(String config) {
        return Report.of(Powerconf.load(write("config.yml", config)), root, warnings::add);
    }

    /** As {@code cp -r} makes one: every file has a new time. */
    Folder copyTo(Path target) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(root.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return new Folder(target);
    }

    static List<Run.State> states(List<Run> runs) {
        return runs.stream().map(Run::state).toList();
    }

    static void waitUntil(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("tries until the condition holds").isLessThan(1200);
            Thread.sleep(50);
        }
    }
}
