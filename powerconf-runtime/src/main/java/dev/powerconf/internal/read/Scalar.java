package dev.powerconf.internal.read;

import dev.powerconf.internal.problems.Origin;
import java.util.List;

/** A leaf, with its text as typed. */
public final class Scalar extends Node {
    /** What the file says of its type. */
    public enum Type {
        /** Unquoted: its text decides. */
        PLAIN,
        STR,
        INT,
        FLOAT,
        BOOL,
        NULL
    }

    private final String text;
    private final Type type;

    public Scalar(Origin origin, String text, Type type) {
        super(origin);
        this.text = text;
        this.type = type;
    }

    public String text() {
        return text;
    }

    public Type type() {
        return type;
    }

    public boolean isNull() {
        return type == Type.NULL
                || (type == Type.PLAIN
                        && List.of("", "~", "null", "Null", "NULL").contains(text));
    }

    @Override
    public Summary summary() {
        return text.indexOf('$') >= 0 && (text.contains("$(") || text.contains("${"))
                ? Summary.EXPRESSION
                : Summary.LITERAL;
    }
}
