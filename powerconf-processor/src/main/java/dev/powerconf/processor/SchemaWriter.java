package dev.powerconf.processor;

import dev.powerconf.annotation.Bounds;
import dev.powerconf.annotation.Unit;
import dev.powerconf.internal.bind.LooseNames;
import dev.powerconf.internal.read.Directive;
import dev.powerconf.internal.sampling.Design;
import dev.powerconf.internal.values.TreePath;
import dev.powerconf.units.Measure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the JSON Schema (draft 7) of the files that one type binds. Any value may be an expression, a batch or an
 * include.
 */
final class SchemaWriter {
    private static final Json EXPRESSION = reference("expression");

    private final Model model;
    private final Json definitions = new Json();

    SchemaWriter(Model model) {
        this.model = model;
    }

    Json write() {
        Json names = Json.of("type", List.of("string", "object", "array"))
                .put("items", Json.of("type", List.of("string", "object")));
        definitions.put("expression", ScalarSchemas.matching("\\$[({]"));
        definitions.put(
                "include", object(Json.of(Directive.INCLUDE, names)).put("required", List.of(Directive.INCLUDE)));
        NodeModel root = model.root();
        Json schema = slot(root.type().canonicalName() + "-at-root", forms(root));
        List<String> segments = TreePath.split(root.path());
        for (int depth = segments.size() - 1; depth >= 0; depth--) {
            Json parent = object(Json.of(segments.get(depth), schema))
                    .put("not", Json.of("required", List.of(Directive.BATCH)));
            schema = slot(
                    "level-" + depth,
                    segments.get(depth).matches("-?[0-9]+")
                            ? List.of(Json.of("type", List.of("array", "object")))
                            : List.of(
                                    isOptional(root, new HashSet<>())
                                            ? parent
                                            : parent.put("allOf", List.of(requires(List.of(segments.get(depth)))))));
        }
        Json conditions = Json.of("type", List.of("string", "boolean", "array"));
        return Json.of("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", root.type().simpleName())
                .put("description", root.description())
                .put(
                        "properties",
                        Json.of(Directive.WHERE, conditions)
                                .put(Directive.ASSERT, conditions)
                                .put(Directive.UNITS, Json.of("type", "object"))
                                .put(Directive.DESIGN, design()))
                .put("allOf", List.of(schema))
                .put("definitions", definitions);
    }

    /** It asks for no key and no type, since in a file that samples nothing it is a key like any other. */
    private static Json design() {
        List<String> methods =
                Stream.of(Design.Method.values()).map(Design.Method::word).toList();
        return Json.of("description", "The points at which the sampled values are drawn.")
                .put(
                        "properties",
                        Json.of("method", setting("How the points are placed.", Json.of("enum", methods)))
                                .put(
                                        "samples",
                                        setting(
                                                "The number of samples; for sobol and saltelli, a power of two.",
                                                Json.of("type", List.of("number", "string"))
                                                        .put("minimum", 1)))
                                .put(
                                        "seed",
                                        setting(
                                                "Another seed gives other points.",
                                                Json.of("type", List.of("number", "string"))))
                                .put(
                                        "scramble",
                                        setting(
                                                "False gives the plain Sobol sequence.",
                                                Json.of("type", List.of("boolean", "string")))));
    }

    private static Json setting(String description, Json form) {
        return Json.of("description", description).put("anyOf", List.of(form, EXPRESSION, reference("include")));
    }

    private static Json reference(String name) {
        return Json.of("$ref", "#/definitions/" + ascii(name));
    }

    private static String ascii(String name) {
        return name.chars()
                .mapToObj(c -> c < 128 && c != '$' ? Character.toString(c) : "-u" + c)
                .collect(Collectors.joining());
    }

    private static Json object(Json properties) {
        return Json.of("type", "object").put("properties", properties);
    }

    /** Defines a place for a value: its own forms, or what the language allows in place of any value. */
    private Json slot(String name, List<Json> forms) {
        Json values = Json.of(
                "anyOf",
                List.of(
                        Json.of("type", "array").put("minItems", 1).put("items", reference(name)),
                        EXPRESSION,
                        ScalarSchemas.ARRAY_WITH_UNIT));
        Json batch = object(Json.of(Directive.BATCH, values)
                        .put(Directive.ZIP, Json.of("type", List.of("string", "number"))))
                .put("required", List.of(Directive.BATCH))
                .put("propertyNames", Json.of("pattern", "^@"));
        definitions.put(
                ascii(name),
                Json.of(
                        "anyOf",
                        Stream.concat(forms.stream(), Stream.of(EXPRESSION, batch, reference("include")))
                                .toList()));
        return reference(name);
    }

    private List<Json> forms(NodeModel node) {
        if (!node.isSealed()) {
            return List.of(record(node));
        }
        List<Json> forms = new ArrayList<>();
        for (ValueType.Option subtype : node.subtypes()) {
            // A kind that is computed or swept may be any of them.
            Json name = Json.of(
                    "anyOf",
                    Stream.concat(
                                    ScalarSchemas.options(List.of(subtype)).stream(),
                                    Stream.of(EXPRESSION, Json.of("type", "object")))
                            .toList());
            Json tagged = object(Json.of(node.discriminator(), name))
                    .put("allOf", List.of(requires(List.of(node.discriminator()))));
            forms.add(Json.of("allOf", List.of(tagged, record(model.node(subtype.type())))));
        }
        forms.addAll(ScalarSchemas.options(node.subtypes().stream()
                .filter(subtype -> needsNoKey(model.node(subtype.type()), node.discriminator()))
                .toList()));
        return forms;
    }

    private boolean needsNoKey(NodeModel subtype, String discriminator) {
        return subtype.components().stream()
                .allMatch(component -> isOptional(component, new HashSet<>())
                        || component.keys().stream().anyMatch(key -> key.contains("/") || key.equals(discriminator)));
    }

    private Json record(NodeModel node) {
        String name = node.type().canonicalName();
        if (!definitions.has(ascii(name))) {
            Json properties = new Json();
            Json looseProperties = new Json();
            List<Json> rules = new ArrayList<>(List.of(Json.of("not", Json.of("required", List.of(Directive.BATCH)))));
            definitions.put(
                    ascii(name),
                    object(properties)
                            .put("description", node.description())
                            .put("patternProperties", looseProperties)
                            .put("allOf", rules));
            for (ComponentModel component : node.components()) {
                List<String> keys = component.keys().stream()
                        .filter(key -> !key.contains("/"))
                        .toList();
                Json property = property(name + "." + component.name(), component);
                keys.forEach(key -> properties.put(key, property));
                if (!keys.isEmpty() && isDistinct(component, node)) {
                    looseProperties.put(ScalarSchemas.loosely(keys), reference(name + "." + component.name()));
                }
                if (keys.size() == component.keys().size() && !isOptional(component, new HashSet<>())) {
                    rules.add(requires(keys));
                }
            }
        }
        return reference(name);
    }

    /** Whether its keys differ from the others' by more than case, as those of r and R do not. */
    private static boolean isDistinct(ComponentModel component, NodeModel node) {
        return node.components().stream()
                .filter(other -> other != component)
                .flatMap(other -> other.keys().stream())
                .noneMatch(key -> component.keys().stream()
                        .anyMatch(own -> LooseNames.fold(own).equals(LooseNames.fold(key))));
    }

    /** The first form gives editors a message that names the key; the second admits its other spellings. */
    private static Json requires(List<String> keys) {
        Json anySpelling = Json.of(
                "not", Json.of("propertyNames", Json.of("not", Json.of("pattern", ScalarSchemas.loosely(keys)))));
        return Json.of("anyOf", List.of(Json.of("required", List.of(keys.get(0))), anySpelling));
    }

    private boolean isOptional(NodeModel node, Set<NodeModel> open) {
        return !node.isSealed()
                && open.add(node)
                && node.components().stream().allMatch(component -> isOptional(component, new HashSet<>(open)));
    }

    private boolean isOptional(ComponentModel component, Set<NodeModel> open) {
        return component.defaultText() != null
                || admitsNull(written(component.type()))
                || (written(component.type()) instanceof ValueType.Nested nested
                        && isOptional(model.node(nested.type()), open));
    }

    /** What the file holds for a type. */
    private static ValueType written(ValueType type) {
        return type instanceof ValueType.Converted converted ? converted.written() : type;
    }

    private static boolean admitsNull(ValueType type) {
        return type instanceof ValueType.OptionalNumber
                || (type instanceof ValueType.Container container && container.type() == Optional.class);
    }

    private Json property(String name, ComponentModel component) {
        List<Json> forms = new ArrayList<>(forms(name, component.type(), component));
        if (!admitsNull(written(component.type())) && isOptional(component, new HashSet<>())) {
            forms.add(Json.of("type", "null"));
        }
        Json property = Json.of("description", describe(component)).put("allOf", List.of(slot(name, forms)));
        String text = component.defaultText();
        return text == null
                ? property
                : property.put(
                        "default",
                        text.matches("true|false")
                                ? Boolean.valueOf(text)
                                : text.matches("-?(0|[1-9][0-9]*)(\\.[0-9]+)?") ? new BigDecimal(text) : text);
    }

    private static String describe(ComponentModel component) {
        Unit unit = component.unit();
        Bounds bounds = component.bounds();
        List<String> facts = new ArrayList<>(List.of(component.description()));
        facts.add(unit == null ? "" : "Unit: " + unit.value() + ", or any that converts to it.");
        if (bounds != null) {
            List<String> limits = List.of(bounds.min(), bounds.max(), bounds.above(), bounds.below());
            IntStream.range(0, limits.size())
                    .filter(i -> !limits.get(i).isEmpty())
                    .forEach(i -> facts.add(
                            List.of("At least ", "At most ", "Above ", "Below ").get(i) + limits.get(i) + "."));
        }
        facts.add(component.defaultText() == null ? "" : "Default: " + component.defaultText());
        return facts.stream().filter(fact -> !fact.isEmpty()).collect(Collectors.joining("\n"));
    }

    private List<Json> forms(String name, ValueType type, ComponentModel component) {
        if (type instanceof ValueType.Converted converted) {
            return forms(name, converted.written(), component);
        } else if (admitsNull(type)) {
            ValueType present = type instanceof ValueType.Container optional
                    ? optional.item()
                    : new ValueType.Scalar(
                            ((ValueType.OptionalNumber) type).type() == OptionalDouble.class
                                    ? Double.class
                                    : Long.class);
            return Stream.concat(forms(name, present, component).stream(), Stream.of(Json.of("type", "null")))
                    .toList();
        } else if (type instanceof ValueType.Scalar scalar) {
            return ScalarSchemas.of(scalar.type(), component);
        } else if (type instanceof ValueType.Quantity quantity) {
            return ScalarSchemas.of(
                    quantity.kind().simpleName().equals("Dimensionless") ? Measure.class : javax.measure.Quantity.class,
                    component);
        } else if (type instanceof ValueType.Enumeration enumeration) {
            return ScalarSchemas.options(enumeration.constants());
        } else if (type instanceof ValueType.Nested nested) {
            return forms(model.node(nested.type()));
        }
        ValueType itemType = type instanceof ValueType.Array array
                ? array.item()
                : type instanceof ValueType.Mapping map ? map.item() : ((ValueType.Container) type).item();
        Json item = slot(name + "-item", forms(name + "-item", itemType, component));
        if (type instanceof ValueType.Mapping map) {
            Json mapping = Json.of("type", "object")
                    .put("additionalProperties", item)
                    .put("not", Json.of("required", List.of(Directive.BATCH)));
            return List.of(map.hasTextKeys() ? mapping : mapping.put("propertyNames", ScalarSchemas.keys(map.key())));
        }
        return List.of(Json.of("type", "array").put("items", item), ScalarSchemas.ARRAY_WITH_UNIT);
    }
}
