package dev.powerconf.run;

import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A model for tests. Its names are part of the keys in {@code results-1}. */
public final class Rods {
    private Rods() {}

    @ConfigNode("/rod")
    public record Rod(@Unit("m") double length, int cells, Optional<Path> table) {}

    @ConfigNode
    public record Peak(
            @Unit("degC") double temperature, @Unit("um") double depth) {}

    public static Peak solve(Rod rod) throws IOException {
        if (rod.cells() < 0) {
            throw new IllegalStateException("no cells");
        }
        double offset = rod.table().isPresent()
                ? Double.parseDouble(Files.readString(rod.table().get()))
                : 0;
        return new Peak(offset + rod.cells(), rod.length() * 1e6);
    }

    public static Peak roughly(Rod rod) {
        return new Peak(-1, rod.length());
    }

    public static Peak slowly(Rod rod) throws InterruptedException {
        Thread.sleep(rod.cells() == 1 ? 600_000 : 0);
        return roughly(rod);
    }

    static Experiment<Rod, Peak> experiment(Path folder) {
        return Experiment.of(Rod.class, Peak.class, Rods::solve).in(folder);
    }

    /** The files of results below a folder, oldest first. */
    static List<Path> journals(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList();
        }
    }
}
