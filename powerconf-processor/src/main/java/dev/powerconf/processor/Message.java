package dev.powerconf.processor;

import java.util.Locale;

/** Everything that the processor says in its own words. */
enum Message {
    NOT_A_NODE("@ConfigNode needs a record or a sealed interface of records, but %s is neither"),
    GENERIC("%s has type parameters, so its components have no known types"),
    PRIVATE("%s is private, so the generated binder cannot name it; remove 'private'"),
    NOT_VISIBLE("%s is not public, so a binder in package %s cannot name it"),
    NOT_ANNOTATED("the record %s needs @ConfigNode to be bound"),
    NO_BINDER(
            "%s was compiled without the powerconf processor, so its binder is missing; add the processor to its build"),
    UNSUPPORTED(
            "cannot bind the type %s; use a primitive or its box, String, BigDecimal, BigInteger, an enum, Path, Duration, Quantity<Q>,"
                    + " Measure, LocalDate, LocalDateTime, OffsetDateTime, Instant, URI, UUID, ConfigTree or a @ConfigNode type, or an"
                    + " Optional, List, Set, Map or array of those. For any other, write a class that implements Converter<S, %1$s>,"
                    + " where S is one of those, and annotate the component with @Convert(ThatClass.class)"),
    NO_TYPE_ARGUMENT("%s needs exact type arguments, as in List<Double> or Quantity<Length>"),
    MAP_KEY("the keys of a map must be String, Integer, Long or an enum, but these are %s"),
    NOT_A_CONVERTER(
            "@Convert: %s must implement dev.powerconf.Converter<S, T> with exact types, and have no type parameters"),
    CONVERTER_NOT_MADE(
            "@Convert: the binder cannot call new %s(); it needs a top-level or static class that is not abstract, with a"
                    + " constructor that is visible here, takes nothing and throws no checked exception"),
    CONVERTER_MISFIT("@Convert: %s makes %s, but this component holds %s"),
    NO_FUNCTIONS("@ConfigNode: %s has no public static method that returns a value, so it gives no functions"),
    FUNCTION_CLASH("@ConfigNode: the function %s is in both %s and %s; rename one"),
    LOCAL("%s is declared inside a method, or in a local or anonymous class, where no binder can name it; move it to"
            + " the top level, or into a class there"),
    OLD_BINDER("the binder of %s is from powerconf 1.0.0, and calls the constructor %s in place of the canonical one;"
            + " compile that record again"),
    NESTED_OPTIONAL("an Optional cannot hold another, since a file has only one way to leave a value out"),
    BAD_SUBTYPE("%s is a subtype of the sealed %s, so it must be a record with @ConfigNode, or a sealed interface"),
    EMPTY_KEY("@Key needs at least one name, and no name can be empty"),
    KEY_CLASH("the name '%s' is taken by both %s and %s"),
    KEY_IS_DIRECTIVE("the name '%s' is a directive, or too near one, and never appears in an instance"),
    BAD_PATH("the path of @ConfigNode must start at the root, as in \"/grid\""),
    EMPTY_DISCRIMINATOR("the discriminator must name a key"),
    BAD_ANNOTATION("@%s: %s"),
    UNRESOLVED("cannot write a binder for %s, because it uses a type that does not exist"),
    CANNOT_WRITE("cannot write %s: %s"),
    BAD_OPTION("-A%s must be a positive number, got '%s'"),
    FILE_NOT_FOUND("cannot verify '%s': it is not a resource of this module, nor below -Apowerconf.configDir%s"),
    VERIFY_FAILED("%s does not fit %s:\n%s"),
    UNCHECKED_FUNCTIONS(
            "%s calls %s, which the build does not know; unless that is a misspelling, it must come from an extension at run time. Whatever depends on it was not checked."
                    + " Name the classes of your functions in @ConfigNode(functions = ...), or give {} for none"),
    FUNCTIONS_NOT_RUN(
            "%s: the compiler cannot run %s, so it did not check what depends on that; powerconf-maven-plugin does"),
    UNCHECKED_INSTANCES(
            "%s has %d instances; within the cap of %d (-Apowerconf.verifyCap), these were not checked in every combination: %s"),
    UNCHECKED_RULES(
            "%s: rules in %s cannot run in the compiler; they are checked by powerconf-maven-plugin, and when the file is bound");

    private final String format;

    Message(String format) {
        this.format = format;
    }

    String with(Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
