package dev.powerconf.run.internal.method;

import dev.powerconf.run.internal.fingerprint.ClassFiles;
import dev.powerconf.run.internal.system.Programs;
import java.io.File;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The batch script of a method's job array. */
final class TaskScript {
    private TaskScript() {}

    static String of(TaskFiles files, Path folder, String tool) {
        String arguments =
                Stream.of(folder, tool, files.array()).map(Programs::quote).collect(Collectors.joining(" "));
        return """
                exec >%s"_$SLURM_ARRAY_TASK_ID.log" 2>&1 </dev/null
                pc_java=%s
                [ -x "$pc_java" ] || pc_java=java
                exec "$pc_java" -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Xss16m $POWERCONF_JAVA_OPTS -cp %s \\
                  %s %s "$SLURM_ARRAY_TASK_ID" "$@"
                """.formatted(
                        Programs.quote(files.store().logFolder().resolve(files.array())),
                        Programs.quote(Path.of(System.getProperty("java.home"), "bin", "java")),
                        Programs.quote(ownClassPath()),
                        "dev.powerconf.run.internal.tasks.Task",
                        arguments);
    }

    /** Where this JVM has found powerconf. A build tool may have put it into a loader of its own. */
    private static String ownClassPath() {
        Stream<Path> entries = TaskScript.class.getClassLoader() instanceof URLClassLoader own
                ? Stream.of(own.getURLs()).map(ClassFiles::file).filter(Objects::nonNull)
                : Stream.concat(listed("jdk.module.path").flatMap(TaskScript::withJars), listed("java.class.path"));
        return entries.map(entry -> entry.toAbsolutePath().toString()).collect(Collectors.joining(File.pathSeparator));
    }

    private static Stream<Path> listed(String property) {
        String text = System.getProperty(property, "");
        return text.isEmpty()
                ? Stream.empty()
                : Stream.of(text.split(File.pathSeparator, -1)).map(Path::of);
    }

    /** A folder on the module path is one module, or holds many. */
    private static Stream<Path> withJars(Path entry) {
        return Files.isDirectory(entry) ? Stream.of(entry, entry.resolve("*")) : Stream.of(entry);
    }
}
