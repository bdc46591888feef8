package dev.powerconf.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Convert;
import dev.powerconf.annotation.Default;
import dev.powerconf.annotation.Key;
import dev.powerconf.annotation.Unit;
import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.values.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads an annotated type, and those that it reaches, into a {@link Model}. */
final class ModelReader {
    private final ProcessingEnvironment environment;
    private final Elements elements;
    private final Reporter reporter;
    private final Set<String> inThisBuild;
    private final Map<ClassName, NodeModel> nodes = new LinkedHashMap<>();
    private final Map<String, TypeElement> seen = new HashMap<>();
    private final Set<String> withOwnConstructor = new TreeSet<>();
    private final Set<String> converters = new TreeSet<>();
    private final FunctionReader functions;

    /** Takes the names of the annotated types that this build compiles. */
    ModelReader(ProcessingEnvironment environment, Reporter reporter, Set<String> inThisBuild) {
        this.environment = environment;
        this.elements = environment.getElementUtils();
        this.reporter = reporter;
        this.inThisBuild = inThisBuild;
        this.functions = new FunctionReader(environment, reporter);
    }

    Model read(TypeElement root) {
        isVisible(root, root);
        include(root, root);
        return new Model(Objects.requireNonNull(nodes.get(ClassName.get(root))), nodes, withOwnConstructor, converters);
    }

    /** A type that was read, or a component of it. */
    Element element(String type, String component) {
        TypeElement owner = Objects.requireNonNull(seen.get(type));
        return owner.getRecordComponents().stream()
                .filter(each -> each.getSimpleName().contentEquals(component))
                .<Element>map(each -> each)
                .findFirst()
                .orElse(owner);
    }

    void include(TypeElement type, Element user) {
        ClassName name = ClassName.get(type);
        if (seen.putIfAbsent(name.canonicalName(), type) != null) {
            return;
        }
        ConfigNode node = type.getAnnotation(ConfigNode.class);
        boolean isRecord = type.getKind() == ElementKind.RECORD;
        if (!isRecord && !isSealed(type)) {
            reporter.error(type, Message.NOT_A_NODE, type.getSimpleName());
        } else if (!type.getTypeParameters().isEmpty()) {
            reporter.error(type, Message.GENERIC, type.getSimpleName());
        } else if (node != null
                && !inThisBuild.contains(name.canonicalName())
                && elements.getTypeElement(NodeModel.binderOf(name).canonicalName()) == null) {
            reporter.error(user, Message.NO_BINDER, name);
        } else if (node != null
                && (TreePath.split(node.value()).contains("..")
                        || node.discriminator().isBlank())) {
            reporter.error(type, node.discriminator().isBlank() ? Message.EMPTY_DISCRIMINATOR : Message.BAD_PATH);
        }
        if (isRecord) {
            inspectConstructors(type, user);
        }
        List<ComponentModel> components = isRecord && type.getTypeParameters().isEmpty() ? components(type) : List.of();
        List<ValueType.Option> subtypes = isSealed(type)
                ? options(subtypes(type, node == null ? user : type).distinct().toList())
                : List.of();
        String description = Javadoc.summary(elements.getDocComment(type));
        nodes.put(
                name,
                node == null
                        ? new NodeModel(
                                name, false, "/", false, "", "type", List.of(), null, description, components, subtypes)
                        : new NodeModel(
                                name,
                                true,
                                "/" + String.join("/", TreePath.split(node.value())),
                                isStrict(type),
                                node.verify(),
                                node.discriminator(),
                                List.of(node.units()),
                                functions.read(type, user, this),
                                description,
                                components,
                                subtypes));
    }

    private void inspectConstructors(TypeElement record, Element user) {
        Constructors constructors = new Constructors(record, environment);
        ClassName name = ClassName.get(record);
        if (inThisBuild.contains(name.canonicalName())) {
            if (constructors.hasOwn()) {
                withOwnConstructor.add(name.simpleName());
            }
            return;
        }
        TypeElement binder = elements.getTypeElement(NodeModel.binderOf(name).canonicalName());
        ExecutableElement overload = constructors.takingBoxes();
        // Every later binder implements a second interface, for the accessors.
        if (overload != null && binder != null && binder.getInterfaces().size() == 1) {
            reporter.warning(user, Message.OLD_BINDER.with(name, overload));
        }
    }

    private ValueType typeOf(RecordComponentElement component) {
        Types types = environment.getTypeUtils();
        List<TypeMirror> named = ClassValues.of(component, Convert.class, "value");
        ConverterModel converter =
                named == null ? null : ConverterModel.read(named.get(0), component, this, environment, reporter);
        if (named != null && converter == null) {
            return TypeReader.REFUSED;
        }
        if (converter != null) {
            converters.add(converter.type().getSimpleName().toString());
        }
        return new TypeReader(this, types, reporter, component, converter).read(component.asType());
    }

    /** A subtype's node is also that of its sealed interfaces, so they may make it strict. */
    private boolean isStrict(TypeElement type) {
        ConfigNode node = type.getAnnotation(ConfigNode.class);
        return (node != null && node.strict())
                || type.getInterfaces().stream()
                        .anyMatch(parent -> environment.getTypeUtils().asElement(parent) instanceof TypeElement above
                                && isSealed(above)
                                && isStrict(above));
    }

    private static boolean isSealed(TypeElement type) {
        return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
    }

    private List<ComponentModel> components(TypeElement record) {
        Map<String, Element> taken = new HashMap<>();
        List<ComponentModel> components = new ArrayList<>();
        for (RecordComponentElement component : record.getRecordComponents()) {
            ValueType type = typeOf(component);
            Default fallback = component.getAnnotation(Default.class);
            String name = component.getSimpleName().toString();
            components.add(new ComponentModel(
                    name,
                    TypeName.get(component.asType()),
                    type,
                    names(component, taken),
                    component.getAnnotation(Unit.class),
                    fallback == null ? null : fallback.value(),
                    component.getAnnotation(Bounds.class),
                    Javadoc.parameter(elements.getDocComment(record), name)));
        }
        return components;
    }

    /** The records below a sealed interface, through any sealed interfaces between. */
    private Stream<TypeElement> subtypes(TypeElement sealed, Element user) {
        List<TypeElement> records = new ArrayList<>();
        for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
            if (permitted.getKind() == TypeKind.ERROR) {
                throw new Unresolved();
            }
            TypeElement subtype = (TypeElement) environment.getTypeUtils().asElement(permitted);
            if (isSealed(subtype)) {
                subtypes(subtype, user).forEach(records::add);
            } else if (subtype.getKind() != ElementKind.RECORD || subtype.getAnnotation(ConfigNode.class) == null) {
                reporter.error(subtype, Message.BAD_SUBTYPE, subtype.getSimpleName(), sealed.getSimpleName());
            } else {
                include(subtype, user);
                records.add(subtype);
            }
        }
        return records.stream();
    }

    /** Names enum constants or subtypes. */
    List<ValueType.Option> options(List<? extends Element> members) {
        Map<String, Element> taken = new HashMap<>();
        return members.stream()
                .map(member -> new ValueType.Option(
                        ClassName.get(
                                (TypeElement) (member instanceof TypeElement ? member : member.getEnclosingElement())),
                        member.getSimpleName().toString(),
                        names(member, taken)))
                .toList();
    }

    private List<String> names(Element element, Map<String, Element> taken) {
        Key key = element.getAnnotation(Key.class);
        List<String> names = key == null ? List.of(element.getSimpleName().toString()) : List.of(key.value());
        if (names.isEmpty() || names.stream().anyMatch(String::isBlank)) {
            reporter.error(element, Message.EMPTY_KEY);
        }
        for (String name : names) {
            Element earlier = taken.putIfAbsent(name, element);
            if (earlier != null) {
                reporter.error(element, Message.KEY_CLASH, name, earlier.getSimpleName(), element.getSimpleName());
            } else if (Directive.nearest(name) != null) {
                reporter.error(element, Message.KEY_IS_DIRECTIVE, name);
            }
        }
        return names;
    }

    /** Whether a binder in the user's package can name a type. Reports on the user if not. */
    boolean isVisible(TypeElement type, Element user) {
        // ECJ fails when it is asked for the package of a record component.
        Element home = elements.getPackageOf(user instanceof TypeElement ? user : user.getEnclosingElement());
        for (Element each = type; each instanceof TypeElement enclosing; each = each.getEnclosingElement()) {
            if (enclosing.getModifiers().contains(Modifier.PRIVATE)) {
                reporter.error(user, Message.PRIVATE, enclosing.getSimpleName());
                return false;
            }
            if (!enclosing.getModifiers().contains(Modifier.PUBLIC)
                    && !elements.getPackageOf(enclosing).equals(home)) {
                reporter.error(user, Message.NOT_VISIBLE, enclosing.getQualifiedName(), home);
                return false;
            }
        }
        return true;
    }
}
