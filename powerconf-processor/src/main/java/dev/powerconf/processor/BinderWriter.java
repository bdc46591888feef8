package dev.powerconf.processor;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.powerconf.Binder;
import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.Unit;
import dev.powerconf.generated.Shape;
import dev.powerconf.generated.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Writes the source of one binder. */
record BinderWriter(Model model, Elements elements) {
    static final String GENERATED = "javax.annotation.processing.Generated";

    /** The user's types may be deprecated, or less visible than the binder, which must be public. "all" is for ECJ. */
    private static final String SUPPRESSED = "{\"all\",  \"deprecation\", \"exports\", \"removal\"}";

    JavaFile write(TypeElement origin) {
        NodeModel node = model.root();
        ClassName name = NodeModel.binderOf(node.type());
        MethodSpec describe = MethodSpec.methodBuilder("describe")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(ParameterizedTypeName.get(ClassName.get(Shape.class), node.type()))
                .addParameter(Shapes.class, "shapes")
                .addCode(
                        node.isSealed()
                                ? CodeBlock.builder()
                                        .addStatement("return $L", sealed(node))
                                        .build()
                                : record(node))
                .build();
        TypeSpec.Builder binder = TypeSpec.classBuilder(name)
                .addOriginatingElement(origin)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(
                        "Binds {@code $L}. Written by the powerconf processor; do not edit.\n",
                        String.join(".", node.type().simpleNames()))
                .addSuperinterface(ParameterizedTypeName.get(ClassName.get(Binder.class), node.type()))
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", SUPPRESSED)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes the binder.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build())
                .addMethod(describe);
        if (!node.isSealed()) {
            binder.addSuperinterface(ParameterizedTypeName.get(ClassName.get(Shapes.Accessors.class), node.type()))
                    .addMethod(accessors(node));
        }
        if (resolves(GENERATED, origin)) {
            binder.addAnnotation(AnnotationSpec.builder(ClassName.bestGuess(GENERATED))
                    .addMember("value", "$S", ConfigNodeProcessor.class.getName())
                    .build());
        }
        boolean shadowsJavaLang = !name.packageName().isEmpty()
                && Stream.of(
                                "Override",
                                "SuppressWarnings",
                                "Object",
                                "String",
                                "Boolean",
                                "Character",
                                "Byte",
                                "Short",
                                "Integer",
                                "Long",
                                "Float",
                                "Double")
                        .anyMatch(simple -> resolves(name.packageName() + "." + simple, origin));
        return JavaFile.builder(name.packageName(), binder.build())
                .indent("    ")
                .skipJavaLangImports(!shadowsJavaLang)
                .build();
    }

    private boolean resolves(String type, TypeElement from) {
        var module = elements.getModuleOf(from);
        return (module == null || module.isUnnamed()
                        ? elements.getTypeElement(type)
                        : elements.getTypeElement(module, type))
                != null;
    }

    private static MethodSpec accessors(NodeModel node) {
        return MethodSpec.methodBuilder("valuesOf")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(Object[].class)
                .addParameter(node.type(), "record")
                .addStatement(
                        "return new $T[] {$L}",
                        Object.class,
                        node.components().stream()
                                .map(component -> CodeBlock.of("record.$N()", component.name()))
                                .collect(CodeBlock.joining(",$W")))
                .build();
    }

    private CodeBlock record(NodeModel node) {
        NameAllocator names = new NameAllocator();
        // A variable named like the first part of a package would hide that package.
        Stream.concat(
                        Stream.of("shapes", "values", "java", "javax", "dev"),
                        Stream.concat(model.nodes().keySet().stream(), namedClasses(node))
                                .map(type -> type.canonicalName().split("\\.", -1)[0]))
                .distinct()
                .forEach(names::newName);
        CodeBlock.Builder code = CodeBlock.builder();
        List<CodeBlock> variables = new ArrayList<>();
        List<CodeBlock> arguments = new ArrayList<>();
        for (ComponentModel component : node.components()) {
            String variable = names.newName(
                    Character.isUpperCase(component.name().charAt(0)) ? "the" + component.name() : component.name());
            variables.add(CodeBlock.of("$N", variable));
            arguments.add(argument(component.javaType(), variable));
            ValueType.Converted converted = conversion(component.type());
            String converter = converted == null ? "" : names.newName(variable + "Converter");
            if (converted != null) {
                code.addStatement("$T $N = new $T()", converted.signature(), converter, converted.converter());
            }
            code.addStatement(
                    "$T $N = shapes.component($L, $L)$L",
                    ParameterizedTypeName.get(
                            ClassName.get(Shapes.Component.class),
                            component.javaType().box()),
                    variable,
                    texts(List.of(component.name())),
                    shape(component.type(), converter),
                    annotations(component));
        }
        return code.addStatement(
                        "return $L\n.record($T.class, this, $T.of($L), values -> new $T($L))",
                        header(node),
                        node.type(),
                        List.class,
                        CodeBlock.join(variables, ", "),
                        node.type(),
                        CodeBlock.join(arguments, ","))
                .build();
    }

    private static CodeBlock argument(TypeName type, String variable) {
        if (type.withoutAnnotations().equals(TypeName.DOUBLE)) {
            return CodeBlock.of("\n    $N.doubleFrom(values)", variable);
        }
        // With a box in place of a primitive, an overload would win over the canonical constructor.
        return type.isPrimitive()
                ? CodeBlock.of("\n    ($T) $N.from(values)", type, variable)
                : CodeBlock.of("\n    $N.from(values)", variable);
    }

    private static Stream<ClassName> namedClasses(NodeModel node) {
        return Stream.concat(
                functionOwners(node).stream(),
                node.components().stream()
                        .map(component -> conversion(component.type()))
                        .filter(Objects::nonNull)
                        .map(ValueType.Converted::converter));
    }

    private static List<ClassName> functionOwners(NodeModel node) {
        return node.functions() == null ? List.of() : node.functions().owners();
    }

    private static ValueType.@Nullable Converted conversion(ValueType type) {
        if (type instanceof ValueType.Array array) {
            return conversion(array.item());
        } else if (type instanceof ValueType.Container container) {
            return conversion(container.item());
        } else if (type instanceof ValueType.Mapping map) {
            return conversion(map.item());
        }
        return type instanceof ValueType.Converted converted ? converted : null;
    }

    private static CodeBlock annotations(ComponentModel component) {
        CodeBlock.Builder code = CodeBlock.builder();
        Unit unit = component.unit();
        Bounds bounds = component.bounds();
        if (!component.keys().equals(List.of(component.name()))) {
            code.add("\n.keys($L)", texts(component.keys()));
        }
        if (unit != null) {
            code.add(
                    "\n.unit($L, /* bare= */ $L, /* via= */ $L)",
                    texts(List.of(unit.value())),
                    unit.bare(),
                    texts(List.of(unit.via())));
        }
        if (component.defaultText() != null) {
            code.add("\n.orElse($L)", texts(List.of(component.defaultText())));
        }
        if (bounds != null) {
            code.add(
                    "\n.bounds(/* min= */ $L, /* max= */ $L, /* above= */ $L, /* below= */ $L)",
                    Stream.of(bounds.min(), bounds.max(), bounds.above(), bounds.below())
                            .map(bound -> texts(List.of(bound)))
                            .toArray());
        }
        return code.build();
    }

    private static CodeBlock header(NodeModel node) {
        return CodeBlock.of(
                "shapes.type($L, /* strict= */ $L$L)$L",
                texts(List.of(node.type().canonicalName(), node.path())),
                node.strict(),
                node.units().isEmpty() ? "" : ", " + texts(node.units()),
                functionOwners(node).isEmpty()
                        ? ""
                        : functionOwners(node).stream()
                                .map(owner -> CodeBlock.of("$T.class", owner))
                                .collect(CodeBlock.joining(", ", "\n.functions(", ")")));
    }

    private static CodeBlock sealed(NodeModel node) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add("$L\n.<$T>sealed($L)", header(node), node.type(), texts(List.of(node.discriminator())));
        node.subtypes()
                .forEach(subtype -> code.add(
                        "\n.subtype(new $T(), $L)", NodeModel.binderOf(subtype.type()), texts(subtype.names())));
        return code.build();
    }

    /** Takes the variable that holds the component's converter, if it has one. */
    private CodeBlock shape(ValueType type, String converter) {
        if (type instanceof ValueType.Scalar scalar) {
            return CodeBlock.of("shapes.scalar($T.class)", scalar.type());
        } else if (type instanceof ValueType.Quantity quantity) {
            return CodeBlock.of("shapes.quantity($T.class)", quantity.kind());
        } else if (type instanceof ValueType.OptionalNumber number) {
            return CodeBlock.of("shapes.optionalNumber($T.class)", number.type());
        } else if (type instanceof ValueType.Array array) {
            return CodeBlock.of(
                    "shapes.<$T>array($T.class, $L)", array.type(), array.erasedItem(), shape(array.item(), converter));
        } else if (type instanceof ValueType.Container container) {
            return CodeBlock.of(
                    "shapes.$L($L)",
                    container.type().getSimpleName().toLowerCase(Locale.ROOT),
                    shape(container.item(), converter));
        } else if (type instanceof ValueType.Mapping map) {
            return map.hasTextKeys()
                    ? CodeBlock.of("shapes.map($L)", shape(map.item(), converter))
                    : CodeBlock.of("shapes.map($L, $L)", shape(map.key(), converter), shape(map.item(), converter));
        } else if (type instanceof ValueType.Converted converted) {
            return CodeBlock.of(
                    "shapes.converted($1L, $2L, $3N::read, $3N::write)",
                    shape(converted.written(), converter),
                    texts(List.of(converted.converter().simpleName())),
                    converter);
        } else if (type instanceof ValueType.Enumeration enumeration) {
            CodeBlock.Builder code = CodeBlock.builder().add("shapes.<$T>enumeration()", enumeration.type());
            enumeration
                    .constants()
                    .forEach(option -> code.add(
                            "\n.constant($T.$N, $L)", option.type(), option.constant(), texts(option.names())));
            return code.build();
        }
        NodeModel nested = model.node(((ValueType.Nested) type).type());
        return nested.hasBinder()
                ? CodeBlock.of("shapes.node(new $T())", NodeModel.binderOf(nested.type()))
                : sealed(nested);
    }

    /** String literals in ASCII, so that a unit such as µm survives whatever encoding the build writes in. */
    private static String texts(List<String> texts) {
        return texts.stream()
                .map(text -> text.chars()
                        .mapToObj(c -> c == '"' || c == '\\'
                                ? "\\" + (char) c
                                : c < ' '
                                        ? String.format(Locale.ROOT, "\\%03o", c)
                                        : c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c))
                        .collect(Collectors.joining("", "\"", "\"")))
                .collect(Collectors.joining(", "));
    }
}
