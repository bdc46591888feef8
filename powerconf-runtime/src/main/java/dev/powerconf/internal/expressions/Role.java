package dev.powerconf.internal.expressions;

/** What an expression does with the value of one of its references. */
public enum Role {
    /** It is put into a text in its usual form, with no format code. */
    PRINTED,
    /** It is subtracted, multiplied, divided or raised, which needs a number. */
    CALCULATED,
    /** It starts a sum, and the next reference is added to it. */
    ADDED_TO_NEXT,
    /** It is the argument of a sine, a cosine or a tangent. */
    ANGLE,
    /** It is tested for truth, or compared with {@code None}. */
    TESTED,
    OTHER
}
