package dev.powerconf;

import dev.powerconf.internal.bind.Binders;
import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.compose.Composer;
import dev.powerconf.internal.compose.Composition;
import dev.powerconf.internal.compose.Setting;
import dev.powerconf.internal.documents.DocumentReader;
import dev.powerconf.internal.evaluate.Calculator;
import dev.powerconf.internal.evaluate.Instances;
import dev.powerconf.internal.evaluate.Instantiation;
import dev.powerconf.internal.evaluate.Selection;
import dev.powerconf.internal.expressions.Globals;
import dev.powerconf.internal.extensions.Extensions;
import dev.powerconf.internal.measure.Registry;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.ClassPathResources;
import dev.powerconf.internal.read.FileInput;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.read.ResourceInput;
import dev.powerconf.internal.read.Resources;
import dev.powerconf.internal.read.TextInput;
import dev.powerconf.internal.slips.Slips;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.FunctionValue;
import dev.powerconf.units.UnitRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Loads files with settings of its own. A loader is immutable: each setting returns a new one.
 *
 * <pre>{@code
 * Sweep sweep = Powerconf.loader()
 *         .set("/laser/power", "2 W")
 *         .functions(Helpers.class)
 *         .onWarning(log::add)
 *         .load(path);
 * }</pre>
 */
public final class Loader {
    /** Changed only between its copying and the new loader, whose final field publishes it. */
    private static final class Choices {
        List<Setting> settings = new ArrayList<>();
        Map<String, FunctionValue> functions = new HashMap<>();
        List<Binder<?>> types = new ArrayList<>();
        Units units = Units.STANDARD;
        Limits limits = Limits.DEFAULT;

        @Nullable
        Path root;

        @Nullable
        ClassLoader classLoader;

        @Nullable
        Consumer<Problem> listener;

        boolean strict;

        Choices copy() {
            Choices copy = new Choices();
            copy.settings.addAll(settings);
            copy.functions.putAll(functions);
            copy.types.addAll(types);
            copy.units = units;
            copy.limits = limits;
            copy.root = root;
            copy.classLoader = classLoader;
            copy.listener = listener;
            copy.strict = strict;
            return copy;
        }
    }

    private final Choices choices;

    Loader() {
        this(new Choices());
    }

    private Loader(Choices choices) {
        this.choices = choices;
    }

    /**
     * Replaces the value at a path by some YAML, after includes. The path must exist, unless it starts with {@code +}.
     */
    public Loader set(String path, String yaml) {
        Choices next = choices.copy();
        next.settings.add(new Setting(path, yaml));
        return new Loader(next);
    }

    /**
     * Lets expressions call the public static methods of a class. Results are cached and calls may come from several
     * threads, so each method must depend on its arguments alone.
     */
    public Loader functions(Class<?> owner) {
        Choices next = choices.copy();
        try {
            next.functions.putAll(Extensions.of(owner));
        } catch (Fault fault) {
            throw fault.toException();
        }
        return new Loader(next);
    }

    /** Replaces the units that files may use by those of a registry. */
    public Loader units(UnitRegistry registry) {
        Choices next = choices.copy();
        next.units = ((Registry) registry).units();
        return new Loader(next);
    }

    /** Adds the units that a type's {@code @ConfigNode} defines, for a file that is read before it is bound. */
    public Loader unitsOf(Class<?> type) {
        Choices next = choices.copy();
        next.units =
                boundType(Binders.find(type), environment(null)).environment().units();
        return new Loader(next);
    }

    /**
     * Says which type the file will be bound to, for a file that is read before it is bound. The file may then use the
     * units and functions of that type, and a value that the type reads rightly draws no warning. Call it once for each
     * type.
     */
    public Loader forType(Class<?> type) {
        Choices next = choices.copy();
        next.types.add(Binders.find(type));
        return new Loader(next);
    }

    /** Changes a limit, which must be positive. */
    public Loader limit(Limit limit, long value) {
        if (value <= 0) {
            throw new Fault("the limit " + limit.setting() + " must be positive, got " + value).toException();
        }
        Choices next = choices.copy();
        next.limits = choices.limits.with(limit, value);
        return new Loader(next);
    }

    /** Refuses any include that leads out of a folder, also through a symbolic link. */
    public Loader root(Path folder) {
        Choices next = choices.copy();
        next.root = folder;
        return new Loader(next);
    }

    /**
     * Says where an include finds a {@code resource} that is not on the class path of the type that the file is loaded
     * for. Without this, it is sought with the context class loader of the thread.
     */
    public Loader resources(ClassLoader classLoader) {
        Choices next = choices.copy();
        next.classLoader = classLoader;
        return new Loader(next);
    }

    /** Sends each warning to a listener, once, in place of standard error. */
    public Loader onWarning(Consumer<Problem> warnings) {
        Choices next = choices.copy();
        next.listener = warnings;
        return new Loader(next);
    }

    /**
     * Makes every warning an error. Those about the text of a file are thrown when it is loaded, and those about a
     * computed value when that is computed; {@link Sweep#check()} finds them all first.
     */
    public Loader strict() {
        Choices next = choices.copy();
        next.strict = true;
        return new Loader(next);
    }

    /** Reads and plans a file: YAML, or by its extension JSON, a table or DIP. */
    public Sweep load(Path file) {
        return sweep(new FileInput(file, choices.root));
    }

    /** Reads and plans YAML text. Its includes are relative to the current folder. */
    public Sweep loadText(String yaml) {
        return sweep(new TextInput("<text>", yaml, choices.root));
    }

    /** Reads and plans a resource, named as for {@link Class#getResource}. Its includes are resources too. */
    public Sweep loadResource(Class<?> owner, String name) {
        try {
            return sweep(ResourceInput.of(owner, name));
        } catch (Fault fault) {
            throw fault.toException(name);
        }
    }

    /** Returns one record for each instance, after checking them all. */
    public <T> List<T> bind(Class<T> type, Path file) {
        return bind(Binders.find(type), file);
    }

    /** Returns one record for each instance, with a binder that the caller gives. */
    public <T> List<T> bind(Binder<T> binder, Path file) {
        return bind(binder, file, false);
    }

    /** Returns the record of a file that has exactly one instance. */
    public <T> T bindOne(Class<T> type, Path file) {
        return bindOne(Binders.find(type), file);
    }

    /** Returns the record of a file that has exactly one instance, with a binder that the caller gives. */
    public <T> T bindOne(Binder<T> binder, Path file) {
        return bind(binder, file, true).get(0);
    }

    /**
     * Evaluates an expression that stands alone, such as {@code Q('3 cm').to('mm')}, and returns it as Python prints
     * it.
     */
    public String evaluate(String expression) {
        Environment environment = environment(null);
        String value = Calculator.evaluate(expression, environment);
        environment.warnings().throwIfRefused();
        return value;
    }

    private Environment environment(@Nullable Path file) {
        Environment environment = new Environment(
                choices.units,
                choices.limits,
                new Globals(choices.functions, null, file),
                new Warnings(choices.listener, choices.strict),
                Slips.WATCHER);
        for (Binder<?> type : choices.types) {
            environment = boundType(type, environment).environment();
        }
        return environment;
    }

    private static <T> BoundType<T> boundType(Binder<T> binder, Environment environment) {
        BoundType<T> type = new BoundType<>(binder, environment);
        type.requireSound();
        return type;
    }

    private Sweep sweep(Input input) {
        Findings findings = new Findings();
        try {
            LoadedFile load = plan(input, environment(input.file()), null, resources(input, null), findings);
            Instantiation.require(load.instances(), null, findings);
            return new Sweep(load, Selection.all(load.instances()));
        } catch (OutOfMemoryError | StackOverflowError e) {
            throw Limits.exhausted(e).toException(input.name());
        }
    }

    private <T> List<T> bind(Binder<T> binder, Path file, boolean single) {
        BoundType<T> type = boundType(binder, environment(file));
        Findings findings = new Findings();
        try {
            Input input = new FileInput(file, choices.root);
            LoadedFile load = plan(input, type.environment(), type, resources(input, binder), findings);
            BoundFile<T> typed = new BoundFile<>(load, type);
            long size = Instantiation.require(load.instances(), typed.binding(), findings)
                    .size();
            if (single && size != 1) {
                throw new Fault("expected exactly one instance, but there are " + size
                        + "; use bind for a sweep, or fix its axes with Loader.set");
            }
            return typed.bindAll();
        } catch (Fault fault) {
            throw fault.toException(file.toString());
        } catch (OutOfMemoryError | StackOverflowError e) {
            throw Limits.exhausted(e).toException(file.toString());
        }
    }

    /** A binder is in the package of its type, and on the same class path. */
    private Resources resources(Input input, @Nullable Binder<?> bound) {
        List<Class<?>> owners = new ArrayList<>(bound == null ? List.of() : List.of(bound.getClass()));
        for (Binder<?> type : choices.types) {
            owners.add(type.getClass());
        }
        if (input instanceof ResourceInput resource && resource.owner() != null) {
            owners.add(resource.owner());
        }
        return new ClassPathResources(owners, choices.classLoader, choices.root);
    }

    /** Throws where nothing can be planned, and leaves other problems in the findings. */
    private LoadedFile plan(
            Input input,
            Environment environment,
            @Nullable BoundType<?> bound,
            Resources resources,
            Findings findings) {
        Composition composition = Composer.compose(
                input,
                choices.settings,
                choices.root,
                resources,
                new DocumentReader(environment.units(), choices.limits, findings, environment.warnings()));
        Instances instances = Instantiation.instances(composition, environment, findings);
        if (instances == null) {
            throw findings.toException();
        }
        List<BoundType<?>> types = new ArrayList<>(bound == null ? List.of() : List.of(bound));
        for (Binder<?> type : choices.types) {
            types.add(boundType(type, environment));
        }
        Slips.inFile(composition, instances, types, environment.warnings());
        environment.warnings().addRefusedTo(findings);
        return new LoadedFile(input.name(), composition, environment, instances, types);
    }
}
