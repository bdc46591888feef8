package dev.powerconf.internal.expressions;

/**
 * One word or sign of an expression.
 *
 * @param text the name, the sign, the path, or the value of a string
 */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        NUMBER,
        STRING,
        /** The prefix and opening quote of an f-string, whose rest the parser reads. */
        F_STRING,
        NAME,
        REFERENCE,
        SIGN,
        END
    }

    boolean is(String word) {
        return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(word);
    }
}
