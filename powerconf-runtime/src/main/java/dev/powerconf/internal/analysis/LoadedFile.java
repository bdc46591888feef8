package dev.powerconf.internal.analysis;

import dev.powerconf.Binder;
import dev.powerconf.ConfigException;
import dev.powerconf.Limit;
import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.compose.Composition;
import dev.powerconf.internal.compose.Setting;
import dev.powerconf.internal.evaluate.Audit;
import dev.powerconf.internal.evaluate.Frame;
import dev.powerconf.internal.evaluate.Instances;
import dev.powerconf.internal.evaluate.Instantiation;
import dev.powerconf.internal.evaluate.Selection;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Fault;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.ProblemKind;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.slips.Slips;
import dev.powerconf.internal.types.Binders;
import dev.powerconf.internal.values.Printouts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One loaded file: its instances, and what binding each type to them has prepared. */
public final class LoadedFile {
    private final Analyzer settings;
    private final String name;
    private final Composition composition;
    private final Environment environment;
    private final Instances instances;
    private final Printouts printouts = new Printouts();

    private final List<BoundType<?>> declared;

    private final Map<Class<?>, Binder<?>> binders = new ConcurrentHashMap<>();
    private final Map<Class<?>, BoundFile<?>> typed = new ConcurrentHashMap<>();

    LoadedFile(
            Analyzer settings,
            String name,
            Composition composition,
            Environment environment,
            Instances instances,
            List<BoundType<?>> declared) {
        this.settings = settings;
        this.declared = declared;
        this.name = name;
        this.composition = composition;
        this.environment = environment;
        this.instances = instances;
    }

    /** A copy of what loaded it, less the overrides, which belong to this file alone. */
    public Analyzer settings() {
        return settings.copy().withoutOverrides();
    }

    public String name() {
        return name;
    }

    public List<Path> files() {
        return composition.files();
    }

    public List<Setting> overrides() {
        return composition.overrides();
    }

    public Environment environment() {
        return environment;
    }

    /** The types that the file was loaded for. */
    public List<BoundType<?>> types() {
        return declared;
    }

    Printouts printouts() {
        return printouts;
    }

    public Instances instances() {
        return instances;
    }

    @SuppressWarnings("unchecked") // Each binder is stored under its own type.
    public <T> Binder<T> binderOf(Class<T> type) {
        Binder<?> binder = binders.get(type);
        if (binder == null) {
            binder = Binders.find(type);
            binders.put(type, binder);
        }
        return (Binder<T>) binder;
    }

    @SuppressWarnings("unchecked") // Each is stored under the class of its binder.
    public <T> BoundFile<T> typed(Binder<T> binder) {
        BoundFile<?> known = typed.get(binder.getClass());
        if (known == null) {
            known = boundTo(new BoundType<>(binder, environment).requireSound());
            typed.put(binder.getClass(), known);
        }
        return (BoundFile<T>) known;
    }

    @SuppressWarnings("ReferenceEquality") // The first equals of a record is slow in a cold JVM.
    <T> BoundFile<T> boundTo(BoundType<T> type) {
        boolean addsNothing =
                type.environment() == environment || type.environment().equals(environment);
        return new BoundFile<>(addsNothing ? this : replan(type.environment()), type);
    }

    /**
     * A type's own units can turn text into quantities, and its functions replace others, so the file is planned again.
     */
    private LoadedFile replan(Environment other) {
        Findings findings = new Findings();
        Instances replanned =
                Instantiation.require(Instantiation.instances(composition, other, findings), null, findings);
        if (replanned.size() != instances.size()) {
            throw new Fault(
                            ProblemKind.BAD_TYPE,
                            "the type's own units or functions change which instances are kept; load the file with Loader.forType(type)")
                    .toException(name);
        }
        return new LoadedFile(settings, name, composition, other, replanned, declared);
    }

    /** Warns of the keys that some types leave unread, unless that was done when the file was loaded. */
    void survey(List<BoundType<?>> bound) {
        if (!declared.containsAll(bound)) {
            List<BoundType<?>> types = new ArrayList<>(declared);
            types.addAll(bound);
            Slips.inKeys(instances, types, environment.warnings());
        }
    }

    public ConfigException failure(long index, Frame frame, List<Finding> findings) {
        return Audit.failure(instances, index, frame, findings);
    }

    Coverage audit(Selection selection, Audit.@Nullable Check check, long cap, Findings findings) {
        Audit audit = new Audit(selection, check);
        Set<String> unchecked = audit.run(cap, findings);
        return new Coverage(selection.size(), audit.sawEveryInstance(), unchecked);
    }

    /** Throws the errors of some instances, and warns of what the instances limit left unchecked. */
    public void check(Selection selection, Audit.@Nullable Check check) {
        Findings findings = new Findings();
        Coverage coverage;
        try {
            coverage = audit(selection, check, environment.limits().get(Limit.INSTANCES), findings);
        } catch (OutOfMemoryError | StackOverflowError e) {
            throw Limits.exhausted(e).toException(name);
        }
        environment.warnings().addRefusedTo(findings);
        findings.throwIfAny();
        Set<String> unchecked = coverage.unchecked();
        if (!unchecked.isEmpty() || (check != null && !coverage.sawEveryInstance())) {
            String left = unchecked.isEmpty() ? "rules in constructors" : Spelling.list(unchecked);
            environment
                    .warnings()
                    .warn(
                            ProblemKind.INCOMPLETE,
                            Origin.whole(Source.of(name, "")),
                            "",
                            "the sweep has " + selection.size()
                                    + " instances, more than the instances limit; not checked in every combination: "
                                    + left);
            environment.warnings().throwIfRefused();
        }
    }
}
