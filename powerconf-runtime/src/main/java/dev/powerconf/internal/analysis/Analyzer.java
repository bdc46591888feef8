package dev.powerconf.internal.analysis;

import dev.powerconf.Binder;
import dev.powerconf.ConfigException;
import dev.powerconf.Limit;
import dev.powerconf.Problem;
import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.bind.ReaderGuide;
import dev.powerconf.internal.compose.Composer;
import dev.powerconf.internal.compose.Composition;
import dev.powerconf.internal.compose.Setting;
import dev.powerconf.internal.documents.DocumentReader;
import dev.powerconf.internal.documents.KeptTables;
import dev.powerconf.internal.evaluate.Instances;
import dev.powerconf.internal.evaluate.Instantiation;
import dev.powerconf.internal.expressions.Globals;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.internal.problems.RealPaths;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.ClassPathResources;
import dev.powerconf.internal.read.FileInput;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.read.ResourceInput;
import dev.powerconf.internal.read.Resources;
import dev.powerconf.internal.read.SourceReader;
import dev.powerconf.internal.read.TextInput;
import dev.powerconf.internal.slips.Slips;
import dev.powerconf.internal.types.Binders;
import dev.powerconf.internal.types.ClassPlugIns;
import dev.powerconf.internal.types.NodeType;
import dev.powerconf.internal.types.PlugIns;
import dev.powerconf.internal.types.TypeModel;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.FunctionValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads, composes and plans an input, and never throws for what is wrong with it. Each setting changes this analyzer.
 * Once it is set up, threads may share it.
 *
 * <pre>{@code
 * Analysis analysis = new Analyzer().forType(Rod.class).unsaved(file, text).analyze(file);
 * Coverage coverage = analysis.check(10_000);
 * analysis.problems().forEach(problem -> show(problem, Diagnosis.of(problem)));
 * }</pre>
 */
public final class Analyzer {
    /** The layers that the input lies over, in a copy that is made for one analysis. */
    private final List<Input> beneath = new ArrayList<>(0);

    private final List<Setting> overrides = new ArrayList<>();
    private final Map<String, FunctionValue> functions = new HashMap<>();
    private final List<TypeModel> types = new ArrayList<>();

    /** By the real path of the file that each stands in for. */
    private final Map<Path, String> unsaved = new HashMap<>();

    private Units units = Units.STANDARD;
    private Limits limits = Limits.DEFAULT;
    private @Nullable Globals globals;
    private @Nullable Path root;
    private @Nullable ClassLoader classLoader;
    private @Nullable Resources resources;
    private @Nullable PlugIns plugIns;
    private @Nullable Consumer<Problem> listener = Warnings.UNHEARD;
    private @Nullable KeptTables tables;
    private boolean strict;

    public Analyzer copy() {
        Analyzer copy = new Analyzer();

        copy.overrides.addAll(overrides);
        copy.functions.putAll(functions);
        copy.types.addAll(types);
        copy.unsaved.putAll(unsaved);
        copy.units = units;
        copy.limits = limits;
        copy.globals = globals;
        copy.root = root;
        copy.classLoader = classLoader;
        copy.resources = resources;
        copy.plugIns = plugIns;
        copy.listener = listener;
        copy.tables = tables;
        copy.strict = strict;
        return copy;
    }

    /** Adds an override, as {@code --set} does. */
    public Analyzer set(String path, String yaml) {
        overrides.add(new Setting(path, yaml));
        return this;
    }

    Analyzer withoutOverrides() {
        overrides.clear();
        return this;
    }

    /** Has a text stand in for a file, wherever that is read. The file need not exist. */
    public Analyzer unsaved(Path file, String text) {
        unsaved.put(RealPaths.of(file), text);
        return this;
    }

    /** Adds a type that the input is for. Throws where the class has no binder. */
    public Analyzer forType(Class<?> type) {
        return forType(Binders.find(type));
    }

    public Analyzer forType(Binder<?> type) {
        return forType(TypeModel.of(type).requireConcrete());
    }

    /** Takes a model from source or from a type's file too, with which no class of the user's is loaded. */
    public Analyzer forType(TypeModel type) {
        types.add(type);
        return this;
    }

    /** Lets files call a plug-in by its simple name, and use its units. Throws where it does not bind. */
    public Analyzer subtype(Class<?> open, Class<?> subtype) {
        NodeType parent = TypeModel.of(Binders.find(open)).root();
        if (parent.form() != NodeType.Form.OPEN) {
            throw new Fault(
                            ProblemKind.WRONG_CALL,
                            "only an interface that is not sealed takes further subtypes, but " + parent.simpleName()
                                    + " is none")
                    .toException();
        }
        try {
            Environment alone =
                    Environment.standard(new Warnings(Warnings.UNHEARD)).with(units);
            units = new BoundType<>(ClassPlugIns.modelOf(parent, subtype), alone)
                    .requireSound()
                    .environment()
                    .units();
        } catch (Fault fault) {
            throw fault.toException();
        }
        plugIns = (plugIns instanceof ClassPlugIns known ? known : ClassPlugIns.NONE_ADMITTED).admitting(open, subtype);
        return this;
    }

    /** Says what the names of plug-ins mean, for a caller that is not the program itself. */
    public Analyzer plugIns(PlugIns known) {
        plugIns = known;
        return this;
    }

    public Analyzer functions(Map<String, FunctionValue> added) {
        functions.putAll(added);
        return this;
    }

    /** Says what every global name means, in place of {@link #functions}, for a caller that cannot run the user's. */
    public Analyzer globals(Globals standIns) {
        globals = standIns;
        return this;
    }

    public Analyzer units(Units known) {
        units = known;
        return this;
    }

    public Analyzer limit(Limit limit, long value) {
        limits = limits.with(limit, value);
        return this;
    }

    /** While the condition holds, work ends early: values fail without a cause, and a check says what it left. */
    public Analyzer stopWhen(BooleanSupplier condition) {
        limits = limits.stoppingWhen(condition);
        return this;
    }

    /** Reads a table only if it has changed since these were kept, and lists {@link Analysis#readFiles}. */
    public Analyzer keeping(KeptTables kept) {
        tables = kept;
        return this;
    }

    /** Refuses any include that leads out of a folder. */
    public Analyzer root(Path folder) {
        root = folder;
        return this;
    }

    /** Where an include finds a resource that the class path of no type has. */
    public Analyzer resources(ClassLoader last) {
        classLoader = last;
        return this;
    }

    /** Where an include finds every resource, for a caller that has no class loader. */
    public Analyzer resources(Resources all) {
        resources = all;
        return this;
    }

    /** Also passes each warning on when it is found, which may be long after the analysis. Null prints it. */
    public Analyzer onWarning(@Nullable Consumer<Problem> warnings) {
        listener = warnings;
        return this;
    }

    /** Makes every warning an error. */
    public Analyzer strict() {
        strict = true;
        return this;
    }

    public Analysis analyze(Path file) {
        return analyze(new FileInput(file, root), null);
    }

    public Analysis analyze(Input input) {
        return analyze(input, null);
    }

    /** Analyzes YAML whose includes are relative to the current folder. */
    public Analysis analyzeText(String yaml) {
        return analyze(new TextInput("<text>", yaml, root), null);
    }

    /** Analyzes a resource, named as for {@link Class#getResource}. */
    public Analysis analyzeResource(Class<?> owner, String name) {
        try {
            return analyze(ResourceInput.of(owner, name), null);
        } catch (Fault fault) {
            Analysis analysis = new Analysis(name, new Warnings(listener, strict));
            analysis.stop(fault);
            return analysis;
        }
    }

    /** Analyzes files in layers, each over those before it and over a resource, if one is named. */
    public Analysis analyzeLayers(Class<?> owner, @Nullable String resource, List<Path> files) {
        Analyzer layered = copy();
        try {
            layered.beneath.add(resource == null ? new TextInput("", "{}", root) : ResourceInput.of(owner, resource));
        } catch (Fault fault) {
            throw fault.toException(String.valueOf(resource));
        }
        files.forEach(file -> layered.beneath.add(new FileInput(file, root)));
        return layered.analyze(layered.beneath.remove(layered.beneath.size() - 1), null);
    }

    /** Plans a file for a type whose functions and resources win over those of the others. Throws its errors. */
    @SuppressWarnings("unchecked") // The first type was made from this binder.
    public <T> BoundFile<T> requireBound(Binder<T> binder, Path file) {
        return (BoundFile<T>) analyze(new FileInput(file, root), binder).requireBound();
    }

    /** What an input would be planned in, with the units and functions of the types. Throws where a type is unsound. */
    public Environment environment() {
        return environment(null, new Warnings(listener, strict));
    }

    private Environment environment(@Nullable Path file, Warnings warnings) {
        Environment environment = new Environment(
                units, limits, globals != null ? globals : new Globals(functions, null, file), warnings, Slips.WATCHER);
        if (plugIns != null || classLoader != null) {
            environment =
                    environment.with((plugIns != null ? plugIns : ClassPlugIns.NONE_ADMITTED).seeing(classLoader));
        }
        for (TypeModel type : types) {
            environment = new BoundType<>(type, environment).requireSound().environment();
        }
        return environment;
    }

    private Analysis analyze(Input input, @Nullable Binder<?> foremost) {
        Warnings warnings = new Warnings(listener, strict);
        Analysis analysis = new Analysis(input.name(), warnings);
        try {
            Environment environment = environment(input.file(), warnings);
            List<BoundType<?>> bound = new ArrayList<>();
            if (foremost != null) {
                bound.add(new BoundType<>(foremost, environment).requireSound());
                environment = bound.get(0).environment();
            }
            for (TypeModel type : types) {
                bound.add(new BoundType<>(type, environment).requireSound());
            }
            plan(input, resources != null ? resources : classPath(input, foremost), environment, bound, analysis);
        } catch (ConfigException unsoundType) {
            analysis.stop(unsoundType);
        } catch (Fault fault) {
            analysis.stop(fault);
        } catch (OutOfMemoryError | StackOverflowError e) {
            analysis.stop(Limits.exhausted(e));
        }
        return analysis;
    }

    private void plan(
            Input input, Resources found, Environment environment, List<BoundType<?>> bound, Analysis analysis) {
        Findings findings = analysis.findings();
        List<Input> layers = new ArrayList<>(beneath);
        layers.add(input);
        SourceReader sources = new SourceReader(limits, findings, environment.warnings(), unsaved);
        if (tables != null) {
            analysis.reads(sources.loggingTo(new ArrayList<>()).log());
        }
        Composition composition = new Composer(
                        new DocumentReader(environment.units(), sources, tables), found, ReaderGuide.of(bound), root)
                .compose(layers, overrides);
        analysis.composed(composition);
        Instances instances = Instantiation.instances(composition, environment, findings);
        if (instances != null) {
            analysis.planned(new LoadedFile(this, input.name(), composition, environment, instances, bound));
            Slips.inFile(composition, instances, bound, environment.warnings());
        }
    }

    /** A binder is in the package of its type, and on the same class path. */
    private Resources classPath(Input input, @Nullable Binder<?> foremost) {
        List<Class<?>> owners = new ArrayList<>(foremost == null ? List.of() : List.of(foremost.getClass()));
        for (TypeModel type : types) {
            if (type.binder() != null) {
                owners.add(type.binder());
            }
        }
        if (input instanceof ResourceInput resource && resource.owner() != null) {
            owners.add(resource.owner());
        }
        return new ClassPathResources(owners, classLoader, root);
    }
}
