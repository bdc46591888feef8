package dev.powerconf.internal.bridge;

import dev.powerconf.ConfigTree;
import dev.powerconf.Instance;
import dev.powerconf.Loader;
import dev.powerconf.Sweep;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Traits;
import dev.powerconf.internal.values.Value;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the other modules may know of a sweep or a tree, and its users may not. */
public interface Internals {
    Internals RUNTIME = load();

    /** The implementation lies beside the public classes, whose insides it reads, and is itself not public. */
    private static Internals load() {
        try {
            Constructor<? extends Internals> constructor = Class.forName("dev.powerconf.RuntimeInternals")
                    .asSubclass(Internals.class)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the runtime's jar is incomplete", e);
        }
    }

    /**
     * The root of a file's first instance, however wrong the rest of the file is. It reports nothing, and computes only
     * what is read with {@link #value}. Null where nothing could be planned.
     */
    @Nullable
    ConfigTree draft(Loader loader, Path file);

    /** The documents of a file in which nothing is evaluated or included. Why there are none is in the findings. */
    List<DataNode> readData(Path file, Findings findings, Warnings warnings);

    /** A text of YAML as data. Null unless it is one value. */
    @Nullable
    DataNode readData(String yaml);

    /** The first document of a resource with what it includes, as data. Throws where it cannot be read. */
    DataNode mergedResource(Loader loader, Class<?> owner, String resource);

    /** Loads files in layers, over a resource if one is named. There may be neither. */
    Sweep loadLayers(Loader loader, Class<?> owner, @Nullable String resource, List<Path> files);

    /** All instances of the load that a node is of. */
    Sweep sweep(ConfigTree node);

    /** Those that have instances. It needs no sound instance, nor do the other methods that take a sweep. */
    List<Document> documents(Sweep sweep);

    /** A line for each value or axis that differs between two whole files, and for each computed value that follows. */
    List<String> differences(Sweep before, Sweep after);

    /** Loads other files with the functions, units, types and limits of a sweep's load, and without its overrides. */
    Loader loader(Sweep sweep);

    /** Where the load of a sweep sends its warnings. */
    Warnings warnings(Sweep sweep);

    /** The sweep of the positions from {@code from} up to, and without, {@code to}. */
    Sweep between(Sweep sweep, long from, long to);

    /** As {@link Instance#with}, for several values at once. */
    Instance with(Instance instance, Map<String, Quantity> values);

    /** A sweep of instances that are those of another, or were made from them by {@link #with}. */
    Sweep sweepOf(Sweep source, List<Instance> instances);

    /** The first points of the scrambled Sobol sequence in the unit cube. */
    double[][] sobolPoints(int count, int dimensions);

    /** Has a key that one of these types reads draw no warning when another is bound. */
    void readTogether(Sweep sweep, List<Class<?>> types);

    /**
     * For a part of a sweep, the roots of a few sound instances of the whole by their index, among which each axis
     * takes its first values. For a whole sweep there are none.
     */
    Map<Long, ConfigTree> probes(Sweep part);

    /** Null where the instance's document has no design. */
    @Nullable
    DesignPoint designPoint(Instance instance);

    Document document(ConfigTree node);

    /** The keys that lead to a node, which may hold a slash. */
    List<String> segments(ConfigTree node);

    /** In a draft, this may be a failure. */
    Value value(ConfigTree node);

    /** Where a node is written; for a part of a computed value, where that is. */
    Origin origin(ConfigTree node);

    /** Where its value is written, behind references that only pass it on. */
    Origin originOfValue(ConfigTree node);

    /** What the file says of the key that a node stands under. The items of a list share that of the list. */
    Traits traits(ConfigTree node);

    /** The warning for printing a value, if it was probably written as a label. */
    @Nullable
    Finding slipIfPrinted(ConfigTree value);

    /** The warning for testing the truth of a value, if it was probably meant as null. */
    @Nullable
    Finding slipIfTested(ConfigTree value);

    /** A unit as a DIP file has it, or null where that has no symbol for a part. */
    @Nullable
    String dipUnit(Unit unit);

    /** The cell of a header that reads back as this name and unit, or null where there is none. */
    @Nullable
    String tableHeading(String name, String unit);

    /** The cell of a table that reads back as this text. */
    String tableCell(String text, boolean amongNumbers);

    /** A text as a cell that neither a spreadsheet nor a load of the table would compute. */
    String inertCell(String text);

    /** A cell of CSV in its quotes. */
    String quotedCell(String text);

    /** The text that a table's cell stands for, with a number in its usual spelling. Null where it is empty. */
    @Nullable
    String cellAsRead(String cell);

    /** The text of a file. Null where there is none, and why is in the findings. */
    @Nullable
    Source readText(Path file, Limits limits, Findings findings, Warnings warnings);

    /** The units and limits of a node's file, with warnings at that node. */
    Context context(ConfigTree node);

    /** Parses the formula that a node holds, with the functions and units of its file. Throws where it is unsound. */
    ParsedFormula formula(ConfigTree node, Collection<String> titles);

    /** The same for a text that is in no file. Problems call it by its name. */
    ParsedFormula formula(String name, String text, ConfigTree root, Collection<String> titles);

    /** The options that would load this sweep from its file again: its overrides, and which part of it this is. */
    List<String> options(Sweep sweep);
}
