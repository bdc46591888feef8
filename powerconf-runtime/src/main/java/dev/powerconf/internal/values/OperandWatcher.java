package dev.powerconf.internal.values;

import dev.powerconf.internal.numbers.Num;

/**
 * Is shown the operands that fit together, but perhaps not as their author thinks. It may warn, and changes nothing.
 */
public interface OperandWatcher {
    OperandWatcher NONE = new OperandWatcher() {};

    /** A plain number is taken in the unit of a quantity, to be added, compared or the like. */
    default void combined(Num bare, Quantity other, Context context) {}

    /** Two values are held against each other that are of different kinds, and so never equal. */
    default void neverEqual(Value a, Value b, Context context) {}

    /** Two texts are put in order by their characters. */
    default void orderedAsText(String a, String b, Context context) {}

    /** A text is made of a quantity and what follows it. */
    default void followed(Quantity value, String rest, Context context) {}

    /** A list that is not written in the expression is multiplied by a number, which repeats it. */
    default void repeated(ListValue list, Context context) {}
}
