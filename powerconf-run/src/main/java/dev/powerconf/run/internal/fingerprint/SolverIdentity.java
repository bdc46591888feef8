package dev.powerconf.run.internal.fingerprint;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which of the methods in some class files a solver is. Two solvers from one folder must not share their results.
 *
 * @param name such as {@code demo.Solver::solve}
 * @param owners the class that holds the method, and that of the object that it is called on
 * @param held the object that the method is called on, and the variables that a lambda uses
 */
public record SolverIdentity(String name, List<Class<?>> owners, List<@Nullable Object> held) {
    public static SolverIdentity ofMethod(Class<?> owner, String method) {
        return new SolverIdentity(owner.getName() + "::" + method, List.of(owner), List.of());
    }

    public static SolverIdentity of(Serializable solver) {
        SerializedLambda lambda = solver.getClass().isSynthetic() ? serialized(solver) : null;
        if (lambda == null) {
            return new SolverIdentity(solver.getClass().getName(), List.of(solver.getClass()), List.of(solver));
        }
        List<@Nullable Object> held = new ArrayList<>();
        for (int i = 0; i < lambda.getCapturedArgCount(); i++) {
            held.add(lambda.getCapturedArg(i));
        }
        try {
            Class<?> owner = Class.forName(
                    lambda.getImplClass().replace('/', '.'),
                    false,
                    solver.getClass().getClassLoader());
            // The method that runs may be one that overrides it, or that of a lambda behind a Function.
            Class<?> actual = !held.isEmpty() && owner.isInstance(held.get(0))
                    ? Objects.requireNonNull(held.get(0)).getClass()
                    : owner;
            return new SolverIdentity(
                    owner.getName() + "::" + lambda.getImplMethodName(), List.of(owner, actual), held);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("a lambda's loader knows the class of its method", e);
        }
    }

    /** Serialisation is the one way to learn what a lambda calls. It is stopped before anything is written. */
    private static @Nullable SerializedLambda serialized(Serializable solver) {
        List<Object> seen = new ArrayList<>();
        try (ObjectOutputStream stream = new ObjectOutputStream(OutputStream.nullOutputStream()) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected @Nullable Object replaceObject(Object replacement) {
                seen.add(replacement);
                return null;
            }
        }) {
            stream.writeObject(solver);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return seen.get(0) instanceof SerializedLambda lambda ? lambda : null;
    }
}
