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
                    + " Measure, ConfigTree or a @ConfigNode type, or an Optional, List, Set, Map<String, T> or array of those"),
    NO_TYPE_ARGUMENT("%s needs exact type arguments, as in List<Double> or Quantity<Length>"),
    MAP_KEY("the keys of a map are always text; use Map<String, T>"),
    NESTED_OPTIONAL("an Optional cannot hold another, since a file has only one way to leave a value out"),
    BAD_SUBTYPE("%s is a subtype of the sealed %s, so it must be a record with @ConfigNode, or a sealed interface"),
    EMPTY_KEY("@Key needs at least one name, and no name can be empty"),
    KEY_CLASH("the name '%s' is taken by both %s and %s"),
    KEY_IS_DIRECTIVE("the name '%s' is a directive, or too near one, and never appears in an instance"),
    BAD_PATH("the path of @ConfigNode must start at the root, as in \"/grid\""),
    EMPTY_DISCRIMINATOR("the discriminator must name a key"),
    FLAW("@%s: %s"),
    UNRESOLVED("cannot write a binder for %s, because it uses a type that does not exist"),
    CANNOT_WRITE("cannot write %s: %s"),
    BAD_OPTION("-A%s must be a positive number, got '%s'"),
    FILE_NOT_FOUND("cannot verify '%s': it is not a resource of this module, nor below -Apowerconf.configDir%s"),
    VERIFY_FAILED("%s does not fit %s:\n%s"),
    UNCHECKED_FUNCTIONS(
            "%s calls %s, which the build does not know; unless that is a misspelling, it must come from an extension at run time. Whatever depends on it was not checked"),
    UNCHECKED_INSTANCES(
            "%s has %d instances; within the cap of %d (-Apowerconf.verifyCap), these were not checked in every combination: %s"),
    UNCHECKED_RULES(
            "%s: rules in the constructor of %s cannot run in the build, and are checked when the file is bound");

    private final String format;

    Message(String format) {
        this.format = format;
    }

    String with(Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
