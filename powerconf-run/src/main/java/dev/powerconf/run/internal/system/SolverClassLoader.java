package dev.powerconf.run.internal.system;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds classes as {@code java -cp} would with powerconf at the end of the class path, so that a solver gets its own
 * versions of the libraries that powerconf uses too.
 */
public final class SolverClassLoader extends URLClassLoader {
    /** Objects of these cross between powerconf and the solver, so both need the same classes. */
    private static final List<String> SHARED = List.of("dev/powerconf/", "javax/measure/", "tech/units/", "tech/uom/");

    static {
        registerAsParallelCapable();
    }

    SolverClassLoader(URL[] entries) {
        super(entries, SolverClassLoader.class.getClassLoader());
    }

    /** Takes a name with slashes. */
    public static boolean isShared(String name) {
        return SHARED.stream().anyMatch(name::startsWith);
    }

    private boolean isOwn(String resource) {
        return !isShared(resource)
                && findResource(resource) != null
                && getPlatformClassLoader().getResource(resource) == null;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            return isOwn(name.replace('.', '/') + ".class") ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        return isOwn(name) ? findResource(name) : super.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> own = Collections.list(findResources(name));
        // Powerconf's providers of a service would not fit the solver's own version of its interface.
        String service = name.replaceFirst("^META-INF/services/", "");
        if (service.equals(name) || !isOwn(service.replace('.', '/') + ".class")) {
            own.addAll(Collections.list(getParent().getResources(name)));
        }
        return Collections.enumeration(own);
    }

    public boolean hasDefined(String name) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null && loaded.getClassLoader() == this;
    }
}
