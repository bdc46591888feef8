package dev.powerconf.processor;

import com.google.auto.service.AutoService;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Convert;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import dev.powerconf.internal.bind.AnnotationFault;
import dev.powerconf.internal.bind.BoundType;
import dev.powerconf.internal.plan.Environment;
import dev.powerconf.internal.problems.Limits;
import dev.powerconf.internal.problems.Warnings;
import dev.powerconf.internal.units.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/** Checks each {@code @ConfigNode} type, and writes its binder and its JSON Schema. The compiler finds and runs it. */
@AutoService(Processor.class)
public final class ConfigNodeProcessor extends AbstractProcessor {
    /** Names, because an element does not outlive its round. */
    private final Set<String> waiting = new LinkedHashSet<>();

    private final Set<String> inThisBuild = new HashSet<>();
    private final Set<String> reported = new HashSet<>();

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        try {
            LocalNodes.watch(environment);
        } catch (IllegalArgumentException | LinkageError notJavac) {
            // Binding a local type then gives the same cause at run time.
        }
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        // Claiming the annotation on our own output too keeps -Xlint:processing quiet in the next round.
        return Set.of(
                ConfigNode.class.getName(),
                Unit.class.getName(),
                Key.class.getName(),
                Default.class.getName(),
                Bounds.class.getName(),
                Convert.class.getName(),
                BinderWriter.GENERATED);
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(ConfigFiles.FOLDER_OPTION, Verifier.CAP_OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail a build with -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Reporter reporter = new Reporter(processingEnv.getMessager(), reported);
        List<TypeElement> types = new ArrayList<>();
        waiting.stream()
                .map(processingEnv.getElementUtils()::getTypeElement)
                .filter(Objects::nonNull)
                .forEach(types::add);
        waiting.clear();
        types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(ConfigNode.class)));
        types.forEach(type -> inThisBuild.add(type.getQualifiedName().toString()));
        for (TypeElement type : types) {
            try {
                if (round.processingOver()) {
                    reporter.error(type, Message.UNRESOLVED, type.getSimpleName());
                } else {
                    process(type, reporter);
                }
            } catch (Unresolved later) {
                waiting.add(type.getQualifiedName().toString());
            }
        }
        return true;
    }

    private void process(TypeElement type, Reporter reporter) {
        int errorsBefore = reporter.errors();
        ModelReader reader = new ModelReader(processingEnv, reporter, inThisBuild);
        Model model = reader.read(type);
        if (reporter.errors() > errorsBefore) {
            return;
        }
        BoundType<Object> bound = new BoundType<>(
                new ModelBinder(model, model.root()),
                new Environment(
                        Units.STANDARD,
                        Limits.DEFAULT,
                        new StandIns(model).forAnnotations(),
                        new Warnings(warning -> {})));
        for (AnnotationFault mistake : bound.faults()) {
            reporter.error(
                    reader.element(mistake.type(), mistake.component()),
                    Message.BAD_ANNOTATION,
                    mistake.annotation(),
                    mistake.message());
        }
        bound.doubts()
                .forEach(doubt -> reporter.warning(
                        reader.element(doubt.type(), doubt.component()),
                        Message.BAD_ANNOTATION.with(doubt.annotation(), doubt.message())));
        if (reporter.errors() == errorsBefore) {
            write(type, model, reporter);
            if (!model.root().verify().isEmpty()) {
                new Verifier(processingEnv, reporter, model, type).verify();
            }
        }
    }

    private void write(TypeElement type, Model model, Reporter reporter) {
        String file = NodeModel.binderOf(model.root().type()).canonicalName();
        try {
            new BinderWriter(model, processingEnv.getElementUtils()).write(type).writeTo(processingEnv.getFiler());
            file = "META-INF/powerconf/" + type.getQualifiedName() + ".schema.json";
            new SchemaWriter(model)
                    .write()
                    .writeTo(processingEnv
                            .getFiler()
                            .createResource(StandardLocation.CLASS_OUTPUT, "", file, type)
                            .openOutputStream());
        } catch (IOException e) {
            reporter.error(type, Message.CANNOT_WRITE, file, String.valueOf(e.getMessage()));
        }
    }
}
