package dev.powerconf.internal.bind;

import dev.powerconf.Binder;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Version;
import java.util.ArrayList;
import java.util.List;

/** Finds the generated binder of a type by its name. */
public final class Binders {
    private Binders() {}

    /**
     * The simple name of a binder, from the names of its type and those around it. An underscore in a name becomes
     * {@code _0}, which keeps {@code A.B} and {@code A_B} apart, since no name starts with a digit.
     */
    public static String simpleName(List<String> nestedNames) {
        StringBuilder name = new StringBuilder();
        for (String part : nestedNames) {
            name.append(part.replace("_", "_0")).append('_');
        }
        return name + "Binder";
    }

    @SuppressWarnings("unchecked") // The processor gives that name only to the binder of this type.
    public static <T> Binder<T> find(Class<T> type) {
        List<String> names = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
            names.add(0, each.getSimpleName());
        }
        String name = (type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".") + simpleName(names);
        try {
            return (Binder<T>) Class.forName(name, true, type.getClassLoader())
                    .asSubclass(Binder.class)
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException e) {
            throw new Fault(missing(type)).toException();
        } catch (ReflectiveOperationException e) {
            throw new Fault("cannot use " + name + ": " + type.getModule()
                            + " does not export its package. Pass the binder itself, as in Powerconf.bind(new "
                            + simpleName(names) + "(), path), or add 'exports " + type.getPackageName()
                            + " to dev.powerconf;' to module-info.java")
                    .toException();
        }
    }

    private static String missing(Class<?> type) {
        return "there is no binder for " + type.getName() + """
                . Annotate it with @ConfigNode, and run the annotation processor, which since JDK 23 must be named.
                  Maven, in the configuration of maven-compiler-plugin:
                    <annotationProcessorPaths>
                      <path><groupId>dev.powerconf</groupId><artifactId>powerconf-processor</artifactId><version>VERSION</version></path>
                    </annotationProcessorPaths>
                  Gradle:
                    annotationProcessor("dev.powerconf:powerconf-processor:VERSION")""".replace("VERSION", Version.NUMBER);
    }
}
