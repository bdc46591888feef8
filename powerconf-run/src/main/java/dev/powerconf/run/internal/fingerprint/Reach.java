package dev.powerconf.run.internal.fingerprint;

import dev.powerconf.Powerconf;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.export.Output;
import dev.powerconf.run.internal.system.Disk;
import dev.powerconf.run.internal.system.FileDigests;
import dev.powerconf.run.internal.system.SolverClassLoader;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that some classes refer to, directly or through others, without the JDK and powerconf. */
final class Reach {
    private static final Set<@Nullable ClassLocation> OF_POWERCONF = Stream.of(
                    ConfigNode.class, Powerconf.class, Output.class, Reach.class)
            .map(ClassLocation::of)
            .collect(Collectors.toCollection(HashSet::new));

    /** Each folder and jar, with the first by name of its classes that are reached. */
    final Map<ClassLocation, String> locations = new HashMap<>();

    /** By their names from the root of the class path. */
    final SortedMap<String, URL> resources = new TreeMap<>();

    /** Packages of libraries that only powerconf's own jar has. */
    final SortedSet<String> borrowed = new TreeSet<>();

    private final Set<String> seen = new HashSet<>();
    private final Deque<String> open = new ArrayDeque<>();

    private Reach() {}

    /** The classes have one loader. */
    static Reach from(List<Class<?>> classes, FileDigests digests) {
        ClassFiles files = ClassFiles.of(classes.get(0).getClassLoader());
        Set<String> roots =
                classes.stream().map(type -> type.getName().replace('.', '/')).collect(Collectors.toSet());
        return files.reaches.computeIfAbsent(roots, first -> {
            Set<@Nullable ClassLocation> own =
                    classes.stream().map(ClassLocation::of).collect(Collectors.toCollection(HashSet::new));
            boolean inModule =
                    classes.stream().anyMatch(type -> type.getModule().isNamed());
            Reach reach = new Reach();
            roots.forEach(reach::add);
            for (String name = reach.open.poll(); name != null; name = reach.open.poll()) {
                ClassFiles.Found found = files.find(name).orElse(null);
                if (found != null && (roots.contains(name) || !reach.isPowerconf(name, found.location(), own))) {
                    reach.visit(name, found, files, digests, inModule);
                }
            }
            return reach;
        });
    }

    private void add(String name) {
        if (seen.add(name)) {
            open.add(name);
        }
    }

    private boolean isPowerconf(String name, @Nullable ClassLocation location, Set<@Nullable ClassLocation> own) {
        boolean inItsJars = OF_POWERCONF.contains(location);
        if (SolverClassLoader.isShared(name)) {
            return inItsJars || !name.startsWith("dev/powerconf/");
        }
        if (inItsJars && !own.contains(location)) {
            borrowed.add(name.replaceFirst("/[^/]*$", "").replace('/', '.'));
            return true;
        }
        return false;
    }

    private void visit(String name, ClassFiles.Found found, ClassFiles files, FileDigests digests, boolean inModule) {
        ClassLocation location = found.location();
        if (location != null) {
            files.in(location, digests);
            locations.merge(location, name, BinaryOperator.minBy(Comparator.naturalOrder()));
        }
        ClassReferences references = files.references(name, found);
        references.classes().forEach(this::add);
        try {
            for (String service : references.loadsServices() ? references.classes() : List.<String>of()) {
                addProviders(service, files.loader());
            }
            String folder = name.substring(0, name.lastIndexOf('/') + 1);
            for (String text : references.resources()) {
                // A class takes a name as relative to its package, and a class loader takes it from the root.
                for (String resource :
                        text.startsWith("/") ? List.of(text.substring(1)) : List.of(folder + text, text)) {
                    URL address = files.loader().getResource(resource);
                    // A loader hides the resources of a module.
                    addResource(
                            resource,
                            address == null && inModule && location != null ? location.address(resource) : address);
                }
            }
        } catch (IOException e) {
            throw Disk.failure("read what is beside", Path.of(name), e);
        }
    }

    private void addProviders(String service, ClassLoader loader) throws IOException {
        for (URL list : Collections.list(loader.getResources("META-INF/services/" + service.replace('/', '.')))) {
            new String(Objects.requireNonNullElse(ClassFiles.read(list), new byte[0]), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(line -> add(line.replaceFirst("#.*", "").strip().replace('.', '/')));
        }
    }

    private void addResource(String name, @Nullable URL address) {
        if (address == null
                || address.getProtocol().equals("jrt")
                || name.endsWith(".class")
                || name.matches(Code.BUILD_NOTES)) {
            return;
        }
        Path file = ClassLocation.file(address);
        byte[] packed = file == null ? ClassFiles.read(address) : null;
        // A folder in a jar reads as empty.
        if (file == null
                ? packed != null && packed.length > 0
                : Files.isRegularFile(file) && file.toFile().length() > 0) {
            resources.put(name, address);
        }
    }
}
