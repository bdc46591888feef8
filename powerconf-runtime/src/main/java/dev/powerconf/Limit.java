package dev.powerconf;

import java.util.Locale;

/** A bound on what one load may use, so that a runaway file is refused quickly. Set it with {@code Loader.limit}. */
public enum Limit {
    /** Bytes in one file: 64 MiB. */
    FILE_SIZE(64L << 20),
    /** Levels of nodes, of includes and of an expression: 200. */
    NESTING(200),
    /** Nodes after aliases, includes and references: 10 million. */
    NODES(10_000_000),
    /** Characters in one computed text: 10 million. */
    TEXT_LENGTH(10_000_000),
    /** Items in one computed list: 2 million. */
    LIST_LENGTH(2_000_000),
    /** Digits in one number: 100,000. */
    NUMBER_DIGITS(100_000),
    /** Steps in one expression: 10 million. */
    STEPS(10_000_000),
    /** Instances that one {@code bind} holds, and combinations that one filter reads: 10 million. */
    INSTANCES(10_000_000);

    private final long defaultValue;

    Limit(long defaultValue) {
        this.defaultValue = defaultValue;
    }

    /** Returns the value that holds unless the caller sets another. */
    public long defaultValue() {
        return defaultValue;
    }

    /** Returns the name that the command's {@code --limit} takes, such as {@code file-size}. */
    public String setting() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
