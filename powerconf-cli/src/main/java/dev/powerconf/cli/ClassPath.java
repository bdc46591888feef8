package dev.powerconf.cli;

import dev.powerconf.internal.problems.Fault;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;

/** Loads a class that the user names, from a class path written as for {@code java}. */
final class ClassPath {
    private ClassPath() {}

    static Class<?> load(String name, String classpath) {
        List<URL> entries = new ArrayList<>();
        for (String entry : classpath.split(File.pathSeparator, -1)) {
            File[] jars = entry.endsWith("*")
                    ? new File(entry.replaceFirst("\\*$", "."))
                            .listFiles(file -> file.getName().endsWith(".jar"))
                    : null;
            for (File file : jars != null ? jars : new File[] {new File(entry)}) {
                try {
                    entries.add(file.getAbsoluteFile().toURI().toURL());
                } catch (MalformedURLException e) {
                    throw new Fault("cannot use " + file + " as part of a class path").toException();
                }
            }
        }
        // It stays open, because binders are loaded from it for as long as the command runs.
        ClassLoader loader = new URLClassLoader(entries.toArray(new URL[0]), ClassPath.class.getClassLoader());
        for (String binary = name; ; binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
            try {
                return Class.forName(binary, false, loader);
            } catch (ClassNotFoundException e) {
                if (!binary.contains(".")) {
                    throw new Fault("there is no class " + name + " in " + classpath
                                    + "; give its full name, and its folder or jar with --classpath")
                            .toException();
                }
            } catch (LinkageError e) {
                throw new Fault("cannot load " + name + ": " + e.getMessage()).toException();
            }
        }
    }
}
