package dev.powerconf;

import dev.powerconf.internal.analysis.Analysis;
import dev.powerconf.internal.analysis.BoundFile;
import dev.powerconf.internal.analysis.LoadedFile;
import dev.powerconf.internal.analysis.Tree;
import dev.powerconf.internal.bridge.DataNode;
import dev.powerconf.internal.bridge.DesignPoint;
import dev.powerconf.internal.bridge.Document;
import dev.powerconf.internal.bridge.Internals;
import dev.powerconf.internal.bridge.ParsedFormula;
import dev.powerconf.internal.compare.Differences;
import dev.powerconf.internal.compose.Composition;
import dev.powerconf.internal.dip.units.UnitSpelling;
import dev.powerconf.internal.documents.DocumentReader;
import dev.powerconf.internal.evaluate.Evaluator;
import dev.powerconf.internal.evaluate.Frame;
import dev.powerconf.internal.evaluate.Selection;
import dev.powerconf.internal.plan.Cell;
import dev.powerconf.internal.plan.Plan;
import dev.powerconf.internal.plan.Sampling;
import dev.powerconf.internal.problems.Finding;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.FileInput;
import dev.powerconf.internal.read.Node;
import dev.powerconf.internal.read.SourceReader;
import dev.powerconf.internal.read.TextInput;
import dev.powerconf.internal.sampling.Design;
import dev.powerconf.internal.sampling.Points;
import dev.powerconf.internal.slips.LostLabel;
import dev.powerconf.internal.slips.PythonNone;
import dev.powerconf.internal.tables.Heading;
import dev.powerconf.internal.tables.Quoting;
import dev.powerconf.internal.tables.TextMarks;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.units.Unit;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Quantity;
import dev.powerconf.internal.values.Traits;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.internal.values.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers the other modules. {@link Internals} finds it by this name. */
final class RuntimeInternals implements Internals {
    @Override
    public @Nullable ConfigTree draft(Loader loader, Path file) {
        LoadedFile load =
                loader.analyzer().onWarning(Warnings.UNHEARD).analyze(file).file();
        if (load == null) {
            return null;
        }
        List<Evaluator> documents = load.instances().size() > 0
                ? load.instances().documents()
                : load.instances().everyDocument();
        return new Tree(load, 0, Cursor.root(documents.get(0).firstFrame()));
    }

    @Override
    public List<DataNode> readData(Path file, Findings findings, Warnings warnings) {
        List<Node> documents =
                new DocumentReader(Limits.DEFAULT, findings, warnings).read(new FileInput(file, null), null);
        return documents == null
                ? List.of()
                : documents.stream().<DataNode>map(UnplannedNode::new).toList();
    }

    @Override
    public @Nullable DataNode readData(String yaml) {
        List<Node> read = new DocumentReader(Limits.DEFAULT, new Findings(), new Warnings(Warnings.UNHEARD))
                .read(new TextInput("", yaml, null), null);
        return read == null || read.size() != 1 ? null : new UnplannedNode(read.get(0));
    }

    @Override
    public DataNode mergedResource(Loader loader, Class<?> owner, String resource) {
        Analysis analysis = loader.analyzer().onWarning(Warnings.UNHEARD).analyzeResource(owner, resource);
        Composition merged = analysis.composition();
        // Other errors may only mean that the resource is not whole without a case.
        if (merged == null
                || merged.documents().isEmpty()
                || !merged.unreadable().isEmpty()) {
            throw new ConfigException(analysis.errors());
        }
        return new UnplannedNode(merged.documents().get(0));
    }

    @Override
    public Sweep loadLayers(Loader loader, Class<?> owner, @Nullable String resource, List<Path> files) {
        Analysis analysis = loader.analyzer().analyzeLayers(owner, resource, files);
        LoadedFile load = analysis.requireOfType();
        return new Sweep(load, Selection.all(load.instances()));
    }

    @Override
    public Sweep sweep(ConfigTree node) {
        LoadedFile load = ((Tree) node).load();
        return new Sweep(load, Selection.all(load.instances()));
    }

    @Override
    public List<Document> documents(Sweep sweep) {
        List<Evaluator> documents = sweep.load().instances().documents();
        return IntStream.range(0, documents.size())
                .mapToObj(number -> document(number, documents.get(number).plan()))
                .toList();
    }

    @Override
    public Document document(ConfigTree node) {
        return document(
                ((Tree) node).document(), cursor(node).frame().evaluator().plan());
    }

    private static Document document(int number, Plan plan) {
        return new Document(
                number,
                plan.document().origin().source(),
                plan.environment().units(),
                plan.references(),
                plan.environment().warnings());
    }

    @Override
    public List<String> differences(Sweep before, Sweep after) {
        return Differences.between(before.load().instances(), after.load().instances());
    }

    @Override
    public Loader loader(Sweep sweep) {
        return new Loader(sweep.load().settings());
    }

    @Override
    public Warnings warnings(Sweep sweep) {
        return sweep.load().environment().warnings();
    }

    @Override
    public Sweep between(Sweep sweep, long from, long to) {
        Selection all = sweep.selection();
        return sweep.select(new Selection(all.instances(), all.index(from), all.stride(), to - from));
    }

    @Override
    public Instance with(Instance instance, Map<String, Quantity> values) {
        return instance.with(values);
    }

    @Override
    public Sweep sweepOf(Sweep source, List<Instance> instances) {
        return source.of(instances);
    }

    @Override
    public double[][] sobolPoints(int count, int dimensions) {
        Points points = new Design(Design.Method.SOBOL, count, 0, true, dimensions).points();
        double[][] all = new double[count][dimensions];
        IntStream.range(0, count).forEach(point -> Arrays.setAll(all[point], i -> points.coordinate(point, i)));
        return all;
    }

    @Override
    public void readTogether(Sweep sweep, List<Class<?>> types) {
        LoadedFile load = sweep.load();
        if (types.size() > 1) {
            BoundFile.surveyTogether(types.stream()
                    .<BoundFile<?>>map(type -> load.typed(load.binderOf(type)))
                    .toList());
        }
    }

    @Override
    public Map<Long, ConfigTree> probes(Sweep part) {
        LoadedFile load = part.load();
        if (part.size() == load.instances().size()) {
            return Map.of();
        }
        Map<Long, ConfigTree> probes = new TreeMap<>();
        for (long probe : load.instances().probes()) {
            Frame frame = load.instances().frame(probe);
            if (frame.failure() == null) {
                probes.put(probe, new Tree(load, probe, Cursor.root(frame)));
            }
        }
        return probes;
    }

    @Override
    public @Nullable DesignPoint designPoint(Instance instance) {
        Frame frame = cursor(instance.tree()).frame();
        Sampling sampling = frame.evaluator().plan().sampling();
        Design design = frame.evaluator().design();
        return sampling == null || design == null ? null : new FramePoint(frame, sampling, design);
    }

    private static Cursor cursor(ConfigTree node) {
        return ((Tree) node).cursor();
    }

    @Override
    public List<String> segments(ConfigTree node) {
        return cursor(node).path().segments();
    }

    @Override
    public Value value(ConfigTree node) {
        return cursor(node).value();
    }

    @Override
    public Origin origin(ConfigTree node) {
        return cursor(node).origin();
    }

    @Override
    public Origin originOfValue(ConfigTree node) {
        Cell written = cursor(node).source();
        return written == null ? origin(node) : written.origin();
    }

    @Override
    public Traits traits(ConfigTree node) {
        return cursor(node).traits();
    }

    @Override
    public @Nullable Finding slipIfPrinted(ConfigTree value) {
        return LostLabel.printed(cursor(value).source());
    }

    @Override
    public @Nullable Finding slipIfTested(ConfigTree value) {
        return PythonNone.tested(cursor(value).source());
    }

    @Override
    public @Nullable String dipUnit(Unit unit) {
        return UnitSpelling.of(unit);
    }

    @Override
    public @Nullable String tableHeading(String name, String unit) {
        return new Heading(name, unit).cell();
    }

    @Override
    public String tableCell(String text, boolean amongNumbers) {
        return TextMarks.isPlain(text) && !amongNumbers ? text : TextMarks.marked(text);
    }

    @Override
    public String inertCell(String text) {
        return TextMarks.wouldRun(text) ? TextMarks.marked(text) : text;
    }

    @Override
    public String quotedCell(String text) {
        return Quoting.quoted(text);
    }

    @Override
    public @Nullable String cellAsRead(String cell) {
        return TextMarks.asRead(cell);
    }

    @Override
    public @Nullable Source readText(Path file, Limits limits, Findings findings, Warnings warnings) {
        return new SourceReader(limits, findings, warnings).read(new FileInput(file, null), null);
    }

    @Override
    public Context context(ConfigTree node) {
        return RuntimeFormula.environment(cursor(node))
                .contextAt(origin(node), cursor(node).path());
    }

    @Override
    public ParsedFormula formula(ConfigTree node, Collection<String> titles) {
        return RuntimeFormula.of(cursor(node), titles);
    }

    @Override
    public ParsedFormula formula(String name, String text, ConfigTree root, Collection<String> titles) {
        Origin origin = new Origin(Source.of(name, text), 0, text.length());
        return RuntimeFormula.parse(text, origin, TreePath.ROOT, cursor(root), titles);
    }

    @Override
    public List<String> options(Sweep sweep) {
        List<String> words = new ArrayList<>();
        sweep.load()
                .overrides()
                .forEach(setting -> words.addAll(List.of("--set", setting.path() + "=" + setting.yaml())));
        Selection part = sweep.selection();
        if (part.size() < part.instances().size()) {
            words.addAll(
                    part.size() == 1
                            ? List.of("--index", Long.toString(part.first()))
                            : List.of("--shard", part.first() + "/" + part.stride()));
        }
        return words;
    }
}
