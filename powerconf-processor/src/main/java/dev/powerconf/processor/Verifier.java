package dev.powerconf.processor;

import dev.powerconf.internal.bind.Binding;
import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.compose.Composer;
import dev.powerconf.internal.compose.Composition;
import dev.powerconf.internal.documents.DocumentReader;
import dev.powerconf.internal.evaluate.Audit;
import dev.powerconf.internal.evaluate.Instances;
import dev.powerconf.internal.evaluate.Instantiation;
import dev.powerconf.internal.evaluate.Selection;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Findings;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Origin;
import dev.powerconf.internal.problems.Source;
import dev.powerconf.internal.problems.Spelling;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.read.Input;
import dev.powerconf.internal.slips.Slips;
import dev.powerconf.internal.tree.Cursor;
import dev.powerconf.internal.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
        Input file = new ConfigFiles(environment).find(name, model.root().type().packageName());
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
                        Origin.whole(Source.of(file.name(), "")),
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

    private void check(Input file, long cap, Findings findings) {
        String name = model.root().verify();
        Warnings warnings = new Warnings(warning -> reporter.warning(type, warning.toString()));
        StandIns standIns = new StandIns(model);
        BoundType<Object> bound = new BoundType<>(
                new ModelBinder(model, model.root()),
                new Environment(
                        Units.STANDARD, Limits.DEFAULT, standIns.forFile(file.file()), warnings, Slips.WATCHER));
        Composition composition = Composer.compose(
                file,
                List.of(),
                null,
                new ConfigFiles(environment).resources(model.root().type().packageName()),
                new DocumentReader(bound.environment().units(), Limits.DEFAULT, findings, warnings));
        Instances instances = Instantiation.instances(composition, bound.environment(), findings);
        if (instances == null) {
            return;
        }
        Slips.inFile(composition, instances, List.of(bound), warnings);
        Set<String> unchecked =
                new Audit(Selection.all(instances), new Binding<>(bound, Cursor::value)).run(cap, findings);
        if (!standIns.unknown.isEmpty()) {
            reporter.warning(type, Message.UNCHECKED_FUNCTIONS.with(name, String.join(", ", standIns.unknown)));
        }
        if (findings.isEmpty() && !standIns.called.isEmpty()) {
            reporter.note(type, Message.FUNCTIONS_NOT_RUN, name, String.join(", ", standIns.called));
        }
        if (findings.isEmpty() && !unchecked.isEmpty()) {
            reporter.note(type, Message.UNCHECKED_INSTANCES, name, instances.size(), cap, Spelling.list(unchecked));
        }
        List<String> rules = new ArrayList<>();
        if (!model.withOwnConstructor().isEmpty()) {
            rules.add("the constructor of " + Spelling.list(model.withOwnConstructor()));
        }
        if (!model.converters().isEmpty()) {
            rules.add("the converter " + Spelling.list(model.converters()));
        }
        if (findings.isEmpty() && !rules.isEmpty()) {
            reporter.note(type, Message.UNCHECKED_RULES, name, String.join(" and ", rules));
        }
    }
}
