package dev.powerconf.processor;

import dev.powerconf.internal.bind.Binding;
import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.compose.Composer;
import dev.powerconf.internal.compose.Composition;
import dev.powerconf.internal.documents.DocumentReader;
import dev.powerconf.internal.evaluate.Audit;
import dev.powerconf.internal.evaluate.Instances;
import dev.powerconf.internal.evaluate.Loading;
import dev.powerconf.internal.evaluate.Selection;
import dev.powerconf.internal.expressions.Globals;
import dev.powerconf.internal.functions.Library;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.FileInput;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.units.Units;
import dev.powerconf.internal.values.Context;
import dev.powerconf.internal.values.Failed;
import dev.powerconf.internal.values.FunctionValue;
import dev.powerconf.internal.values.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Checks the file that {@code verify} names against a type, with the runtime's planner and binding. */
final class Verifier {
    static final String CAP_OPTION = "powerconf.verifyCap";

    private static final String DEFAULT_CAP = "1000000";

    private final ProcessingEnvironment environment;
    private final Reporter reporter;
    private final Model model;
    private final TypeElement type;
    private final Set<String> unknownFunctions = new TreeSet<>();

    Verifier(ProcessingEnvironment environment, Reporter reporter, Model model, TypeElement type) {
        this.environment = environment;
        this.reporter = reporter;
        this.model = model;
        this.type = type;
    }

    void verify() {
        String name = model.root().verify();
        String folder = environment.getOptions().get(ConfigFiles.FOLDER_OPTION);
        String cap = String.valueOf(environment.getOptions().getOrDefault(CAP_OPTION, DEFAULT_CAP));
        Path file = new ConfigFiles(environment).find(name, model.root().type().packageName());
        if (file == null) {
            reporter.error(type, Message.FILE_NOT_FOUND, name, folder == null ? "" : "=" + folder);
        } else if (!cap.matches("[1-9][0-9]{0,17}")) {
            reporter.error(type, Message.BAD_OPTION, CAP_OPTION, cap);
        } else {
            Findings findings = new Findings();
            try {
                check(file, Long.parseLong(cap), findings);
            } catch (OutOfMemoryError | StackOverflowError e) {
                findings.add(
                        Origin.whole(Source.of(file.toString(), "")),
                        "",
                        Limits.exhausted(e).getMessage());
            }
            if (!findings.isEmpty()) {
                findings.toException()
                        .problems()
                        .forEach(problem ->
                                reporter.error(type, Message.VERIFY_FAILED, name, type.getSimpleName(), problem));
            }
        }
    }

    private void check(Path file, long cap, Findings findings) {
        String name = model.root().verify();
        Warnings warnings = new Warnings(warning -> reporter.warning(type, warning.toString()));
        BoundType<Object> bound = new BoundType<>(
                new ModelBinder(model, model.root()),
                new Environment(Units.STANDARD, Limits.DEFAULT, new Globals(Map.of(), this::standIn, file), warnings));
        Composition composition = Composer.compose(
                new FileInput(file, null), List.of(), null, new DocumentReader(Limits.DEFAULT, findings, warnings));
        Instances instances = Loading.instances(composition, bound.environment(), findings);
        if (instances == null) {
            return;
        }
        Set<String> unchecked =
                new Audit(Selection.all(instances), new Binding<>(bound, Cursor::value)).run(cap, findings);
        if (!unknownFunctions.isEmpty()) {
            reporter.note(type, Message.UNCHECKED_FUNCTIONS, name, String.join(", ", unknownFunctions));
        }
        if (findings.isEmpty() && !unchecked.isEmpty()) {
            reporter.note(type, Message.UNCHECKED_INSTANCES, name, instances.size(), cap, Spelling.list(unchecked));
        }
        List<String> records = model.nodes().values().stream()
                .filter(node -> !node.isSealed())
                .map(node -> node.type().simpleName())
                .sorted()
                .toList();
        if (findings.isEmpty()) {
            reporter.note(type, Message.UNCHECKED_RULES, name, Spelling.list(records));
        }
    }

    /** An unknown function gives a failure without a cause, which spoils what depends on it and reports nothing. */
    private Value standIn(String function) {
        String near = Library.names().stream()
                .filter(name -> name.endsWith("." + function))
                .sorted()
                .findFirst()
                .orElseGet(() -> Spelling.nearest(function, Library.names()));
        unknownFunctions.add(function + (near == null ? "" : " (near " + near + ")"));
        return new FunctionValue() {
            @Override
            public String name() {
                return function;
            }

            @Override
            public Value call(Value[] arguments, List<String> keywords, Context context) {
                return Failed.REPORTED;
            }
        };
    }
}
