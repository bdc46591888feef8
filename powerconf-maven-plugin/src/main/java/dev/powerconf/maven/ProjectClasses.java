package dev.powerconf.maven;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The project's class path. It shares with the plugin only what a binder and the runtime pass to each other, so the
 * project keeps its own versions of other libraries, and sees none of Maven's.
 */
final class ProjectClasses extends URLClassLoader {
    private static final List<String> SHARED = List.of("dev.powerconf.", "javax.measure.", "tech.units.", "tech.uom.");

    ProjectClasses(List<String> classPath) throws MalformedURLException {
        super(urls(classPath), ClassLoader.getPlatformClassLoader());
    }

    private static URL[] urls(List<String> classPath) throws MalformedURLException {
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = Path.of(classPath.get(i)).toUri().toURL();
        }
        return urls;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ClassLoader plugins = ProjectClasses.class.getClassLoader();
        boolean isShared = SHARED.stream().anyMatch(name::startsWith)
                && plugins.getResource(name.replace('.', '/') + ".class") != null;
        return isShared ? plugins.loadClass(name) : super.findClass(name);
    }

    /** Takes the name of a nested type with dots too. */
    Class<?> type(String name) throws MojoFailureException {
        for (String binary = name; ; binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
            try {
                return Class.forName(binary, false, this);
            } catch (ClassNotFoundException e) {
                if (!binary.contains(".")) {
                    throw new MojoFailureException(
                            "there is no class " + name + " in this project or its dependencies; give its full name",
                            e);
                }
            } catch (LinkageError e) {
                throw new MojoFailureException(
                        "the JVM that runs Maven cannot load " + name + ": " + e.getMessage(), e);
            }
        }
    }
}
